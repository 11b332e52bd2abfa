//! Fast decoding, from tokens laid out in memory that the caller lends.

use core::fmt;

use crate::codes::{Code, PackedCodes};
use crate::error::{BufferTooSmall, TextError};
use crate::index::Index;
use crate::record::Record;
use crate::records::Records;
use crate::text::{Text, as_str};
use crate::view::View;

/// Bytes that are copied for each token, however short it is.
const SLOT_LEN: usize = 32;

type Slot = [u8; SLOT_LEN];

/// Decodes records several times as fast as [`Record::decode_into`], with one fixed-size copy
/// for each token.
///
/// ```
/// use shapedex_reader::Decoder;
///
/// # let built = shapedex_writer::build(["Vino tinto"], &Default::default())?;
/// # let index = shapedex_reader::Index::new(built.as_bytes())?;
/// let mut memory = vec![0; Decoder::memory_len(&index)];
/// let decoder = Decoder::new(&index, &mut memory)?;
///
/// let mut buffer = [0; 256];
/// for record in index.records() {
///     assert_eq!(decoder.decode(record, &mut buffer)?, "Vino tinto");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Every method may overwrite bytes of the buffer after those that it returns, and is fastest if
/// there are 32 of them.
#[derive(Clone, Copy)]
pub struct Decoder<'a> {
    view: View<'a>,
    content: PackedCodes<'a>,
    /// By code. Empty if a token is longer than a slot, which only WPV3IDX1 allows.
    slots: &'a [Slot],
    lens: &'a [u8],
}

impl<'a> Decoder<'a> {
    /// Bytes of memory that a decoder for `index` needs: 33 for each token.
    pub fn memory_len<B: AsRef<[u8]>>(index: &Index<B>) -> usize {
        (index.view().token_codes().end as usize).wrapping_mul(SLOT_LEN + 1)
    }

    /// Lays out the dictionary of `index` in `memory`.
    ///
    /// # Errors
    ///
    /// If `memory` is shorter than [`Self::memory_len`].
    pub fn new<B: AsRef<[u8]>>(
        index: &'a Index<B>,
        memory: &'a mut [u8],
    ) -> Result<Self, BufferTooSmall> {
        let view = index.view();
        let error = BufferTooSmall { needed: Self::memory_len(index), capacity: memory.len() };
        let count = view.token_codes().end as usize;
        let (slots, rest) =
            memory.split_at_mut_checked(count.wrapping_mul(SLOT_LEN)).ok_or(error)?;
        let (slots, lens) = (slots.as_chunks_mut().0, rest.get_mut(..count).ok_or(error)?);

        let all_fit = slots.iter_mut().zip(&mut *lens).enumerate().all(|(code, (slot, len))| {
            let token = Text::of_token(view, Code(code as u16)).copy_to(slot);
            token.map(|token| *len = token.len() as u8).is_ok()
        });
        let slots = if all_fit { &*slots } else { &[] };
        Ok(Self { view, content: view.content(), slots, lens })
    }

    /// Copies a record's name to the start of `buffer`.
    ///
    /// # Errors
    ///
    /// As [`Record::decode_into`].
    #[inline]
    pub fn decode<'b>(
        &self,
        record: Record<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b str, TextError> {
        as_str(self.decode_bytes(record, buffer)?)
    }

    /// As [`Self::decode`], without the time it takes to prove that the name is UTF-8.
    ///
    /// # Errors
    ///
    /// If `buffer` is too small.
    #[inline]
    pub fn decode_bytes<'b>(
        &self,
        record: Record<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], BufferTooSmall> {
        match self.is_for(&record).then(|| self.copy_record(&record, buffer, 0)).flatten() {
            Some(len) => Ok(buffer.get(..len).unwrap_or_default()),
            None => copy_exactly(record, buffer),
        }
    }

    /// Fills `buffer` with as many of `records` as fit, each followed by a line feed, and leaves
    /// the rest in the iterator. The result is empty once there are none.
    ///
    /// # Errors
    ///
    /// If `buffer` is too small for the next record.
    pub fn decode_lines<'b>(
        &self,
        records: &mut Records<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], BufferTooSmall> {
        let mut len = 0;
        while let Some(record) = records.peek() {
            let lines = if self.is_for(&record) { records.left_in_run() } else { 0 };
            let (lines, end) = self.copy_lines(record, lines, buffer, len);
            if lines > 0 {
                records.advance(lines);
                len = end;
            } else if let Some(end) = copy_line_exactly(record, buffer, len) {
                records.advance(1);
                len = end;
            } else if len == 0 {
                let needed = record.text().len().saturating_add(1);
                return Err(BufferTooSmall { needed, capacity: buffer.len() });
            } else {
                break;
            }
        }
        Ok(buffer.get(..len).unwrap_or_default())
    }

    #[inline]
    fn is_for(&self, record: &Record<'_>) -> bool {
        core::ptr::eq(self.view.tables, record.view.tables)
    }

    /// Copies up to `count` records of one run to `at`, and returns how many and where they end.
    fn copy_lines(
        &self,
        mut record: Record<'_>,
        count: u32,
        buffer: &mut [u8],
        mut at: usize,
    ) -> (u32, usize) {
        for done in 0..count {
            let end = self.copy_record(&record, buffer, at);
            let Some(end) = end.and_then(|end| put(b'\n', buffer, end)) else { return (done, at) };
            at = end;
            record.first_code = record.code_indexes().end;
        }
        (count, at)
    }

    /// Copies a record to `at` and returns where it ends, unless room or a slot is missing.
    #[inline(always)]
    fn copy_record(&self, record: &Record<'_>, buffer: &mut [u8], mut at: usize) -> Option<usize> {
        if record.shape.class.is_none() {
            let codes = record.code_indexes().map(|index| self.content.get_packed(index).index());
            return self.copy_tokens(codes, buffer, at);
        }
        let mut codes = self.content.bytes.get(record.first_code as usize..)?;
        for size in record.shape().word_sizes() {
            let word = codes.split_off(..size)?.iter().map(|code| usize::from(*code));
            let end = self.copy_tokens(word, buffer, at)?;
            at = put(b' ', buffer, end)?;
        }
        at.checked_sub(1)
    }

    #[inline(always)]
    fn copy_tokens(
        &self,
        codes: impl Iterator<Item = usize>,
        buffer: &mut [u8],
        mut at: usize,
    ) -> Option<usize> {
        // With these two facts the compiler needs only two bounds checks for each token.
        let lens = self.lens.get(..self.slots.len())?;
        let last_start = buffer.len().checked_sub(SLOT_LEN)?;
        for code in codes {
            if at > last_start {
                return None;
            }
            *buffer.get_mut(at..)?.first_chunk_mut()? = *self.slots.get(code)?;
            at = at.wrapping_add((*lens.get(code)?).into());
        }
        Some(at)
    }
}

#[inline]
fn put(byte: u8, buffer: &mut [u8], at: usize) -> Option<usize> {
    *buffer.get_mut(at)? = byte;
    Some(at.wrapping_add(1))
}

#[cold]
fn copy_exactly<'b>(record: Record<'_>, buffer: &'b mut [u8]) -> Result<&'b [u8], BufferTooSmall> {
    record.text().copy_to(buffer)
}

fn copy_line_exactly(record: Record<'_>, buffer: &mut [u8], at: usize) -> Option<usize> {
    let len = copy_exactly(record, buffer.get_mut(at..)?).ok()?.len();
    put(b'\n', buffer, at.wrapping_add(len))
}

impl fmt::Debug for Decoder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").field("tokens", &self.lens.len()).finish_non_exhaustive()
    }
}
