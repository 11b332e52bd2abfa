//! Iteration over prefixes.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::files::Files;
use super::prefix::{Prefix, Totals};
use super::section::Section;

/// Some of an index's prefixes, in bytewise order.
#[must_use]
pub struct Prefixes<'a, B> {
    files: &'a Files<B>,
    len: u32,
    entries: Range<u32>,
    numbering: Numbering,
}

/// What the entries count.
#[derive(Clone, Copy)]
enum Numbering {
    Positions,
    DepthPositions,
}

impl<'a, B: AsRef<[u8]>> Prefixes<'a, B> {
    pub(super) fn by_position(files: &'a Files<B>, len: u32, entries: Range<u32>) -> Self {
        Self { files, len, entries, numbering: Numbering::Positions }
    }

    pub(super) fn by_depth(files: &'a Files<B>, len: u32, entries: Range<u32>) -> Self {
        Self { files, len, entries, numbering: Numbering::DepthPositions }
    }

    /// Keeps the prefixes that have at least this many objects and at least this many bytes.
    pub fn at_least(self, minimum: Totals) -> impl Iterator<Item = Prefix<'a, B>> + Clone {
        self.filter(move |prefix| {
            let Totals { object_count, total_bytes } = prefix.totals();
            object_count >= minimum.object_count && total_bytes >= minimum.total_bytes
        })
    }

    fn prefix(&self, entry: u32) -> Option<Prefix<'a, B>> {
        let position = match self.numbering {
            Numbering::Positions => entry,
            Numbering::DepthPositions => self.files.column(Section::DepthPositions).narrow(entry),
        };
        // A corrupt position gives a wrong prefix, so that the iterator's length still holds.
        Prefix::at(self.files, self.len, position.min(self.len.wrapping_sub(1)))
    }
}

impl<'a, B: AsRef<[u8]>> Iterator for Prefixes<'a, B> {
    type Item = Prefix<'a, B>;

    fn next(&mut self) -> Option<Self::Item> {
        self.entries.next().and_then(|entry| self.prefix(entry))
    }

    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        self.entries.nth(skipped).and_then(|entry| self.prefix(entry))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.entries.size_hint()
    }
}

impl<B: AsRef<[u8]>> DoubleEndedIterator for Prefixes<'_, B> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.entries.next_back().and_then(|entry| self.prefix(entry))
    }
}

impl<B: AsRef<[u8]>> ExactSizeIterator for Prefixes<'_, B> {
    fn len(&self) -> usize {
        self.entries.end.saturating_sub(self.entries.start) as usize
    }
}

impl<B: AsRef<[u8]>> FusedIterator for Prefixes<'_, B> {}

impl<B> Clone for Prefixes<'_, B> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), ..*self }
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for Prefixes<'_, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prefixes").field("len", &self.len()).finish_non_exhaustive()
    }
}
