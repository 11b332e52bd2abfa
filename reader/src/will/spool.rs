//! Gathers short pieces of text, so that they are checked and written many at a time.

use core::fmt::Write;

/// Bytes that are copied at once, whatever the length of the piece. Few words are longer.
const STRIDE: usize = 16;
const BUFFER_LEN: usize = 512;

/// Some text, with the rest of its file so that a copy may run past its end.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    onward: &'a [u8],
    len: usize,
}

impl<'a> Piece<'a> {
    #[inline]
    pub(super) const fn new(onward: &'a [u8], len: usize) -> Self {
        Self { onward, len }
    }

    pub(super) const fn len(self) -> usize {
        self.len
    }

    #[inline]
    pub(super) fn to_str(self) -> Option<&'a str> {
        str::from_utf8(self.onward.get(..self.len)?).ok()
    }
}

pub(super) enum SpoolError {
    InvalidUtf8,
    Refused,
}

/// It holds only whole pieces, so it never cuts a character.
pub(super) struct Spool<'w> {
    buffer: [u8; BUFFER_LEN],
    len: usize,
    out: &'w mut dyn Write,
}

impl<'w> Spool<'w> {
    pub(super) fn new(out: &'w mut dyn Write) -> Self {
        Self { buffer: [0; BUFFER_LEN], len: 0, out }
    }

    #[inline]
    pub(super) fn push(&mut self, piece: Piece<'_>) -> Result<(), SpoolError> {
        if piece.len <= STRIDE
            && let Some(from) = piece.onward.first_chunk::<STRIDE>()
            && let Some(to) = self.buffer.get_mut(self.len..).and_then(<[u8]>::first_chunk_mut)
        {
            *to = *from;
            self.len = self.len.wrapping_add(piece.len);
            return Ok(());
        }
        self.flush_before(piece)
    }

    #[cold]
    fn flush_before(&mut self, piece: Piece<'_>) -> Result<(), SpoolError> {
        self.flush()?;
        write(self.out, piece)
    }

    pub(super) fn flush(&mut self) -> Result<(), SpoolError> {
        write(self.out, Piece::new(&self.buffer, core::mem::take(&mut self.len)))
    }
}

fn write(out: &mut dyn Write, piece: Piece<'_>) -> Result<(), SpoolError> {
    out.write_str(piece.to_str().ok_or(SpoolError::InvalidUtf8)?).map_err(|_| SpoolError::Refused)
}
