//! Finds the candidates for a query of words in a word index, a window at a time.
//!
//! Each word gives terms that list every match. For `tin vino`, the terms that start with `tin` take
//! the fewer bytes, so they fill the window. If that leaves many candidates, the terms that start with
//! `vino` are probed to thin them out. The rest are tested as after a scan.

use core::ops::Range;

use super::query::Query;
use super::term::{Placement, Term, character_count, split_character};
use crate::base::sizes::SEARCH_STATE_LEN;
use crate::base::utf8;
use crate::fold::settled_bytes;
use crate::format::word_index::Place;
use crate::layout::view::View;
use crate::layout::word_index::{Span, WordIndex};
use crate::names::record::Record;
use crate::terms::{self, Class, Form, Source};
use crate::word_index::edits::MAX_EDITED_CHARS;
use crate::word_index::near::Typos;
use crate::word_index::window::Window;

/// The most candidates in a window.
const WINDOW_LEN: usize = SEARCH_STATE_LEN / size_of::<u32>();
/// The most ranges of terms that are intersected.
const MAX_RANGES: usize = 3;
/// Testing a candidate takes about as long as reading this many bytes of postings.
const BYTES_PER_TEST: u32 = 32;
/// A walk for near terms takes about as long as testing this many candidates.
const TESTS_PER_WALK: u32 = 32;
/// The most bytes in a word that is sure to be within one term, even with a character more.
const MAX_NEAR_LEN: usize = 48;

/// A cursor over the candidates.
#[derive(Clone, Default)]
pub(super) struct Listed {
    /// The numbers of the window's candidates that are left.
    left: Range<usize>,
    /// The positions that the window covers.
    positions: Range<u32>,
    /// The shortest ranges that each list every match, shortest first. The first window finds them.
    shortest: [Option<Span>; MAX_RANGES],
}

/// The index narrows nothing down for this query.
pub(super) struct Unlisted;

/// Visits the ranges of terms that together list every match of a word.
type Ranges<'r> = dyn Fn(&mut dyn FnMut(Span)) -> Result<(), Unlisted> + 'r;

impl Listed {
    /// The next candidate. `room` must be kept from call to call.
    ///
    /// Only the first call can fail, and then it leaves `room` as it was.
    #[inline(never)]
    pub(super) fn next_candidate<'a>(
        &mut self,
        view: View<'a>,
        query: &Query<'_>,
        room: &mut [u32; WINDOW_LEN],
    ) -> Result<Option<Record<'a>>, Unlisted> {
        loop {
            if let Some(position) = self.left.next().and_then(|number| room.get(number)) {
                return Ok(Record::at(view, *position));
            }
            if self.positions.end >= view.record_count() {
                return Ok(None);
            }
            self.fill(&WordIndex::of(view).ok_or(Unlisted)?, query, room)?;
        }
    }

    /// Fills `room` with the candidates of the next window.
    #[inline(never)]
    fn fill(
        &mut self,
        index: &WordIndex<'_>,
        query: &Query<'_>,
        room: &mut [u32],
    ) -> Result<(), Unlisted> {
        let (start, mut end) = (self.positions.end, index.record_count);
        if start == 0 {
            self.find_shortest(index, query);
        } else {
            // A window that is far longer than the last would only be cut short again.
            end = end.min(start.saturating_add((self.positions.len() as u32).saturating_mul(2)));
        }
        let (mut window, mut is_filled) = (Window::new(room, start..end), false);
        let mut narrow = |tests: u32, ranges: &Ranges<'_>| {
            if !is_filled {
                let is_in_name =
                    |_, place| !matches!(place, Place::FIELD_FIRST | Place::FIELD_LATER);
                is_filled = ranges(&mut |terms| window.add(index, terms, is_in_name)).is_ok();
            } else if window.candidates().len() > tests as usize {
                keep_listed(&mut window, index, ranges);
            }
        };
        for terms in self.shortest.iter().flatten() {
            // A single list is cheap to probe however long it is, since a seek skips most of it.
            let tests = if index.is_one_list(*terms) { 1 } else { terms.len() / BYTES_PER_TEST };
            narrow(tests, &|visit| {
                visit(*terms);
                Ok(())
            });
        }
        for word in query.terms().filter(|word| word.placement == Placement::NearWordStart) {
            narrow(TESTS_PER_WALK, &|visit| each_near(index, word, visit));
        }
        (self.left, self.positions) = (0..window.candidates().len(), window.positions);
        if is_filled { Ok(()) } else { Err(Unlisted) }
    }

    fn find_shortest(&mut self, index: &WordIndex<'_>, query: &Query<'_>) {
        for word in query.terms().filter(|word| word.placement == Placement::WordStart) {
            // Each range that is offered takes the place of the first longer one, which moves on.
            each_term(index, word.text, true, &mut |terms| {
                self.shortest.iter_mut().try_fold(terms, |terms, kept| match kept {
                    Some(kept) if kept.len() <= terms.len() => Some(terms),
                    _ => kept.replace(terms),
                });
            });
        }
    }
}

/// Drops the candidates that none of `ranges` lists.
fn keep_listed(window: &mut Window<'_>, index: &WordIndex<'_>, ranges: &Ranges<'_>) {
    let mut is_listed = [false; WINDOW_LEN];
    let mut note =
        |candidate: usize, _| is_listed.get_mut(candidate).into_iter().for_each(|is| *is = true);
    if ranges(&mut |terms| window.probe(index, terms, &mut note)).is_ok() {
        window.retain(&mut is_listed, |_, is_listed| *is_listed);
    }
}

/// Visits, for each term of `text`, the terms that start with it. Unless `starts_word`, the first
/// may be the end of a longer one, and is left out.
fn each_term(index: &WordIndex<'_>, text: &[u8], starts_word: bool, visit: &mut dyn FnMut(Span)) {
    terms::split(Source::of_bytes(text), &mut |part| {
        let starts_term = starts_word || part.numbers.start > 0 || part.class == Class::Unspaced;
        if starts_term && part.form == Form::Word {
            visit(index.find(settled_bytes(part.text), &[]).all());
        }
    });
}

/// Visits spans that list every name which has `word` at the start of a word, give or take an edit.
fn each_near(
    index: &WordIndex<'_>,
    word: Term<'_>,
    visit: &mut dyn FnMut(Span),
) -> Result<(), Unlisted> {
    let len = character_count(word.text);
    let mut after = word.text;
    let (mut rest, class) =
        (word.text, utf8::split_off_char(&mut { word.text }).and_then(Class::of));
    let is_one_term = matches!(class, Some(Class::Letters | Class::Digits))
        && core::iter::from_fn(|| utf8::split_off_char(&mut rest)).all(|c| Class::of(c) == class);

    if is_one_term && word.text.len() <= MAX_NEAR_LEN && len <= MAX_EDITED_CHARS.into() {
        let typos = Typos { right_for_two_edits: 0, in_first_letter: true, in_prefix: true };
        typos.find(word.text, index, &mut |span, _| visit(span));
        // A wrong or extra character of another class splits the name's word into several terms.
        // In the word's first half, one of them starts with what follows it. In the second half,
        // one starts as the word does.
        for _ in 0..len.div_ceil(2) {
            after = split_character(after).1;
            visit(index.find(after, &[]).all());
        }
        visit(index.find(before(word.text, after), &[]).all());
        return Ok(());
    }

    // An edit spoils two neighbours at most, so it spares one side of the middle character.
    for _ in 0..len.saturating_sub(1) / 2 {
        after = split_character(after).1;
    }
    let sides = [(split_character(after).1, false), (before(word.text, after), true)];
    let [after, before] = sides.map(|(side, starts_word)| {
        let mut shortest = None::<Span>;
        each_term(index, side, starts_word, &mut |span| {
            shortest = shortest.filter(|shortest| shortest.len() < span.len()).or(Some(span));
        });
        shortest.ok_or(Unlisted)
    });
    // Nothing is visited unless both sides narrow the search.
    [after?, before?].into_iter().for_each(visit);
    Ok(())
}

/// What `text` has before its tail `after`.
fn before<'t>(text: &'t [u8], after: &[u8]) -> &'t [u8] {
    text.get(..text.len().wrapping_sub(after.len())).unwrap_or_default()
}
