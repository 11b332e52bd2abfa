//! Finds shapes worth considering, and the names that fit each.

use std::cmp::Reverse;

use rayon::prelude::*;
use shapedex_reader::format::wpv3::MAX_WORD_SIZE;

use super::shapes::Shape;
use super::stretches::{Frontier, SIZES, Stretches};

/// Only the commonest padded shapes are tried. Names that need more will not share 255.
const MAX_PADDED: usize = 2048;
/// The most words in a shape that the beam search finds.
const BEAM_DEPTH: usize = 8;
/// How many prefixes of one length it extends, and how many of them an average name takes part in.
const BEAM_WIDTH: usize = 256;
const BEAM_PER_NAME: usize = 8;
/// A shape that only saves codes is not worth a row unless one name in this many fits it.
const RAREST_USEFUL: u64 = 1024;

/// A name of the sample.
pub(super) struct Name {
    pub(super) stretches: Stretches,
    pub(super) weight: u32,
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
/// returns the length of each name in the best of them, or 0 if it fits none.
fn padded(names: &[Name]) -> (Vec<Candidate>, Vec<u32>) {
    let own: Vec<_> = names.par_iter().map(|name| padded_shapes(&name.stretches)).collect();
    let mut all: Vec<&Shape> = own.iter().flatten().collect();
    all.par_sort_unstable();
    let mut groups: Vec<_> = all.chunk_by(|a, b| a == b).collect();
    groups.sort_by_key(|group| Reverse(group.len()));
    let mut shapes: Vec<&Shape> = groups.iter().take(MAX_PADDED).map(|group| group[0]).collect();
    shapes.sort_unstable();

    let fitting = |(name, own): (&Name, &Vec<Shape>)| {
        // Longer shapes than these would waste more than a whole word.
        let longest = own.last().map_or(0, |shape| shape.total + SIZES as u32);
        let first = shapes.partition_point(|shape| shape.total < name.stretches.fewest());
        let tried = (first..).zip(&shapes[first..]).take_while(|(_, s)| s.total <= longest);
        let fitting = tried.filter(|(_, shape)| name.stretches.fits(&shape.sizes));
        fitting.map(|(index, _)| index).collect()
    };
    let fitting: Vec<Vec<usize>> = names.par_iter().zip(&own).map(fitting).collect();

    let empty = |&shape: &&Shape| Candidate { shape: shape.clone(), names: Vec::new() };
    let mut candidates: Vec<_> = shapes.iter().map(empty).collect();
    for (name, fitting) in (0..).zip(&fitting) {
        fitting.iter().for_each(|&index| candidates[index].names.push(name));
    }
    let ceiling = |fitting: &Vec<usize>| fitting.first().map(|&index| shapes[index].total);
    (candidates, fitting.iter().map(|fitting| ceiling(fitting).unwrap_or(0)).collect())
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
    let weight = |name: u32| u64::from(names[name as usize].weight);
    let all = 0..names.len() as u32;
    let too_rare = all.clone().map(weight).sum::<u64>() / RAREST_USEFUL;

    let open = all.map(|name| (name, Frontier::START)).collect();
    let mut beam = vec![Prefix { shape: Shape::new(Vec::new()), open, promise: 0 }];
    let mut candidates = Vec::new();
    for _ in 0..BEAM_DEPTH {
        let mut complete: Vec<Candidate>;
        (complete, beam) =
            beam.into_par_iter().flat_map_iter(|prefix| prefix.extend(names, ceilings)).unzip();
        complete.retain(|found| found.names.iter().copied().map(weight).sum::<u64>() > too_rare);
        candidates.append(&mut complete);

        beam.retain(|prefix| prefix.open.iter().map(|open| weight(open.0)).sum::<u64>() > too_rare);
        beam.sort_by_key(|prefix| Reverse(prefix.promise));
        beam.truncate(BEAM_WIDTH);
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
