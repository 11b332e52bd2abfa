//! The kinds of likeness between a query term and a term of a record, from which rules are made.
//!
//! A pattern can do two things, which must agree. [`Pattern::accepts`] tests one term, for the
//! scorer. [`Pattern::find`] gives the ranges of the trie that hold all accepted terms, for the plan.
//! It may give more terms than that, which costs time, but never fewer, which would lose results.

use core::ops::Range;

use super::query_term::{Prefilter, QueryTerm};
use crate::base::utf8;
use crate::fold::{Towards, is_mark, settled_bytes, split_unsettled, typed_towards};
use crate::format::word_index::INFIX_PREFIX;
use crate::layout::word_index::{Found, Span, WordIndex};
use crate::terms::{Class, FULL_LEN, Form, Term};
use crate::word_index::keypad;
use crate::word_index::near::Typos;

/// The fewest bytes before an ending.
const MIN_STEM_LEN: usize = 2;
/// The last of the words that a query term joins starts before this byte of it.
const MAX_JOINED_LEN: usize = 32;

/// A set of terms, described by how they differ from the query term.
///
/// Some patterns tell several outcomes apart, which are numbered from 0. The others give 0.
#[derive(Clone, Copy)]
pub(super) enum Pattern {
    /// The term is the query term.
    Same,
    /// The query term has the first ending of a pair, and the term has the second in its place.
    OtherEnding(&'static [[&'static [u8]; 2]]),
    /// The term is longer, and starts with the query term.
    Prefix,
    /// The term and the words just before it, up to `most_words` in all, spell the query term. If
    /// `may_go_on`, the query term may also end inside the term, which is outcome 1.
    Joined { most_words: u8, may_go_on: bool },
    /// The term is a word that has the query term after its first letter. Only a file that was built
    /// with infixes lists those.
    Infix,
    /// The term is the query term with a typo. The outcomes are those of
    /// [`Typo`](crate::word_index::near::Typo).
    Typos(Typos),
    /// The term starts with the first so many bytes of the query term.
    SameStart(usize),
    /// The term has at least so many bytes, and lies inside the query term: at its end, at its start
    /// (outcome 1) or in its middle (outcome 2).
    Inner(usize),
    /// The digits of the query term spell the term on a keypad, or its start (outcome 1).
    Keypad,
}

/// A query term and a term of a record, side by side.
pub(super) struct Comparison<'c> {
    pub(super) query_term: &'c QueryTerm,
    pub(super) typed: &'c [u8],
    pub(super) term: &'c Term<'c>,
    /// Bytes that the two share at their start.
    pub(super) shared: usize,
    /// Bytes of the query term that the words just before `term` have spelled.
    pub(super) joined: usize,
}

/// A query term and the trie in which it is looked up.
pub(super) struct Lookup<'l> {
    typed: &'l [u8],
    class: Class,
    index: &'l WordIndex<'l>,
    found: Found,
}

/// Terms that a pattern may accept.
#[derive(Clone, Copy)]
pub(super) struct Accepted {
    pub(super) terms: Span,
    pub(super) outcome: usize,
    /// If this is not empty, one of `terms` counts only right after this one term.
    pub(super) after: Span,
}

impl<'l> Lookup<'l> {
    pub(super) fn new(typed: &'l [u8], class: Class, index: &'l WordIndex<'l>) -> Self {
        Self { typed, class, index, found: index.find(typed, &[]) }
    }
}

impl Pattern {
    /// The outcome of the comparison, if the pattern accepts its term.
    #[inline(always)]
    pub(super) fn accepts(&self, comparison: &Comparison<'_>) -> Option<usize> {
        let &Comparison { typed, term, shared, joined, .. } = comparison;
        let (typed_rest, term_rest) = (typed.get(shared..)?, term.text.get(shared..)?);
        let is_accepted = match *self {
            Self::Same => typed_rest.is_empty() && term_rest.is_empty(),
            Self::OtherEnding(endings) => {
                let is = |ending: &[u8], rest: &[u8]| {
                    ending.len() == rest.len() && ending.iter().eq(rest)
                };
                shared >= MIN_STEM_LEN
                    && endings
                        .iter()
                        .any(|[one, other]| is(one, typed_rest) && is(other, term_rest))
            }
            Self::Prefix => begins(typed, term.text, shared),
            Self::Joined { may_go_on, .. } => {
                let rest = typed.get(joined..).filter(|_| joined > 0)?;
                let goes_on = !term.text.strip_prefix(rest)?.is_empty();
                return (may_go_on || !goes_on).then_some(goes_on.into());
            }
            Self::Typos(typos) => return typo(typos, comparison),
            Self::Infix => term.form == Form::Word && offset_in(term.text, typed, 1).is_some(),
            Self::SameStart(len) => shared >= len,
            Self::Inner(least_len) if term.text.len() < least_len => false,
            Self::Inner(_) => return inner(typed, term.text),
            Self::Keypad => {
                let is_spelled = term.text.len() >= typed.len() && keypad::spell(typed, term.text);
                return is_spelled.then_some((term.text.len() > typed.len()).into());
            }
        };
        is_accepted.then_some(0)
    }

    /// Visits ranges of the trie that hold every term which the pattern accepts.
    pub(super) fn find(&self, lookup: &Lookup<'_>, visit: &mut dyn FnMut(Accepted)) {
        let Lookup { typed, index, found, .. } = *lookup;
        let mut visit_terms =
            |terms, outcome| visit(Accepted { terms, outcome, after: Span::default() });
        match *self {
            Self::Same => visit_terms(found.whole, 0),
            Self::OtherEnding(endings) => {
                for [one, other] in endings {
                    // An ending can only be added if some term goes on.
                    let may_exist = !one.is_empty() || !found.longer.is_empty();
                    let stem = typed.strip_suffix(*one).filter(|stem| stem.len() >= MIN_STEM_LEN);
                    if let Some(stem) = stem.filter(|_| may_exist) {
                        visit_terms(index.find(stem, other).whole, 0);
                    }
                }
            }
            Self::Prefix => match settled_bytes(typed) {
                settled if settled.len() < typed.len() => {
                    visit_terms(index.find(settled, &[]).longer, 0);
                }
                _ => visit_terms(found.longer, 0),
            },
            Self::Joined { most_words, may_go_on } => {
                find_joined(lookup, most_words > 2, may_go_on, visit);
            }
            Self::Infix => visit_terms(index.find(&[INFIX_PREFIX], typed).all(), 0),
            Self::Typos(typos) => {
                typos.find(typed, index, &mut |terms, typo| visit_terms(terms, typo as usize));
            }
            Self::SameStart(len) => {
                visit_terms(index.find(typed.get(..len).unwrap_or(typed), &[]).all(), 0);
            }
            Self::Inner(least_len) => {
                let mut rest = typed;
                while rest.len() >= least_len {
                    let is_start = rest.len() == typed.len();
                    let found = index.descend(rest, &[], &mut |len, terms| {
                        if len >= least_len {
                            visit_terms(terms, if is_start { 1 } else { 2 });
                        }
                    });
                    visit_terms(found.whole, 0);
                    utf8::split_off_char(&mut rest);
                }
            }
            Self::Keypad => keypad::find(typed, index, &mut |found| {
                visit_terms(found.whole, 0);
                visit_terms(found.longer, 1);
            }),
        }
    }

    /// Makes `prefilter` pass every term that the pattern accepts. A file with infixes uses none.
    pub(super) fn widen(&self, typed: &[u8], prefilter: &mut Prefilter) {
        let least_len = match *self {
            Self::Same | Self::Infix => typed.len(),
            Self::OtherEnding(endings) => {
                let stems = endings.iter().filter_map(|[ending, _]| typed.strip_suffix(*ending));
                stems.map(<[u8]>::len).min().unwrap_or(0)
            }
            Self::Prefix => settled_bytes(typed).len(),
            Self::SameStart(len) => len,
            Self::Joined { most_words, .. } => {
                prefilter.most_joined = most_words;
                0
            }
            Self::Typos(typos) => {
                prefilter.passes_near |= typos.in_first_letter;
                0
            }
            Self::Inner(least_len) => {
                prefilter.least_inner_len = least_len as u8;
                least_len
            }
            Self::Keypad => {
                (prefilter.letter_set, prefilter.least_inner_len) = (u32::MAX, 0);
                0
            }
        };
        prefilter.least_len = prefilter.least_len.min(least_len as u8);
    }

    /// The letters of the record's text that an accepted comparison covers.
    #[inline]
    pub(super) fn letters(&self, comparison: &Comparison<'_>) -> Range<u32> {
        let &Comparison { query_term, typed, term, joined, .. } = comparison;
        let Range { start, end } = term.letters;
        let start = match self {
            Self::Prefix | Self::Keypad => start,
            Self::Joined { .. } => start.wrapping_sub(utf8::count_before(typed, joined)),
            Self::Infix => {
                let offset = offset_in(term.text, typed, 1).unwrap_or(0);
                start.wrapping_add(utf8::count_before(term.text, offset))
            }
            _ => return start..end,
        };
        start..end.min(start.saturating_add(query_term.letters.into()))
    }
}

/// Whether the bytes `part` of a query term of `len` bytes can be one of the words that it joins,
/// before the last. Single letters would let almost any word be joined. A single digit may come first,
/// as in `1,000`, or last, while it is being typed.
const fn is_part(class: Class, part: Range<usize>, len: usize) -> bool {
    let (part_len, rest_len) = (part.end.wrapping_sub(part.start), len.saturating_sub(part.end));
    match class {
        Class::Digits => (part_len >= 2 || part.start == 0) && rest_len >= 1,
        _ => part_len >= 2 && rest_len >= 2,
    }
}

impl Comparison<'_> {
    /// Whether the term goes on to spell the query term from its byte `start`, and leaves some of it.
    #[inline]
    pub(super) fn is_joined_at(&self, start: usize) -> bool {
        let (len, rest) = (self.term.text.len(), self.typed.get(start..).unwrap_or_default());
        start.wrapping_add(len) < MAX_JOINED_LEN
            && is_part(self.query_term.class, start..start.wrapping_add(len), self.typed.len())
            && if start == 0 { self.shared == len } else { rest.starts_with(self.term.text) }
    }
}

/// Visits the last two words of each way to spell the query term with several.
#[inline(never)]
fn find_joined(
    lookup: &Lookup<'_>,
    allows_more: bool,
    may_go_on: bool,
    visit: &mut dyn FnMut(Accepted),
) {
    let Lookup { typed, class, index, .. } = *lookup;
    // For each byte of the query term, a bit for the start of each word that can end there.
    let mut starts = [0_u32; MAX_JOINED_LEN];
    for at in 0..typed.len().min(MAX_JOINED_LEN) {
        let (rest, earlier) =
            (typed.get(at..).unwrap_or_default(), starts.get(at).copied().unwrap_or(0));
        if at > 0 && earlier == 0 {
            continue;
        }
        let found = index.descend(rest, &[], &mut |len, _| {
            if (at == 0 || allows_more)
                && is_part(class, at..at.wrapping_add(len), typed.len())
                && let Some(starts) = starts.get_mut(at.wrapping_add(len))
            {
                *starts |= 1_u32.wrapping_shl(at as u32);
            }
        });
        let longer = if may_go_on { found.longer } else { Span::default() };
        let is_complete = !found.whole.is_empty() || !longer.is_empty();
        for start in
            (0..at).filter(|start| is_complete && earlier.wrapping_shr(*start as u32) & 1 == 1)
        {
            let after = index.find(typed.get(start..at).unwrap_or_default(), &[]).whole;
            visit(Accepted { terms: found.whole, outcome: 0, after });
            visit(Accepted { terms: longer, outcome: 1, after });
        }
    }
}

/// Where `text` first has `part`, from its byte `start` on.
#[inline(never)]
fn offset_in(text: &[u8], part: &[u8], start: usize) -> Option<usize> {
    let (mut rest, (first, later)) = (text.get(start..)?, part.split_first()?);
    while rest.len() > later.len() {
        if rest.split_off_first() == Some(first) && rest.iter().zip(later).all(|(a, b)| a == b) {
            return Some(text.len().wrapping_sub(rest.len()).wrapping_sub(1));
        }
    }
    None
}

/// The outcome of [`Pattern::Inner`].
#[inline(never)]
fn inner(typed: &[u8], term: &[u8]) -> Option<usize> {
    let offset = offset_in(typed, term, 0)?;
    Some(if typed.ends_with(term) {
        0
    } else if offset == 0 {
        1
    } else {
        2
    })
}

/// The typo by which the term differs from the query term.
#[inline]
fn typo(typos: Typos, comparison: &Comparison<'_>) -> Option<usize> {
    let &Comparison { query_term, typed, term, .. } = comparison;
    // Each edit makes up for at most one letter that the term lacks, or has too many.
    let mut lacking = query_term.prefilter.letter_set & !term.letter_set;
    let most_edits = if typos.right_for_two_edits > 0 { 2 } else { 1 };
    (0..most_edits).for_each(|_| lacking &= lacking.wrapping_sub(1));
    let letters = match term.form {
        Form::Word if term.text.len() < FULL_LEN => term.letters.len(),
        _ => query_term.letters.into(),
    };
    let is_near = letters.abs_diff(query_term.letters.into()) <= most_edits
        || typos.in_prefix && letters > query_term.letters.into();
    if lacking != 0 || !is_near || term.class != query_term.class {
        return None;
    }
    typos.of(typed, query_term.letters, term.text).map(|typo| typo as usize)
}

/// Whether `typed` is on the way to `term`, with which it shares its first `shared` bytes.
#[inline]
fn begins(typed: &[u8], term: &[u8], shared: usize) -> bool {
    let (settled, unsettled) = split_unsettled(typed);
    let Some(mut rest) = term.get(settled.len()..).filter(|_| shared >= settled.len()) else {
        return false;
    };
    let mut next = || utf8::split_off_char(&mut rest);
    match (unsettled, next()) {
        (_, None) => false,
        (None, Some(written)) => !is_mark(written),
        (Some(typed), Some(written)) => match typed_towards(typed, written) {
            _ if typed == written => true,
            Towards::Yes => true,
            Towards::No => false,
            Towards::IfNext(initial) => next().map(u32::from) == Some(initial.into()),
        },
    }
}
