//! One interface to both layouts, which everything above them reads through.

use crate::codes::{Code, PackedCodes};
use crate::layout::Tables;
use crate::run::{RunPlace, RunSpan};
use crate::wide::Columns;

/// What a code that names no token reads as, in a file whose content was not checked.
const UNKNOWN_TOKEN: &[u8] = "\u{FFFD}".as_bytes();

/// An open file: its bytes and what is known about them.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) file: &'a [u8],
    pub(crate) tables: &'a Tables,
}

/// A stretch of a token that is contiguous in the file.
pub(crate) struct Piece<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) is_last: bool,
}

impl<'a> View<'a> {
    #[inline]
    pub(crate) fn record_count(self) -> u32 {
        match self.tables {
            Tables::Wpv3(tables, _) => tables.runs.record_count(),
            Tables::Wide(tables, _) => tables.runs.record_count(),
        }
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn content(self) -> PackedCodes<'a> {
        match self.tables {
            Tables::Wpv3(tables, _) => tables.content(self.file),
            Tables::Wide(tables, _) => tables.content(self.file),
        }
    }

    /// The codes that name a token.
    pub(crate) fn token_codes(self) -> core::ops::Range<u32> {
        match self.tables {
            Tables::Wpv3(tables, _) => 1..u32::from(tables.dictionary.len()).wrapping_add(1),
            Tables::Wide(tables, _) => 0..tables.dictionary.len(),
        }
    }

    /// The piece of a token that starts at its byte `from`. Only a delta token has several.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn piece(self, code: Code, from: u8) -> Piece<'a> {
        let piece = match self.tables {
            Tables::Wpv3(tables, _) => tables.dictionary.piece(self.file, code, from),
            Tables::Wide(tables, _) => {
                tables.dictionary.token(self.file, code).map(|bytes| Piece { bytes, is_last: true })
            }
        };
        piece.unwrap_or(Piece { bytes: UNKNOWN_TOKEN, is_last: true })
    }

    pub(crate) fn run_count(self) -> u16 {
        match self.tables {
            Tables::Wpv3(tables, _) => tables.runs.len(),
            Tables::Wide(tables, _) => tables.runs.len(),
        }
    }

    /// The run at `place`, which is moved on to the next. The default place is the first run's.
    pub(crate) fn next_run(self, place: &mut RunPlace) -> Option<RunSpan> {
        match self.tables {
            Tables::Wpv3(tables, _) => tables.runs.next(self.file, place),
            Tables::Wide(tables, _) => tables.runs.next(self.file, place),
        }
    }

    /// The run that holds the record at `position`, and the place of the run after it.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn run_holding(self, position: u32) -> Option<(RunSpan, RunPlace)> {
        if position >= self.record_count() {
            return None;
        }
        match self.tables {
            Tables::Wpv3(tables, _) => tables.runs.holding(self.file, position),
            Tables::Wide(tables, _) => tables.runs.holding(self.file, position),
        }
    }

    pub(crate) fn columns(self) -> Option<&'a Columns> {
        match self.tables {
            Tables::Wpv3(..) => None,
            Tables::Wide(tables, _) => Some(&tables.columns),
        }
    }
}
