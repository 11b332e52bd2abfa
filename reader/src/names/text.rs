//! Text that is decoded out of the dictionary as it is read.

use core::iter::{self, FusedIterator};

use super::record::Record;
use crate::base::error::{BufferTooSmall, TextError};
use crate::base::utf8::{self, as_str};
use crate::layout::codes::Code;
use crate::layout::pieces::Pieces;
use crate::layout::view::View;

/// Bytes of stack in which one name is decoded at once. More would take a call to clear.
#[cfg(not(small_code))]
pub(super) const SHORT_LINE_LEN: usize = 256;

/// A name, a word, a token or the value of a field.
///
/// It is not contiguous in the file, so it is no `&str`, but it can be displayed, compared,
/// iterated and copied out.
///
/// ```
/// # let built = shapedex_writer::build(["Té verde"], &Default::default())?;
/// # let index = shapedex_reader::Index::new(built.as_bytes())?;
/// let text = index.get(0).ok_or("no such record")?.text();
/// assert_eq!((text.len(), text.chars().count()), (9, 8));
/// assert!(text.words().eq(["Té", "verde"]));
/// assert_eq!(format!("{text:>6.4}"), "  Té v");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// Bytes already fetched, which come first.
    head: &'a [u8],
    rest: Pieces<'a>,
    /// The most bytes left after `head`. Only a word ends before its record does, and only a whole
    /// record has `usize::MAX`.
    limit: usize,
}

impl<'a> Text<'a> {
    #[inline]
    pub(crate) fn of_record(record: &Record<'a>) -> Self {
        Self { head: &[], rest: record.pieces(), limit: usize::MAX }
    }

    #[inline]
    pub(crate) const fn of_value(rest: Pieces<'a>) -> Self {
        Self { head: &[], rest, limit: usize::MAX - 1 }
    }

    #[inline]
    pub(crate) fn of_token(view: View<'a>, code: Code) -> Self {
        let (head, rest) = Pieces::of_token(view, code);
        Self { head, rest, limit: u8::MAX.into() }
    }

    /// Decodes the text in `line`, if it is a whole, sound record that the quick loops take.
    #[cfg(not(small_code))]
    #[inline(always)]
    pub(crate) fn decode_whole<'l>(&self, line: &'l mut [u8]) -> Option<&'l str> {
        let Pieces { view, shape, first_code, .. } = self.rest;
        let record = Record { view, shape, first_code, position: 0 };
        let len = (self.limit == usize::MAX).then(|| super::decode::from_file(&record, line))??;
        crate::arch::utf8::check(line, len)
    }

    /// Fetches the piece after `head`.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline)]
    fn fetch(&mut self) -> Option<&'a [u8]> {
        if self.limit == 0 {
            return None;
        }
        let bytes = self.rest.next()?;
        let bytes = bytes.get(..self.limit).unwrap_or(bytes);
        self.limit = self.limit.wrapping_sub(bytes.len());
        Some(bytes)
    }

    /// Takes the next contiguous bytes, which may start or end inside a character.
    #[inline]
    pub(crate) fn next_piece(&mut self) -> Option<&'a [u8]> {
        match core::mem::take(&mut self.head) {
            [] => self.fetch(),
            head => Some(head),
        }
    }

    /// Takes the next byte.
    #[inline]
    pub(crate) fn next_byte(&mut self) -> Option<u8> {
        loop {
            if let Some(byte) = self.head.split_off_first() {
                return Some(*byte);
            }
            self.head = self.fetch()?;
        }
    }

    /// Takes the next byte if it is ASCII and is already fetched.
    #[inline]
    pub(crate) fn next_if_ascii(&mut self) -> Option<u8> {
        let (byte, rest) = self.head.split_first().filter(|(byte, _)| byte.is_ascii())?;
        self.head = rest;
        Some(*byte)
    }

    /// The length in bytes. This walks the codes.
    pub fn len(&self) -> usize {
        let mut rest = *self;
        iter::from_fn(|| rest.next_piece()).fold(0, |len, piece| len.saturating_add(piece.len()))
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.bytes().next().is_none()
    }

    /// The text's UTF-8.
    #[inline]
    pub const fn bytes(&self) -> Bytes<'a> {
        Bytes(*self)
    }

    /// The text's characters. In an unchecked file, corrupt text reads as U+FFFD.
    pub fn chars(&self) -> impl Iterator<Item = char> + Clone + use<'a> {
        let mut bytes = self.bytes();
        iter::from_fn(move || utf8::next_lossy(&mut bytes))
    }

    /// The stretches between spaces.
    pub const fn words(&self) -> Words<'a> {
        Words(self.bytes())
    }

    /// Copies the text to the start of `buffer`, and leaves the rest of it as it was.
    ///
    /// # Errors
    ///
    /// If `buffer` is too small, or the file is corrupt and was opened unchecked.
    #[inline]
    pub fn decode_into<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b str, TextError> {
        // The quick loops write past the text, which the caller's buffer must be spared.
        #[cfg(not(small_code))]
        if let Some(name) = self.decode_whole(&mut [0; SHORT_LINE_LEN])
            && name.len() <= buffer.len()
        {
            return crate::arch::utf8::copy(name, buffer).ok_or(TextError::InvalidUtf8);
        }
        as_str(self.copy_to(buffer)?)
    }

    /// Copies the text to a string of at most `N` bytes.
    ///
    /// # Errors
    ///
    /// If the text is longer, or the file is corrupt and was opened unchecked.
    pub fn to_heapless<const N: usize>(&self) -> Result<heapless::String<N>, TextError> {
        let mut bytes = heapless::Vec::from_array([0; N]);
        let len = self.copy_to(&mut bytes)?.len();
        bytes.truncate(len);
        heapless::String::from_utf8(bytes).map_err(|_| TextError::InvalidUtf8)
    }

    #[inline(never)]
    pub(crate) fn copy_to<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], BufferTooSmall> {
        let (mut rest, mut needed) = (*self, 0_usize);
        while let Some(piece) = rest.next_piece() {
            for (slot, byte) in buffer.get_mut(needed..).unwrap_or_default().iter_mut().zip(piece) {
                *slot = *byte;
            }
            needed = needed.saturating_add(piece.len());
        }
        buffer.get(..needed).ok_or(BufferTooSmall { needed, capacity: buffer.len() })
    }
}

/// The UTF-8 of a text, from [`Text::bytes`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Bytes<'a>(Text<'a>);

impl Iterator for Bytes<'_> {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        self.0.next_byte()
    }

    #[inline]
    fn fold<T, F: FnMut(T, u8) -> T>(mut self, mut folded: T, mut fold: F) -> T {
        // A whole record has no head and no limit to look out for.
        let is_whole = self.0.limit == usize::MAX;
        while let Some(piece) = if is_whole { self.0.rest.next() } else { self.0.next_piece() } {
            folded = piece.iter().copied().fold(folded, &mut fold);
        }
        folded
    }
}

impl FusedIterator for Bytes<'_> {}

/// The stretches of a text between spaces, from [`Record::words`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Words<'a>(Bytes<'a>);

impl<'a> Iterator for Words<'a> {
    type Item = Text<'a>;

    fn next(&mut self) -> Option<Text<'a>> {
        let mut word = self.0.0;
        while self.0.next()? == b' ' {
            word = self.0.0;
        }
        let len = self.0.by_ref().take_while(|byte| *byte != b' ').count().saturating_add(1);
        word.head = word.head.get(..len).unwrap_or(word.head);
        word.limit = len.wrapping_sub(word.head.len());
        Some(word)
    }
}

impl FusedIterator for Words<'_> {}
