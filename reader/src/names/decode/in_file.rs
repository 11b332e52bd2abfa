//! Copies tokens straight from the file. The bytes after a token fill up its slot.

use super::slots::{SLOT_LEN, Slot};
use super::tokens::TokenSource;
use crate::layout::codes::Code;
use crate::layout::{wide, wpv3};

/// A dictionary as it lies in its file.
pub(super) struct InFile<'a, D> {
    pub(super) file: &'a [u8],
    pub(super) dictionary: &'a D,
}

impl TokenSource for &InFile<'_, wide::Dictionary> {
    #[inline(always)]
    fn copy(self, code: usize, room: &mut [u8]) -> Option<usize> {
        let (at, len) = self.dictionary.locate(Code(code as u16))?;
        *room.first_chunk_mut::<SLOT_LEN>()? =
            *self.file.get(at..at.wrapping_add(SLOT_LEN))?.first_chunk()?;
        Some(len)
    }
}

impl InFile<'_, wpv3::Dictionary> {
    /// The `N` bytes of lengths that start a token's entry, and the slot of text after them.
    #[inline(always)]
    fn entry<const N: usize>(&self, token: u8) -> Option<(&[u8; N], &Slot)> {
        let at = self.dictionary.entry_at(token);
        let (lens, text) =
            self.file.get(at..at.wrapping_add(N).wrapping_add(SLOT_LEN))?.split_first_chunk()?;
        Some((lens, text.first_chunk()?))
    }
}

impl TokenSource for &InFile<'_, wpv3::Dictionary> {
    #[inline(always)]
    fn copy(self, code: usize, room: &mut [u8]) -> Option<usize> {
        let dictionary = self.dictionary;
        let token = Some((code as u8).wrapping_sub(1)).filter(|token| *token < dictionary.len())?;
        let len = if dictionary.is_delta() {
            // Few tokens have more than three pieces, and a token with no prefix is its own parent.
            // So three suffixes are copied, each over the tail of the last, with no branch between.
            // All three are found first, since a load may wait for the stores before it.
            let parent = dictionary.parent(token);
            let pieces @ [(&[unread, _], _), _, (&[prefix_len, suffix_len], _)] =
                [self.entry(dictionary.parent(parent))?, self.entry(parent)?, self.entry(token)?];
            if unread != 0 {
                return dictionary.copy(self.file, Code(code as u16), room);
            }
            let window: &mut [u8; 2 * SLOT_LEN] = room.first_chunk_mut()?;
            for (&[start, _], suffix) in pieces {
                *window.get_mut(usize::from(start) % SLOT_LEN..)?.first_chunk_mut()? = *suffix;
            }
            usize::from(prefix_len).wrapping_add(suffix_len.into())
        } else {
            let ([len], text) = self.entry(token)?;
            *room.first_chunk_mut()? = *text;
            usize::from(*len)
        };
        (len <= SLOT_LEN).then_some(len)
    }
}
