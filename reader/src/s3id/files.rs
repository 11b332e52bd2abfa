//! The bytes of each file of an index.

use core::fmt;

use super::column::Column;
use super::section::Section;
use super::tier::Tier;

/// The files of one index, each held by a `B`: a slice of flash, a `Vec<u8>`, a memory map.
///
/// An index needs all of [`Section::REQUIRED`], and both files of each tier that it has, unless
/// every tier is left out. The [module's example](super) fills one in.
#[derive(Clone)]
pub struct Files<B>([Option<B>; Section::COUNT]);

impl<B> Files<B> {
    /// No files.
    pub const fn new() -> Self {
        Self([const { None }; Section::COUNT])
    }

    /// Adds or replaces a whole file, header included.
    pub fn insert(&mut self, section: Section, bytes: B) {
        if let Some(file) = self.0.get_mut(section.number()) {
            *file = Some(bytes);
        }
    }

    #[inline]
    fn holder(&self, section: Section) -> Option<&B> {
        self.0.get(section.number())?.as_ref()
    }

    /// The tiers that have a file.
    pub(super) fn tiers(&self) -> impl Iterator<Item = Tier> + Clone {
        let has = |section| self.holder(section).is_some();
        let all = Tier::ALL.iter().copied();
        all.filter(move |&tier| has(Section::TierCount(tier)) || has(Section::TierBytes(tier)))
    }
}

impl<B: AsRef<[u8]>> Files<B> {
    /// The bytes of a file.
    #[inline]
    pub fn get(&self, section: Section) -> Option<&[u8]> {
        self.holder(section).map(B::as_ref)
    }

    /// The bytes of a file, of which a missing one has none.
    #[inline]
    pub(super) fn bytes(&self, section: Section) -> &[u8] {
        self.get(section).unwrap_or_default()
    }

    #[inline]
    pub(super) fn column(&self, section: Section) -> Column<'_> {
        Column::new(section, self.bytes(section))
    }

    /// The prefix at `position`, or nothing if its offsets are corrupt.
    #[inline]
    pub(super) fn text(&self, position: u32) -> &[u8] {
        let offsets = self.column(Section::PrefixOffsets);
        let offset = |index| usize::try_from(offsets.get(index)).unwrap_or(usize::MAX);
        let range = offset(position)..offset(position.wrapping_add(1));
        self.bytes(Section::PrefixBlob).get(range).unwrap_or_default()
    }
}

impl<B> Default for Files<B> {
    fn default() -> Self {
        Self::new()
    }
}

impl<B> FromIterator<(Section, B)> for Files<B> {
    fn from_iter<I: IntoIterator<Item = (Section, B)>>(iter: I) -> Self {
        let mut files = Self::new();
        iter.into_iter().for_each(|(section, bytes)| files.insert(section, bytes));
        files
    }
}

impl<B> fmt::Debug for Files<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let present = Section::all().filter(|&section| self.holder(section).is_some());
        f.debug_set().entries(present).finish()
    }
}
