//! Fast decoding, from tokens laid out in memory that the caller lends.

use core::fmt;

use super::decode::{Lines, Loops, SlotDecoder};
use super::index::Index;
use super::record::Record;
use super::records::Records;
use super::text::Text;
use crate::base::error::{BufferTooSmall, TextError};
use crate::base::utf8::as_str;
use crate::layout::view::View;
use crate::names::decode::slots::LentSlots;

/// Decodes records several times as fast as [`Record::decode_into`], from tokens that are
/// laid out for it.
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
/// there are about 300 of them.
#[derive(Clone, Copy)]
pub struct Decoder<'a> {
    view: View<'a>,
    pub(super) slot_decoder: SlotDecoder<'a>,
}

impl<'a> Decoder<'a> {
    /// Bytes of memory that a decoder for `index` needs: about 34 for each code that its width
    /// allows.
    pub fn memory_len<B: AsRef<[u8]>>(index: &Index<B>) -> usize {
        slots_of(index.view()).memory_len()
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
        let too_small = BufferTooSmall { needed: Self::memory_len(index), capacity: memory.len() };
        let view = index.view();
        fill(view, memory).ok_or(too_small)?;
        Ok(Self::of_filled(view, memory, Loops::of(view)))
    }

    #[inline]
    pub(super) fn of_filled(view: View<'a>, memory: &'a [u8], loops: Loops) -> Self {
        Self { view, slot_decoder: SlotDecoder::new(view, slots_of(view).read(memory), loops) }
    }

    /// Copies a record's name to the start of `buffer`.
    ///
    /// # Errors
    ///
    /// If `buffer` is too small, or the file is corrupt and was opened unchecked.
    #[inline]
    pub fn decode<'b>(
        &self,
        record: Record<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b str, TextError> {
        as_str(self.decode_bytes(record, buffer)?)
    }

    /// Copies a record's name to the start of `buffer`, with no check that it is UTF-8.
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
        match self
            .slot_decoder_for(&record)
            .and_then(|slot_decoder| slot_decoder.name(&record, buffer))
        {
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
        let mut len = 0_usize;
        while let Some(record) = records.peek() {
            let room = buffer.get_mut(len..).unwrap_or_default();
            let lines = self
                .slot_decoder_for(&record)
                .map(|slot_decoder| slot_decoder.lines(&record, records.left_in_run(), room))
                .filter(|lines| lines.count > 0)
                .or_else(|| copy_line_exactly(record, room));
            if let Some(lines) = lines {
                records.advance(lines.count);
                len = len.wrapping_add(lines.len);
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
    fn slot_decoder_for(&self, record: &Record<'_>) -> Option<&SlotDecoder<'a>> {
        core::ptr::eq(self.view.directory, record.view.directory).then_some(&self.slot_decoder)
    }
}

#[inline]
fn slots_of(view: View<'_>) -> LentSlots {
    LentSlots::for_codes_of(view.content().bits)
}

/// Lays out the dictionary in `memory`, if it is large enough.
pub(super) fn fill(view: View<'_>, memory: &mut [u8]) -> Option<()> {
    slots_of(view)
        .fill(memory, |code, slot| Some(Text::of_token(view, code).copy_to(slot).ok()?.len()))
}

#[cold]
fn copy_exactly<'b>(record: Record<'_>, buffer: &'b mut [u8]) -> Result<&'b [u8], BufferTooSmall> {
    record.text().copy_to(buffer)
}

fn copy_line_exactly(record: Record<'_>, buffer: &mut [u8]) -> Option<Lines> {
    let len = copy_exactly(record, buffer).ok()?.len();
    *buffer.get_mut(len)? = b'\n';
    Some(Lines { count: 1, len: len.wrapping_add(1) })
}

impl fmt::Debug for Decoder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}
