//! What the inner loops of both layouts share.
//!
//! Each loop gives up with `None` close to the end of the buffer or of the file, where its wide
//! loads and stores do not fit. The caller then reads that record piece by piece.

use super::slots::SLOT_LEN;
use super::tokens::TokenSource;
use crate::layout::shape::ShapeEntry;
use crate::names::record::Record;

/// What the loops read.
#[derive(Clone, Copy)]
pub(super) struct Source<'a, T> {
    pub(super) file: &'a [u8],
    pub(super) content: &'a [u8],
    pub(super) tokens: T,
}

/// How many records were decoded, and in how many bytes.
#[derive(Default)]
pub(crate) struct Lines {
    pub(crate) count: u32,
    pub(crate) len: usize,
}

/// How the codes of one layout and width become text.
///
/// Every method is always inlined, so that it takes on the instruction set of its caller.
pub(super) trait Loop<T> {
    /// Appends the record of this shape whose codes start at `first_code`.
    fn push(
        source: &Source<'_, T>,
        shape: ShapeEntry,
        first_code: u32,
        output: &mut Output<'_>,
    ) -> Option<()>;

    /// Decodes a record at the start of `buffer`, and returns its length.
    #[inline(always)]
    fn name(source: &Source<'_, T>, record: &Record<'_>, buffer: &mut [u8]) -> Option<usize> {
        let mut output = Output::new(buffer)?;
        Self::push(source, record.shape, record.first_code, &mut output)?;
        Some(output.len)
    }

    /// Decodes up to `count` records of one run, each followed by a line feed.
    #[inline(always)]
    fn lines(source: &Source<'_, T>, first: &Record<'_>, count: u32, buffer: &mut [u8]) -> Lines {
        lines_by(
            first,
            count,
            buffer,
            #[inline(always)]
            |code, output| Self::push(source, first.shape, code, output),
        )
    }
}

/// Decodes lines as [`Loop::lines`] does. `push` appends the record that starts at a given code.
#[inline(always)]
pub(super) fn lines_by(
    first: &Record<'_>,
    count: u32,
    buffer: &mut [u8],
    push: impl Fn(u32, &mut Output<'_>) -> Option<()>,
) -> Lines {
    let (mut first_code, mut lines) = (first.first_code, Lines::default());
    let Some(mut output) = Output::new(buffer) else { return lines };
    while lines.count < count
        && push(first_code, &mut output).is_some()
        && output.push_byte(b'\n').is_some()
    {
        lines = Lines { count: lines.count.wrapping_add(1), len: output.len };
        first_code = first_code.wrapping_add(first.shape.code_count);
    }
    lines
}

/// A buffer that is being filled.
pub(super) struct Output<'b> {
    buffer: &'b mut [u8],
    /// The last offset with room for a slot. One comparison with it replaces two bounds checks.
    last_start: usize,
    len: usize,
}

impl<'b> Output<'b> {
    #[inline(always)]
    fn new(buffer: &'b mut [u8]) -> Option<Self> {
        Some(Self { last_start: buffer.len().checked_sub(SLOT_LEN)?, buffer, len: 0 })
    }

    #[inline(always)]
    pub(super) fn push_token(&mut self, tokens: impl TokenSource, code: usize) -> Option<()> {
        if self.len > self.last_start {
            return None;
        }
        let room = self.buffer.get_mut(self.len..)?;
        self.len = self.len.wrapping_add(tokens.copy(code, room)?);
        Some(())
    }

    /// Appends tokens by [`TokenSource::copy_short`]. If that fails, nothing is appended.
    #[inline(always)]
    pub(super) fn push_short(
        &mut self,
        source: impl TokenSource,
        tokens: impl Iterator<Item = (u8, u32)>,
    ) -> Option<()> {
        let room = self.buffer.get_mut(self.len..)?;
        self.len = self.len.wrapping_add(source.copy_short(tokens, room)?);
        Some(())
    }

    #[inline(always)]
    pub(super) fn push_byte(&mut self, byte: u8) -> Option<()> {
        *self.buffer.get_mut(self.len)? = byte;
        self.len = self.len.wrapping_add(1);
        Some(())
    }
}

/// The eight bytes from `at` on.
#[inline(always)]
pub(super) fn load(bytes: &[u8], at: usize) -> Option<[u8; 8]> {
    bytes.get(at..at.wrapping_add(8))?.first_chunk().copied()
}
