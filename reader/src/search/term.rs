//! Tests folded text for one term of a query.

use super::text_cursor::{Chars, TextCursor};
use crate::base::utf8;
use crate::fold::{Kind, is_mark, kind, split_unsettled};

/// The fewest characters in a term that is forgiven an edit.
const MIN_FORGIVEN_LEN: usize = 4;

/// Where a term may stand in a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Placement {
    Anywhere,
    WordStart,
    /// At the start of a word, give or take one edit.
    NearWordStart,
}

/// Folded UTF-8, never empty, that a name must hold.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term<'q> {
    pub(super) text: &'q [u8],
    pub(super) placement: Placement,
}

/// Whether `c` belongs to the character before it, which folding took apart: a kana's voicing
/// mark, or the vowel or final of a Hangul syllable. Edits count such a character once.
fn continues_character(c: char) -> bool {
    matches!(c, '\u{1160}'..='\u{11FF}') || is_mark(c)
}

/// The first character of `text`, and the rest.
pub(super) fn split_character(text: &[u8]) -> (&[u8], &[u8]) {
    let mut rest = text;
    utf8::split_off_char(&mut rest);
    let mut ahead = rest;
    while utf8::split_off_char(&mut ahead).is_some_and(continues_character) {
        rest = ahead;
    }
    text.split_at_checked(text.len().wrapping_sub(rest.len())).unwrap_or_default()
}

/// How many characters `text` has, as edits count them.
pub(super) fn character_count(mut text: &[u8]) -> usize {
    let mut count = 0_usize;
    while !text.is_empty() {
        (text, count) = (split_character(text).1, count.wrapping_add(1));
    }
    count
}

impl Placement {
    /// The placement of `word` in a fuzzy query.
    pub(super) fn fuzzy(word: &[u8]) -> Self {
        if character_count(word) < MIN_FORGIVEN_LEN { Self::WordStart } else { Self::NearWordStart }
    }
}

impl Term<'_> {
    /// Whether the term stands at `cursor` or after it.
    #[inline]
    pub(super) fn occurs_from<C: Chars>(self, cursor: &mut TextCursor<C>) -> bool {
        let initial = utf8::split_off_char(&mut { self.text }).filter(|initial| {
            self.placement != Placement::NearWordStart && !continues_character(*initial)
        });
        let mut end = *cursor;
        while let Some(current) = cursor.current() {
            if initial.is_none_or(|initial| initial == current) && self.stands_at(cursor, &mut end)
            {
                return true;
            }
            cursor.advance();
        }
        false
    }

    #[inline]
    pub(super) fn may_start(self, cursor: &TextCursor<impl Chars>) -> bool {
        self.placement == Placement::Anywhere || cursor.starts_word()
    }

    /// Whether the term stands at `start`. If so, `end` is set to where it ends.
    ///
    /// A cursor is large, so one `end` serves every attempt.
    #[inline]
    pub(super) fn stands_at<C: Chars>(
        self,
        start: &TextCursor<C>,
        end: &mut TextCursor<C>,
    ) -> bool {
        let (settled, unsettled) = split_unsettled(self.text);
        self.may_start(start)
            && (stands(start, end, false, &[settled])
                && unsettled.is_none_or(|typed| end.pass_unsettled(typed))
                || self.placement == Placement::NearWordStart
                    && stands_with_one_edit(start, end, self.text))
    }
}

/// Whether `parts` stand one after another at `start`, or one letter on if `skips`.
fn stands<C: Chars>(
    start: &TextCursor<C>,
    end: &mut TextCursor<C>,
    skips: bool,
    parts: &[&[u8]],
) -> bool {
    *end = *start;
    if skips {
        if end.current().is_none_or(|current| kind(current) == Kind::Separator) {
            return false;
        }
        end.advance();
        while end.current().is_some_and(continues_character) {
            end.advance();
        }
    }
    parts.iter().all(|part| end.pass(part)) && end.ends_match()
}

/// Tries each edit at each character of `rest`, up to the first that the name does not have.
#[inline(never)]
fn stands_with_one_edit<C: Chars>(
    start: &TextCursor<C>,
    end: &mut TextCursor<C>,
    mut rest: &[u8],
) -> bool {
    let mut cursor = *start;
    while !rest.is_empty() {
        let (first, tail) = split_character(rest);
        let (second, after_second) = split_character(tail);
        // In the order that highlights most of the word: the query has two characters swapped, one
        // missing, one wrong, or one too many.
        if stands(&cursor, end, false, &[second, first, after_second])
            || stands(&cursor, end, true, &[rest])
            || stands(&cursor, end, true, &[tail])
            || stands(&cursor, end, false, &[tail])
        {
            return true;
        }
        rest = if cursor.pass(first) { tail } else { &[] };
    }
    false
}
