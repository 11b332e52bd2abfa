//! Chooses the code width, and learns a dictionary for it.

use std::collections::HashSet;

use super::code_bits;
use crate::learn::{Budget, Dictionary, Sample};
use crate::names::Names;
use crate::progress::{Progress, Report, Stage};

pub(super) fn learn(names: Names<'_>, alphabet: Vec<char>, report: Report<'_>) -> Dictionary {
    report(Progress::new(Stage::Learning, 0, 3));
    let sample_bytes = (names.all.total_bytes() / 12).clamp(6 << 20, 32 << 20);
    let sample = Sample::draw(names.iter(), sample_bytes);
    let mut dictionary = Dictionary::of_characters(alphabet);
    let narrowest = code_bits(dictionary.fixed_len());
    dictionary.grow(&sample, budget(16), 4);
    report(Progress::new(Stage::Learning, 1, 3));

    let mut best = (u64::MAX, 16, dictionary.clone());
    let widest = code_bits(dictionary.tokens().len()).min(16);
    dictionary.round(&sample, budget(widest), 0, &mut HashSet::new());
    for bits in (narrowest..=widest).rev() {
        let measured = dictionary.clone();
        let next = Budget { tokens: 1 << (bits - 1), ..budget(bits) };
        let codes = dictionary.round(&sample, next, 0, &mut HashSet::new()).codes;
        let size = measured.size(codes, &sample, budget(bits));
        if size <= best.0 {
            best = (size, bits, measured);
        } else if size > best.0 + best.0 / 16 {
            break;
        }
    }
    report(Progress::new(Stage::Learning, 2, 3));
    let (_, bits, mut dictionary) = best;
    dictionary.refine(&sample, budget(bits), 16);
    dictionary
}

fn budget(code_bits: u8) -> Budget {
    Budget { tokens: 1 << code_bits, code_bits, token_overhead: 0 }
}
