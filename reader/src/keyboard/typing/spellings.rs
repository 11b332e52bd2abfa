//! The other ways to spell a syllable that a caller can turn on.

/// A set of pairs of sounds that many speakers merge. Either of a pair may be typed for the other.
///
/// ```
/// use shapedex_reader::keyboard::Fuzzy;
///
/// let southern = Fuzzy::Z_ZH | Fuzzy::C_CH | Fuzzy::S_SH;
/// assert!(Fuzzy::ALL.contains(southern) && !southern.contains(Fuzzy::N_L));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fuzzy(u32);

impl Fuzzy {
    /// No pair.
    pub const NONE: Self = Self(0);
    /// `z` and `zh`.
    pub const Z_ZH: Self = Self(1);
    /// `c` and `ch`.
    pub const C_CH: Self = Self(1 << 1);
    /// `s` and `sh`.
    pub const S_SH: Self = Self(1 << 2);
    /// `n` and `l`, at the start of a syllable.
    pub const N_L: Self = Self(1 << 3);
    /// `an` and `ang`, also in `ian` and `uan`.
    pub const AN_ANG: Self = Self(1 << 4);
    /// `en` and `eng`.
    pub const EN_ENG: Self = Self(1 << 5);
    /// `in` and `ing`.
    pub const IN_ING: Self = Self(1 << 6);
    /// Every pair.
    pub const ALL: Self = Self((1 << 7) - 1);

    /// The set that [`Self::bits`] gave, or `None` if a bit stands for no pair.
    pub const fn from_bits(bits: u32) -> Option<Self> {
        if Self::ALL.contains(Self(bits)) { Some(Self(bits)) } else { None }
    }

    /// The set as a number, for saving it among a device's settings.
    pub const fn bits(self) -> u32 {
        self.0
    }

    /// Whether all of `pairs` are in the set.
    pub const fn contains(self, pairs: Self) -> bool {
        self.0 & pairs.0 == pairs.0
    }

    /// Whether a syllable that starts with `letter` may be typed with another start.
    pub(super) fn merges_onset(self, letter: u8) -> bool {
        match letter {
            b'z' => self.contains(Self::Z_ZH),
            b'c' => self.contains(Self::C_CH),
            b's' => self.contains(Self::S_SH),
            b'n' | b'l' => self.contains(Self::N_L),
            _ => false,
        }
    }

    /// Whether `n` and `ng` may stand for each other after `vowel`.
    pub(super) fn merges_nasal(self, vowel: u8) -> bool {
        match vowel {
            b'a' => self.contains(Self::AN_ANG),
            b'e' => self.contains(Self::EN_ENG),
            b'i' => self.contains(Self::IN_ING),
            _ => false,
        }
    }
}

impl core::ops::BitOr for Fuzzy {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// How keys spell syllables.
///
/// Whatever is chosen here, a capital letter stands for its small one, `v` for `ü`, and a tone digit
/// may be left out.
///
/// ```
/// use shapedex_reader::keyboard::{Fuzzy, SpellingRules};
///
/// let telephone = SpellingRules::new().keypad(true).fuzzy(Fuzzy::N_L);
/// assert_ne!(telephone, SpellingRules::default());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct SpellingRules {
    pub(super) keypad: bool,
    pub(super) fuzzy: Fuzzy,
}

impl SpellingRules {
    /// A full keyboard, with no sounds merged.
    pub const fn new() -> Self {
        Self { keypad: false, fuzzy: Fuzzy::NONE }
    }

    /// Whether `2` to `9` stand for their letters on a telephone, and `1` divides two syllables.
    /// Letters still stand for themselves.
    pub const fn keypad(self, keypad: bool) -> Self {
        Self { keypad, ..self }
    }

    /// The sounds that may be typed for each other.
    pub const fn fuzzy(self, fuzzy: Fuzzy) -> Self {
        Self { fuzzy, ..self }
    }
}
