//! A binary search a fraction of the size of core's, which is unrolled or inlined at each use.

/// How many of the sorted `items` have a key of at most `code`.
#[inline(never)]
pub(super) fn count_up_to<T>(items: &[T], code: u16, key: impl Fn(&T) -> u16) -> usize {
    let (mut low, mut high) = (0, items.len());
    while low < high {
        let middle = low.wrapping_add(high).wrapping_shr(1);
        if items.get(middle).is_some_and(|item| key(item) <= code) {
            low = middle.wrapping_add(1);
        } else {
            high = middle;
        }
    }
    low
}
