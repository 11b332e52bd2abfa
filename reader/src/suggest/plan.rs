//! Looks a query up in the trie: which ranges of terms each of its clauses may match, and for how much.
//!
//! A clause is a word, a typed accent, or the symbol of a query with no word. For `té ver`:
//!
//! ```text
//! clause 0, `te`    te: 30 points   tes: 30
//! clause 1, `ver`   ver: 35         verano to vertical: 35
//! clause 2, `é`     é after t: 1
//! ```

#![expect(clippy::arithmetic_side_effects, reason = "the numbers are those of clauses and ranges")]

use core::ops::Range;

use zerocopy::{FromBytes, Immutable, IntoBytes};

use super::bound::Reach;
use super::pattern::{Accepted, Lookup};
use super::query::{MAX_MARKS, Query};
use super::rules;
use super::score::Score;
use crate::format::word_index::SYMBOL_PREFIX;
use crate::layout::word_index::{Span, WordIndex};

pub(super) const MAX_CLAUSES: usize = Query::MAX_WORDS + MAX_MARKS;

/// A range of terms is taken to list a record for each so many of its bytes. Most list more.
const BYTES_PER_RECORD: usize = 4;

/// Terms whose records may score so much for one clause.
#[derive(Clone, Copy, FromBytes, IntoBytes, Immutable)]
#[repr(C)]
pub(super) struct TermRange {
    pub(super) terms: Span,
    /// Where the term starts that must come right before one of `terms`, or 0 if none must.
    pub(super) after: u32,
    pub(super) score: Score,
    pub(super) reach: Reach,
}

#[derive(Clone)]
pub(super) struct Clause {
    /// The words come first, in the order of the query.
    pub(super) number: u8,
    /// The highest score of its ranges that no pass has taken yet.
    pub(super) left: Score,
    /// Which of the plan's ranges are the clause's. They come from the highest score down.
    ranges: Range<u16>,
}

pub(super) struct Plan<'r> {
    /// The clauses that match anything, from the highest score down.
    pub(super) clauses: heapless::Vec<Clause, MAX_CLAUSES>,
    /// Room for at least two ranges for each clause, of which the first `len` are filled.
    ranges: &'r mut [TermRange],
    len: usize,
}

/// Which rules are planned.
#[derive(Clone, Copy)]
pub(super) struct Scope<'q> {
    pub(super) query: &'q Query,
    pub(super) has_infixes: bool,
    /// A rule that gives fewer points for each unit of a word's size is left out.
    pub(super) least_per_size: u8,
}

impl TermRange {
    /// Terms that list every record which the range matches: its own, or the rarer one before them.
    pub(super) fn rarest(&self, index: &WordIndex<'_>) -> Span {
        let before = index.term_at(self.after).filter(|before| before.len() < self.terms.len());
        before.unwrap_or(self.terms)
    }
}

impl<'r> Plan<'r> {
    pub(super) const fn new(ranges: &'r mut [TermRange]) -> Self {
        Self { clauses: heapless::Vec::new(), ranges, len: 0 }
    }

    /// Gives up the room for ranges that the plan has not filled.
    pub(super) fn take_spare(&mut self) -> &'r mut [TermRange] {
        let spare;
        (self.ranges, spare) =
            core::mem::take(&mut self.ranges).split_at_mut_checked(self.len).unwrap_or_default();
        spare
    }

    pub(super) fn ranges_of(&self, clause: &Clause) -> &[TermRange] {
        self.ranges.get(clause.ranges.start.into()..clause.ranges.end.into()).unwrap_or_default()
    }

    /// Estimates the points that at least `count` records reach, from the sizes of the posting lists.
    pub(super) fn likely_points(&self, count: usize) -> u16 {
        let mut likely = 0;
        for clause in &self.clauses {
            let mut len = 0_usize;
            for range in self.ranges_of(clause).iter().filter(|range| range.after == 0) {
                len = len.saturating_add(range.terms.len() as usize);
                if len / BYTES_PER_RECORD >= count {
                    likely = likely.max(range.score.points());
                }
            }
        }
        likely
    }

    /// Plans the rules of `scope`, and returns the most that a word can score by any other rule.
    #[inline(never)]
    pub(super) fn fill(&mut self, index: &WordIndex<'_>, scope: Scope<'_>) -> Score {
        let (count, mut left_out) = (scope.query.clause_count(), Score::NONE);
        // Ranges take at most half of the memory, and leave the rest to candidates.
        let room = (self.ranges.len() / 2).min(u16::MAX.into());
        for number in 0..count {
            // Each later clause keeps room for one range.
            let (first, most) = (self.len, room + number + 1 - count);
            let add = &mut |range| self.add(range, first..most);
            left_out = left_out.max(each_range(index, scope, number, add));
            if let Some([best, ..]) = self.ranges.get(first..self.len) {
                let ranges = first as u16..self.len as u16;
                let mut clause = Clause { number: number as u8, left: best.score, ranges };
                sift(&mut self.clauses, &mut clause, |clause| clause.left);
                let _ = self.clauses.push(clause);
            }
        }
        left_out
    }

    /// Adds the parts of `range` that the clause does not have yet, at as high a score.
    /// The clause may fill the entries `room`.
    #[inline(never)]
    fn add(&mut self, mut range: TermRange, room: Range<usize>) {
        while !range.terms.is_empty() {
            let Span { start, end } = range.terms;
            let mut known = Span { start: end, end };
            for earlier in self.ranges.get(room.start..self.len).unwrap_or_default() {
                let covers = earlier.score >= range.score
                    && earlier.after == 0
                    && range.reach <= earlier.reach;
                if covers && earlier.terms.end > start && earlier.terms.start < known.start {
                    known = earlier.terms;
                }
            }
            if start < known.start {
                self.insert(TermRange { terms: Span { start, end: known.start }, ..range }, &room);
            }
            range.terms.start = known.end;
        }
    }

    /// Puts `new` in its place by score. If `room` is full, the range with the lowest score is merged
    /// with the nearest one and all terms between them, which only costs time.
    fn insert(&mut self, mut new: TermRange, room: &Range<usize>) -> Option<()> {
        let (filled, free) =
            self.ranges.get_mut(room.clone())?.split_at_mut_checked(self.len - room.start)?;
        sift(filled, &mut new, |range| range.score);
        if let Some(free) = free.first_mut() {
            (*free, self.len) = (new, self.len + 1);
            return Some(());
        }
        let range =
            filled.iter_mut().min_by_key(|range| range.terms.start.abs_diff(new.terms.start))?;
        range.terms.start = range.terms.start.min(new.terms.start);
        range.terms.end = range.terms.end.max(new.terms.end);
        (range.after, range.reach) = (0, range.reach.max(new.reach));
        Some(())
    }
}

/// One step of an insertion sort: `new` takes its place among `sorted`, which go from the highest score
/// down, and is left holding the lowest.
fn sift<T>(sorted: &mut [T], new: &mut T, score: impl Fn(&T) -> Score) {
    for item in sorted {
        if score(item) < score(new) {
            core::mem::swap(item, new);
        }
    }
}

impl Query {
    pub(super) fn clause_count(&self) -> usize {
        self.word_count + self.marks.len() + usize::from(!self.symbol().is_empty())
    }
}

/// Visits the ranges of the clause with this number, and returns the best score of a rule left out.
fn each_range(
    index: &WordIndex<'_>,
    scope: Scope<'_>,
    number: usize,
    add: &mut dyn FnMut(TermRange),
) -> Score {
    let (Scope { query, has_infixes, least_per_size }, mut left_out) = (scope, Score::NONE);
    let Some(word) = query.words().get(number) else {
        let mut add_terms =
            |terms, score| add(TermRange { terms, after: 0, score, reach: Reach::ONE_WORD });
        if let Some((mark, _)) = query.marks.get(number - query.word_count) {
            add_terms(index.find(&mark.term(), &[]).whole, Score::MARK);
        } else {
            let found = index.find(&[SYMBOL_PREFIX], query.symbol());
            add_terms(found.whole, Score::WORDLESS);
            add_terms(found.longer, Score::LONGER_SYMBOL);
        }
        return left_out;
    };
    for term in query.terms.iter().filter(|term| term.words().contains(&number)) {
        let typed = query.text_of(term);
        let lookup = Lookup::new(typed, term.class, index);
        rules::all(term, typed, query.context(has_infixes), &mut |pattern, points| {
            if let Some(best) = points.first().filter(|best| best.per_size < least_per_size) {
                left_out = left_out.max(best.for_word(word.letters));
                return;
            }
            pattern.find(&lookup, &mut |Accepted { terms, outcome, after }| {
                let Some(points) = points.get(outcome) else { return };
                let reach = match term.words() {
                    _ if !after.is_empty() => Reach::ANYWHERE,
                    words if words.len() == 1 => Reach::ONE_WORD,
                    words if words.start == number => Reach::FIRST_OF_SEVERAL,
                    _ => Reach::LATER_OF_SEVERAL,
                };
                add(TermRange {
                    terms,
                    after: after.start,
                    score: rules::score(*points, term, word.letters),
                    reach,
                });
            });
        });
    }
    left_out
}
