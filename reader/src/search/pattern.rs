//! Picks the few characters of a query that the codes are filtered by.

use super::query::Query;
use super::term::{Placement, Term, character_count, split_character};
use super::text_cursor::starts_word;
use crate::base::utf8;
use crate::fold::{fold, split_unsettled};

/// A set of a pattern's eight positions, one bit each. Later positions have higher bits.
pub(super) type PatternBits = u8;

/// The most characters in a pattern, and so the most tokens that a chain needs.
pub(super) const MAX_LEN: usize = PatternBits::BITS as usize;

/// A folded character hashed to seven bits, and in the eighth whether a word may start at it.
///
/// Different characters can share a symbol. That only lets more records through the filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Symbol(pub(super) u8);

impl Symbol {
    /// What stands past the end of a token. No character is given it.
    pub(super) const NONE: Self = Self(0);
    pub(super) const WORD_START: u8 = 0x80;

    /// ASCII hashes to itself.
    #[inline]
    pub(super) const fn hash(folded: char) -> u8 {
        let code = folded as u32;
        ((code ^ code >> 7) & 0x7F) as u8
    }

    #[inline]
    pub(super) fn new(previous: char, folded: char) -> Self {
        let hash = Self::hash(folded);
        // Claiming a word start only lets more through, and keeps a hash of 0 apart from `NONE`.
        Self(if hash == 0 || starts_word(previous, folded) {
            hash | Self::WORD_START
        } else {
            hash
        })
    }
}

/// Where the windows of a pattern begin and end.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Edges {
    pub(super) firsts: PatternBits,
    pub(super) lasts: PatternBits,
}

/// One or two windows of folded characters. Every match holds at least one of them whole.
///
/// A window has no space, since the space between two words of a WPV3IDX1 shape has no code.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pattern {
    /// The hash of the character at each position that is in a window.
    pub(super) hashes: [u8; MAX_LEN],
    /// The positions of each window. The second is empty unless the term is forgiven an edit.
    pub(super) windows: [PatternBits; 2],
    pub(super) edges: Edges,
    /// The position at which a word must start, if any.
    pub(super) word_start: PatternBits,
    /// The middle of each window. Fewest tokens fit there, having the most to agree with.
    pub(super) middles: PatternBits,
    /// Positions in the first window.
    len: u8,
}

impl Pattern {
    /// The pattern of `query` that is likely to be the rarest, judging by its length alone.
    pub(super) fn of_query(query: &Query<'_>) -> Option<Self> {
        let mut longest = Self::default();
        if query.mode().is_literal() {
            // A name that starts with the query still holds it when both are folded.
            longest.add_window(query.text().as_bytes(), 0, MAX_LEN);
        }
        for term in query.terms() {
            let pattern = Self::of_term(term);
            if pattern.len > longest.len {
                longest = pattern;
            }
        }
        (longest.len > 0).then_some(longest)
    }

    fn of_term(term: Term<'_>) -> Self {
        const HALF: usize = MAX_LEN / 2;
        let mut pattern =
            Self { word_start: (term.placement != Placement::Anywhere).into(), ..Self::default() };
        if term.placement == Placement::NearWordStart {
            // An edit spoils two neighbours at most, so it spares one side of the middle character.
            // The first side is tied to the start of a word, so it can afford to be the shorter.
            let mut after = term.text;
            for _ in 0..character_count(term.text).saturating_sub(1) >> 1 {
                after = split_character(after).1;
            }
            let before = term.text.get(..term.text.len().wrapping_sub(after.len()));
            pattern.add_window(split_character(after).1, HALF, HALF);
            pattern.add_window(before.unwrap_or_default(), 0, HALF);
        } else {
            pattern.add_window(split_unsettled(term.text).0, 0, MAX_LEN);
        }
        pattern
    }

    /// Takes the longest stretch of `text` that has no space, or its first `room` characters.
    fn add_window(&mut self, mut text: &[u8], at: usize, room: usize) {
        let (mut stretch, mut stretch_len, mut len) = ([0; MAX_LEN], 0_usize, 0);
        while let Some(c) = utf8::split_off_char(&mut text).filter(|_| len < room) {
            for folded in fold(c) {
                if folded == ' ' {
                    stretch_len = 0;
                } else if let Some(hash) = stretch.get_mut(stretch_len).filter(|_| len < room) {
                    (*hash, stretch_len) = (Symbol::hash(folded), stretch_len.wrapping_add(1));
                }
                if stretch_len > len {
                    len = stretch_len;
                    let slots = self.hashes.get_mut(at..at.wrapping_add(len)).unwrap_or_default();
                    slots.iter_mut().zip(&stretch).for_each(|(slot, hash)| *slot = *hash);
                }
            }
        }
        let window = (!u32::MAX.wrapping_shl(len as u32)).wrapping_shl(at as u32) as PatternBits;
        let first = window & !(window << 1);
        self.windows = [window, self.windows[0]];
        self.edges.firsts |= first;
        self.edges.lasts |= window & !(window >> 1);
        self.middles |= first.wrapping_shl(len.saturating_sub(1) as u32 >> 1);
        self.len = len as u8;
    }

    pub(super) const fn positions(&self) -> PatternBits {
        self.windows[0] | self.windows[1]
    }

    pub(super) fn windows(&self) -> impl Iterator<Item = PatternBits> + use<> {
        self.windows.into_iter().filter(|window| *window != 0)
    }
}

/// The positions of `cover` that one of `entries` leads up to without a gap, the entry included.
#[inline]
pub(super) const fn extend(entries: PatternBits, cover: PatternBits) -> PatternBits {
    // The carry of an addition runs from an entry to the first gap.
    let entries = entries & cover;
    entries | cover & !cover.wrapping_add(entries)
}

/// Each of `positions` alone, from the first.
#[inline]
pub(super) fn each(positions: PatternBits) -> impl Iterator<Item = PatternBits> {
    (0..PatternBits::BITS).map(|at| 1_u8.wrapping_shl(at)).filter(move |bit| positions & bit != 0)
}
