//! Picks the shapes that hold all names in the fewest codes: a greedy cover, improved by swaps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::candidates::{Candidate, Name, Shape};

/// Each round of swaps adds this many shapes beyond the limit, and then drops the least useful.
const SWAPS: [usize; 6] = [64, 48, 32, 24, 16, 8];
/// The length of a name that no chosen shape fits. It outweighs any saving elsewhere.
const UNCOVERED: u64 = 1 << 36;

/// At most `capacity` shapes, shortest first, or else a name that they leave out.
pub(super) fn choose(
    names: &[Name],
    candidates: &[Candidate],
    capacity: usize,
) -> Result<Vec<Shape>, usize> {
    let mut cover = Cover {
        names,
        candidates,
        chosen: Vec::new(),
        offers: vec![Vec::new(); names.len()],
        lengths: vec![Lengths::NONE; names.len()],
    };
    for extra in SWAPS {
        cover.add_up_to(capacity + extra);
        cover.drop_down_to(capacity);
    }
    if let Some(name) = cover.lengths.iter().position(|length| length.best == UNCOVERED) {
        return Err(name);
    }
    let mut shapes: Vec<_> = cover.chosen.iter().map(|&c| candidates[c].shape.clone()).collect();
    shapes.sort_unstable();
    Ok(shapes)
}

/// The codes of a name in the two shortest chosen shapes that fit it.
#[derive(Clone, Copy)]
struct Lengths {
    best: u64,
    second: u64,
}

impl Lengths {
    const NONE: Self = Self { best: UNCOVERED, second: UNCOVERED };

    fn consider(&mut self, total: u32) {
        self.second = self.best.max(total.into()).min(self.second);
        self.best = self.best.min(total.into());
    }
}

struct Cover<'a> {
    names: &'a [Name],
    candidates: &'a [Candidate],
    chosen: Vec<usize>,
    /// For each name, its length in every chosen shape that fits it.
    offers: Vec<Vec<u32>>,
    lengths: Vec<Lengths>,
}

impl Cover<'_> {
    fn add_up_to(&mut self, count: usize) {
        // A gain only falls as shapes are added, so a stale one is an upper bound.
        let gains = (0..self.candidates.len()).map(|index| (self.gain(index), Reverse(index)));
        let mut queue: BinaryHeap<_> = gains.filter(|&(gain, _)| gain > 0).collect();
        while self.chosen.len() < count
            && let Some((stale_gain, Reverse(index))) = queue.pop()
        {
            match self.gain(index) {
                0 => {}
                gain if gain < stale_gain => queue.push((gain, Reverse(index))),
                _ => self.add(index),
            }
        }
    }

    /// Also drops shapes that do not pay for their row.
    fn drop_down_to(&mut self, count: usize) {
        // A loss only rises as shapes are dropped, so a stale one is a lower bound.
        let losses = self.chosen.iter().map(|&index| Reverse((self.loss(index), index)));
        let mut queue: BinaryHeap<_> = losses.collect();
        while let Some(Reverse((stale_loss, index))) = queue.pop() {
            match self.loss(index) {
                loss if loss > stale_loss => queue.push(Reverse((loss, index))),
                loss if loss > 0 && self.chosen.len() <= count => break,
                _ => self.remove(index),
            }
        }
    }

    fn add(&mut self, index: usize) {
        self.chosen.push(index);
        let Candidate { shape, names } = &self.candidates[index];
        for &name in names {
            self.offers[name as usize].push(shape.total);
            self.lengths[name as usize].consider(shape.total);
        }
    }

    fn remove(&mut self, index: usize) {
        self.chosen.retain(|&chosen| chosen != index);
        let Candidate { shape, names } = &self.candidates[index];
        for &name in names {
            let offers = &mut self.offers[name as usize];
            if let Some(offer) = offers.iter().rposition(|&total| total == shape.total) {
                offers.swap_remove(offer);
            }
            let lengths = &mut self.lengths[name as usize];
            *lengths = Lengths::NONE;
            offers.iter().for_each(|&total| lengths.consider(total));
        }
    }

    /// The bytes saved by adding a shape.
    fn gain(&self, index: usize) -> u64 {
        self.net(index, |total, lengths| lengths.best.saturating_sub(total))
    }

    /// The bytes lost by dropping a chosen shape.
    fn loss(&self, index: usize) -> u64 {
        self.net(index, |total, lengths| lengths.second.saturating_sub(total))
    }

    /// What a shape saves over all its names, less its row in the tables.
    fn net(&self, index: usize, saving: impl Fn(u64, Lengths) -> u64) -> u64 {
        let Candidate { shape, names } = &self.candidates[index];
        let savings = names.iter().map(|&name| {
            let saving = saving(shape.total.into(), self.lengths[name as usize]);
            saving.saturating_mul(self.names[name as usize].weight.into())
        });
        let row_bytes = 3 + shape.sizes.len().div_ceil(2) as u64;
        savings.fold(0, u64::saturating_add).saturating_sub(row_bytes)
    }
}
