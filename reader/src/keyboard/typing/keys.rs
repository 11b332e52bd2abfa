//! The typed keys, and the bytes of a syllable that each stands for. A key is a byte of UTF-8.

use super::spellings::{Fuzzy, SpellingRules};
use crate::base::bisect::partition_point;
use crate::base::utf8::is_first_byte;
use crate::keyboard::file::View;

pub(super) const MAX_KEYS: usize = 64;

/// The first letter of each of the keys `2` to `9` on a telephone, and the byte after `z`.
const KEYPAD: &[u8] = b"adgjmptw{";

/// The letters of a separator: none.
const SEPARATOR: [u8; 2] = [1, 0];

/// The bytes that a key stands for: those from `first` to `last`, and `also`, which is itself.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub(super) first: u8,
    pub(super) last: u8,
    pub(super) also: u8,
}

impl Key {
    /// What lies after the last key. No text holds the byte `0xFF`.
    const NONE: Self = Self { first: u8::MAX, last: u8::MAX, also: u8::MAX };

    #[inline(always)]
    pub(super) fn accepts(self, byte: u8) -> bool {
        (self.first..=self.last).contains(&byte) || byte == self.also
    }
}

/// Some positions among the keys, each just after a key: 1 to [`MAX_KEYS`].
#[derive(Clone, Copy, Default)]
pub(super) struct Ends(u64);

impl Ends {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn insert(&mut self, end: usize) {
        self.set(end, true);
    }

    #[inline(never)]
    pub(super) fn set(&mut self, end: usize, is_member: bool) {
        self.0 = if is_member { self.0 | Self::bit(end) } else { self.0 & !Self::bit(end) };
    }

    pub(super) fn contains(self, end: usize) -> bool {
        self.0 & Self::bit(end) != 0
    }

    fn bit(end: usize) -> u64 {
        1_u64.wrapping_shl(end.wrapping_sub(1) as u32)
    }

    /// The first that lies after `start`.
    #[inline(never)]
    fn next(self, start: usize) -> Option<usize> {
        let (mut rest, mut end) =
            (self.0.checked_shr(start as u32).filter(|it| *it != 0)?, start + 1);
        // This is smaller than `trailing_zeros` where the processor lacks it, and ends are near.
        while rest & 1 == 0 {
            (rest, end) = (rest >> 1, end + 1);
        }
        Some(end)
    }

    /// Those that lie after `start`, in ascending order.
    pub(super) fn after(self, mut start: usize) -> impl Iterator<Item = usize> {
        core::iter::from_fn(move || self.next(start).inspect(|end| start = *end))
    }
}

#[derive(Clone)]
pub(super) struct Keys {
    bytes: [u8; MAX_KEYS],
    /// The first and the last letter that each byte stands for.
    letters: [[u8; 2]; MAX_KEYS],
    len: usize,
    pub(super) keypad: bool,
    pub(super) fuzzy: Fuzzy,
    pub(super) is_phonetic: bool,
    /// Some tables by shape use `'` as a letter.
    apostrophe_separates: bool,
}

impl Keys {
    #[inline(always)]
    pub(super) fn new(
        dictionary: &View<'_>,
        SpellingRules { keypad, fuzzy }: SpellingRules,
    ) -> Self {
        let first_byte = |node| dictionary.syllable(node).first().copied();
        let roots = dictionary.roots();
        let node = partition_point(roots.clone(), |node| first_byte(node) < Some(b'\''));
        Self {
            bytes: [0; MAX_KEYS],
            letters: [[0; 2]; MAX_KEYS],
            len: 0,
            keypad,
            fuzzy,
            is_phonetic: dictionary.is_phonetic(),
            apostrophe_separates: node == roots.end || first_byte(node) != Some(b'\''),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The keys from `start` on, as they were typed.
    pub(super) fn text(&self, start: usize) -> &str {
        str::from_utf8(self.bytes.get(start..self.len).unwrap_or_default()).unwrap_or_default()
    }

    #[inline(always)]
    pub(super) fn get(&self, at: usize) -> Key {
        match (self.letters.get(at), self.bytes.get(at)) {
            (Some(&[first, last]), Some(&also)) if at < self.len => Key { first, last, also },
            _ => Key::NONE,
        }
    }

    pub(super) fn is_separator(&self, typed: char) -> bool {
        typed == ' ' || typed == '\'' && self.apostrophe_separates || typed == '1' && self.keypad
    }

    /// Adds all the bytes of a character, or none if they do not fit.
    pub(super) fn push(&mut self, typed: char) -> bool {
        let is_separator = self.is_separator(typed);
        let mut buffer = [0; 4];
        let bytes = typed.encode_utf8(&mut buffer).as_bytes();
        if self.len + bytes.len() > MAX_KEYS {
            return false;
        }
        for &byte in bytes {
            let letters = match KEYPAD.get(usize::from(byte.wrapping_sub(b'2'))..) {
                Some(&[first, next, ..]) if self.keypad => [first, next - 1],
                _ => [byte.to_ascii_lowercase(); 2],
            };
            self.append(byte, if is_separator { SEPARATOR } else { letters });
        }
        true
    }

    /// Where the last character starts.
    pub(super) fn last_character(&self) -> Option<usize> {
        self.bytes.get(..self.len)?.iter().rposition(|byte| is_first_byte(*byte))
    }

    fn append(&mut self, byte: u8, letters: [u8; 2]) {
        if let Some(slots) = self.bytes.get_mut(self.len).zip(self.letters.get_mut(self.len)) {
            (*slots.0, *slots.1) = (byte, letters);
            self.len += 1;
        }
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Removes the keys before `start`.
    pub(super) fn drop_leading(&mut self, start: usize) {
        for at in start..core::mem::take(&mut self.len) {
            if let Some((byte, letters)) = self.bytes.get(at).zip(self.letters.get(at)) {
                self.append(*byte, *letters);
            }
        }
    }

    /// The position after any separators that stand at `at`.
    #[inline(always)]
    pub(super) fn past_separators(&self, mut at: usize) -> usize {
        while at < self.len && self.letters.get(at).is_some_and(|[first, last]| first > last) {
            at += 1;
        }
        at
    }

    /// The position after the character that starts at `at`, and after any separators.
    pub(super) fn past_character(&self, at: usize) -> usize {
        let rest = self.bytes.get(at..self.len).unwrap_or_default();
        self.past_separators(at + first_character_len(rest))
    }

    /// Whether the keys from `start` on are one character, or `zh`, `ch` or `sh`.
    pub(super) fn end_in_initial(&self, start: usize) -> bool {
        let is_sibilant = b"zcs".iter().any(|letter| self.get(start).accepts(*letter));
        self.past_character(start) == self.len
            || start + 2 == self.len && is_sibilant && self.get(start + 1).accepts(b'h')
    }
}

/// The bytes in the first character of `text`, and at least 1.
pub(super) fn first_character_len(text: &[u8]) -> usize {
    let mut len = 1;
    while text.get(len).is_some_and(|byte| !is_first_byte(*byte)) {
        len += 1;
    }
    len
}
