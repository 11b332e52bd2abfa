//! What the loops copy tokens from.

use super::slots::{ABSENT, SHORT_LEN, Slot, Slots};

/// The room that [`TokenSource::copy_short`] asks for, in which no `u8` offset needs a check.
const WINDOW_LEN: usize = u8::MAX as usize + SHORT_LEN;

/// A dictionary whose tokens are copied a whole slot at a time, whatever their length.
pub(super) trait TokenSource: Copy {
    /// The same source, which the compiler now knows to reach `last_code` without a check.
    #[inline(always)]
    fn up_to(self, _last_code: usize) -> Option<Self> {
        Some(self)
    }

    /// Copies a token to the start of `room`, and returns its length.
    fn copy(self, code: usize, room: &mut [u8]) -> Option<usize>;

    /// Copies tokens with narrower stores and no check between them, and returns their length.
    ///
    /// Each comes as its code and the spaces after it, 0 or 1. The result is `None` if a token
    /// turns out not to be short, if all of them pass 255 bytes, or if the source has no such way.
    #[inline(always)]
    fn copy_short(
        self,
        _tokens: impl Iterator<Item = (u8, u32)>,
        _room: &mut [u8],
    ) -> Option<usize> {
        None
    }
}

impl TokenSource for Slots<'_> {
    #[inline(always)]
    fn up_to(self, last_code: usize) -> Option<Self> {
        Some(Self { tokens: self.tokens.get(..=last_code)?, lens: self.lens.get(..=last_code)? })
    }

    #[inline(always)]
    fn copy(self, code: usize, room: &mut [u8]) -> Option<usize> {
        let ([len, class], room): (_, &mut Slot) = (*self.lens.get(code)?, room.first_chunk_mut()?);
        *room = *self.tokens.get(code)?;
        (class != ABSENT).then_some(len.into())
    }

    #[inline(always)]
    fn copy_short(self, tokens: impl Iterator<Item = (u8, u32)>, room: &mut [u8]) -> Option<usize> {
        let (window, mut sum) = (room.first_chunk_mut::<WINDOW_LEN>()?, 0_u32);
        for (code, spaces) in tokens {
            let code = usize::from(code);
            let room = window.get_mut(usize::from(sum as u8)..)?;
            let len = u32::from(u16::from_le_bytes(*self.lens.get(code)?));
            sum = sum.wrapping_add(len.wrapping_add(spaces));
            *room.first_chunk_mut::<SHORT_LEN>()? = *self.tokens.get(code)?.first_chunk()?;
        }
        u8::try_from(sum).ok().map(usize::from)
    }
}
