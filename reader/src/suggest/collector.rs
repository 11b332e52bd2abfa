//! Keeps the best k records that pass the caller's filters, with no record twice.
//!
//! It works in the caller's slice of k ranks, in which a rank stays in its slot until a better one
//! replaces it. Two tables are threaded through those slots, so that each offer takes O(log k) time.
//! A hash table finds a kept record that equals the offered one. A tournament tree finds the worst
//! slot, whose key is the threshold. With the keys 3, 8, 5 and 4 in four slots:
//!
//! ```text
//!            node 1: slot 1
//!   node 2: slot 1     node 3: slot 2
//!     3       8          5       4          the threshold is 8
//! ```
//!
//! An offer of 6 replaces the 8, and replays only nodes 2 and 1.

#![expect(clippy::arithmetic_side_effects, reason = "every number is an index into a slice")]

use core::hash::{Hash, Hasher};

use super::query::Query;
use super::rank::{Key, Links, Rank};
use super::score::Score;
use crate::base::top;
use crate::layout::fields::FieldTables;
use crate::layout::view::View;
use crate::layout::word_index::WordIndex;
use crate::names::field::FieldFilter;
use crate::names::record::Record;
use crate::terms::Source;

/// The end of a bucket, and the position in a slot that is still free.
const NONE: u32 = u32::MAX;

/// What a record must pass to be suggested.
pub(super) struct Filters<'f, 'a> {
    pub(super) values: &'f [FieldFilter<'f>],
    pub(super) predicate: &'f mut dyn FnMut(Record<'a>) -> bool,
    pub(super) least_points: u16,
}

pub(super) struct Collector<'c, 'a> {
    pub(super) view: View<'a>,
    pub(super) query: &'c Query,
    filters: Filters<'c, 'a>,
    slots: &'c mut [Rank],
    /// The key that a record must beat to be kept.
    pub(super) threshold: Key,
    /// A mask for comparing scores. It leaves out the bonus if the file has weights, which outrank it.
    pub(super) deciding_part: Score,
}

impl<'c, 'a> Collector<'c, 'a> {
    /// `slots` must not be empty.
    #[inline]
    pub(super) fn new(
        view: View<'a>,
        query: &'c Query,
        filters: Filters<'c, 'a>,
        slots: &'c mut [Rank],
    ) -> Self {
        let threshold = Key::last_with(filters.least_points);
        let links = Links { bucket: NONE, ..Links::default() };
        slots.fill(Rank { key: threshold, most_points: query.perfect.points(), links });
        let has_weights = view.metadata().is_some_and(|metadata| metadata.weights.is_some());
        let deciding_part = if has_weights { Score::POINTS } else { Score::WHOLE };
        let mut collector = Self { view, query, filters, slots, threshold, deciding_part };
        (1..collector.slots.len()).rev().for_each(|node| collector.replay(node));
        collector
    }

    /// Whether only records with certain field values are wanted, which postings do not show.
    #[inline]
    pub(super) const fn has_value_filters(&self) -> bool {
        cfg!(feature = "fields") && !self.filters.values.is_empty()
    }

    /// Whether the record at `position` has the field values that were asked for.
    #[inline]
    pub(super) fn has_values(&self, position: u32) -> bool {
        !self.has_value_filters()
            || self.filters.values.iter().all(|filter| filter.accepts_position(position))
    }

    /// The number of records that are wanted.
    pub(super) const fn capacity(&self) -> usize {
        self.slots.len()
    }

    /// Turns away records with fewer than these points, on the guess that enough others have them.
    pub(super) fn guess_points(&mut self, points: u16) {
        self.threshold = self.threshold.min(Key::last_with(points));
    }

    /// Ends the guess, and returns whether it was right, so that none of the best was turned away.
    pub(super) fn end_guess(&mut self) -> bool {
        let worst = self.worst().unwrap_or(self.threshold);
        core::mem::replace(&mut self.threshold, worst) == worst
    }

    /// Whether any record from `position` on can be kept with this score.
    #[inline(never)]
    pub(super) fn may_win_from(&self, index: &WordIndex<'_>, position: u32, score: Score) -> bool {
        let best @ (weight, letters) = index.best_from(position);
        // A lighter record may be shorter, and a value of a field may have any length.
        let may_be_equal = letters <= self.query.letters || weight > 0 || self.view.has_fields();
        self.query.best_key(score, may_be_equal, best, position) < self.threshold
    }

    /// The best key that the record at `position` can have with this score.
    #[inline(never)]
    pub(super) fn bound(
        &self,
        index: &WordIndex<'_>,
        position: u32,
        score: Score,
        may_be_in_field: bool,
    ) -> Key {
        let (weight, letters) = (self.view.weight(position), index.letters(position));
        let may_be_equal =
            self.query.is_as_long_as(letters) || may_be_in_field && self.view.has_fields();
        self.query.best_key(score, may_be_equal, (weight, letters), position)
    }

    /// Scores `record`, and keeps it if it passes the predicate and is among the best.
    #[inline(never)]
    pub(super) fn offer(&mut self, record: Record<'a>) {
        if !(self.filters.predicate)(record) {
            return;
        }
        let mut line = [0; _];
        let name = Source::of_name(&record, &mut line);
        if let Some(key) = self.query.key(&record, name).filter(|key| *key < self.threshold) {
            self.keep(&record, hash_of(&record, name), key);
        }
    }

    #[inline(never)]
    fn keep(&mut self, record: &Record<'_>, hash: u32, key: Key) -> Option<()> {
        let slot = self.twin_of(record, hash).or_else(|| self.take_worst_slot(hash))?;
        let kept = &mut self.slots.get_mut(slot)?.key;
        *kept = key.min(*kept);
        let mut node = (self.slots.len() + slot) / 2;
        while node > 0 {
            self.replay(node);
            node /= 2;
        }
        self.threshold = self.threshold.min(self.worst()?);
        Some(())
    }

    fn worst(&self) -> Option<Key> {
        Some(self.slots.get(self.worst_below(1))?.key)
    }

    /// The slot of a kept record that has the same name, id and fields as `record`.
    fn twin_of(&self, record: &Record<'_>, hash: u32) -> Option<usize> {
        let mut slot = self.slots.get(self.bucket_of(hash))?.links.bucket as usize;
        loop {
            let Rank { key, links, .. } = self.slots.get(slot)?;
            if links.hash == hash && are_twins(record, &Record::at(self.view, key.position)?) {
                return Some(slot);
            }
            slot = links.next as usize;
        }
    }

    /// Moves the worst slot from its bucket, if it is in one, to that of `hash`.
    fn take_worst_slot(&mut self, hash: u32) -> Option<usize> {
        let slot = self.worst_below(1);
        let Rank { key, links: old, .. } = *self.slots.get(slot)?;
        if key.position != NONE {
            let mut link = &mut self.slots.get_mut(self.bucket_of(old.hash))?.links.bucket;
            while *link as usize != slot {
                let earlier = *link as usize;
                link = &mut self.slots.get_mut(earlier)?.links.next;
            }
            *link = old.next;
        }
        let first = &mut self.slots.get_mut(self.bucket_of(hash))?.links.bucket;
        let next = core::mem::replace(first, slot as u32);
        let links = &mut self.slots.get_mut(slot)?.links;
        (links.hash, links.next) = (hash, next);
        Some(slot)
    }

    fn bucket_of(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    /// The worst slot below a node. The nodes from k on are the leaves, one for each slot.
    fn worst_below(&self, node: usize) -> usize {
        self.slots.get(node).map_or_else(|| node - self.slots.len(), |at| at.links.worst as usize)
    }

    #[inline(never)]
    fn replay(&mut self, node: usize) {
        let (left, right) = (self.worst_below(2 * node), self.worst_below(2 * node + 1));
        let key = |slot: usize| self.slots.get(slot).map(|rank| &rank.key);
        let worst = if key(left) < key(right) { right } else { left };
        if let Some(rank) = self.slots.get_mut(node) {
            rank.links.worst = worst as u32;
        }
    }

    /// Sorts the kept ranks to the start of the slice, best first, and returns how many there are.
    pub(super) fn finish(self) -> usize {
        self.slots.iter_mut().for_each(|rank| rank.links = Links::default());
        top::sort_by(self.slots, |a, b| a.key < b.key);
        self.slots.iter().take_while(|rank| rank.key.position != NONE).count()
    }
}

#[inline(never)]
fn are_twins(a: &Record<'_>, b: &Record<'_>) -> bool {
    let mut fields = FieldTables::of(a.view);
    while let Some(field) = fields.next_with(0) {
        if !field.numbers_of(a.position).eq(field.numbers_of(b.position)) {
            return false;
        }
    }
    a.id() == b.id() && a.pieces().compare(b.pieces()).is_eq()
}

/// A hash of all that [`are_twins`] compares.
#[inline(never)]
fn hash_of(record: &Record<'_>, mut name: Source<'_>) -> u32 {
    let (mut hasher, mut fields) = (Fnv(0x811C_9DC5), FieldTables::of(record.view));
    while let piece @ [_, ..] = core::mem::take(name.piece()) {
        hasher.write(piece);
    }
    record.id().hash(&mut hasher);
    while let Some(field) = fields.next_with(0) {
        field.numbers_of(record.position).for_each(|number| hasher.write_u32(number));
    }
    // The bucket comes from the high bits, which the last bytes have hardly reached.
    hasher.0.wrapping_mul(0x9E37_79B9)
}

/// The FNV-1a hash.
struct Fnv(u32);

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes
            .iter()
            .fold(self.0, |hash, byte| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193));
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}
