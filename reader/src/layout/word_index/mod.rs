//! Reads a word index in place.
//!
//! For the names 0 `Tea`, 1 `Green tea` and 2 `Teapot`, the trie is
//!
//! ```text
//! "green" [1]   "tea" [0, 1]   "pot" [2]
//!                              ^ the child of "tea"
//! ```
//!
//! A node holds its label, its postings and then its children. So the terms that start with `te`
//! are one [`Span`] of bytes, whose length tells how much there is to read.

mod postings;
mod trie;

use core::ops::Range;

use zerocopy::FromBytes;

pub(crate) use self::postings::{END, Postings};
pub(crate) use self::trie::{Found, Initials, Span};
use super::directory::Directory;
use super::view::View;
use super::wide::column::Column;
use crate::base::cursor::Cursor;
use crate::format::problem::{Error, Problem, Section};
use crate::format::word_index::{
    Header, PADDING_LEN, Shortcuts, TierEntry, position_bits, tier_of,
};

/// The version of the rules by which this reader folds names and splits them into terms.
///
/// A word index is used only if it was made by the same rules.
pub const RULES: u16 = 2;

/// A word index that this reader can use.
#[derive(Clone, Copy)]
pub(crate) struct WordIndex<'a> {
    file: &'a [u8],
    tiers: &'a [TierEntry],
    letters: Column,
    shortcuts: &'a Shortcuts,
    /// The nodes at the top of the trie, and all below them.
    pub(crate) roots: Span,
    position_bits: u32,
    pub(crate) record_count: u32,
}

/// The version of the rules that made the file's word index, and the bytes after that number.
#[inline]
pub(crate) fn rules_of(view: View<'_>) -> Option<(u16, Cursor<'_, Section>)> {
    let Directory::Wide(directory, _) = view.directory else { return None };
    let Range { start, end } = directory.sections.word_index;
    let mut section =
        Cursor::at(view.file.get(..end as usize)?, start as usize, Section::WordIndex);
    Some((section.read::<Header>().ok()?.rules.get(), section))
}

impl<'a> WordIndex<'a> {
    /// The file's word index, if it has one that can be used.
    #[inline]
    pub(crate) fn of(view: View<'a>) -> Option<Self> {
        Self::open(view).ok()?
    }

    #[inline]
    pub(crate) fn open(view: View<'a>) -> Result<Option<Self>, Error> {
        if cfg!(feature = "word-index") { Self::read(view) } else { Ok(None) }
    }

    #[inline(never)]
    fn read(view: View<'a>) -> Result<Option<Self>, Error> {
        let Some((RULES, mut section)) = rules_of(view) else { return Ok(None) };
        let record_count = view.record_count();
        let tier_count = tier_of(record_count.saturating_sub(1)).wrapping_add(1);
        let tier_bytes = section.take(tier_count.wrapping_mul(size_of::<TierEntry>()) as u64)?;
        let tiers = <[TierEntry]>::ref_from_prefix_with_elems(tier_bytes, tier_count);
        let letters = Column::read(&mut section, Section::WordIndex, record_count)?;
        let shortcuts = section.read()?;
        let start = section.offset() as u32;
        section.take(section.rest().len().saturating_sub(PADDING_LEN) as u64)?;
        let end = section.offset() as u32;
        section.take(PADDING_LEN as u64)?;
        Ok(Some(Self {
            file: view.file,
            tiers: tiers.map_or(&[], |(tiers, _)| tiers),
            letters,
            shortcuts,
            roots: Span { start, end },
            position_bits: position_bits(record_count),
            record_count,
        }))
    }

    /// The letters in a name, up to [`MAX_LETTERS`](crate::format::word_index::MAX_LETTERS).
    #[inline]
    pub(crate) fn letters(&self, position: u32) -> u32 {
        self.letters.get_count(self.file, position)
    }

    /// A weight and a letter count that no record from `position` on improves on.
    pub(crate) fn best_from(&self, position: u32) -> (u32, u32) {
        let tier = self.tiers.get(tier_of(position));
        tier.map_or((u32::MAX, 0), |tier| (tier.weight.get(), tier.letters.into()))
    }

    /// Takes the next term off `terms`, and gives a cursor over its postings.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline(always))]
    pub(crate) fn next_list(&self, terms: &mut Span) -> Option<Postings<'a>> {
        loop {
            let list = self.node(*terms)?.postings;
            terms.start = list.end;
            if !list.is_empty() {
                return Some(Postings::new(self.file, list, self.position_bits));
            }
        }
    }

    /// Checks that the trie is well formed and that its postings ascend within the records.
    #[inline(never)]
    pub(crate) fn check(&self) -> Result<(), Error> {
        let error = |at: u32, problem| Error::new(Section::WordIndex, at as usize, problem);
        let (mut rest, mut children) = (self.roots, self.roots);
        loop {
            let mut above = None;
            while !children.is_empty() {
                let fault = error(children.start, Problem::BadNode);
                let child = self.node(children).filter(|child| child.children.end <= children.end);
                let child = child.filter(|child| child.label.first() > above).ok_or(fault)?;
                (above, children.start) = (child.label.first(), child.children.end);
            }
            let Some(node) = self.node(rest) else { return Ok(()) };
            let (mut list, mut least) =
                (Postings::new(self.file, node.postings, self.position_bits), 0);
            while list.position != END {
                if !(least..self.record_count).contains(&list.position) {
                    return Err(error(node.postings.start, Problem::BadPostings));
                }
                least = list.position;
                list.advance(0);
            }
            (rest.start, children) = (node.postings.end, node.children);
        }
    }

    /// An error for a record that the index does not agree with.
    pub(crate) fn disagreement(&self, position: u32) -> Error {
        let problem = Problem::WrongWordIndex { position };
        Error::new(Section::WordIndex, self.roots.start as usize, problem)
    }
}
