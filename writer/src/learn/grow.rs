//! Proposes new tokens: the sequences of codes whose repeats would save most.

use std::collections::HashSet;

use rayon::prelude::*;
use shapedex_reader::format::wide::MAX_TOKEN_LEN;

use super::Prices;
use super::queue::RoughQueue;
use super::survey::{END, Step};

/// A sequence of codes that occurs more than once.
struct Repeat {
    /// What it saves if no other repeat claims the same codes.
    promise: u64,
    /// The range of sorted places that holds its occurrences.
    first: u32,
    count: u32,
    codes: u8,
    bytes: u8,
}

/// Where a sequence starts (low half), and the code after the part of it sorted so far (high half).
type Place = u64;

struct Finder<'a> {
    steps: &'a [Step],
    tokens: &'a [String],
    prices: Prices,
}

/// At most `count` new tokens, none of them in `barred`.
pub(super) fn propose(
    steps: &[Step],
    tokens: &[String],
    barred: &HashSet<String>,
    count: usize,
    prices: Prices,
) -> Vec<String> {
    let finder = Finder { steps, tokens, prices };
    let (places, repeats) = finder.find_repeats();
    let mut queue = RoughQueue::new();
    repeats.into_iter().for_each(|repeat| queue.push(repeat.promise, repeat));

    // A code counts towards one proposal only, or every part of a common phrase would be proposed.
    let mut claimed = vec![false; steps.len()];
    let mut known: HashSet<String> = tokens.iter().cloned().collect();
    let mut proposals = Vec::new();
    while proposals.len() < count
        && let Some(repeat) = queue.pop()
    {
        let occurrences = places[repeat.first as usize..][..repeat.count as usize].iter();
        let spans =
            occurrences.map(|&place| start(place)..start(place) + usize::from(repeat.codes));
        let free = spans.clone().filter(|span| !claimed[span.clone()].contains(&true));
        let weight = free.map(|span| u64::from(steps[span.start].weight)).sum();
        let promise = finder.promise(weight, repeat.codes, repeat.bytes);
        if promise == 0 {
            continue;
        }
        if queue.outranks(promise) {
            queue.push(promise, repeat);
            continue;
        }
        let codes = &steps[start(places[repeat.first as usize])..][..repeat.codes.into()];
        let text: String = codes.iter().map(|step| &*tokens[step.token as usize]).collect();
        if barred.contains(&text) || !known.insert(text.clone()) {
            continue;
        }
        proposals.push(text);
        for span in spans {
            if !claimed[span.clone()].contains(&true) {
                claimed[span].fill(true);
            }
        }
    }
    proposals
}

fn start(place: Place) -> usize {
    place as u32 as usize
}

impl Finder<'_> {
    /// Sorts places by the codes that follow them, which puts each repeat's occurrences together.
    fn find_repeats(&self) -> (Vec<Place>, Vec<Repeat>) {
        let pairs = || {
            let pairs = (0..).zip(self.steps.windows(2));
            pairs.filter(|(_, pair)| pair[0].token != END && pair[1].token != END)
        };
        let mut ends = vec![0; self.tokens.len()];
        pairs().for_each(|(_, pair)| ends[pair[0].token as usize] += 1);
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut places = vec![0; total];
        for (place, pair) in pairs() {
            let end = &mut ends[pair[0].token as usize];
            places[*end] = place;
            *end += 1;
        }

        let mut groups = Vec::with_capacity(ends.len());
        let (mut rest, mut first) = (&mut places[..], 0);
        for (token, end) in self.tokens.iter().zip(ends) {
            let group;
            (group, rest) = rest.split_at_mut(end - first);
            groups.push((group, first, token.len()));
            first = end;
        }
        let found = groups.into_par_iter().with_min_len(64).fold(Vec::new, |mut found, group| {
            let (group, first, bytes) = group;
            self.extend(group, first, 1, bytes, &mut found);
            found
        });
        let repeats = found.flatten_iter().collect();
        (places, repeats)
    }

    /// Splits places that share `codes` codes by the next one. `group` starts at `first`.
    fn extend(
        &self,
        group: &mut [Place],
        mut first: usize,
        codes: u8,
        bytes: usize,
        found: &mut Vec<Repeat>,
    ) {
        for place in group.iter_mut() {
            let next = self.steps[start(*place) + usize::from(codes)].token;
            *place = u64::from(next) << 32 | start(*place) as u64;
        }
        // By start too: the order of equal keys would depend on the standard library's version.
        group.sort_unstable();
        for same in group.chunk_by_mut(|a, b| a >> 32 == b >> 32) {
            let weight = same.iter().map(|&place| u64::from(self.steps[start(place)].weight)).sum();
            if weight > 1
                && let Some(next) = self.tokens.get((same[0] >> 32) as usize)
                && bytes + next.len() <= MAX_TOKEN_LEN
            {
                let (codes, bytes) = (codes + 1, bytes + next.len());
                let promise = self.promise(weight, codes, bytes as u8);
                if promise > 0 {
                    let (first, count, bytes) = (first as u32, same.len() as u32, bytes as u8);
                    found.push(Repeat { promise, first, count, codes, bytes });
                }
                self.extend(same, first, codes, bytes, found);
            }
            first += same.len();
        }
    }

    /// A new token often makes an old one needless, so it is charged for only most of its bytes.
    fn promise(&self, weight: u64, codes: u8, bytes: u8) -> u64 {
        if weight < 2 {
            return 0;
        }
        self.prices.worth(weight * u64::from(codes - 1), usize::from(bytes) * 3 / 4).max(0) as u64
    }
}
