//! A decoder that owns its memory.

use alloc::boxed::Box;
use alloc::vec;
use core::fmt;

use super::decode::Loops;
use super::decoder::{self, Decoder};
use super::index::Index;
use super::record::Record;
use super::records::Records;
use crate::base::error::{BufferTooSmall, TextError};
use crate::layout::view::View;

/// A [`Decoder`] that allocates its own memory.
///
/// ```
/// # let built = shapedex_writer::build(["Vino tinto"], &Default::default())?;
/// # let index = shapedex_reader::Index::new(built.as_bytes())?;
/// let decoder = shapedex_reader::OwnedDecoder::new(&index);
/// let mut buffer = [0; 512];
/// assert_eq!(decoder.decode_lines(&mut index.records(), &mut buffer)?, b"Vino tinto\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct OwnedDecoder<'a> {
    view: View<'a>,
    memory: Box<[u8]>,
    loops: Loops,
}

impl<'a> OwnedDecoder<'a> {
    /// Lays out the dictionary of `index` in [`Decoder::memory_len`] bytes of the heap.
    pub fn new<B: AsRef<[u8]>>(index: &'a Index<B>) -> Self {
        let view = index.view();
        let mut memory = vec![0; Decoder::memory_len(index)].into_boxed_slice();
        decoder::fill(view, &mut memory);
        Self { view, memory, loops: Loops::of(view) }
    }

    #[inline]
    fn borrowed(&self) -> Decoder<'_> {
        Decoder::of_filled(self.view, &self.memory, self.loops)
    }

    /// Copies a record's name to the start of `buffer`, as [`Decoder::decode`] does.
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
        self.borrowed().decode(record, buffer)
    }

    /// Copies a record's name with no check of its UTF-8, as [`Decoder::decode_bytes`] does.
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
        self.borrowed().decode_bytes(record, buffer)
    }

    /// Fills `buffer` with names and line feeds, as [`Decoder::decode_lines`] does.
    ///
    /// # Errors
    ///
    /// If `buffer` is too small for the next record.
    pub fn decode_lines<'b>(
        &self,
        records: &mut Records<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], BufferTooSmall> {
        self.borrowed().decode_lines(records, buffer)
    }
}

impl fmt::Debug for OwnedDecoder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OwnedDecoder").finish_non_exhaustive()
    }
}
