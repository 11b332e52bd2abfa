//! Scores one record.
//!
//! The terms of its name come in order, and then those of each searched value. Each term is credited
//! to the one query term whose words gain most by it. For `bora bo` and Bora Bora, the first term goes
//! to `bora`. The second would gain `bora` nothing, so it goes to `bo`.

#![expect(clippy::arithmetic_side_effects, reason = "`query` checks that every score fits")]

use core::ops::{ControlFlow, Range};

use super::pattern::{Comparison, Pattern};
use super::query::{MAX_TERMS, Query};
use super::query_term::QueryTerm;
use super::rank::{Key, Links, Rank, Standing};
use super::rules::{self, SAME};
use super::score::{Points, Score};
use crate::base::bits::low_bits;
use crate::base::utf8::letter_bit;
use crate::format::fields::FLAG_SEARCHED;
use crate::format::word_index::MAX_LETTERS;
use crate::layout::fields::FieldTables;
use crate::names::record::Record;
use crate::terms::{self, Form, Source, Term, marks, symbols};

impl Query {
    /// How good a suggestion `record` is, or `None` if nothing in it matches.
    ///
    /// It depends only on the query, the record and the options that its file was built with.
    pub fn rank(&self, record: Record<'_>) -> Option<Rank> {
        let key = self.key(&record, Source::of_name(&record, &mut [0; _]))?;
        Some(Rank { key, most_points: self.perfect.points(), links: Links::default() })
    }

    #[inline(never)]
    pub(super) fn key(&self, record: &Record<'_>, name: Source<'_>) -> Option<Key> {
        let mut scorer = Scorer::new(self, record.view.has_infixes(), &mut []);
        let letters = scorer.read_record(record, name);
        let (score, position) = (scorer.score()?, record.position);
        let static_rank = (record.view.weight(position), letters);
        Some(self.best_key(score, scorer.equal_text.is_some(), static_rank, position))
    }

    /// The key of a record with this score, weight and letters. If it `may_be_equal` and has the full
    /// bonus, it is taken to equal the query. Nothing equals an empty query.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline)]
    pub(super) fn best_key(
        &self,
        score: Score,
        may_be_equal: bool,
        (weight, letters): (u32, u32),
        position: u32,
    ) -> Key {
        let is_equal = may_be_equal && score.bonus() == self.perfect.bonus() && !self.is_empty();
        Key::of(Standing { score, is_equal, weight, letters, position }, self.is_finished)
    }

    /// Whether a text of so many letters has as many as the query, as far as an index counts them.
    #[inline]
    pub(super) fn is_as_long_as(&self, letters: u32) -> bool {
        letters.min(MAX_LETTERS.into()) == self.letters.min(MAX_LETTERS.into())
    }
}

/// The number of a record's name among its texts. The values of its searched fields follow.
pub(super) const NAME: u32 = 0;

/// What the texts of a record have matched so far. A set of words has a bit for each.
pub(super) struct Scorer<'q> {
    query: &'q Query,
    has_infixes: bool,
    /// The best score of each word, or of the symbol of a query with no word.
    best: [Score; Query::MAX_WORDS],
    /// Where each word found that score. Unless a caller wants to know, this is empty.
    credits: &'q mut [Credit],
    /// The words that have followed the one before them.
    in_order: u16,
    /// The best score of the first word at the start of a text.
    best_at_start: Score,
    /// The query's marks that were found.
    found_marks: u8,
    /// The first text that is the query, word for word.
    pub(super) equal_text: Option<u32>,
    /// The number of the text that is being read.
    text: u32,
    state: TextState,
}

/// The text that has the best match of a word, and the letters of it that matched.
#[derive(Clone, Default)]
pub(super) struct Credit {
    pub(super) text: u32,
    pub(super) letters: Range<u32>,
}

/// What the scorer knows of the text that it is reading.
struct TextState {
    /// The words that have matched in any way, that have matched whole, and that were in order.
    matched: u16,
    whole: u16,
    in_order: u16,
    /// By a word's number in the text, modulo 8, the query's words whose match ended there.
    ended: [u16; 8],
    /// For each query term, how much of it the last words of the text have spelled.
    joined: [Joined; MAX_TERMS],
    is_joining: bool,
}

#[derive(Clone, Copy)]
struct Joined {
    bytes: u8,
    words: u8,
}

impl Joined {
    const NONE: Self = Self { bytes: 0, words: 0 };
}

/// One way in which a query term matches a term of the text.
struct Match<'q> {
    query_term: &'q QueryTerm,
    points: Points,
    /// The words and the letters of the text that it covers.
    numbers: Range<u32>,
    letters: Range<u32>,
}

impl<'q> Scorer<'q> {
    #[inline]
    pub(super) fn new(query: &'q Query, has_infixes: bool, credits: &'q mut [Credit]) -> Self {
        let (best, best_at_start, state) = (Default::default(), Score::NONE, TextState::BLANK);
        Self {
            query,
            has_infixes,
            best_at_start,
            best,
            credits,
            in_order: 0,
            found_marks: 0,
            equal_text: None,
            text: NAME,
            state,
        }
    }

    /// Reads every searched text of `record`, and returns the number of letters in its name.
    #[inline]
    pub(super) fn read_record(&mut self, record: &Record<'_>, name: Source<'_>) -> u32 {
        let letters = self.read(name);
        if record.view.has_fields() {
            self.read_fields(record);
        }
        letters
    }

    #[inline(never)]
    fn read_fields(&mut self, record: &Record<'_>) {
        let mut fields = FieldTables::of(record.view);
        while let Some(field) = &fields.next_with(FLAG_SEARCHED) {
            for number in field.numbers_of(record.position) {
                (self.text, self.state) = (self.text.wrapping_add(1), TextState::BLANK);
                self.read(Source::of_pieces(field.value(number)));
            }
        }
    }

    /// Reads one text, and returns its number of letters.
    #[inline(never)]
    pub(super) fn read(&mut self, text: Source<'_>) -> u32 {
        let query = self.query;
        let letters = terms::split(text, &mut |term| self.take(term));
        let TextState { matched, whole, in_order, .. } = self.state;
        self.in_order |= in_order;
        let all = low_bits(query.word_count as u32) as u16;
        if whole == all && in_order | 1 == all | 1 && query.is_as_long_as(letters) {
            self.equal_text.get_or_insert(self.text);
        }
        if query.marks.iter().any(|(_, word)| has(matched, *word)) {
            marks::each(text, &mut |written, _| {
                for (number, (mark, word)) in (0..u8::BITS).zip(&query.marks) {
                    self.found_marks |=
                        u8::from(has(matched, *word) && mark.is_like(&written)) << number;
                }
            });
        }
        if let (typed @ [_, ..], [best, ..]) = (query.symbol(), &mut self.best) {
            symbols::each(text, &mut |symbol, _| match symbol.strip_prefix(typed) {
                Some([]) => *best = Score::WORDLESS,
                Some(_) => *best = Score::LONGER_SYMBOL.max(*best),
                None => {}
            });
        }
        letters
    }

    #[inline]
    fn take(&mut self, term: &Term<'_>) {
        if term.form == Form::Word {
            *self.state.ended_at(term.numbers.start) = 0;
        }
        let initial = term.text.first().map_or(0, |byte| letter_bit(*byte));
        if self.query.initials & initial != 0 || self.has_infixes || self.state.is_joining {
            self.compare_all(term);
        }
    }

    /// Credits `term` to the query term that gains most by it.
    #[inline(never)]
    fn compare_all(&mut self, term: &Term<'_>) {
        let (query, tries_all, was_joining) = (self.query, self.has_infixes, self.state.is_joining);
        self.state.is_joining &= term.form != Form::Word;
        let mut winner = None;
        for (number, query_term) in query.terms.iter().enumerate() {
            let is_joining =
                || self.state.joined.get(number).is_some_and(|joined| joined.bytes > 0);
            if query_term.prefilter.passes(term) || tries_all || was_joining && is_joining() {
                self.contend(number, query_term, term, &mut winner);
            }
        }
        if let Some((winner, _)) = &winner {
            self.credit(winner);
        }
    }

    /// Notes how `term` matches the query term with this number, and makes that match the `winner` if
    /// its words gain more by it.
    #[inline(never)]
    fn contend(
        &mut self,
        number: usize,
        query_term: &'q QueryTerm,
        term: &Term<'_>,
        winner: &mut Option<(Match<'q>, Score)>,
    ) {
        let Some(found) = self.compare(number, query_term, term) else { return };
        self.state.note(&found);
        let mut gain = Score::NONE;
        for (word, score) in self.scores(&found) {
            gain += score.gain_over(self.best.get(word).map_or(score, |best| *best));
            if word == 0 && found.letters.start == 0 {
                self.best_at_start = self.best_at_start.max(score);
            }
        }
        if gain > winner.as_ref().map_or(Score::NONE, |(_, most)| *most) {
            *winner = Some((found, gain));
        }
    }

    #[inline(never)]
    fn credit(&mut self, winner: &Match<'q>) {
        for (word, score) in self.scores(winner) {
            if let Some(best) = self.best.get_mut(word).filter(|best| score > **best) {
                *best = score;
                if let Some(credit) = self.credits.get_mut(word) {
                    *credit = Credit { text: self.text, letters: winner.letters.clone() };
                }
            }
        }
    }

    /// The match by the first rule that accepts `term` for the query term with this number.
    #[inline]
    fn compare(
        &mut self,
        number: usize,
        query_term: &'q QueryTerm,
        term: &Term<'_>,
    ) -> Option<Match<'q>> {
        let (typed, is_word) = (self.query.text_of(query_term), term.form == Form::Word);
        let joined = self.state.joined.get_mut(number)?;
        let before = if is_word { *joined } else { Joined::NONE };
        let shared = typed.iter().zip(term.text).take_while(|(a, b)| a == b).count();
        let comparison =
            Comparison { query_term, typed, term, shared, joined: before.bytes.into() };
        if is_word && query_term.prefilter.most_joined > 0 {
            // The term adds to the words before it, or else it may be the first of several.
            let (len, has_room) =
                (term.text.len() as u8, before.words + 2 <= query_term.prefilter.most_joined);
            *joined = if has_room && comparison.is_joined_at(comparison.joined) {
                Joined { bytes: before.bytes + len, words: before.words + 1 }
            } else if before.bytes > 0 && comparison.is_joined_at(0) {
                Joined { bytes: len, words: 1 }
            } else {
                Joined::NONE
            };
            self.state.is_joining |= joined.bytes > 0;
        }
        let (context, mut first) = (self.query.context(self.has_infixes), None);
        rules::until(
            query_term,
            typed,
            context,
            #[inline(always)]
            |pattern, points| {
                let Some(outcome) = pattern.accepts(&comparison) else {
                    return ControlFlow::Continue(());
                };
                first = Some((pattern, points.get(outcome)));
                ControlFlow::Break(())
            },
        );
        let (pattern, points) = first?;

        let earlier_words =
            if matches!(pattern, Pattern::Joined { .. }) { before.words } else { 0 };
        let numbers = term.numbers.start.wrapping_sub(earlier_words.into())..term.numbers.end;
        Some(Match { query_term, points: *points?, numbers, letters: pattern.letters(&comparison) })
    }

    /// What a match is worth to each word that its query term stands for.
    #[inline]
    fn scores(&self, found: &Match<'q>) -> impl Iterator<Item = (usize, Score)> + use<'q> {
        let penalty = if self.text == NAME { Score::NONE } else { Score::FIELD_PENALTY };
        let (query_term, points) = (found.query_term, found.points);
        let numbers = query_term.words();
        let words = self.query.terms.get(numbers.clone()).unwrap_or_default();
        numbers.zip(words).map(move |(number, word)| {
            (number, rules::score(points, query_term, word.letters) - penalty)
        })
    }

    /// The score of all that was read, unless nothing matched.
    fn score(&self) -> Option<Score> {
        let query = self.query;
        let [first, ..] = self.best;
        if query.word_count == 0 {
            let score = if query.symbol().is_empty() { Score::WORDLESS } else { first };
            return (score > Score::NONE).then_some(score);
        }
        let (mut score, mut credited) = (Score::NONE, 0_u16);
        for (word, best) in self.best.iter().take(query.word_count).enumerate() {
            score += *best;
            credited |= u16::from(*best > Score::NONE) << word;
        }
        // Two words are in order only if each has a credit, so one term never stands for both.
        let in_order = (self.in_order & credited & credited << 1).count_ones();
        let starts_text = in_order as usize + 1 == query.word_count && self.best_at_start >= first;
        score += Score::IN_ORDER.times(in_order + u32::from(starts_text));
        for (number, (_, word)) in (0..u8::MAX).zip(&query.marks) {
            let counts = has(self.found_marks.into(), number) && has(credited, *word);
            score += Score::MARK.times(counts.into());
        }
        (credited != 0).then_some(score)
    }
}

impl TextState {
    const BLANK: Self = Self {
        matched: 0,
        whole: 0,
        in_order: 0,
        ended: [0; _],
        is_joining: false,
        joined: [Joined::NONE; _],
    };

    /// Notes where a match stands, whether or not it gets the credit.
    #[inline]
    fn note(&mut self, found: &Match<'_>) {
        let words = found.query_term.word_set();
        let may_follow = *self.ended_at(found.numbers.start.wrapping_sub(1)) << 1;
        let (first, last) = (words & !(words << 1), words & !(words >> 1));
        self.in_order |= words & !first | first & may_follow;
        *self.ended_at(found.numbers.end.wrapping_sub(1)) |= last;
        self.matched |= words;
        self.whole |= if found.points.bonus == SAME.bonus { words } else { 0 };
    }

    #[inline]
    #[expect(clippy::indexing_slicing, reason = "the remainder is within the array")]
    const fn ended_at(&mut self, number: u32) -> &mut u16 {
        &mut self.ended[number as usize % 8]
    }
}

/// Whether a set has the member with this number.
#[inline]
fn has(set: u16, number: u8) -> bool {
    set.wrapping_shr(number.into()) & 1 == 1
}
