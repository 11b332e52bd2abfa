//! Tests folded text for one term of a query.

use super::place::Place;
use crate::fold::{Kind, kind};

/// The fewest characters in a term that is forgiven an edit.
const MIN_FORGIVEN_LEN: usize = 4;

/// Where a term may stand in a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fit {
    Anywhere,
    WordStart,
    /// At the start of a word, give or take one edit.
    NearWordStart,
}

/// Folded text, never empty, that a name must hold.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term<'q> {
    pub(super) text: &'q str,
    pub(super) fit: Fit,
}

/// Whether `c` belongs to the character before it, which folding took apart: a kana's voicing
/// mark, or the vowel or final of a Hangul syllable. Edits count such a character once.
fn continues_character(c: char) -> bool {
    matches!(c, '\u{1160}'..='\u{11FF}') || kind(c) == Kind::Mark
}

/// The first character of `text`, and the rest.
pub(super) fn split_character(text: &str) -> (&str, &str) {
    let mut rest = text.chars();
    rest.next();
    while rest.clone().next().is_some_and(continues_character) {
        rest.next();
    }
    let len = text.len().wrapping_sub(rest.as_str().len());
    text.split_at_checked(len).unwrap_or_default()
}

/// How many characters `text` has, as edits count them.
pub(super) fn character_count(text: &str) -> usize {
    let later = text.chars().skip(1).filter(|c| !continues_character(*c)).count();
    later.wrapping_add(usize::from(!text.is_empty()))
}

impl Fit {
    /// The fit of `word` in a fuzzy query.
    pub(super) fn fuzzy(word: &str) -> Self {
        if character_count(word) < MIN_FORGIVEN_LEN { Self::WordStart } else { Self::NearWordStart }
    }
}

impl Term<'_> {
    /// Whether the term stands at `place` or after it.
    #[inline]
    pub(super) fn occurs_from<R: Iterator<Item = char> + Clone>(self, mut place: Place<R>) -> bool {
        let initial = self.text.chars().next().filter(|_| self.fit != Fit::NearWordStart);
        while let Some(current) = place.current() {
            if initial.is_none_or(|initial| initial == current) && self.end_from(&place).is_some() {
                return true;
            }
            place.advance();
        }
        false
    }

    #[inline]
    pub(super) fn may_start(self, place: &Place<impl Iterator<Item = char>>) -> bool {
        self.fit == Fit::Anywhere || place.starts_word()
    }

    /// Where the term ends, if it stands at `place`.
    #[inline]
    pub(super) fn end_from<R: Iterator<Item = char> + Clone>(
        self,
        place: &Place<R>,
    ) -> Option<Place<R>> {
        if !self.may_start(place) {
            return None;
        }
        match end_of(place, &[self.text]) {
            None if self.fit == Fit::NearWordStart => end_after_one_edit(place.clone(), self.text),
            end => end,
        }
    }
}

/// Where `parts` end, if they stand one after another at `place`.
fn end_of<R: Iterator<Item = char> + Clone>(place: &Place<R>, parts: &[&str]) -> Option<Place<R>> {
    let mut end = place.clone();
    (parts.iter().all(|part| end.pass(part)) && end.ends_match()).then_some(end)
}

/// Tries each edit at each character of `rest`, up to the first that the name does not have.
fn end_after_one_edit<R: Iterator<Item = char> + Clone>(
    mut place: Place<R>,
    mut rest: &str,
) -> Option<Place<R>> {
    while !rest.is_empty() {
        let (first, tail) = split_character(rest);
        let (second, after_second) = split_character(tail);
        let skipped = after_letter(&place);
        // In the order that highlights most of the word: the query has two characters swapped, one
        // missing, one wrong, or one too many.
        let edits: [(Option<&Place<R>>, &[&str]); 4] = [
            (Some(&place), &[second, first, after_second]),
            (skipped.as_ref(), &[rest]),
            (skipped.as_ref(), &[tail]),
            (Some(&place), &[tail]),
        ];
        let end = edits.iter().find_map(|(from, parts)| end_of((*from)?, parts));
        if end.is_some() || !place.pass(first) {
            return end;
        }
        rest = tail;
    }
    None
}

/// The place one character on, unless the word ends at `place`.
fn after_letter<R: Iterator<Item = char> + Clone>(place: &Place<R>) -> Option<Place<R>> {
    place.current().filter(|current| kind(*current) != Kind::Separator)?;
    let mut after = place.clone();
    loop {
        after.advance();
        if !after.current().is_some_and(continues_character) {
            return Some(after);
        }
    }
}
