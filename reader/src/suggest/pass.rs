//! Chooses which records to look at next.
//!
//! A pass takes some ranges of one clause, the driver, and looks at the records that they list. No
//! record that is unseen afterwards has those ranges, so the most that it can score goes down. The next
//! pass is the one that reads the fewest bytes for each point that it takes away. For `olives black`:
//!
//! ```text
//! pass   driver   ranges                      bytes   the most that is left
//!                                                     50 + 45
//! 1      olives   olives, olive: 50 points      90    29 + 45
//! 2      black    black, blackberry: 45        300    29 + 26
//! 3      olives   oliver: 29                   400     0 + 26
//! ```
//!
//! The search ends as soon as the most that is left cannot beat the threshold.

#![expect(clippy::arithmetic_side_effects, reason = "`query` checks that every score fits")]

use super::plan::Plan;
use super::score::Score;
use crate::layout::word_index::WordIndex;

/// Starting a pass takes about as long as reading this many bytes of its postings.
const BYTES_PER_PASS: u32 = 32;
/// More bytes count as this many, so that their product with the points of a word fits 32 bits.
const MAX_COUNTED_BYTES: u32 = 1 << 25;

/// The search among the records that some ranges of one clause list.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    /// The driver's place in the plan.
    pub(super) driver: usize,
    /// The pass takes those of the driver's ranges that are left and score more than this.
    pub(super) rest: Score,
    /// Bytes of postings in those ranges.
    pub(super) len: u32,
    /// The most that a record can score, unless an earlier pass has seen it.
    pub(super) most: Score,
    /// Whether `most` includes the bonus for a name that starts with the query.
    pub(super) may_start: bool,
}

impl Pass {
    /// The next pass. There is none once no word is left to match, since an accent alone is no match.
    #[inline(never)]
    pub(super) fn choose(
        plan: &Plan<'_>,
        index: &WordIndex<'_>,
        word_count: usize,
    ) -> Option<Self> {
        let (mut most, mut words) = (Score::NONE, 0_u32);
        // The starting cost, one byte for no points, is higher than that of any real pass.
        let (mut cheapest, mut least_bytes, mut its_gain) = (None, 1, 0);
        for (driver, clause) in plan.clauses.iter().enumerate() {
            let (mut len, mut ranges) = (0, plan.ranges_of(clause));
            while let Some(range) = ranges.split_off_first() {
                if range.score > clause.left {
                    continue;
                }
                len = MAX_COUNTED_BYTES.min(range.rarest(index).len().saturating_add(len));
                let rest = ranges.first().map_or(Score::NONE, |range| range.score);
                let (bytes, gain) =
                    (len + BYTES_PER_PASS, u32::from(clause.left.points() - rest.points()));
                if bytes * its_gain < least_bytes * gain {
                    (cheapest, least_bytes, its_gain) = (Some((driver, rest, len)), bytes, gain);
                }
            }
            most += clause.left;
            let is_word = usize::from(clause.number) < word_count;
            words |= u32::from(is_word && clause.left > Score::NONE) << clause.number;
        }
        let (driver, rest, len) = cheapest.filter(|_| words != 0 || word_count == 0)?;
        let may_start = words != 0 && words + 1 == 1 << word_count;
        most += Score::IN_ORDER.times((words & words << 1).count_ones() + u32::from(may_start));
        Some(Self { driver, rest, len, most, may_start })
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;
    use std::{format, iter};

    use zerocopy::FromZeros;

    use super::*;
    use crate::Index;
    use crate::suggest::Query;
    use crate::suggest::plan::{Scope, TermRange};

    #[test]
    fn a_common_typo_of_the_rarest_word_waits_for_the_other_word() {
        let counts = [("olives", 20), ("black", 400), ("oliver", 2000)];
        let names =
            counts.iter().flat_map(|(word, count)| (0..*count).map(move |n| format!("{n} {word}")));
        let built =
            shapedex_writer::build(names, &shapedex_writer::Options::new().word_index(true));
        let file = Index::new(built.unwrap().into_bytes()).unwrap();
        let (index, query) = (WordIndex::of(file.view()).unwrap(), &Query::new("olives black "));
        let mut ranges = [TermRange::new_zeroed(); 16];
        let mut plan = Plan::new(&mut ranges);
        plan.fill(&index, Scope { query, has_infixes: false, least_per_size: 0 });
        let passes = iter::from_fn(|| {
            let pass = Pass::choose(&plan, &index, query.word_count)?;
            let driver = plan.clauses.get_mut(pass.driver)?;
            driver.left = pass.rest;
            Some((driver.number, pass.most.points()))
        });
        assert_eq!(Vec::from_iter(passes), [(0, 50 + 45), (1, 29 + 45), (0, 29)]);
    }
}
