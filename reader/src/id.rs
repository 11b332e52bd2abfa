//! The user's own keys for records, and lookup by them.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::decimal::Decimal;
use crate::record::Record;
use crate::view::View;

/// The key that a record was given when the index was built.
///
/// A file has numbers if all its ids are plain ones, and text otherwise. Either way an id is
/// displayed exactly as it was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Id<'a> {
    /// An id such as a barcode or a line number.
    Number(u64),
    /// An id such as `AB-123` or `0012`.
    Text(&'a str),
}

impl Id<'_> {
    /// The id as a number, if it is one or is text that a number displays as.
    ///
    /// ```
    /// # use shapedex_reader::Id;
    /// assert_eq!(Id::Text("12").as_number(), Some(12));
    /// assert_eq!(Id::Text("0012").as_number(), None);
    /// ```
    pub fn as_number(&self) -> Option<u64> {
        match *self {
            Self::Number(number) => Some(number),
            Self::Text(text) => match text.as_bytes() {
                [] | [b'0', _, ..] => None,
                digits => digits.iter().try_fold(0_u64, |number, digit| {
                    let digit = digit.is_ascii_digit().then_some(digit & 0x0F)?;
                    number.checked_mul(10)?.checked_add(digit.into())
                }),
            },
        }
    }
}

impl From<u64> for Id<'_> {
    fn from(number: u64) -> Self {
        Self::Number(number)
    }
}

impl<'a> From<&'a str> for Id<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl fmt::Display for Id<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => Decimal(*number).fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

/// The records that have one id, in file order, from
/// [`Index::find_by_id`](crate::Index::find_by_id).
#[derive(Clone)]
#[must_use]
pub struct IdMatches<'a> {
    view: View<'a>,
    /// The id as the file stores it, taken from the first match.
    id: Option<Id<'a>>,
    /// Entries of the id order that are left, or positions if the file has none.
    entries: Range<u32>,
}

impl<'a> IdMatches<'a> {
    pub(crate) fn new(view: View<'a>, wanted: Id<'_>) -> Self {
        let first = view.columns().and_then(|columns| columns.find_id(view.file, wanted));
        let (start, id) = first.unzip();
        Self { view, id, entries: start.unwrap_or(u32::MAX)..view.record_count() }
    }
}

impl<'a> Iterator for IdMatches<'a> {
    type Item = Record<'a>;

    fn next(&mut self) -> Option<Record<'a>> {
        let (columns, file) = (self.view.columns()?, self.view.file);
        for entry in self.entries.by_ref() {
            let position = columns.position_by_id(file, entry);
            if columns.id(file, position) == self.id {
                return Record::at(self.view, position);
            }
            if columns.has_id_order() {
                break;
            }
        }
        self.entries = 0..0;
        None
    }
}

impl FusedIterator for IdMatches<'_> {}

impl fmt::Debug for IdMatches<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IdMatches").field("id", &self.id).finish_non_exhaustive()
    }
}
