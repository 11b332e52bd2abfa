//! The strings that fill a stream's slots.

use core::iter::FusedIterator;

use zerocopy::little_endian::U32;

use super::list::File;
use super::problem::Error;
use super::spool::Piece;

/// The slot strings of a [`Stream`](super::Stream), in the order of the text.
///
/// If the stream was opened without a check of its content, they end at the first corrupt one.
#[derive(Clone, Debug)]
#[must_use]
pub struct Slots<'a> {
    file: File<'a>,
    left: usize,
}

impl<'a> Slots<'a> {
    /// `file` is at the first of `count` slots.
    pub(super) const fn new(file: File<'a>, count: usize) -> Self {
        Self { file, left: count }
    }

    pub(super) const fn left(&self) -> usize {
        self.left
    }

    pub(super) const fn offset(&self) -> usize {
        self.file.offset()
    }

    /// The next slot, whose UTF-8 is not checked.
    #[inline]
    pub(super) fn next_piece(&mut self) -> Result<Option<Piece<'a>>, Error> {
        let Some(left) = self.left.checked_sub(1) else { return Ok(None) };
        self.left = left;
        let len = self.file.read::<U32>()?.get();
        let onward = self.file.rest();
        Ok(Some(Piece::new(onward, self.file.take(len.into())?.len())))
    }

    /// Checks every slot, and returns a cursor at the end of the last.
    ///
    /// A length below 128 is four ASCII bytes, so a run of short slots is UTF-8 as a whole exactly
    /// if each of them is. One check of the run is several times faster than one for each word.
    pub(super) fn check(self) -> Result<File<'a>, Error> {
        let (mut file, mut run) = (self.file.clone(), self.file);
        let check_up_to = |run: &mut File<'a>, end: usize| {
            let bytes = run.take(end.wrapping_sub(run.offset()) as u64)?;
            run.check_utf8(bytes)
        };
        for _ in 0..self.left {
            let at = file.offset();
            let len = file.read::<U32>()?.get();
            if len >= 0x80 {
                check_up_to(&mut run, at)?;
                run = file.clone();
            }
            file.take(len.into())?;
        }
        check_up_to(&mut run, file.offset())?;
        Ok(file)
    }
}

impl<'a> Iterator for Slots<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let slot = self.next_piece().ok().flatten().and_then(Piece::to_str);
        if slot.is_none() {
            self.left = 0;
        }
        slot
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.left))
    }
}

impl FusedIterator for Slots<'_> {}
