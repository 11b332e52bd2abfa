//! One term of a query: a typed word, or another way to write one or more of them.

use core::ops::Range;

use crate::base::bits::low_bits;
use crate::base::utf8::letter_bit;
use crate::terms::{Class, Term};

/// What a query term stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// One word, as it was typed.
    Word,
    /// A word that is a piece of a number such as `1.5`, and says little on its own.
    NumberPiece,
    /// Digits that stand for the letters on their keys.
    Keys,
    /// What the text also says: a compound, another spelling, or the number that keys make.
    Variant,
    /// What the text may mean: neighbouring words as one, or a word that is trimmed.
    Guess,
}

/// Where a query term ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    /// Another word follows it.
    Inside,
    /// It ends with the last word, and a separator follows that.
    Finished,
    /// It ends with the last word, which is still being typed.
    Unfinished,
}

#[derive(Clone, Copy)]
pub(super) struct QueryTerm {
    pub(super) prefilter: Prefilter,
    /// Where its folded text lies in that of the query.
    pub(super) start: u16,
    pub(super) len: u8,
    pub(super) letters: u8,
    /// The first word that it stands for, and the word after its last.
    pub(super) first_word: u8,
    pub(super) end_word: u8,
    /// For a word, the number of the next word with the same text, or 0 if there is none.
    pub(super) next_copy: u8,
    pub(super) class: Class,
    pub(super) role: Role,
    pub(super) end: End,
}

impl QueryTerm {
    /// The numbers of the words that the term stands for.
    #[inline]
    pub(super) fn words(&self) -> Range<usize> {
        self.first_word.into()..self.end_word.into()
    }

    /// Whether the term is a word of the query, and not another way to write some.
    #[inline]
    pub(super) const fn is_word(&self) -> bool {
        !matches!(self.role, Role::Variant | Role::Guess)
    }

    /// The same words, as a bit for each.
    #[inline]
    pub(super) fn word_set(&self) -> u16 {
        (low_bits(self.end_word.into()) & !low_bits(self.first_word.into())) as u16
    }
}

/// A quick test that turns away most terms of a name before any rule is tried.
///
/// Each [`Pattern`](super::pattern::Pattern) says what it must let through, so it needs no
/// knowledge of the rules.
#[derive(Clone, Copy)]
#[repr(Rust, packed(2))]
pub(super) struct Prefilter {
    /// The letters of the query term.
    pub(super) letter_set: u32,
    /// A term that starts with this byte passes, if it has at least `least_len` bytes.
    pub(super) first_byte: u8,
    pub(super) least_len: u8,
    /// Whether a term passes if it lacks at most one of the letters.
    pub(super) passes_near: bool,
    /// A term of at least so many bytes passes if it has no other letters.
    pub(super) least_inner_len: u8,
    /// The most words of a name that the query term may join.
    pub(super) most_joined: u8,
}

impl Prefilter {
    pub(super) fn new(term: &Term<'_>) -> Self {
        let (letter_set, first_byte) =
            (term.letter_set, term.text.first().copied().unwrap_or_default());
        Self {
            letter_set,
            first_byte,
            least_len: u8::MAX,
            passes_near: false,
            least_inner_len: u8::MAX,
            most_joined: 0,
        }
    }

    /// The [`letter_bit`] of each byte with which a term that passes may start.
    pub(super) const fn initials(&self) -> u32 {
        if self.passes_near || self.least_inner_len < u8::MAX {
            u32::MAX
        } else {
            letter_bit(self.first_byte)
        }
    }

    #[inline]
    pub(super) fn passes(&self, term: &Term<'_>) -> bool {
        let (lacking, extra) =
            (self.letter_set & !term.letter_set, term.letter_set & !self.letter_set);
        Some(&self.first_byte) == term.text.first() && term.text.len() >= self.least_len.into()
            || self.passes_near && lacking & lacking.wrapping_sub(1) == 0
            || term.text.len() >= self.least_inner_len.into() && extra == 0
    }
}
