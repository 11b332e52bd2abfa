//! The texts that a dictionary is learned from.

use rayon::prelude::*;

/// Fixed-point one, for [`Sample::scale`].
pub(crate) const UNIT_SCALE: u64 = 16;

/// A distinct text, and how often it was drawn.
#[derive(Clone, Copy)]
pub(crate) struct Weighted<'a> {
    pub(crate) text: &'a str,
    pub(crate) weight: u32,
}

pub(crate) struct Sample<'a> {
    /// Sorted, which makes neighbours alike and so keeps the matcher in cache.
    pub(crate) texts: Vec<Weighted<'a>>,
    /// How many texts each drawn one stands for, in units of [`UNIT_SCALE`].
    pub(crate) scale: u64,
}

impl<'a> Sample<'a> {
    /// Draws about `budget` bytes, or all there is. The same texts always give the same sample.
    pub(crate) fn draw(texts: impl Iterator<Item = &'a str> + Clone, budget: usize) -> Self {
        let total = texts.clone().map(|text| text.len() as u64).sum::<u64>();
        let scale = (total * UNIT_SCALE).div_ceil(budget as u64).max(UNIT_SCALE);
        let drawn = (0..).zip(texts).filter(|&(number, _)| scramble(number) % scale < UNIT_SCALE);
        Self::merge(drawn.map(|(_, text)| Weighted { text, weight: 1 }).collect(), scale)
    }

    /// Adds up the weights of equal texts.
    pub(crate) fn merge(mut texts: Vec<Weighted<'a>>, scale: u64) -> Self {
        texts.par_sort_unstable_by_key(|weighted| weighted.text);
        texts.dedup_by(|repeat, first| {
            let equal = repeat.text == first.text;
            if equal {
                first.weight += repeat.weight;
            }
            equal
        });
        texts.shrink_to_fit();
        Self { texts, scale }
    }

    /// A sample of about `budget` bytes of this one.
    pub(crate) fn thinned(&self, budget: usize) -> Self {
        let step = self.bytes().div_ceil(budget).max(1);
        let texts = self.texts.iter().step_by(step).copied().collect();
        Self { texts, scale: self.scale * step as u64 }
    }

    /// Bytes in the distinct texts.
    pub(crate) fn bytes(&self) -> usize {
        self.texts.iter().map(|weighted| weighted.text.len()).sum()
    }
}

/// Spreads consecutive numbers evenly, so that a period in the input cannot bias the sample.
fn scramble(number: u64) -> u64 {
    let mixed = (number ^ number >> 15).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32
}
