//! Picks the few characters of a query that the codes are filtered by.

use super::place::starts_word;
use super::query::Query;
use super::term::{Fit, Term, character_count, split_character};
use crate::fold::{Kind, fold};

/// A set of a pattern's eight positions, one bit each. Later positions have higher bits.
pub(super) type Positions = u8;

/// The most characters in a pattern, and so the most tokens that a chain needs.
pub(super) const MAX_LEN: usize = Positions::BITS as usize;

/// A folded character hashed to seven bits, and in the eighth whether a word may start at it.
///
/// Different characters can share a symbol. That only lets more records through the filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Symbol(pub(super) u8);

impl Symbol {
    /// What no character hashes to.
    pub(super) const NONE: Self = Self(0);
    pub(super) const WORD_START: u8 = 0x80;

    #[inline]
    pub(super) fn hash(folded: char) -> u8 {
        let code = u32::from(folded);
        (((code ^ code >> 7) & 0x7F) as u8).max(1)
    }

    #[inline]
    pub(super) fn new(folded: char, previous: Kind, current: Kind) -> Self {
        let word_start = if starts_word(previous, current) { Self::WORD_START } else { 0 };
        Self(Self::hash(folded) | word_start)
    }
}

/// Where the windows of a pattern begin and end.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Edges {
    pub(super) firsts: Positions,
    pub(super) lasts: Positions,
}

/// One or two windows of folded characters. Every match holds at least one of them whole.
///
/// A window has no space, since the space between two words of a WPV3IDX1 shape has no code.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pattern {
    /// The hash of the character at each position that is in a window.
    pub(super) hashes: [u8; MAX_LEN],
    /// The positions of each window. The second is empty unless the term is forgiven an edit.
    pub(super) windows: [Positions; 2],
    pub(super) edges: Edges,
    /// The position at which a word must start, if any.
    pub(super) word_start: Positions,
}

impl Pattern {
    /// A pattern for each term of `query` that has one. Any of them would serve as the filter.
    pub(super) fn all_of<'q>(query: &'q Query<'_>) -> impl Iterator<Item = Self> + use<'q> {
        // A name that starts with a literal query holds it when both are folded, too.
        let literal =
            query.mode().is_literal().then(|| Term { text: query.text(), fit: Fit::Anywhere });
        literal.into_iter().chain(query.terms()).filter_map(Self::of)
    }

    /// The pattern that is likely to be the rarest, judging by its length alone.
    pub(super) fn longest_of(query: &Query<'_>) -> Option<Self> {
        Self::all_of(query).max_by_key(Self::shortest_window)
    }

    fn of(term: Term<'_>) -> Option<Self> {
        let mut pattern = Self::default();
        if term.fit == Fit::NearWordStart {
            // An edit spoils two neighbours at most, so it spares one side of the middle character.
            // The first side is tied to the start of a word, so it can afford to be the shorter.
            let mut after = term.text;
            for _ in 0..character_count(term.text).saturating_sub(1) >> 1 {
                after = split_character(after).1;
            }
            let before = term.text.get(..term.text.len().wrapping_sub(after.len()))?;
            pattern.windows = [
                pattern.add_window(before, 0, MAX_LEN / 2),
                pattern.add_window(split_character(after).1, MAX_LEN / 2, MAX_LEN / 2),
            ];
        } else {
            pattern.windows = [pattern.add_window(term.text, 0, MAX_LEN), 0];
        }
        pattern.word_start = Positions::from(term.fit != Fit::Anywhere);
        (pattern.edges.firsts != 0).then_some(pattern)
    }

    /// Takes the longest stretch of `text` that has no space, or its first `room` characters.
    fn add_window(&mut self, text: &str, at: usize, room: usize) -> Positions {
        // The hashes of the current stretch and of the longest, the first in the lowest byte.
        let (mut stretch, mut longest) = (([0; MAX_LEN], 0), ([0; MAX_LEN], 0));
        for c in text.chars().flat_map(fold) {
            if c == ' ' {
                stretch.1 = 0;
            } else if let Some(hash) = stretch.0.get_mut(stretch.1) {
                *hash = Symbol::hash(c);
                stretch.1 = stretch.1.wrapping_add(1);
            }
            if stretch.1 > longest.1 {
                longest = stretch;
            }
            if longest.1 == room {
                break;
            }
        }
        let (hashes, len) = longest;
        for (slot, hash) in self.hashes.iter_mut().skip(at).zip(hashes).take(len) {
            *slot = hash;
        }
        let window = (!u32::MAX.wrapping_shl(len as u32)).wrapping_shl(at as u32) as Positions;
        self.edges.firsts |= window & !(window << 1);
        self.edges.lasts |= window & !(window >> 1);
        window
    }

    fn shortest_window(&self) -> Option<u32> {
        self.windows().map(Positions::count_ones).min()
    }

    pub(super) fn windows(&self) -> impl Iterator<Item = Positions> + use<> {
        self.windows.into_iter().filter(|window| *window != 0)
    }

    /// The middle position of each window. Fewest tokens fit there, having most context to agree with.
    pub(super) fn middles(&self) -> Positions {
        let middle = |window: Positions| {
            (window & !(window << 1)).wrapping_shl(window.count_ones().wrapping_sub(1) >> 1)
        };
        self.windows().map(middle).fold(0, |middles, middle| middles | middle)
    }
}

/// The positions of `cover` that one of `entries` leads up to without a gap, the entry included.
#[inline]
pub(super) const fn extend(entries: Positions, cover: Positions) -> Positions {
    // The carry of an addition runs from an entry to the first gap.
    let entries = entries & cover;
    entries | cover & !cover.wrapping_add(entries)
}

/// Each of `positions` alone, from the first.
#[inline]
pub(super) fn each(positions: Positions) -> impl Iterator<Item = Positions> {
    (0..Positions::BITS).map(|at| 1_u8.wrapping_shl(at)).filter(move |bit| positions & bit != 0)
}
