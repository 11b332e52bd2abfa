//! The best few of many, kept in a heap of fixed size.

use heapless::binary_heap::{BinaryHeap, Max};

/// What `resolve` gives for the `K` smallest of `ranks`, smallest first.
#[inline]
pub(crate) fn smallest<R: Ord, T, const K: usize>(
    ranks: impl Iterator<Item = R>,
    mut resolve: impl FnMut(R) -> Option<T>,
) -> heapless::Vec<T, K> {
    // The worst that is kept lies on top, ready to be replaced.
    let mut kept = BinaryHeap::<R, Max, K>::new();
    for rank in ranks {
        // `peek` comes first because `peek_mut` sifts the heap even if nothing changes.
        if let Err(rank) = kept.push(rank)
            && kept.peek().is_some_and(|worst| rank < *worst)
            && let Some(mut worst) = kept.peek_mut()
        {
            *worst = rank;
        }
    }
    let mut best = heapless::Vec::new();
    while let Some(item) = kept.pop().and_then(&mut resolve) {
        // Both have room for `K`.
        let _ = best.push(item);
    }
    best.reverse();
    best
}
