//! Text that is to be split, whether it lies in memory or must be decoded from a file.

use core::iter;

use crate::base::sizes::LINE_LEN;
use crate::base::utf8;
use crate::layout::pieces::Pieces;
use crate::names::decode;
use crate::names::record::Record;

/// UTF-8 in pieces, which may start or end inside a character.
#[derive(Clone, Copy)]
pub(crate) struct Source<'t> {
    first: &'t [u8],
    rest: Option<Pieces<'t>>,
}

impl<'t> Source<'t> {
    pub(crate) const fn of_bytes(text: &'t [u8]) -> Self {
        Self { first: text, rest: None }
    }

    pub(crate) const fn of_pieces(pieces: Pieces<'t>) -> Self {
        Self { first: &[], rest: Some(pieces) }
    }

    /// The name of `record`. If it fits, it is decoded into `line` at once, which is quicker.
    #[inline]
    pub(crate) fn of_name(record: &Record<'t>, line: &'t mut [u8; LINE_LEN]) -> Self {
        match decode::from_file(record, line).and_then(|len| line.get(..len)) {
            Some(name) => Self::of_bytes(name),
            None => Self::of_pieces(record.pieces()),
        }
    }

    /// The bytes that are at hand. They are empty only at the end of the text.
    #[inline]
    pub(crate) fn piece(&mut self) -> &mut &'t [u8] {
        if self.first.is_empty() {
            self.first = self.rest.as_mut().and_then(Pieces::next).unwrap_or_default();
        }
        &mut self.first
    }

    #[inline(never)]
    fn next_slowly(&mut self) -> Option<char> {
        utf8::next_lossy(&mut iter::from_fn(|| self.piece().split_off_first().copied()))
    }
}

impl Iterator for Source<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        match self.first {
            [byte, rest @ ..] if byte.is_ascii() => {
                self.first = rest;
                Some((*byte).into())
            }
            _ => self.next_slowly(),
        }
    }
}
