//! A priority queue that is only roughly in order, and so takes constant time an item.

/// Priorities that agree in this many bits after their leading one count as equal.
const PRECISION: u32 = 3;

/// Yields the item with the highest priority, give or take an eighth.
pub(super) struct RoughQueue<T> {
    /// The last is never empty.
    buckets: Vec<Vec<T>>,
}

impl<T> RoughQueue<T> {
    pub(super) fn new() -> Self {
        Self { buckets: Vec::new() }
    }

    pub(super) fn push(&mut self, priority: u64, item: T) {
        let bucket = bucket(priority);
        if self.buckets.len() <= bucket {
            self.buckets.resize_with(bucket + 1, Vec::new);
        }
        self.buckets[bucket].push(item);
    }

    pub(super) fn pop(&mut self) -> Option<T> {
        let item = self.buckets.last_mut()?.pop();
        while self.buckets.pop_if(|bucket| bucket.is_empty()).is_some() {}
        item
    }

    /// Whether some item would come before one of this priority.
    pub(super) fn outranks(&self, priority: u64) -> bool {
        self.buckets.len() > bucket(priority) + 1
    }
}

fn bucket(priority: u64) -> usize {
    let shift = priority.max(1).ilog2().saturating_sub(PRECISION);
    ((shift as usize) << PRECISION) + (priority >> shift) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn priorities_more_than_an_eighth_apart_come_out_in_order() {
        let mut queue = RoughQueue::new();
        for priority in [15, 1000, 0, u64::MAX, 18, 1200] {
            queue.push(priority, priority);
        }
        let order: Vec<_> = std::iter::from_fn(|| queue.pop()).collect();
        assert_eq!(order, [u64::MAX, 1200, 1000, 18, 15, 0]);
    }
}
