//! Works out which records of one window can win, and offers only those to the collector.
//!
//! For `dark chocolate`, with `dark` as the driver and a threshold of 90 points:
//!
//! ```text
//! add     dark        3  8  20  41     each may still score 100 points
//! probe   chocolate      8      41     3 and 20 can score only 40, and are dropped
//! score                  8      41     41 has its words in order, so it is decoded first
//! ```

#![expect(clippy::arithmetic_side_effects, reason = "scores fit, and other numbers index slices")]

use core::cmp::Ordering;

use zerocopy::{FromBytes, Immutable, IntoBytes, transmute, transmute_ref};

use super::bound::{self, Hit, Places, Reach};
use super::collector::Collector;
use super::pass::Pass;
use super::plan::{Clause, Plan, TermRange};
use super::rank::Key;
use super::score::Score;
use crate::base::top;
use crate::layout::word_index::WordIndex;
use crate::names::record::Record;
use crate::word_index::window::Window;

/// Decoding one candidate takes about as long as probing this many bytes of short lists.
const BYTES_PER_DECODE: u32 = 384;

/// What is known about the candidates of a window.
pub(super) struct Table<'t> {
    /// An entry for each candidate that is left, in their order.
    progress: &'t mut [Progress],
    /// A row for each candidate that the window started with, which has a hit for each clause.
    hits: &'t mut [Hit],
}

#[derive(Clone, Copy, Default, FromBytes, IntoBytes, Immutable)]
#[repr(C)]
struct Progress {
    /// Where the candidate's row of hits starts.
    row: u32,
    /// The most that it can still score.
    most: Score,
    /// The places of a term that another must follow.
    before: Places,
    /// Once probing is over, the entry is reused for a [`Key`], which is this much longer.
    spare: u32,
}

impl<'t> Table<'t> {
    /// Bytes for one candidate: its position, its progress and its hits.
    pub(super) const fn candidate_len(clause_count: usize) -> usize {
        size_of::<u32>() + size_of::<Progress>() + clause_count * size_of::<Hit>()
    }

    /// Divides `scratch` into room for the positions of a window, and a table for as many.
    pub(super) fn split(
        scratch: &'t mut [u8],
        clause_count: usize,
    ) -> Option<(&'t mut [u32], Self)> {
        let capacity = scratch.len().checked_div(Self::candidate_len(clause_count))?;
        let (room, rest) = FromBytes::mut_from_prefix_with_elems(scratch, capacity).ok()?;
        let (progress, rest) = FromBytes::mut_from_prefix_with_elems(rest, capacity).ok()?;
        let (hits, _) =
            FromBytes::mut_from_prefix_with_elems(rest, capacity * clause_count).ok()?;
        Some((room, Self { progress, hits }))
    }
}

/// All that decides which records are candidates in one pass.
pub(super) struct Candidates<'s, 'c, 'a> {
    pub(super) index: &'s WordIndex<'s>,
    pub(super) plan: &'s Plan<'s>,
    pub(super) pass: &'s Pass,
    pub(super) collector: &'s mut Collector<'c, 'a>,
}

impl Candidates<'_, '_, '_> {
    /// Fills `window`, which may end it sooner, and offers each of its records that can win.
    #[inline]
    pub(super) fn offer_best(&mut self, window: &mut Window<'_>, table: &mut Table<'_>) {
        self.add(window);
        self.probe_clauses(window, table);
        self.score(window, table);
    }

    /// Whether a record of the window can win if `range` is its best match for `clause`, and `lost` is
    /// taken from its score. It is false for a range whose records an earlier pass has already seen.
    #[inline(never)]
    fn can_decide(
        &self,
        window: &Window<'_>,
        clause: &Clause,
        range: &TermRange,
        lost: Score,
    ) -> bool {
        let most = self.pass.most - clause.left + range.score - lost;
        range.score <= clause.left
            && self.collector.may_win_from(self.index, window.positions.start, most)
    }

    /// Whether the record at `position` can win with this score. Its weight and length are read only
    /// if the score ties with the threshold.
    #[inline]
    fn may_win(&self, position: u32, score: Score) -> bool {
        let Collector { threshold, deciding_part, .. } = &*self.collector;
        match score.part(*deciding_part).cmp(&threshold.score().part(*deciding_part)) {
            Ordering::Equal => self.collector.bound(self.index, position, score, true) < *threshold,
            other => other.is_gt(),
        }
    }

    /// Fills the window with the records of the pass that can still win.
    #[inline(never)]
    fn add(&self, window: &mut Window<'_>) -> Option<()> {
        let (pass, driver) = (self.pass, self.plan.clauses.get(self.pass.driver)?);
        for range in self.plan.ranges_of(driver) {
            if range.score <= pass.rest || !self.can_decide(window, driver, range, Score::NONE) {
                continue;
            }
            // A common word such as `in` seldom starts a name. Once only a name that starts with the
            // query can win, the word's other postings need not become candidates.
            let is_first_word =
                pass.may_start && driver.number == 0 && range.reach < Reach::ANYWHERE;
            let must_start =
                is_first_word && !self.can_decide(window, driver, range, Score::IN_ORDER);
            let most = pass.most - driver.left + range.score;
            window.add(self.index, range.rarest(self.index), |position, place| {
                (!must_start || Places::of(place).has_first())
                    && self.may_win(position, most)
                    && self.collector.has_values(position)
            });
        }
        Some(())
    }

    /// Fills in the hits of the candidates, a clause at a time, and drops those that cannot win.
    #[inline(never)]
    fn probe_clauses(&self, window: &mut Window<'_>, table: &mut Table<'_>) {
        let (count, row_len) = (window.candidates().len(), self.collector.query.clause_count());
        table.hits.get_mut(..count * row_len).unwrap_or_default().fill(Hit::default());
        for (candidate, progress) in table.progress.iter_mut().take(count).enumerate() {
            let row = (candidate * row_len) as u32;
            *progress = Progress { row, most: self.pass.most, ..Progress::default() };
        }
        // The driver drops few candidates, so it comes last.
        let clauses = &self.plan.clauses;
        for at in (0..clauses.len()).filter(|at| *at != self.pass.driver).chain([self.pass.driver])
        {
            if let Some(clause) = clauses.get(at).filter(|clause| clause.left > Score::NONE) {
                self.probe_and_drop(window, table, clause);
            }
        }
        // The other ranges are probed only for the candidates that are left. A low-scoring range can
        // still earn an order bonus. A hit in an earlier pass's range shows that the record was seen.
        for clause in clauses {
            if !self.probe_ranges(window, table, clause, false) {
                for progress in table.progress.iter().take(window.candidates().len()) {
                    let hit =
                        table.hits.get_mut(progress.row as usize + usize::from(clause.number));
                    hit.into_iter().for_each(|hit| hit.places = Places::ANY);
                }
            }
        }
    }

    /// Probes the ranges of `clause` that can decide, and drops the candidates that then cannot win.
    fn probe_and_drop(&self, window: &mut Window<'_>, table: &mut Table<'_>, clause: &Clause) {
        let is_probed = self.probe_ranges(window, table, clause, true);
        let start_bonus = Score::IN_ORDER.times((self.pass.may_start && clause.number == 0).into());
        window.retain(table.progress, |position, progress| {
            let Some(hit) = table.hits.get_mut(progress.row as usize + usize::from(clause.number))
            else {
                return false;
            };
            if !is_probed {
                *hit = Hit { score: clause.left, places: Places::ANY };
            }
            let lost =
                clause.left - hit.score + start_bonus.times((!hit.places.has_first()).into());
            progress.most = progress.most - lost;
            lost == Score::NONE || self.may_win(position, progress.most)
        });
    }

    /// Probes the ranges of `clause` that can decide, or else the others. Returns `false` if it gave up
    /// because that costs more than it can save.
    ///
    /// A long list is cheap to probe, since a seek skips most of it. Many short lists must all be
    /// opened, which can take longer than decoding a few candidates.
    #[inline(never)]
    fn probe_ranges(
        &self,
        window: &Window<'_>,
        table: &mut Table<'_>,
        clause: &Clause,
        deciding: bool,
    ) -> bool {
        let budget = (window.candidates().len() as u32).saturating_mul(BYTES_PER_DECODE);
        for range in self.plan.ranges_of(clause) {
            if budget == 0 || self.can_decide(window, clause, range, Score::NONE) != deciding {
                continue;
            } else if range.terms.len() > budget && !self.index.is_one_list(range.terms) {
                return false;
            }
            self.probe(window, table, range, clause.number.into());
        }
        true
    }

    /// Notes the postings of `range` in the hits of the clause with this number.
    #[inline(never)]
    fn probe(&self, window: &Window<'_>, table: &mut Table<'_>, range: &TermRange, number: usize) {
        let before = self.index.term_at(range.after).map(|terms| (terms, true));
        if before.is_some() {
            let candidates = table.progress.iter_mut().take(window.candidates().len());
            candidates.for_each(|progress| progress.before = Places::NONE);
        }
        for (terms, is_before) in before.into_iter().chain([(range.terms, false)]) {
            window.probe(self.index, terms, |candidate, place| {
                let (Some(progress), places) =
                    (table.progress.get_mut(candidate), Places::of(place))
                else {
                    return;
                };
                if is_before {
                    progress.before.add(places);
                } else if let Some(hit) = table.hits.get_mut(progress.row as usize + number)
                    && (range.after == 0 || places.may_follow(progress.before))
                {
                    let penalty = Score::FIELD_PENALTY.times(places.is_in_field().into());
                    hit.score = hit.score.max(range.score.gain_over(penalty));
                    hit.places.add(places.reaching(range.reach));
                }
            });
        }
    }

    /// Decodes and scores the candidates, best bound first, for as long as one can win.
    #[inline(never)]
    fn score(&mut self, window: &Window<'_>, table: &mut Table<'_>) {
        let mut len = 0;
        for (candidate, position) in window.candidates().iter().enumerate() {
            let row =
                table.progress.get(candidate).and_then(|at| table.hits.get(at.row as usize..));
            if let Some(bound) = row.and_then(|hits| self.bound(*position, hits))
                && let Some(free) = table.progress.get_mut(len)
            {
                (*free, len) = (transmute!(bound), len + 1);
            }
        }
        let key = |entry: &Progress| -> Key { *transmute_ref!(entry) };
        let bounds = table.progress.get_mut(..len).unwrap_or_default();
        let mut best_first = top::Descending::new(bounds, |a, b| key(b) < key(a));
        while let Some(bound) =
            best_first.pop().map(key).filter(|bound| *bound < self.collector.threshold)
        {
            if let Some(record) = Record::at(self.collector.view, bound.position) {
                self.collector.offer(record);
            }
        }
    }

    /// The best rank that a candidate with these hits can have, if it can win and is still unseen.
    #[inline]
    fn bound(&self, position: u32, hits: &[Hit]) -> Option<Key> {
        let Collector { query, threshold, .. } = *self.collector;
        let (words, others) =
            hits.get(..query.clause_count())?.split_at_checked(query.word_count)?;
        let score = bound::of_words(query.words(), words);
        let has_word = score > Score::NONE || words.is_empty();
        let score = others.iter().fold(score, |sum, hit| sum + hit.score);
        if !has_word || score.points() < threshold.score().points() {
            return None;
        }
        let is_seen = |clause: &Clause| {
            hits.get(usize::from(clause.number)).is_some_and(|hit| hit.score > clause.left)
        };
        let may_be_in_field = words.iter().all(|hit| hit.places.is_in_field());
        let bound = self.collector.bound(self.index, position, score, may_be_in_field);
        (bound < threshold && !self.plan.clauses.iter().any(is_seen)).then_some(bound)
    }
}
