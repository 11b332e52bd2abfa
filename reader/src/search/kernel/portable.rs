//! The kernels for any processor. The vector kernels end with them, and are tested against them.

use super::tables::{CodeSet, CoverTable};
use crate::codes::PackedCodes;
use crate::search::pattern::{Edges, extend};

/// Where the first chain in `codes` ends.
pub(super) fn find_chain(codes: &[u8], covers: &CoverTable, edges: Edges) -> Option<usize> {
    let mut reached = 0;
    codes.iter().position(|code| {
        let (entries, cover) = (reached << 1 | edges.firsts, covers.get(*code));
        // Most codes end here, and the branch keeps each from waiting for the one before.
        if entries & cover == 0 {
            reached = 0;
            return false;
        }
        reached = extend(entries, cover);
        reached & edges.lasts != 0
    })
}

/// The index of the first code, at `from` or later, that is in `set` and is confirmed.
pub(super) fn find_member(
    content: PackedCodes<'_>,
    from: u32,
    set: &CodeSet,
    confirm: impl Fn(u32) -> bool,
) -> Option<u32> {
    (from..content.len).find(|index| set.contains(content.get_packed(*index)) && confirm(*index))
}
