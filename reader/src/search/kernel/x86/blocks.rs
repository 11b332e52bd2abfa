//! What the vector kernels share: the walk over blocks of 64 codes, a bit for each.

use crate::codes::{PackedCodes, locate};
use crate::search::kernel::portable;
use crate::search::kernel::tables::{CodeSet, CoverTable};
use crate::search::pattern::{Edges, MAX_LEN};

pub(super) const BLOCK_LEN: usize = 64;

/// Bytes that a kernel may load for a block of packed codes.
pub(super) const PACKED_BLOCK_LEN: usize = 2 * BLOCK_LEN;

/// What the covers of a block's codes have.
pub(super) struct Links {
    /// The start of a window.
    pub(super) first: u64,
    /// The end of a window.
    pub(super) last: u64,
    /// A position that follows one in the cover of the code before.
    pub(super) joined: u64,
}

impl Links {
    /// The codes at which a chain ends.
    #[inline(always)]
    const fn chain_ends(&self) -> u64 {
        // The carry of an addition runs from each seed to the end of its stretch of joined codes.
        let seeds = self.first << 1 & self.joined;
        let reached = self.joined & !self.joined.wrapping_add(seeds);
        (self.first | seeds | reached) & self.last
    }
}

#[inline(always)]
pub(super) fn find_chain(
    codes: &[u8],
    covers: &CoverTable,
    edges: Edges,
    links_of: impl Fn(&[u8; BLOCK_LEN]) -> Links,
) -> Option<usize> {
    // Blocks overlap, so that each chain lies whole in one and nothing is carried between them.
    const STEP: usize = BLOCK_LEN - (MAX_LEN - 1);
    let mut rest = codes;
    let distance = loop {
        let Some(block) = rest.first_chunk() else {
            break portable::find_chain(rest, covers, edges)?;
        };
        match links_of(block).chain_ends() {
            0 => rest = rest.get(STEP..)?,
            ends => break ends.trailing_zeros() as usize,
        }
    };
    Some(codes.len().wrapping_sub(rest.len()).wrapping_add(distance))
}

#[inline(always)]
pub(super) fn find_member(
    content: PackedCodes<'_>,
    from: u32,
    set: &CodeSet,
    confirm: impl Fn(u32) -> bool,
    members_of: impl Fn(&[u8; PACKED_BLOCK_LEN]) -> u64,
) -> Option<u32> {
    // Every eighth code starts on a byte.
    let mut start = from & !7;
    let mut wanted = u64::MAX.wrapping_shl(from & 7);
    while content.len.saturating_sub(start) >= BLOCK_LEN as u32
        && let Some(block) = content.bytes.get(locate(start, content.bits).0..)?.first_chunk()
    {
        let mut members = members_of(block) & wanted;
        while members != 0 {
            let index = start.wrapping_add(members.trailing_zeros());
            if confirm(index) {
                return Some(index);
            }
            members &= members.wrapping_sub(1);
        }
        (start, wanted) = (start.wrapping_add(BLOCK_LEN as u32), u64::MAX);
    }
    portable::find_member(content, start.max(from), set, confirm)
}

/// Declares a table: for each code width from 9 to 16 bits, the value of `$body` at each `$lane`.
macro_rules! by_width {
    ($(#[$doc:meta])* $name:ident: [$type:ty; $len:expr] = |$bits:ident, $lane:ident| $body:expr) => {
        $(#[$doc])*
        #[allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "compile time")]
        static $name: [[$type; $len]; 8] = {
            let mut table = [[0; $len]; 8];
            let mut at = 0;
            while at < 8 * $len {
                let ($bits, $lane) = (at / $len + 9, at % $len);
                table[at / $len][$lane] = $body as $type;
                at += 1;
            }
            table
        };
    };
}

pub(super) use by_width;

/// The row of a [`by_width`] table for codes of `bits` bits.
#[inline(always)]
pub(super) fn for_width<T>(table: &[T; 8], bits: u8) -> Option<&T> {
    table.get(usize::from(bits).wrapping_sub(9))
}
