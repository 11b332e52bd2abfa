//! A record's text as the pieces of the file that hold it. This defines the text of a record.
//!
//! With the tokens 1 = `cho`, 2 = `co` and 3 = `la`, the codes `1 2 3` in a shape of two words,
//! `[2, 1]`, give the pieces `cho`, `co`, ` ` and `la`.

use core::cmp::Ordering;

use super::codes::Code;
use super::directory::Directory;
use super::shape::ShapeEntry;
use super::span::{Piece, UNKNOWN_TOKEN};
use super::view::View;
use crate::base::bits::locate;

/// Contiguous bytes of a text, in order. A piece may start or end inside a character.
#[derive(Clone, Copy)]
pub(crate) struct Pieces<'a> {
    pub(crate) view: View<'a>,
    pub(crate) shape: ShapeEntry,
    /// Lets the quick loops start over from the record's start.
    #[cfg(not(small_code))]
    pub(crate) first_code: u32,
    /// The byte of the file, and the bit in it, where the next code starts.
    at: u32,
    shift: u8,
    /// Codes left in the current shape word.
    left: u32,
    next_word: u32,
    /// A delta token whose remaining pieces come next, and its first unread byte, or else 0.
    unfinished: Code,
    unread: u8,
}

impl<'a> Pieces<'a> {
    /// The pieces of the record of this shape whose codes start at `first_code`.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline)]
    pub(crate) fn of_record(view: View<'a>, shape: &ShapeEntry, first_code: u32) -> Self {
        let (content_at, bits, left) = match view.directory {
            Directory::Wpv3(directory, _) => (directory.content_at, 8, 0),
            Directory::Wide(directory, _) => {
                (directory.content_at, directory.code_bits, shape.code_count)
            }
        };
        let (byte, shift) = locate(first_code, bits);
        Self {
            view,
            shape: *shape,
            #[cfg(not(small_code))]
            first_code,
            at: content_at.wrapping_add(byte as u32),
            shift: shift as u8,
            left,
            next_word: 0,
            unfinished: Code(0),
            unread: 0,
        }
    }

    /// The pieces of `count` codes of a wide file, from the `first` of those that start at byte `at`.
    #[inline]
    pub(crate) fn of_codes(view: View<'a>, at: u32, first: u32, count: u32) -> Self {
        let (byte, shift) = locate(first, view.content().bits);
        let pieces = Self::of_record(view, &ShapeEntry::one_word(count), 0);
        Self { at: at.wrapping_add(byte as u32), shift: shift as u8, ..pieces }
    }

    /// Orders two texts by their bytes.
    #[inline(never)]
    pub(crate) fn compare(mut self, mut other: Self) -> Ordering {
        let (mut piece, mut other_piece) = (&[][..], &[][..]);
        loop {
            match (self.next_byte(&mut piece), other.next_byte(&mut other_piece)) {
                (Some(byte), Some(other_byte)) if byte == other_byte => {}
                (byte, other_byte) => return byte.cmp(&other_byte),
            }
            // Texts that sort together mostly start with the same tokens, which need no comparing.
            if core::ptr::eq(piece, other_piece) {
                (piece, other_piece) = (&[], &[]);
            }
        }
    }

    /// The first piece of a token, and the others.
    #[inline]
    pub(crate) fn of_token(view: View<'a>, code: Code) -> (&'a [u8], Self) {
        let mut rest = Self::of_record(view, &ShapeEntry::default(), 0);
        (rest.start_token(code, 0), rest)
    }

    /// Takes a byte off `head`, which is refilled with the next piece when it is empty.
    #[inline]
    pub(crate) fn next_byte(&mut self, head: &mut &'a [u8]) -> Option<u8> {
        if head.is_empty() {
            *head = self.next()?;
        }
        head.split_off_first().copied()
    }

    #[inline(always)]
    fn start_token(&mut self, code: Code, from: u8) -> &'a [u8] {
        let Piece { bytes, is_last } = self.view.piece(code, from);
        self.unfinished = code;
        self.unread = if is_last { 0 } else { from.wrapping_add(bytes.len() as u8) };
        bytes
    }

    #[inline]
    fn next_of_wpv3(&mut self) -> Option<&'a [u8]> {
        let mut code = self.unfinished;
        if self.unread == 0 {
            if self.left == 0 {
                let word = Some(self.next_word).filter(|word| *word < self.shape.word_count)?;
                self.left = self.shape.word_size(self.view.file, word);
                self.next_word = word.wrapping_add(1);
                if word > 0 {
                    return Some(b" ");
                }
            }
            code = Code((*self.view.file.get(self.at as usize)?).into());
            (self.left, self.at) = (self.left.wrapping_sub(1), self.at.wrapping_add(1));
        }
        Some(self.start_token(code, self.unread))
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a [u8];

    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline)]
    fn next(&mut self) -> Option<&'a [u8]> {
        // A wide record is one shape word of whole tokens.
        let Directory::Wide(directory, _) = self.view.directory else { return self.next_of_wpv3() };
        self.left = self.left.checked_sub(1)?;
        // Three bytes hold any code, and the checksum follows the last.
        let &[low, middle, high, ..] = self.view.file.get(self.at as usize..)? else { return None };
        let (shift, bits) = (u32::from(self.shift), u32::from(directory.code_bits));
        let window = u32::from_le_bytes([low, middle, high, 0]).wrapping_shr(shift);
        let end = shift.wrapping_add(bits);
        (self.at, self.shift) = (self.at.wrapping_add(end >> 3), end as u8 & 7);
        let code = Code((window & !u32::MAX.wrapping_shl(bits)) as u16);
        Some(directory.dictionary.token(self.view.file, code).unwrap_or(UNKNOWN_TOKEN))
    }
}
