//! The elements of one array file.

use core::ops::RangeInclusive;

use super::problem::{Error, Problem};
use super::section::Section;
use crate::format::s3id::Header;

/// An array whose header is checked, or will be before its content matters.
#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    section: Section,
    elements: &'a [u8],
}

impl<'a> Column<'a> {
    #[inline]
    pub(super) fn new(section: Section, file: &'a [u8]) -> Self {
        Self { section, elements: file.get(size_of::<Header>()..).unwrap_or_default() }
    }

    /// An element, or 0 if there is none.
    #[inline]
    pub(super) fn get(self, index: u32) -> u64 {
        let index = index as usize;
        if self.section.width() == Some(4) {
            self.elements.as_chunks().0.get(index).map_or(0, |&le| u32::from_le_bytes(le).into())
        } else {
            self.elements.as_chunks().0.get(index).map_or(0, |&le| u64::from_le_bytes(le))
        }
    }

    /// An element that is a position or a depth. One that is too large stays too large.
    #[inline]
    pub(super) fn narrow(self, index: u32) -> u32 {
        self.get(index).try_into().unwrap_or(u32::MAX)
    }

    /// An error at an element.
    pub(super) fn error(self, index: u32, problem: Problem) -> Error {
        let width = self.section.width().unwrap_or(0) as usize;
        let offset = (index as usize).wrapping_mul(width).wrapping_add(size_of::<Header>());
        Error::new(self.section, offset, problem)
    }

    pub(super) fn require(self, index: u32, expected: u64) -> Result<(), Error> {
        match self.get(index) {
            found if found == expected => Ok(()),
            found => Err(self.error(index, Problem::WrongValue { expected, found })),
        }
    }

    pub(super) fn within(self, index: u32, allowed: RangeInclusive<u64>) -> Result<u64, Error> {
        let (min, max) = (*allowed.start(), *allowed.end());
        match self.get(index) {
            found if allowed.contains(&found) => Ok(found),
            found => Err(self.error(index, Problem::OutOfRange { min, max, found })),
        }
    }

    /// An element that must be one of the positions `first..=last`.
    pub(super) fn position(self, index: u32, first: u32, last: u32) -> Result<u32, Error> {
        self.within(index, first.into()..=last.into()).map(|position| position as u32)
    }
}
