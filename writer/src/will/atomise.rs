//! Cuts text into white space, punctuation marks and words.

use std::ops::Range;

use shapedex_reader::will::Kind;

use super::stop_words::Key;

const BLOCK_LEN: usize = u64::BITS as usize;

/// The kind and the text of each atom. Joined, the texts are `text`.
pub(super) fn atomise(text: &str) -> impl Iterator<Item = (Kind, &str)> {
    Spans::new(text).map(|span| &text[span]).map(|atom| (kind_of(atom), atom))
}

#[inline]
pub(super) fn kind_of(atom: &str) -> Kind {
    match atom.as_bytes() {
        [first, ..] if is_space(*first) => Kind::Space,
        [first, ..] if is_mark(*first) => Kind::Punctuation,
        _ if Key::of(atom).is_stop_word() => Kind::Literal,
        word if word.iter().all(u8::is_ascii_digit) => Kind::Number,
        _ if atom.starts_with(char::is_uppercase) => Kind::Capitalised,
        _ => Kind::Variable,
    }
}

// These two have no branch, so that the compiler can test a whole block at once.

#[inline]
fn is_space(byte: u8) -> bool {
    (byte == b' ') | (b'\t'..=b'\r').contains(&byte) & (byte != 0x0B)
}

#[inline]
fn is_mark(byte: u8) -> bool {
    byte.is_ascii_graphic() & !byte.is_ascii_alphanumeric() & (byte != b'\'')
}

/// Where each atom lies. Atoms end only beside an ASCII byte, so no span cuts a character.
///
/// A loop over a word's bytes would end on a mispredicted branch, so the edges of atoms are found
/// as the bits of a number, for a block of text at a time.
#[derive(Clone)]
pub(super) struct Spans<'a> {
    text: &'a [u8],
    start: usize,
    block_start: usize,
    /// A bit for each byte of the block, after `start`, that begins an atom.
    edges: u64,
}

impl<'a> Spans<'a> {
    #[inline]
    pub(super) fn new(text: &'a str) -> Self {
        let text = text.as_bytes();
        Self { text, start: 0, block_start: 0, edges: edges(text, 0) & !1 }
    }
}

impl Iterator for Spans<'_> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        while self.edges == 0 {
            if self.text.len() - self.block_start < BLOCK_LEN {
                return None;
            }
            self.block_start += BLOCK_LEN;
            self.edges = edges(self.text, self.block_start);
        }
        let end = self.block_start + self.edges.trailing_zeros() as usize;
        self.edges &= self.edges - 1;
        Some(std::mem::replace(&mut self.start, end)..end)
    }
}

/// A bit for each place in the block at `start` where an atom begins or the text ends.
#[inline(never)]
fn edges(text: &[u8], start: usize) -> u64 {
    let (before, rest) = text.split_at(start);
    let edges_in = |block: &[u8; BLOCK_LEN]| {
        let (spaces, marks) = (bits(block, is_space), bits(block, is_mark));
        let previous = before.last().copied().unwrap_or_default();
        let after_spaces = spaces << 1 | u64::from(is_space(previous));
        let after_marks = marks << 1 | u64::from(is_mark(previous));
        (spaces ^ after_spaces) | marks | after_marks
    };
    rest.first_chunk().map(edges_in).unwrap_or_else(|| {
        let mut block = [0; BLOCK_LEN];
        block[..rest.len()].copy_from_slice(rest);
        let end = 1 << rest.len();
        edges_in(&block) & (end - 1) | end
    })
}

/// A bit for each byte that passes `test`.
#[inline]
fn bits(block: &[u8; BLOCK_LEN], test: impl Fn(u8) -> bool) -> u64 {
    /// Multiplying by this gathers the low bit of each of eight bytes in the highest.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let mut passes = [0; BLOCK_LEN];
    passes.iter_mut().zip(block).for_each(|(pass, &byte)| *pass = u8::from(test(byte)));
    let gather = |&eight| u64::from_le_bytes(eight).wrapping_mul(GATHER) >> 56;
    passes.as_chunks().0.iter().map(gather).rfold(0, |bits, eight| bits << 8 | eight)
}
