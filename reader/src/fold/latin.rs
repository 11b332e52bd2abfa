//! Folds the commonest Latin letters to ASCII without a search.

use super::Folded;
use super::tables::{LATIN, LATIN_FIRST, SECOND_LETTERS};

/// `None` if `code` is left to the spans.
pub(super) fn fold(code: u16) -> Option<Folded> {
    match *LATIN.get(usize::from(code.wrapping_sub(LATIN_FIRST)))? {
        b'.' => None,
        capital @ b'A'..=b'Z' => {
            let second = *SECOND_LETTERS.get(usize::from(capital.wrapping_sub(b'A')))?;
            Some(Folded::from_codes([capital.to_ascii_lowercase().into(), second.into(), 0]))
        }
        ascii => Some(Folded::one(ascii.into())),
    }
}
