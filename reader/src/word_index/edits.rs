//! Counts the edits between a typed word and a term that arrives a character at a time.
//!
//! This is the bit-parallel automaton of Wu and Manber, with swaps. In row `k`, bit `n` says that
//! `k` edits turn the first `n` typed characters into the term so far. For `milk`, after `mli`,
//! row 0 is empty and row 1 has bits 2 (`l` is extra) and 3 (`il` is swapped). A `k` sets bit 4.

use crate::base::bits::low_bits;

/// The most characters in a word that can be forgiven an edit.
pub(crate) const MAX_EDITED_CHARS: u8 = 30;

#[derive(Clone, Copy)]
pub(crate) struct Edits {
    rows: [u32; 3],
    /// For one edit and for two, the bits that a swap sets if the next character completes it.
    swaps: [u32; 2],
}

impl Edits {
    /// Before any character.
    #[inline]
    pub(crate) const fn start(counts_two: bool) -> Self {
        Self { rows: [0b1, 0b11, if counts_two { 0b111 } else { 0 }], swaps: [0; 2] }
    }

    /// Takes a character. `holding` has bit `n + 1` set if that is typed character `n`.
    ///
    /// A first edit among the first `right_for_two` typed characters rules out a second.
    #[inline]
    pub(crate) const fn step(self, holding: u32, right_for_two: u8) -> Self {
        let Self { rows: [none, one, two], swaps } = self;
        let exact = none << 1 & holding;
        // The character is right; or it is extra, is wrong, precedes a missing one, or ends a swap.
        let first = one << 1 & holding | none | (none | exact) << 1 | swaps[0] & holding << 1;
        let first_swaps = none << 2 & holding;
        if two == 0 || none & low_bits(right_for_two as u32) != 0 && exact == 0 {
            return Self { rows: [exact, first, 0], swaps: [first_swaps, 0] };
        }
        let second = two << 1 & holding | one | (one | first) << 1 | swaps[1] & holding << 1;
        Self { rows: [exact, first, second], swaps: [first_swaps, one << 2 & holding] }
    }

    /// Whether more characters can still lead to a match.
    #[inline]
    pub(crate) const fn is_alive(&self) -> bool {
        self.rows[1] | self.rows[2] != 0
    }

    /// With no edit to spare, the bits of which the next character's `holding` must have one.
    #[inline]
    pub(crate) const fn needed(&self) -> Option<u32> {
        match self.rows {
            [0, last, 0] => Some(last << 1 | self.swaps[0] >> 1),
            [0, 0, last] => Some(last << 1 | self.swaps[1] >> 1),
            _ => None,
        }
    }

    /// Whether one edit at most leads to the term so far. `end` is the last typed character's bit.
    #[inline]
    pub(crate) const fn is_within_one(&self, end: u32) -> bool {
        self.rows[1] & end != 0
    }

    /// Whether two edits at most lead to the term so far, if two are counted.
    #[inline]
    pub(crate) const fn is_within_two(&self, end: u32) -> bool {
        self.rows[2] & end != 0
    }

    /// The same state, which no longer counts a second edit.
    #[inline]
    pub(crate) const fn without_second(self) -> Self {
        Self { rows: [self.rows[0], self.rows[1], 0], swaps: [self.swaps[0], 0] }
    }
}
