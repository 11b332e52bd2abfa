//! Tests a folded name that lies whole in memory, eight places at a time.

use super::term::{Placement, Term};
use super::text_cursor::TextCursor;
use crate::base::sizes::LINE_LEN;
use crate::base::utf8;
use crate::fold::{fold, split_unsettled};
use crate::names::decode;
use crate::names::record::Record;

const WORD_LEN: usize = size_of::<u64>();
const ONES: u64 = u64::from_ne_bytes([1; WORD_LEN]);

/// Room for a name as it is decoded, and for the same name folded.
pub(super) type LinePair = [[u8; LINE_LEN]; 2];

#[inline]
pub(super) const fn blank() -> LinePair {
    [[0; _]; _]
}

/// Writes the folding of `text` to the start of `room` if it fits, and returns its length.
#[inline]
pub(super) fn fold_into(mut text: &[u8], room: &mut [u8]) -> Option<usize> {
    let mut len = 0_usize;
    while let Some(source) = utf8::split_off_char(&mut text) {
        for folded in fold(source) {
            let end = len.wrapping_add(folded.len_utf8());
            let mut bytes = [0; 4];
            folded.encode_utf8(&mut bytes);
            room.get_mut(len..end)?.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = byte);
            len = end;
        }
    }
    Some(len)
}

/// A folded name, and a word's length of bytes after it that may be read but mean nothing.
#[derive(Clone, Copy)]
pub(super) struct FoldedLine<'l> {
    name: &'l [u8],
    padded: &'l [u8],
}

impl<'l> FoldedLine<'l> {
    #[inline]
    pub(super) fn new(line: &'l [u8], len: usize) -> Option<Self> {
        Some(Self { name: line.get(..len)?, padded: line.get(..len.checked_add(WORD_LEN)?)? })
    }

    /// Decodes and folds a record, unless it is too long for that.
    #[inline]
    pub(super) fn of(record: &Record<'_>, [decoded, folded]: &'l mut LinePair) -> Option<Self> {
        let len = decode::from_file(record, decoded)?;
        let name = decoded.get_mut(..len)?;
        if name.is_ascii() {
            name.make_ascii_lowercase();
            return Self::new(decoded, len);
        }
        let len = fold_into(name, folded)?;
        Self::new(folded, len)
    }

    #[inline]
    pub(super) fn holds(self, term: Term<'_>) -> bool {
        if term.placement == Placement::NearWordStart || split_unsettled(term.text).1.is_some() {
            return term.occurs_from(&mut self.cursor(0));
        }
        self.find(term).is_some()
    }

    #[inline]
    fn find(self, term: Term<'_>) -> Option<usize> {
        let text = term.text;
        let last = text.len().checked_sub(1)?;
        let [firsts, lasts] =
            [text.first()?, text.last()?].map(|byte| ONES.wrapping_mul((*byte).into()));
        for start in (0..self.name.len().saturating_sub(last)).step_by(WORD_LEN) {
            // A byte is zero where the term's first and last bytes both agree with the name.
            let differences =
                self.word(start)? ^ firsts | self.word(start.wrapping_add(last))? ^ lasts;
            let mut zeros = differences.wrapping_sub(ONES) & !differences & ONES << 7;
            while zeros != 0 {
                let at = start.wrapping_add(zeros.trailing_zeros() as usize / 8);
                if self.name.get(at..)?.starts_with(text)
                    && term.may_start(&self.cursor(at))
                    && self.cursor(at.wrapping_add(text.len())).ends_match()
                {
                    return Some(at);
                }
                zeros &= zeros.wrapping_sub(1);
            }
        }
        None
    }

    #[inline]
    fn word(self, at: usize) -> Option<u64> {
        self.padded.get(at..)?.first_chunk().copied().map(u64::from_le_bytes)
    }

    #[inline]
    fn cursor(self, at: usize) -> TextCursor<Utf8<'l>> {
        let (before, after) = self.name.split_at_checked(at).unwrap_or_default();
        let previous_at = before.iter().rposition(|byte| utf8::is_first_byte(*byte));
        let previous = previous_at.and_then(|at| Utf8(before.get(at..)?).next());
        TextCursor::after(previous, Utf8(after))
    }
}

#[derive(Clone, Copy)]
struct Utf8<'l>(&'l [u8]);

impl Iterator for Utf8<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        utf8::split_off_char(&mut self.0)
    }
}
