//! What is worth telling about an input that could still be read.

use std::collections::BTreeMap;

use crate::console::Console;
use crate::wording::{counted, grouped};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Finding {
    RowOrderIgnored,
    CommentedOut,
    NoWord,
    NoCode,
    WeightRounded,
    WeightCapped,
}

struct Tally {
    first_line: u64,
    count: u64,
}

/// The findings in one file. Each kind is reported once.
#[derive(Default)]
pub(crate) struct Findings(BTreeMap<Finding, Tally>);

impl Findings {
    pub(super) fn add(&mut self, finding: Finding, line: u64) {
        self.0.entry(finding).or_insert(Tally { first_line: line, count: 0 }).count += 1;
    }

    /// The rows that lack a word or a code.
    pub(crate) fn rows_skipped(&self) -> u64 {
        let skipped = [Finding::NoWord, Finding::NoCode];
        skipped.iter().filter_map(|finding| self.0.get(finding)).map(|tally| tally.count).sum()
    }

    pub(crate) fn report(&self, file: &str, console: &Console) {
        for (finding, &Tally { first_line, count }) in &self.0 {
            let first = if count == 1 { "on" } else { "first on" };
            let some = |noun| format!("{} ({first} line {first_line})", counted(count, noun));
            let (rows, weights) = (some("row"), some("weight"));
            match finding {
                Finding::RowOrderIgnored => console.note(format_args!(
                    "{file}: `sort: original` has no effect; entries rank by weight, code and word"
                )),
                Finding::CommentedOut => console.note(format_args!(
                    "{file}: took {rows} starting with # as comments; a line \"{}\" ends that",
                    super::END_OF_COMMENTS
                )),
                Finding::NoWord => {
                    console.warn(format_args!("{file}: skipped {rows} with no word"));
                }
                Finding::NoCode => console.warn(format_args!(
                    "{file}: skipped {rows} with no code; codes are not derived from other entries"
                )),
                Finding::WeightRounded => {
                    console.note(format_args!("{file}: rounded {weights} to whole numbers"));
                }
                Finding::WeightCapped => console.note(format_args!(
                    "{file}: stored {weights} as the highest frequency, {}; ranking is unaffected",
                    grouped(u32::MAX.into())
                )),
            }
        }
    }
}
