//! The small values that describe a dictionary and its entries.

use core::fmt;

/// The kind of input method that a dictionary is for. It does not change how the file is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum EngineKind {
    /// Chinese by sound.
    Pinyin = 0,
    /// Chinese by shape.
    Wubi = 1,
    /// Japanese compounds.
    Jukugo = 2,
    /// Single Japanese characters.
    Kanji = 3,
    /// Any other.
    #[default]
    Other = 4,
}

impl EngineKind {
    pub(super) fn from_byte(byte: u8) -> Option<Self> {
        let all = [Self::Pinyin, Self::Wubi, Self::Jukugo, Self::Kanji, Self::Other];
        all.into_iter().find(|kind| *kind as u8 == byte)
    }
}

impl fmt::Display for EngineKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pinyin => "pinyin",
            Self::Wubi => "wubi",
            Self::Jukugo => "jukugo",
            Self::Kanji => "kanji",
            Self::Other => "other",
        })
    }
}

/// How likely a word is, in sixteenths of a natural logarithm ("Q4"). The larger is the likelier.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LogPrior(i16);

impl LogPrior {
    /// What a prior grows by when a word is *e* times as likely.
    pub const SCALE: i16 = 16;

    /// A prior of so many sixteenths.
    pub const fn new(sixteenths: i16) -> Self {
        Self(sixteenths)
    }

    /// The prior in sixteenths, as it is stored.
    pub const fn get(self) -> i16 {
        self.0
    }
}

impl fmt::Display for LogPrior {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// How an entry's code relates to its word. Lookups do not depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum MatchType {
    /// The word's whole code. The format reads any unassigned number as this.
    #[default]
    Exact = 0,
    /// The start of the word's code.
    Prefix = 1,
    /// A near spelling of the word's code.
    Fuzzy = 2,
    /// The codes of several words, joined.
    Composed = 3,
}

impl MatchType {
    pub(super) fn from_byte(byte: u8) -> Self {
        let others = [Self::Prefix, Self::Fuzzy, Self::Composed];
        others.into_iter().find(|kind| *kind as u8 == byte).unwrap_or(Self::Exact)
    }
}

impl fmt::Display for MatchType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Exact => "exact",
            Self::Prefix => "prefix",
            Self::Fuzzy => "fuzzy",
            Self::Composed => "composed",
        })
    }
}

/// The marks on an entry, and a tag of three bits whose meaning is the engine's own.
///
/// ```
/// use shapedex_reader::idf::Flags;
///
/// let flags = (Flags::USER_ADDED | Flags::CURATED).with_engine_tag(5).unwrap();
/// assert!(flags.contains(Flags::USER_ADDED) && !flags.contains(Flags::BLACKLISTED));
/// assert_eq!((flags.engine_tag(), flags.bits()), (5, 0xA6));
/// assert_eq!(flags.with_engine_tag(8), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Flags(u8);

impl Flags {
    /// The entry should not be offered.
    pub const BLACKLISTED: Self = Self(1);
    /// The entry overrides what a corpus gave.
    pub const CURATED: Self = Self(2);
    /// The user added the entry.
    pub const USER_ADDED: Self = Self(4);

    const TAG_SHIFT: u32 = 5;
    const MAX_TAG: u8 = u8::MAX >> Self::TAG_SHIFT;

    /// The flags that are stored as `bits`. Unassigned bits are kept.
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    /// The flags as they are stored.
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// Whether all of `marks` are set.
    pub const fn contains(self, marks: Self) -> bool {
        self.0 & marks.0 == marks.0
    }

    /// The engine's tag, 0 to 7.
    pub const fn engine_tag(self) -> u8 {
        self.0 >> Self::TAG_SHIFT
    }

    /// The same marks with another tag, or `None` if `tag` is above 7.
    pub const fn with_engine_tag(self, tag: u8) -> Option<Self> {
        let marks = self.0 & !(Self::MAX_TAG << Self::TAG_SHIFT);
        if tag <= Self::MAX_TAG { Some(Self(marks | tag << Self::TAG_SHIFT)) } else { None }
    }
}

impl core::ops::BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
