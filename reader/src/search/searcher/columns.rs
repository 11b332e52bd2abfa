//! The dictionary's symbols, laid out so that the covers of 64 tokens are worked out side by side.
//!
//! The loops over lanes are plain Rust, which the compiler turns into vector instructions.

use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

use crate::fold::{Kind, kind};
use crate::search::pattern::{MAX_LEN, Pattern, Positions, Symbol, each};

pub(super) const LANES: usize = 64;

/// The most symbols that are kept of a token. Every token of the wide layout fits.
const MAX_DEPTH: usize = 32;

/// Column `n` holds symbol `n` of each of 64 tokens, or [`Symbol::NONE`] past its end.
#[derive(FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub(super) struct Batch {
    columns: [[u8; LANES]; MAX_DEPTH],
    /// Columns in use. It takes a whole column's room so that batches stay aligned.
    depth: u8,
    padding: [u8; LANES - 1],
}

impl Batch {
    /// Stores a token in a zeroed lane. One that is too long is stored as if it were empty, and so
    /// covers everything.
    pub(super) fn set(&mut self, lane: usize, folded: impl Iterator<Item = char>) {
        let mut symbols = heapless::Vec::<Symbol, MAX_DEPTH>::new();
        // What comes before a token is unknown, so a word may start with it.
        let mut previous = Kind::Separator;
        for c in folded {
            if symbols.push(Symbol::new(c, previous, kind(c))).is_err() {
                return;
            }
            previous = kind(c);
        }
        let slots = self.columns.iter_mut().filter_map(|column| column.get_mut(lane));
        slots.zip(&symbols).for_each(|(slot, symbol)| *slot = symbol.0);
        self.depth = self.depth.max(symbols.len() as u8);
    }

    /// Each token's cover of one window of `pattern`, as `Covers::of` gives it.
    #[inline(always)]
    pub(super) fn covers(&self, pattern: &Pattern, window: Positions) -> [Positions; LANES] {
        let columns = self.columns.get(..usize::from(self.depth)).unwrap_or_default();
        let (first, last) = (window & pattern.edges.firsts, window & pattern.edges.lasts);
        let (mut alive, mut covers) = ([window; LANES], [0; LANES]);
        // The overlap of a token that reaches the window's end in the current column.
        let mut overlap = last;
        for column in columns {
            let holding = positions_holding(pattern, window, column);
            for (((alive, cover), holding), symbol) in
                alive.iter_mut().zip(&mut covers).zip(holding).zip(column)
            {
                let moved = (*alive << 1 | first) & holding;
                *cover |= if moved & last != 0 { overlap } else { 0 };
                *alive = if *symbol == Symbol::NONE.0 { *alive } else { moved };
            }
            overlap |= overlap >> 1;
        }
        // A token that ends inside the window overlaps it as far back as the token is long.
        for column in columns.iter().take(MAX_LEN).skip(1) {
            for (alive, symbol) in alive.iter_mut().zip(column) {
                *alive |= if *symbol == Symbol::NONE.0 { 0 } else { *alive >> 1 };
            }
        }
        for (cover, alive) in covers.iter_mut().zip(alive) {
            *cover = (*cover | alive) & window;
        }
        covers
    }
}

#[inline(always)]
fn positions_holding(
    pattern: &Pattern,
    window: Positions,
    column: &[u8; LANES],
) -> [Positions; LANES] {
    let mut holding = [0; LANES];
    for (hash, position) in pattern.hashes.into_iter().zip(each(Positions::MAX)) {
        let ignored = if position & pattern.word_start == 0 { Symbol::WORD_START } else { 0 };
        for (holding, symbol) in holding.iter_mut().zip(column) {
            let is_equal = symbol | ignored == hash | Symbol::WORD_START;
            *holding |= if is_equal { position & window } else { 0 };
        }
    }
    holding
}
