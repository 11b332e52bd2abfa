//! The call that gives the best few, and its options.

use core::fmt;

use super::collector::{Collector, Filters};
use super::query::Query;
use super::rank::Rank;
use super::{scan, top_k};
use crate::base::top;
use crate::layout::view::View;
use crate::layout::word_index::WordIndex;
use crate::names::field::FieldFilter;
use crate::names::index::Index;
use crate::names::record::Record;

impl<B: AsRef<[u8]>> Index<B> {
    /// The names that someone who has typed `query` most likely means. See [`suggest`](crate::suggest).
    #[inline]
    pub fn suggest<'q>(&self, query: &'q Query) -> Suggestions<'_, 'q> {
        let request =
            Request { view: self.view(), query, scratch: None, values: &[], least_points: 1 };
        Suggestions { request, predicate: |_| true }
    }
}

/// A request for suggestions, from [`Index::suggest`]. `F` is the predicate of [`Self::filter`].
///
/// Records with the same name, id and fields count as one: the heaviest, and of those the first.
#[must_use = "nothing is suggested until `top` or `top_into` is called"]
pub struct Suggestions<'a, 'q, F = fn(Record<'_>) -> bool> {
    request: Request<'a, 'q>,
    predicate: F,
}

/// All of a request that is not generic, so that firmware holds the search once.
struct Request<'a, 'q> {
    view: View<'a>,
    query: &'q Query,
    scratch: Option<&'q mut [u8]>,
    values: &'q [FieldFilter<'q>],
    least_points: u16,
}

impl<'a, 'q, F: FnMut(Record<'a>) -> bool> Suggestions<'a, 'q, F> {
    /// Suggests only the records for which `predicate` holds. It is applied before the best are
    /// chosen, so the list is as full as it can be.
    ///
    /// It is called in no fixed order, for only some records, and for some more than once. A second
    /// call of `filter` adds to the first.
    ///
    /// ```
    /// # let built = shapedex_writer::build(["Tea", "Teapot", "Green tea"], &Default::default())?;
    /// # let index = shapedex_reader::Index::new(built.as_bytes())?;
    /// let query = shapedex_reader::suggest::Query::new("tea");
    /// let best = index.suggest(&query).filter(|record| record != "Tea").top::<1>();
    /// assert_eq!(best[0], "Green tea");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn filter(
        self,
        mut predicate: impl FnMut(Record<'a>) -> bool,
    ) -> Suggestions<'a, 'q, impl FnMut(Record<'a>) -> bool> {
        let Self { request, predicate: mut earlier } = self;
        Suggestions { request, predicate: move |record| earlier(record) && predicate(record) }
    }

    /// Suggests only the records that pass all of `filters`, in place of any given before.
    ///
    /// This gives the same records as a [predicate](Self::filter) would, and is quicker.
    ///
    /// ```
    /// use shapedex_writer::{Builder, Entry, FieldSpec};
    ///
    /// let mut builder = Builder::with_fields([FieldSpec::stored("aisle")])?;
    /// builder.push(Entry::new("Red pen").field("aisle", "office"))?;
    /// builder.push(Entry::new("Dry red wine").field("aisle", "drinks"))?;
    /// let index = shapedex_reader::Index::new(builder.build(&Default::default())?)?;
    ///
    /// let drinks = [index.field("aisle").ok_or("no such field")?.equal_to("drinks")];
    /// let query = shapedex_reader::suggest::Query::new("red");
    /// assert_eq!(index.suggest(&query).where_fields(&drinks).top::<5>()[..], ["Dry red wine"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn where_fields(mut self, filters: &'q [FieldFilter<'q>]) -> Self {
        self.request.values = filters;
        self
    }

    /// Suggests only the records whose [score](Rank::score) is at least this, which also makes the
    /// search quicker. Above 100, nothing is suggested.
    pub fn min_score(mut self, score: u8) -> Self {
        let most_points = u32::from(self.request.query.perfect.points());
        let least_points = most_points.wrapping_mul(score.min(101).into()).div_ceil(100);
        self.request.least_points = least_points.max(1) as u16;
        self
    }

    /// Lends the memory in which a search through a word index works, in place of some on the
    /// stack. Any amount will do, with any content and alignment. More than 32 KiB gains little.
    pub fn with_scratch(mut self, scratch: &'q mut [u8]) -> Self {
        self.request.scratch = Some(scratch);
        self
    }

    /// The best `K`, best first.
    #[inline(always)]
    pub fn top<const K: usize>(mut self) -> heapless::Vec<Record<'a>, K> {
        let (view, mut room) = (self.request.view, [Rank::default(); K]);
        let ranks = self.request.rank_into(&mut self.predicate, &mut room);
        top::resolve_all(ranks, |rank| Record::at(view, rank.position().get()))
    }

    /// The best, best first: as many as `room` has ranks. For a later page, skip the earlier ones.
    /// Their ranks, which have their scores, are left in that order at the start of `room`.
    ///
    /// ```
    /// use shapedex_reader::suggest::{Query, Rank};
    ///
    /// # let built = shapedex_writer::build(["Tea", "Teapot", "Green tea"], &Default::default())?;
    /// # let index = shapedex_reader::Index::new(built.as_bytes())?;
    /// let (offset, limit) = (1, 2);
    /// let mut room = vec![Rank::default(); offset + limit];
    /// let page = index.suggest(&Query::new("tea")).top_into(&mut room).skip(offset);
    /// assert!(page.eq(["Green tea", "Teapot"]));
    /// assert_eq!(room[0].score(), 100);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn top_into<'r>(
        mut self,
        room: &'r mut [Rank],
    ) -> impl Iterator<Item = Record<'a>> + Clone + use<'a, 'r, F> {
        let view = self.request.view;
        let ranks = self.request.rank_into(&mut self.predicate, room);
        ranks.iter().filter_map(move |rank| Record::at(view, rank.position().get()))
    }
}

impl<'a> Request<'a, '_> {
    #[inline(never)]
    fn rank_into<'r>(
        &mut self,
        predicate: &mut dyn FnMut(Record<'a>) -> bool,
        room: &'r mut [Rank],
    ) -> &'r [Rank] {
        let Self { view, query, values, least_points, .. } = *self;
        let may_pass = |filter: &FieldFilter<'_>| view.has_fields() && filter.may_accept(view.file);
        if room.is_empty() || !values.iter().all(may_pass) {
            return &[];
        }
        let mut collector =
            Collector::new(view, query, Filters { values, predicate, least_points }, room);
        match &WordIndex::of(view) {
            Some(index) if !query.is_empty() => {
                top_k::search(index, &mut collector, self.scratch.take());
            }
            index => scan::search(index.as_ref(), &mut collector),
        }
        let len = collector.finish();
        room.get(..len).unwrap_or_default()
    }
}

impl<F> fmt::Debug for Suggestions<'_, '_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Suggestions").field("query", self.request.query).finish_non_exhaustive()
    }
}
