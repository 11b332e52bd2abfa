//! Which shapes one name can take.
//!
//! A stretch is some consecutive words of the name, with the spaces between them. It can be a word
//! of a shape if exactly that many tokens spell it.

use std::ops::Range;

use shapedex_reader::format::wpv3::MAX_WORD_SIZE;

use crate::parse::{Edge, Lattice};

/// Word sizes run from 1 to this.
pub(super) const SIZES: usize = MAX_WORD_SIZE as usize;
const MAX_STRETCH_WORDS: usize = u64::BITS as usize;

/// The words at which the next stretch may start. Bit `i` stands for word `first + i`, and the word
/// after the last stands for the end of the name.
#[derive(Clone, Copy)]
pub(super) struct Frontier {
    first: u32,
    bits: u64,
}

impl Frontier {
    pub(super) const START: Self = Self { first: 0, bits: 1 };

    /// Keeps the furthest words, if they are too far apart for all to be kept.
    fn new(first: u32, bits: u128) -> Option<Self> {
        let excess = u64::BITS.saturating_sub(bits.leading_zeros());
        (bits != 0).then(|| {
            let shift = excess.max(bits.trailing_zeros());
            Self { first: first + shift, bits: (bits >> shift) as u64 }
        })
    }

    fn words(self) -> impl Iterator<Item = usize> {
        let rest = |bits: &u64| Some(bits & (bits - 1)).filter(|&rest| rest != 0);
        let remaining = std::iter::successors(Some(self.bits), rest);
        remaining.map(move |bits| (self.first + bits.trailing_zeros()) as usize)
    }

    pub(super) fn furthest(self) -> usize {
        (self.first + self.bits.ilog2()) as usize
    }
}

struct Word {
    /// In characters.
    span: Range<u16>,
    /// For each size less one, bit `i` is set if that many tokens spell this word and `i` more.
    reach: [u64; SIZES],
    /// The fewest codes for the rest of the name, if any shape were allowed.
    fewest: u32,
}

pub(super) struct Stretches {
    words: Vec<Word>,
}

impl Stretches {
    /// `lattice` holds `name`, and no token has more than `longest_token` characters.
    pub(super) fn new(name: &str, lattice: &Lattice<'_>, longest_token: usize) -> Self {
        let mut start = 0;
        let word = |text: &str| {
            let end = start + text.chars().count() as u16;
            let span = std::mem::replace(&mut start, end.saturating_add(1))..end;
            Word { span, reach: [0; SIZES], fewest: u32::MAX / 2 }
        };
        let mut stretches = Self { words: name.split(' ').map(word).collect() };

        let mut counts = Counts::default();
        for first in (0..stretches.words.len()).rev() {
            let window = first..stretches.words.len().min(first + MAX_STRETCH_WORDS);
            counts.fill(lattice, stretches.span(window.clone()), longest_token);
            for last in window {
                let mut sizes = counts.at(stretches.words[last].span.end) >> 1;
                let fewest = sizes.trailing_zeros() + 1 + stretches.fewest_from(last + 1);
                let word = &mut stretches.words[first];
                while sizes != 0 {
                    word.fewest = word.fewest.min(fewest);
                    word.reach[sizes.trailing_zeros() as usize] |= 1 << (last - first);
                    sizes &= sizes - 1;
                }
            }
        }
        stretches
    }

    fn span(&self, words: Range<usize>) -> Range<u16> {
        self.words[words.start].span.start..self.words[words.end - 1].span.end
    }

    fn fewest_from(&self, word: usize) -> u32 {
        self.words.get(word).map_or(0, |word| word.fewest)
    }

    /// A lower bound on the codes still needed, unless `frontier` is only the end of the name.
    pub(super) fn fewest_after(&self, frontier: Frontier) -> Option<u32> {
        frontier.words().filter_map(|word| Some(self.words.get(word)?.fewest)).min()
    }

    pub(super) fn is_complete(&self, frontier: Frontier) -> bool {
        frontier.furthest() == self.words.len()
    }

    /// Where one more stretch of `size` tokens can lead.
    #[inline]
    pub(super) fn step(&self, frontier: Frontier, size: u8) -> Option<Frontier> {
        let mut bits = 0;
        for index in frontier.words() {
            let reach = self.words.get(index).map_or(0, |word| word.reach[usize::from(size) - 1]);
            bits |= u128::from(reach) << (index - frontier.first as usize);
        }
        Frontier::new(frontier.first + 1, bits)
    }

    /// The fewest codes that any shape of this name has.
    pub(super) fn fewest(&self) -> u32 {
        self.fewest_from(0)
    }

    pub(super) fn fits(&self, sizes: &[u8]) -> bool {
        let end = sizes.iter().try_fold(Frontier::START, |at, &size| self.step(at, size));
        end.is_some_and(|end| self.is_complete(end))
    }

    /// The words of the name that go into each word of a shape, if the shape fits.
    pub(super) fn split(&self, sizes: &[u8]) -> Option<Vec<Range<usize>>> {
        let mut frontiers = vec![Frontier::START];
        for (index, &size) in sizes.iter().enumerate() {
            frontiers.push(self.step(frontiers[index], size)?);
        }
        let mut end = self.words.len();
        let mut split = vec![0..0; sizes.len()];
        for (index, &size) in sizes.iter().enumerate().rev() {
            let reaches_end = |&first: &usize| {
                (first + 1..=first + MAX_STRETCH_WORDS).contains(&end)
                    && self.words[first].reach[usize::from(size) - 1] >> (end - first - 1) & 1 == 1
            };
            let first = frontiers[index].words().find(reaches_end)?;
            split[index] = first..end;
            end = first;
        }
        Some(split)
    }

    /// The tokens that spell the name in a shape, if the shape fits.
    pub(super) fn spell(&self, lattice: &Lattice<'_>, sizes: &[u8]) -> Option<Vec<u32>> {
        let mut tokens = Vec::new();
        let mut counts = Counts::default();
        for (words, &size) in self.split(sizes)?.into_iter().zip(sizes).rev() {
            let span = self.span(words);
            counts.fill(lattice, span.clone(), usize::MAX);
            let (mut end, mut left) = (span.end, size);
            for edge in edges_ending_in(lattice, span).iter().rev() {
                if edge.end == end && counts.at(edge.start) >> (left - 1) & 1 == 1 {
                    tokens.push(edge.token);
                    (end, left) = (edge.start, left - 1);
                }
            }
        }
        tokens.reverse();
        Some(tokens)
    }
}

fn edges_ending_in<'a>(lattice: &'a Lattice<'_>, span: Range<u16>) -> &'a [Edge] {
    let ending_by = |offset| lattice.edges().partition_point(|edge| edge.end <= offset);
    &lattice.edges()[ending_by(span.start)..ending_by(span.end)]
}

/// For each offset of a span, bit `n` is set if `n` tokens spell the span up to there.
#[derive(Default)]
struct Counts {
    start: u16,
    masks: Vec<u32>,
}

impl Counts {
    fn fill(&mut self, lattice: &Lattice<'_>, span: Range<u16>, longest_token: usize) {
        const UP_TO_LARGEST_SIZE: u32 = (2 << SIZES) - 1;
        self.start = span.start;
        self.masks.clear();
        self.masks.resize(span.len() + 1, 0);
        self.masks[0] = 1;
        let mut last_reached = 0;
        for edge in edges_ending_in(lattice, span) {
            let end = usize::from(edge.end - self.start);
            if end - last_reached > longest_token {
                break;
            }
            let mask = self.at(edge.start) << 1 & UP_TO_LARGEST_SIZE;
            self.masks[end] |= mask;
            if mask != 0 {
                last_reached = end;
            }
        }
    }

    fn at(&self, offset: u16) -> u32 {
        let index = usize::from(offset).wrapping_sub(self.start.into());
        self.masks.get(index).copied().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse::Matcher;

    #[test]
    fn a_shape_fits_by_joining_words_or_by_spelling_them_longer() {
        let tokens = ["a", "b", " ", "ab", "b a"].map(String::from);
        let matcher = Matcher::new(&tokens);
        let mut lattice = Lattice::new(&matcher);
        lattice.parse("ab ab");
        let stretches = Stretches::new("ab ab", &lattice, 3);

        assert_eq!(stretches.spell(&lattice, &[1, 2]), Some(vec![3, 0, 1]));
        assert_eq!(stretches.spell(&lattice, &[5]), Some(vec![0, 1, 2, 0, 1]));
        for misfit in [&[2][..], &[6], &[3, 1], &[1, 1, 1]] {
            assert!(!stretches.fits(misfit), "{misfit:?}");
        }
    }
}
