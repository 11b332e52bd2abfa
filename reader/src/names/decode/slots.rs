//! A dictionary as slots of one size, so that a token is copied without a loop or a branch.

use crate::layout::codes::Code;

/// The longest token that a slot holds.
pub(crate) const SLOT_LEN: usize = 32;
/// A token is short if this many bytes hold it and a space.
pub(crate) const SHORT_LEN: usize = 16;

/// A token, and then spaces.
pub(crate) type Slot = [u8; SLOT_LEN];

/// A token's length, then 0 for a short token, 1 for a long one, or [`ABSENT`].
///
/// Added up as little-endian numbers, these pass `u8::MAX` unless every token is short.
pub(crate) type SlotLen = [u8; 2];

/// Marks a slot whose code has no token, or one that does not fit.
pub(crate) const ABSENT: u8 = 2;

/// A slot for each code that the width allows.
#[derive(Clone, Copy)]
pub(crate) struct Slots<'a> {
    pub(crate) tokens: &'a [Slot],
    pub(crate) lens: &'a [SlotLen],
}

/// Where slots lie in memory that a caller has lent.
#[derive(Clone, Copy)]
pub(crate) struct LentSlots {
    count: usize,
}

impl LentSlots {
    pub(crate) const fn for_codes_of(bits: u8) -> Self {
        Self { count: 1_usize.wrapping_shl(bits as u32) }
    }

    /// The slots, their lengths, and room to align them so that none spans two cache lines.
    pub(crate) const fn memory_len(self) -> usize {
        self.count.wrapping_mul(size_of::<(Slot, SlotLen)>()).wrapping_add(SLOT_LEN)
    }

    /// The offsets in `memory` of the slots, and of their lengths from there.
    #[inline]
    fn offsets(self, memory: &[u8]) -> (usize, usize) {
        (memory.as_ptr().addr().wrapping_neg() % SLOT_LEN, self.count.wrapping_mul(SLOT_LEN))
    }

    /// Lays the slots out in `memory`, if it is large enough.
    ///
    /// `write` puts a code's token at the start of a slot, and gives its length if it fits.
    pub(crate) fn fill(
        self,
        memory: &mut [u8],
        mut write: impl FnMut(Code, &mut Slot) -> Option<usize>,
    ) -> Option<()> {
        let (start, lens_at) = self.offsets(memory);
        let memory = memory.get_mut(..self.memory_len())?.get_mut(start..)?;
        let (tokens, lens) = memory.split_at_mut_checked(lens_at)?;
        let entries = tokens.as_chunks_mut().0.iter_mut().zip(lens.as_chunks_mut().0);
        for (code, (slot, stored)) in entries.enumerate() {
            *slot = [b' '; SLOT_LEN];
            let len = write(Code(code as u16), slot);
            *stored = len.map_or([0, ABSENT], |len| [len as u8, (len >= SHORT_LEN).into()]);
        }
        Some(())
    }

    /// The slots that [`Self::fill`] left in `memory`.
    #[inline]
    pub(crate) fn read(self, memory: &[u8]) -> Slots<'_> {
        let (start, lens_at) = self.offsets(memory);
        let parts = memory.get(start..).and_then(|memory| memory.split_at_checked(lens_at));
        let (tokens, lens) = parts.unwrap_or_default();
        Slots { tokens: tokens.as_chunks().0, lens: lens.as_chunks().0 }
    }
}
