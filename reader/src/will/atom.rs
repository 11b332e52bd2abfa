//! The smallest pieces that text is cut into.

use core::fmt;

/// What an [`Atom`] stands for. The first three kinds have a fixed text, and the others are slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Kind {
    /// `LIT`: a stop word, in one spelling.
    Literal = 0,
    /// `WS`: one run of white space.
    Space = 1,
    /// `PUNC`: one punctuation mark.
    Punctuation = 2,
    /// `VAR`: any word that is of no other kind.
    Variable = 3,
    /// `CAP`: any word that starts with a capital.
    Capitalised = 4,
    /// `NUM`: any run of digits.
    Number = 5,
    /// Any run of white space. Only a binary lexicon can have this kind, and no encoder emits it.
    SpaceSlot = 6,
}

impl Kind {
    pub(super) const fn from_code(code: u32) -> Option<Self> {
        Some(match code {
            0 => Self::Literal,
            1 => Self::Space,
            2 => Self::Punctuation,
            3 => Self::Variable,
            4 => Self::Capitalised,
            5 => Self::Number,
            6 => Self::SpaceSlot,
            _ => return None,
        })
    }

    /// The number that stands for this kind in a binary lexicon.
    pub const fn code(self) -> u32 {
        self as u32
    }

    /// Whether an atom of this kind takes its text from the stream.
    #[inline]
    pub const fn is_slot(self) -> bool {
        !matches!(self, Self::Literal | Self::Space | Self::Punctuation)
    }
}

/// A fixed piece of text, or a slot. It displays as a JSON lexicon spells it.
///
/// ```
/// use shapedex_reader::will::{Atom, Kind};
///
/// assert_eq!(Atom::new(Kind::Literal, "The").to_string(), "LIT(The)");
/// assert_eq!(Atom::new(Kind::Number, "12").to_string(), "NUM");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Atom<'a> {
    kind: Kind,
    text: &'a str,
}

impl<'a> Atom<'a> {
    /// The atom that stands for `text` as a `kind`. A slot does not keep the text.
    pub const fn new(kind: Kind, text: &'a str) -> Self {
        Self { kind, text: if kind.is_slot() { "" } else { text } }
    }

    /// What it stands for.
    pub const fn kind(self) -> Kind {
        self.kind
    }

    /// Its fixed text, which for a slot is empty.
    pub const fn text(self) -> &'a str {
        self.text
    }
}

impl fmt::Display for Atom<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, after) = match self.kind {
            Kind::Literal => ("LIT(", ")"),
            Kind::Space => ("WS('", "')"),
            Kind::Punctuation => ("PUNC(", ")"),
            Kind::Variable => ("VAR", ""),
            Kind::Capitalised => ("CAP", ""),
            Kind::Number => ("NUM", ""),
            Kind::SpaceSlot => ("WS", ""),
        };
        [before, self.text, after].into_iter().try_for_each(|part| f.write_str(part))
    }
}
