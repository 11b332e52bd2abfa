//! Finds shapes worth considering, and the names that fit each.

use std::cmp::Reverse;

use rayon::prelude::*;
use shapedex_reader::format::wpv3::MAX_WORD_SIZE;

use super::stretches::{Frontier, SIZES, Stretches};

/// Bounds on the search for padded shapes: up to the first any name may add one, and up to the
/// second only a name that has none.
const MAX_PADDED: [usize; 2] = [512, 2048];
/// Bounds on the search for snug shapes: their words, and how many open prefixes of one length an
/// average name takes part in.
const MAX_SNUG_WORDS: usize = 8;
const BEAM_PER_NAME: usize = 16;

/// A name of the sample.
pub(super) struct Name {
    pub(super) stretches: Stretches,
    pub(super) weight: u32,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shape {
    /// The sum of `sizes`. Shapes sort by it.
    pub(super) total: u32,
    pub(super) sizes: Vec<u8>,
}

impl Shape {
    pub(super) fn new(sizes: Vec<u8>) -> Self {
        Self { total: sizes.iter().copied().map(u32::from).sum(), sizes }
    }

    fn followed_by(&self, size: u8) -> Self {
        Self::new([&self.sizes[..], &[size]].concat())
    }
}

pub(super) struct Candidate {
    pub(super) shape: Shape,
    /// Names that fit the shape. Those for which it is too long to matter may be left out.
    pub(super) names: Vec<u32>,
}

pub(super) fn find(names: &[Name]) -> Vec<Candidate> {
    let (mut candidates, ceilings) = padded(names);
    candidates.extend(snug(names, &ceilings));
    // The sort is stable, so a padded shape's full list of names is the one that stays.
    candidates.sort_by(|a, b| a.shape.cmp(&b.shape));
    candidates.dedup_by(|a, b| a.shape == b.shape);
    candidates
}

/// Shapes like `[16, 16, 5]`. They waste codes, but a few of them fit nearly every name. Also
/// returns the length of each name in the best of them.
fn padded(names: &[Name]) -> (Vec<Candidate>, Vec<u32>) {
    let mut candidates: Vec<Candidate> = Vec::new();
    let mut ceilings = vec![u32::MAX; names.len()];
    for (index, name) in names.iter().enumerate() {
        let is_covered = ceilings[index] != u32::MAX;
        if candidates.len() >= MAX_PADDED[usize::from(!is_covered)] {
            continue;
        }
        let shapes = padded_shapes(&name.stretches);
        if shapes.first().is_none_or(|shortest| shortest.total >= ceilings[index]) {
            continue;
        }
        for shape in shapes {
            if candidates.iter().any(|candidate| candidate.shape == shape) {
                continue;
            }
            let fits = |&index: &u32| {
                let stretches = &names[index as usize].stretches;
                stretches.totals().contains(&shape.total) && stretches.fits(&shape.sizes)
            };
            let all = (0..names.len() as u32).into_par_iter().with_min_len(1024);
            let names: Vec<u32> = all.filter(fits).collect();
            for &name in &names {
                ceilings[name as usize] = ceilings[name as usize].min(shape.total);
            }
            candidates.push(Candidate { shape, names });
        }
    }
    (candidates, ceilings)
}

/// Goes as far as it can with each word, and ends with the smallest and the largest that will do.
fn padded_shapes(stretches: &Stretches) -> Vec<Shape> {
    let (mut sizes, mut frontier) = (Vec::new(), Frontier::START);
    loop {
        let steps = (1..=MAX_WORD_SIZE).filter_map(|n| Some((n, stretches.step(frontier, n)?)));
        let Some((size, next)) = steps.clone().max_by_key(|(_, next)| next.furthest()) else {
            return Vec::new();
        };
        if stretches.is_complete(next) {
            let prefix = Shape::new(sizes);
            let mut last_sizes = steps.filter(|&(_, next)| stretches.is_complete(next));
            let extremes = last_sizes.next().into_iter().chain(last_sizes.next_back());
            return extremes.map(|(size, _)| prefix.followed_by(size)).collect();
        }
        sizes.push(size);
        frontier = next;
    }
}

/// The start of a shape, and the names that might finish it within their ceilings.
struct Prefix {
    shape: Shape,
    open: Vec<(u32, Frontier)>,
    /// Grows with the codes that those names might save.
    promise: u64,
}

/// Shapes whose word boundaries fall where many names have a space, by a beam search.
fn snug(names: &[Name], ceilings: &[u32]) -> Vec<Candidate> {
    let covered = (0..).zip(ceilings).filter(|&(_, &ceiling)| ceiling != u32::MAX);
    let open = covered.map(|(name, _)| (name, Frontier::START)).collect();
    let mut beam = vec![Prefix { shape: Shape::new(Vec::new()), open, promise: 0 }];
    let weight = |name: &u32| u64::from(names[*name as usize].weight);
    // A shape that fits far fewer names than its share of them would never be chosen.
    let min_weight = names.iter().map(|name| u64::from(name.weight)).sum::<u64>() / 1024;
    let mut candidates = Vec::new();
    for _ in 0..MAX_SNUG_WORDS {
        let (complete, longer): (Vec<_>, Vec<_>) =
            beam.into_par_iter().flat_map_iter(|prefix| prefix.extend(names, ceilings)).unzip();
        candidates.extend(
            complete
                .into_iter()
                .filter(|complete| complete.names.iter().map(weight).sum::<u64>() > min_weight),
        );

        beam = longer;
        beam.retain(|prefix| {
            prefix.open.iter().map(|(name, _)| weight(name)).sum::<u64>() > min_weight
        });
        beam.sort_by_key(|prefix| Reverse(prefix.promise));
        beam.truncate(256);
        let mut room = BEAM_PER_NAME * names.len();
        beam.retain(|prefix| {
            room = room.saturating_sub(prefix.open.len());
            room > 0
        });
    }
    candidates
}

impl Prefix {
    /// For each size of a next word, the names that end with it and those that go on.
    fn extend(&self, names: &[Name], ceilings: &[u32]) -> [(Candidate, Self); SIZES] {
        let mut extensions = std::array::from_fn(|index| {
            let shape = self.shape.followed_by(index as u8 + 1);
            let complete = Candidate { shape: shape.clone(), names: Vec::new() };
            (complete, Self { shape, open: Vec::new(), promise: 0 })
        });
        for &(index, frontier) in &self.open {
            let Name { stretches, weight } = &names[index as usize];
            let allowance = ceilings[index as usize] - self.shape.total;
            for (size, (complete, longer)) in (1..=allowance).zip(&mut extensions) {
                let Some(next) = stretches.step(frontier, size as u8) else { continue };
                if stretches.is_complete(next) {
                    complete.names.push(index);
                }
                if let Some(fewest) = stretches.fewest_after(next)
                    && let Some(spare) = (allowance - size).checked_sub(fewest)
                {
                    longer.open.push((index, next));
                    longer.promise += u64::from(*weight) * u64::from(spare + 1);
                }
            }
        }
        extensions
    }
}
