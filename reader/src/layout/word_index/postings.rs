//! A cursor over the postings of one term: the records that have it, and its place in each.
//!
//! Postings come in blocks of 32 bytes, so a seek bisects the blocks and then reads only one. A block
//! starts with a whole position, and holds the distance of each later one from it in Elias-Fano
//! coding. Take the positions 40, 41 and 47, with one low bit:
//!
//! ```text
//! distance     1   7
//! high part    0   3    in unary, from the front: 1, then 0001
//! low bit      1   1    with the place, from the back of the block
//! ```
//!
//! A seek counts zeros until the high part is large enough, and reads no low bits before that.

#![expect(clippy::arithmetic_side_effects, reason = "a block has 256 bits, and lies in the file")]

use super::Span;
use crate::base::bisect::partition_point;
use crate::base::bits::{low_bits, peek};
use crate::format::word_index::{
    BLOCK_LEN, LOW_WIDTH_BITS, PADDING_LEN, PLACE_WIDTH_BITS, Place, place_bits,
};

/// The position of a cursor that has passed its last posting.
pub(crate) const END: u32 = u32::MAX;

const BLOCK: u32 = BLOCK_LEN as u32;

/// Bits that one load is sure to give, wherever in a byte it starts.
const LOAD_BITS: u32 = usize::BITS - 7;
/// A one above those bits, which ends any run of zeros.
const SENTINEL: usize = 1 << LOAD_BITS;

/// A cursor that stands at one posting, and only moves forwards.
pub(crate) struct Postings<'a> {
    /// The record that the cursor stands at, or [`END`].
    pub(crate) position: u32,
    /// The place is in the low bits.
    place: u32,
    /// The current block, and enough bytes after it that a word can be loaded at any of its own.
    block: &'a [u8; PADDING_LEN],
    /// The position that the block starts with, and the high part of the distance from it.
    first: u32,
    high: u32,
    /// The high parts go on at `high_at`, and the low bits that were last passed start at `low_at`.
    high_at: i32,
    low_at: i32,
    /// Bits from `high_at` on, and a one above them.
    loaded: usize,
    low_bits: u32,
    place_bits: u32,
    /// The first position of the next block, or [`END`].
    next_position: u32,
    later: Blocks<'a>,
}

/// The blocks of a list that a cursor has yet to enter.
#[derive(Clone, Copy)]
struct Blocks<'a> {
    file: &'a [u8],
    bytes: Span,
    position_bits: u32,
}

impl Blocks<'_> {
    /// The position that starts the block at `start`, or [`END`] if the list ends before that.
    #[inline(always)]
    fn first_at(&self, start: u32) -> u32 {
        let mask = u32::MAX.wrapping_shr(self.position_bits.wrapping_neg());
        if start < self.bytes.end { peek(self.file, start as usize) & mask } else { END }
    }

    /// Where the last block starts that begins before `target`, as the first one does.
    #[inline(never)]
    fn last_before(self, target: u32) -> u32 {
        let start_of = |block: u32| self.bytes.start.saturating_add(block.saturating_mul(BLOCK));
        let is_before = |block| self.first_at(start_of(block)) < target;
        // The target is mostly near, so the search gallops before it bisects.
        let mut reach = 1;
        while is_before(reach) {
            reach *= 2;
        }
        start_of(partition_point(reach / 2 + 1..reach, is_before) - 1)
    }
}

impl<'a> Postings<'a> {
    /// A cursor at the first posting of `list`.
    #[inline(always)]
    pub(super) fn new(file: &'a [u8], list: Span, position_bits: u32) -> Self {
        let mut cursor = Self {
            position: END,
            place: 0,
            block: &[0; _],
            first: 0,
            high: 0,
            high_at: 0,
            low_at: 0,
            loaded: 1,
            low_bits: 0,
            place_bits: 0,
            next_position: END,
            later: Blocks { file, bytes: list, position_bits },
        };
        cursor.enter_next_block();
        cursor
    }

    /// Where the term stands in the record at [`Self::position`].
    #[inline]
    pub(crate) const fn place(&self) -> Place {
        Place::from_code((self.place & low_bits(self.place_bits)) as u8)
    }

    /// Moves on by one posting, or by more if those that it skips are all before `target`.
    ///
    /// A caller seeks `target` by calling this until it gets there. With 0, no posting is skipped. A
    /// record has a posting for each place of the term.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline(always))]
    pub(crate) fn advance(&mut self, target: u32) {
        if self.next_position < target {
            self.later.bytes.start = self.later.last_before(target);
        } else if self.advance_in_block(target.saturating_sub(self.first) >> self.low_bits) {
            return;
        }
        self.enter_next_block();
    }

    /// Moves to the next posting of the block whose high part is at least `least`, if there is one.
    #[inline(always)]
    fn advance_in_block(&mut self, least: u32) -> bool {
        let Self { mut high, mut high_at, mut low_at, mut loaded, .. } = *self;
        let entry_bits = (self.low_bits + self.place_bits) as i32;
        loop {
            let zeros;
            (zeros, loaded) = split_zeros(loaded);
            (high, high_at) = (high + zeros, high_at + zeros as i32);
            // The postings end where the high parts would run into the low bits.
            if high_at + entry_bits >= low_at {
                return false;
            } else if loaded == 0 {
                loaded = self.bits_at(high_at as u32) & (SENTINEL - 1) | SENTINEL;
                continue;
            }
            (high_at, low_at) = (high_at + 1, low_at - entry_bits);
            if high >= least {
                break;
            }
        }
        (self.high, self.high_at, self.low_at, self.loaded) = (high, high_at, low_at, loaded);
        let entry = self.bits_at(low_at as u32) as u32;
        self.position =
            self.first.wrapping_add(high << self.low_bits | entry & low_bits(self.low_bits));
        self.place = entry >> self.low_bits;
        true
    }

    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline(always))]
    fn enter_next_block(&mut self) {
        let Blocks { file, bytes, position_bits } = self.later;
        let block = file.get(bytes.start as usize..).and_then(<[u8]>::first_chunk);
        let Some(block) = block.filter(|_| !bytes.is_empty()) else {
            (self.position, self.next_position, self.low_at) = (END, END, 0);
            return;
        };
        self.block = block;
        self.first = self.later.first_at(bytes.start);
        self.later.bytes.start += BLOCK;
        (self.position, self.next_position) =
            (self.first, self.later.first_at(self.later.bytes.start));
        let header = self.bits_at(position_bits) as u32;
        self.place_bits = place_bits(header & low_bits(PLACE_WIDTH_BITS));
        self.place = header >> PLACE_WIDTH_BITS;
        self.low_bits = self.place >> self.place_bits & low_bits(LOW_WIDTH_BITS);
        self.high_at = (position_bits + PLACE_WIDTH_BITS + self.place_bits + LOW_WIDTH_BITS) as i32;
        (self.high, self.low_at, self.loaded) = (0, bytes.len().min(BLOCK) as i32 * 8, 1);
    }

    /// At least [`LOAD_BITS`] bits of the current block, from `bit` on.
    #[inline(always)]
    fn bits_at(&self, bit: u32) -> usize {
        let bytes = self.block.get(bit as usize / 8 % BLOCK_LEN..).and_then(<[u8]>::first_chunk);
        bytes.map_or(0, |bytes| usize::from_le_bytes(*bytes)) >> (bit % 8)
    }
}

/// The number of zeros below the lowest one of `bits`, which has a one, and the bits above that one.
#[inline(always)]
const fn split_zeros(mut bits: usize) -> (u32, usize) {
    if cfg!(small_processor) {
        // A small processor cannot count zeros, and there are seldom more than two.
        let mut zeros = 0;
        while bits & 1 == 0 {
            (bits, zeros) = (bits >> 1, zeros + 1);
        }
        return (zeros, bits >> 1);
    }
    let zeros = bits.trailing_zeros();
    (zeros, bits >> zeros >> 1)
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    /// One block for each of `firsts`, with that position and the two after it, as in the example.
    fn blocks(firsts: &[u8]) -> Vec<u8> {
        // No places and one low bit; the high parts `1` and `0001`; padding; and the two low bits.
        let block =
            |first: &u8| [&[*first, 0b0100_0100, 0b100][..], &[0; BLOCK_LEN - 4], &[0xC0]].concat();
        firsts.iter().flat_map(block).chain([0xFF; PADDING_LEN]).collect()
    }

    fn open(file: &[u8]) -> Postings<'_> {
        Postings::new(file, Span { start: 0, end: (file.len() - PADDING_LEN) as u32 }, 8)
    }

    #[test]
    fn distances_are_added_to_the_first_position_of_each_block() {
        let file = blocks(&[40, 50]);
        let mut cursor = open(&file);
        for expected in [40, 41, 47, 50, 51, 57, END, END] {
            assert_eq!(cursor.position, expected);
            cursor.advance(0);
        }
    }

    #[test]
    fn a_seek_stops_at_the_first_posting_that_is_not_before_its_target() {
        let firsts = Vec::from_iter((0..20).map(|block| block * 10));
        let file = blocks(&firsts);
        let all =
            Vec::from_iter(firsts.iter().flat_map(|f| [0, 1, 7].map(|gap| u32::from(f + gap))));
        for (from, target) in (0..200).flat_map(|from| (from..200).map(move |to| (from, to))) {
            let mut cursor = open(&file);
            for target in [from, target] {
                while cursor.position < target {
                    cursor.advance(target);
                }
            }
            assert_eq!(cursor.position, *all.iter().find(|at| **at >= target).unwrap_or(&END));
        }
    }
}
