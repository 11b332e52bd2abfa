//! From the weight of a row to the frequency and prior of its entry.

use anyhow::{Context, Result};
use shapedex_reader::idf::LogPrior;
use shapedex_writer::idf::{Entry, log_prior};

use super::findings::Finding;
use crate::wording::quoted;

/// What `0%` counts as, since zero has no logarithm.
const SMALLEST_SHARE: f64 = 1e-6;

pub(super) enum Weight {
    /// How often the word occurs. A row with no weight has 0.
    Count(f64),
    /// The part of a word's uses that have this code. Rime multiplies it by a count from a
    /// separate vocabulary, and takes a row with no weight as the whole.
    Share(f64),
}

impl Weight {
    pub(super) fn parse(cell: &str) -> Result<Self> {
        let text = cell.split_once(" #").map_or(cell, |(weight, _comment)| weight).trim();
        let number = |digits: &str| {
            let number = digits.parse::<f64>().ok().filter(|n| n.is_finite() && *n >= 0.0);
            number.with_context(|| {
                format!(
                    "the weight {} is not a count or a percentage; correct it, or start the line \
                     with # to skip it",
                    quoted(text)
                )
            })
        };
        match text.strip_suffix('%') {
            Some(percent) => Ok(Self::Share(number(percent.trim_end())? / 100.0)),
            None if text.is_empty() => Ok(Self::Count(0.0)),
            None => number(text).map(Self::Count),
        }
    }

    pub(super) fn apply<'a>(self, entry: Entry<'a>, note: &mut impl FnMut(Finding)) -> Entry<'a> {
        match self {
            Self::Count(count) => {
                if count.fract() != 0.0 {
                    note(Finding::WeightRounded);
                }
                let count = count.round() as u64;
                let raw_freq = u32::try_from(count).inspect_err(|_| note(Finding::WeightCapped));
                entry.raw_freq(raw_freq.unwrap_or(u32::MAX)).log_prior(log_prior(count))
            }
            // The whole has the prior 0, so a rare reading ranks below the words with no weight.
            Self::Share(share) => {
                let sixteenths = f64::from(LogPrior::SCALE) * share.max(SMALLEST_SHARE).ln();
                entry.log_prior(LogPrior::new(sixteenths.round() as i16))
            }
        }
    }
}
