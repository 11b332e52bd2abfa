//! A walk over folded text.

use crate::fold::{Folded, Kind, fold, kind};
use crate::text::{Bytes, Text};
use crate::utf8;

/// Whether a word starts at a character of kind `current` that follows one of kind `previous`.
#[inline]
pub(super) fn starts_word(previous: Kind, current: Kind) -> bool {
    !matches!((previous, current), (_, Kind::Separator) | (Kind::Word, Kind::Word))
}

/// A place between two folded characters. `Rest` gives those after `current`.
#[derive(Clone)]
pub(super) struct Place<Rest> {
    previous: char,
    current: Option<char>,
    rest: Rest,
}

impl<Rest: Iterator<Item = char>> Place<Rest> {
    #[inline]
    pub(super) fn after(previous: Option<char>, mut rest: Rest) -> Self {
        Self { previous: previous.unwrap_or(' '), current: rest.next(), rest }
    }

    /// The character after this place.
    #[inline]
    pub(super) const fn current(&self) -> Option<char> {
        self.current
    }

    #[inline]
    pub(super) fn advance(&mut self) {
        self.previous = self.current.unwrap_or(' ');
        self.current = self.rest.next();
    }

    /// Moves past `text` if it comes next. Otherwise stops at the first difference.
    #[inline]
    pub(super) fn pass(&mut self, text: &str) -> bool {
        for wanted in text.chars() {
            if self.current != Some(wanted) {
                return false;
            }
            self.advance();
        }
        true
    }

    #[inline]
    pub(super) fn starts_word(&self) -> bool {
        self.current.is_some_and(|current| starts_word(kind(self.previous), kind(current)))
    }

    /// Whether a match may end here: `か` is not the start of `が`.
    #[inline]
    pub(super) fn ends_match(&self) -> bool {
        self.current.is_none_or(|current| kind(current) != Kind::Mark)
    }
}

impl<'a> Place<FoldedText<'a>> {
    pub(super) fn at_start_of(text: Text<'a>) -> Self {
        Self::after(None, FoldedText::new(text))
    }

    /// The offset in the unfolded text at which a match that starts here starts.
    pub(super) const fn start_offset(&self) -> usize {
        self.rest.source_start
    }

    /// The offset in the unfolded text at which a match that ends here ends.
    ///
    /// A match takes in all of a character that it has begun, and any accents that follow.
    pub(super) const fn end_offset(&self) -> usize {
        if self.rest.is_inside_source { self.rest.source_end } else { self.rest.source_start }
    }
}

/// The folded characters of a text in the file.
#[derive(Clone)]
pub(super) struct FoldedText<'a> {
    bytes: Bytes<'a>,
    /// What is left of the source character's folding.
    pending: Option<Folded>,
    /// The bytes of the source character: the one that the last folded character came from.
    source_start: usize,
    source_end: usize,
    /// Whether the last folded character was not the first that its source gave.
    is_inside_source: bool,
}

impl<'a> FoldedText<'a> {
    pub(super) const fn new(text: Text<'a>) -> Self {
        let bytes = text.bytes();
        Self { bytes, pending: None, source_start: 0, source_end: 0, is_inside_source: false }
    }
}

impl Iterator for FoldedText<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if let Some(pending) = &mut self.pending {
            let next = pending.next();
            self.is_inside_source = next.is_some();
            if next.is_some() {
                return next;
            }
            self.pending = None;
        }
        loop {
            self.source_start = self.source_end;
            let source = utf8::next_lossy(&mut self.bytes)?;
            self.source_end = self.source_end.wrapping_add(source.len_utf8());
            if source.is_ascii() {
                return Some(source.to_ascii_lowercase());
            }
            let mut folded = fold(source);
            if let Some(first) = folded.next() {
                self.pending = Some(folded);
                return Some(first);
            }
        }
    }
}
