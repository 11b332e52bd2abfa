//! The candidates of a search, a window of records at a time, in memory of a fixed size.
//!
//! The lists of one word give the candidates, and those of the other words are only probed for them.
//! With room for four candidates, and the lists `tea` [2, 5, 9, 30] and `teapot` [3, 9, 12]:
//!
//! ```text
//! add tea      2 5 9 30
//! add teapot   2 3 5 9     there is no room for 12, so the window ends there
//! probe green  [1, 5, 7, 8, ...] seeks to 2, finds 5, and seeks to 9
//! ```
//!
//! The next window starts at 12.

#![expect(clippy::arithmetic_side_effects, reason = "every number is an index into a slice")]

use core::mem;
use core::ops::Range;

use crate::format::word_index::Place;
use crate::layout::word_index::{END, Span, WordIndex};

/// The first candidates in a range of positions, ascending.
pub(crate) struct Window<'r> {
    room: &'r mut [u32],
    len: usize,
    /// The positions that the window covers. It ends sooner once `room` is full.
    pub(crate) positions: Range<u32>,
}

impl<'r> Window<'r> {
    pub(crate) const fn new(room: &'r mut [u32], positions: Range<u32>) -> Self {
        Self { room, len: 0, positions }
    }

    pub(crate) fn candidates(&self) -> &[u32] {
        self.room.get(..self.len).unwrap_or_default()
    }

    /// Adds the records that `terms` list, as far as `accepts` allows their postings.
    #[inline(never)]
    pub(crate) fn add(
        &mut self,
        index: &WordIndex<'_>,
        mut terms: Span,
        accepts: impl Fn(u32, Place) -> bool,
    ) {
        while let Some(mut list) = index.next_list(&mut terms) {
            while list.position < self.positions.end {
                if list.position >= self.positions.start && accepts(list.position, list.place()) {
                    self.insert(list.position);
                }
                list.advance(self.positions.start);
            }
        }
    }

    /// Adds `position` in its place. If that overfills the room, the window ends before the last.
    #[inline]
    fn insert(&mut self, mut position: u32) {
        let candidates = self.room.get_mut(..self.len).unwrap_or_default();
        if candidates.last().is_some_and(|last| *last >= position) {
            let at = candidates.partition_point(|candidate| *candidate < position);
            let later = candidates.get_mut(at..).unwrap_or_default();
            if later.first() == Some(&position) {
                return;
            }
            if cfg!(small_code) {
                // A rotation would link `memmove`, which takes 768 bytes of firmware.
                later.iter_mut().for_each(|candidate| mem::swap(candidate, &mut position));
            } else if let Some(last) = later.last_mut() {
                mem::swap(last, &mut position);
                later.rotate_right(1);
            }
        }
        match self.room.get_mut(self.len) {
            Some(free) => (*free, self.len) = (position, self.len + 1),
            // Only a damaged list goes backwards. The search must move on all the same.
            None => self.positions.end = position.max(self.positions.start + 1),
        }
    }

    /// Visits each posting that `terms` have for a candidate, with the candidate's number.
    #[inline(never)]
    pub(crate) fn probe(
        &self,
        index: &WordIndex<'_>,
        mut terms: Span,
        mut visit: impl FnMut(usize, Place),
    ) {
        let candidates = self.candidates();
        while let Some(mut list) = index.next_list(&mut terms) {
            let mut left = candidates;
            while list.position != END {
                if let [first, later @ ..] = left
                    && *first < list.position
                {
                    left = from(later, list.position);
                }
                let Some(&wanted) = left.first() else { break };
                if list.position == wanted {
                    visit(candidates.len() - left.len(), list.place());
                }
                list.advance(wanted);
            }
        }
    }

    /// Keeps the candidates for which `keeps` holds, and their entries in `notes`, which has one for
    /// each candidate.
    #[inline]
    pub(crate) fn retain<T: Copy>(
        &mut self,
        notes: &mut [T],
        mut keeps: impl FnMut(u32, &mut T) -> bool,
    ) {
        let mut kept = 0;
        for number in 0..self.len {
            let (Some(&position), Some(note)) = (self.room.get(number), notes.get_mut(number))
            else {
                break;
            };
            if keeps(position, note) {
                if let (Some(slot), Ok([to, from])) =
                    (self.room.get_mut(kept), notes.get_disjoint_mut([kept, number]))
                {
                    (*slot, *to) = (position, *from);
                }
                kept += 1;
            }
        }
        self.len = kept;
    }
}

/// The candidates from `position` on. They mostly start near the front, so this skips eight at a
/// time, and then single ones.
#[inline(always)]
fn from(mut candidates: &[u32], position: u32) -> &[u32] {
    while let [_, _, _, _, _, _, _, eighth, later @ ..] = candidates
        && *eighth < position
    {
        candidates = later;
    }
    while let [first, later @ ..] = candidates
        && *first < position
    {
        candidates = later;
    }
    candidates
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_window_keeps_the_first_candidates_and_ends_at_the_next() {
        let mut room = [0; 4];
        let mut window = Window::new(&mut room, 0..100);
        [2, 5, 9, 30, 3, 9, 12].into_iter().for_each(|position| window.insert(position));
        assert_eq!((window.candidates(), window.positions.end), (&[2, 3, 5, 9][..], 12));
        let mut notes = *b"abcd";
        window.retain(&mut notes, |position, note| *note == b'b' || position == 9);
        assert_eq!((window.candidates(), &notes[..2]), (&[3, 9][..], &b"bd"[..]));
    }
}
