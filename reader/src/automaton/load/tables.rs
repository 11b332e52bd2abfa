//! Tables over a sorted payload that make lookups take constant time, and masks a copy.
//!
//! A row's mask doubles as its index: a token's place among the sorted transitions is the number
//! of bits before its own. Nothing is hashed, so no choice of ids can make a file slow to load.

use core::cmp::Reverse;
use core::ops::Range;
use std::vec;
use std::vec::Vec;

use zerocopy::FromBytes;

use crate::automaton::survey::words_to_hold;
use crate::automaton::{Automaton, State, StateId, States, TokenId};
use crate::format::automaton::{StateHeader, Transition};

/// Masks and ranks may take this much beyond the size of the payload.
const SPARE_BYTES: usize = 1 << 20;
/// State ids that are sparser than this are bisected.
const MAX_SLOTS_PER_STATE: usize = 8;

#[derive(Clone)]
pub(in crate::automaton) struct Tables {
    /// In the order of their ids.
    rows: Vec<Row>,
    /// For each `id >> shift`, the number of the only row that can have that id.
    slots: Vec<u32>,
    /// The low bits that are 0 in every id.
    shift: u32,
    masks: Vec<u32>,
    /// For each word of `masks`, the bits that are set in the earlier words of its row.
    ranks: Vec<u32>,
}

#[derive(Clone)]
struct Row {
    id: StateId,
    /// The offset of the state's record.
    at: usize,
    first_word: usize,
    /// The mask ends with the row's highest token. 0 if the row has no mask.
    word_count: u32,
}

impl Row {
    #[inline]
    fn state<'a>(&self, payload: &'a [u8]) -> Option<State<'a>> {
        States::new(payload.get(self.at..)?).next()
    }

    fn words(&self) -> Range<usize> {
        self.first_word..self.first_word.wrapping_add(self.word_count as usize)
    }
}

impl Tables {
    pub(super) fn new(sorted: &Automaton<Vec<u8>>) -> Self {
        let (mut rows, mut at) = (Vec::with_capacity(sorted.len()), sorted.frame.states_at);
        for state in sorted.states() {
            rows.push(Row { id: state.id(), at, first_word: 0, word_count: 0 });
            at = at.wrapping_add(state.size());
        }
        let mut tables =
            Self { rows, slots: Vec::new(), shift: 0, masks: Vec::new(), ranks: Vec::new() };
        tables.add_slots();
        tables.add_masks(sorted.as_bytes());
        tables
    }

    fn add_slots(&mut self) {
        let all_bits = self.rows.iter().fold(0, |bits, row| bits | row.id.get());
        self.shift = all_bits.trailing_zeros() % u32::BITS;
        let highest = self.rows.last().map_or(0, |row| row.id.get() >> self.shift) as usize;
        if highest < self.rows.len().saturating_mul(MAX_SLOTS_PER_STATE) {
            self.slots = vec![0; highest.wrapping_add(1)];
            for (number, row) in self.rows.iter().enumerate() {
                if let Some(slot) = self.slots.get_mut((row.id.get() >> self.shift) as usize) {
                    *slot = number as u32;
                }
            }
        }
    }

    /// The longest rows are served first, since a short one is quick to bisect and to mark.
    fn add_masks(&mut self, payload: &[u8]) {
        let budget = payload.len().saturating_add(SPARE_BYTES) / 8;
        let mut longest_first: Vec<&mut Row> = self.rows.iter_mut().collect();
        longest_first.sort_by_cached_key(|row| Reverse(row.state(payload).map(|row| row.len())));
        let mut used: usize = 0;
        for row in longest_first {
            let last = row.state(payload).and_then(|state| state.transitions.last());
            let word_count = words_to_hold(last.map(|entry| entry.token.get().into()));
            if used.saturating_add(word_count) <= budget {
                (row.first_word, row.word_count) = (used, word_count as u32);
                used = row.words().end;
            }
        }

        (self.masks, self.ranks) = (vec![0; used], vec![0; used]);
        for row in self.rows.iter().filter(|row| row.word_count > 0) {
            if let Some(state) = row.state(payload)
                && let Some(mask) = self.masks.get_mut(row.words())
                && let Some(ranks) = self.ranks.get_mut(row.words())
            {
                state.mark(mask);
                let mut before: u32 = 0;
                for (rank, word) in ranks.iter_mut().zip(mask) {
                    (*rank, before) = (before, before.wrapping_add(word.count_ones()));
                }
            }
        }
    }

    #[inline]
    fn row(&self, state: StateId) -> Option<&Row> {
        let number = if self.slots.is_empty() {
            self.rows.binary_search_by_key(&state, |row| row.id).ok()?
        } else {
            *self.slots.get((state.get() >> self.shift) as usize)? as usize
        };
        self.rows.get(number).filter(|row| row.id == state)
    }

    #[inline]
    pub(in crate::automaton) fn get<'a>(
        &self,
        payload: &'a [u8],
        id: StateId,
    ) -> Option<State<'a>> {
        self.row(id)?.state(payload)
    }

    /// The start of the mask of `state`, if it is kept. The rest is 0.
    pub(in crate::automaton) fn mask(&self, state: StateId) -> Option<&[u32]> {
        self.masks.get(self.row(state)?.words()).filter(|mask| !mask.is_empty())
    }

    #[inline]
    pub(in crate::automaton) fn target(
        &self,
        payload: &[u8],
        state: StateId,
        token: TokenId,
    ) -> Option<StateId> {
        let row = self.row(state)?;
        let transition = match row.word_count {
            0 => row.state(payload)?.find(token, true)?,
            _ => {
                let before = self.rank(row, token)?.wrapping_mul(size_of::<Transition>());
                let at = row.at.wrapping_add(size_of::<StateHeader>()).wrapping_add(before);
                Transition::ref_from_prefix(payload.get(at..)?).ok()?.0
            }
        };
        Some(transition.target.get().into())
    }

    /// The place of `token` among the transitions of a row that has a mask.
    #[inline]
    fn rank(&self, row: &Row, token: TokenId) -> Option<usize> {
        let (word, bit) = token.place_in_mask();
        let index = (word < row.word_count as usize).then(|| row.first_word.wrapping_add(word))?;
        let bits = self.masks.get(index).filter(|&bits| bits & bit != 0)?;
        Some(self.ranks.get(index)?.wrapping_add((bits & bit.wrapping_sub(1)).count_ones()) as usize)
    }
}
