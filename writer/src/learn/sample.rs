//! The texts that a dictionary is learned from.

use rayon::prelude::*;

/// Fixed-point one, for [`Sample::scale`].
pub(super) const UNIT_SCALE: u64 = 16;

/// A distinct text, and how often it was drawn.
#[derive(Clone, Copy)]
pub(crate) struct Weighted<'a> {
    pub(crate) text: &'a str,
    pub(crate) weight: u32,
}

pub(crate) struct Sample<'a> {
    /// Sorted, since a text parses faster the more it starts like the one before.
    pub(crate) texts: Vec<Weighted<'a>>,
    /// How many texts each drawn one stands for, in units of [`UNIT_SCALE`].
    pub(super) scale: u64,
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
    fn merge(mut texts: Vec<Weighted<'a>>, scale: u64) -> Self {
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
        let step = self.bytes().div_ceil(budget).max(1) as u64;
        // Takes every `step`th draw rather than text, so that no common text is missed.
        let mut carried = 0;
        let texts = self.texts.iter().filter_map(|&Weighted { text, weight }| {
            let draws = carried + u64::from(weight);
            carried = draws % step;
            (draws >= step).then_some(Weighted { text, weight: (draws / step) as u32 })
        });
        Self { texts: texts.collect(), scale: self.scale * step }
    }

    /// Whether every text was drawn.
    pub(crate) fn is_whole(&self) -> bool {
        self.scale == UNIT_SCALE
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
