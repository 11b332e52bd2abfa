//! Turns what a person has typed into query terms.

#![expect(clippy::arithmetic_side_effects, reason = "a query has at most 16 words and 128 bytes")]

use core::fmt;
use core::ops::Range;

use super::query_term::{End, Prefilter, QueryTerm, Role};
use super::rules::{self, Context, MIN_GROUPED_DIGITS, SAME};
use super::score::{MAX_COUNTED_LETTERS, Score};
use crate::fold::fold;
use crate::terms::marks::{self, Mark};
use crate::terms::{self, Class, Form, Source, Term, symbols};

/// The most query terms: the words, each pair of neighbours, and some other forms.
pub(super) const MAX_TERMS: usize = 36;
/// Folding at most triples a text, and in a script without spaces a character is in two words.
const MAX_TEXT_LEN: usize = Query::MAX_LEN * 3 + Query::MAX_WORDS * 4;
/// The most accents and symbols that count.
pub(super) const MAX_MARKS: usize = 8;

// The highest score of the longest query must fit the bits of a score.
const _: () = {
    let word = SAME.for_word(MAX_COUNTED_LETTERS);
    let points =
        Query::MAX_WORDS * word.points() as usize + MAX_MARKS * Score::MARK.points() as usize;
    let bonus = Query::MAX_WORDS * (word.bonus() + Score::IN_ORDER.bonus()) as usize;
    assert!(points >> Score::POINT_BITS == 0 && bonus >> Score::BONUS_BITS == 0);
};

/// What a person has typed so far. One query serves any number of indexes.
///
/// ```
/// use shapedex_reader::suggest::Query;
///
/// assert!(!Query::new("green te").is_cut());
/// assert!(Query::new(&"tea ".repeat(Query::MAX_WORDS + 1)).is_cut());
/// ```
#[derive(Clone)]
pub struct Query {
    /// The words one after another, and then the text of the other terms. A query that has no word
    /// keeps its first symbol here.
    text: heapless::Vec<u8, MAX_TEXT_LEN>,
    /// The words come first, in order.
    pub(super) terms: heapless::Vec<QueryTerm, MAX_TERMS>,
    pub(super) word_count: usize,
    /// Each with the number of the word that it belongs to.
    pub(super) marks: heapless::Vec<(Mark, u8), MAX_MARKS>,
    /// The score of a name that equals the query.
    pub(super) perfect: Score,
    /// The letters in all words.
    pub(super) letters: u32,
    /// The initials that the prefilter of any term passes.
    pub(super) initials: u32,
    pub(super) is_finished: bool,
    is_cut: bool,
}

impl Query {
    /// The most words that are used. Letters and digits make separate words, and so does each
    /// character of a script without spaces.
    pub const MAX_WORDS: usize = 16;

    /// The most bytes that are used.
    pub const MAX_LEN: usize = 128;

    /// Prepares `typed`. Its last word is taken to be unfinished, unless a separator follows it.
    ///
    /// Any string is a valid query. If it passes the limits, only its start is used: see
    /// [`Self::is_cut`]. An empty query suggests every name, the heaviest first.
    #[inline]
    pub fn new(typed: &str) -> Self {
        Self::prepare(typed, false)
    }

    /// As [`Self::new`], for what was typed on a telephone's keypad. The digits 2 to 9 also stand for
    /// the letters on their keys, and a 0 between them also for a space.
    ///
    /// ```
    /// use shapedex_reader::suggest::Query;
    ///
    /// # let built = shapedex_writer::build(["Green tea", "Rice", "Room 832"], &Default::default())?;
    /// # let index = shapedex_reader::Index::new(built.as_bytes())?;
    /// assert_eq!(index.suggest(&Query::keypad("832")).top::<5>()[..], ["Room 832", "Green tea"]);
    /// assert_eq!(index.suggest(&Query::keypad("47336083")).top::<1>()[0], "Green tea");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn keypad(typed: &str) -> Self {
        Self::prepare(typed, true)
    }

    #[inline(never)]
    fn prepare(typed: &str, is_keypad: bool) -> Self {
        let mut query = Self {
            text: heapless::Vec::new(),
            terms: heapless::Vec::new(),
            word_count: 0,
            marks: heapless::Vec::new(),
            perfect: Score::NONE,
            letters: 0,
            initials: 0,
            is_finished: true,
            is_cut: false,
        };
        query.fill(typed, is_keypad);
        query
    }

    /// Whether a part of the text is unused, since it passed [`Self::MAX_WORDS`] or
    /// [`Self::MAX_LEN`], or has so many compounds and other spellings besides that some are left out.
    pub const fn is_cut(&self) -> bool {
        self.is_cut
    }

    #[inline]
    pub(super) fn text_of(&self, term: &QueryTerm) -> &[u8] {
        let start = usize::from(term.start);
        self.text.get(start..start + usize::from(term.len)).unwrap_or_default()
    }

    #[inline]
    pub(super) fn words(&self) -> &[QueryTerm] {
        self.terms.get(..self.word_count).unwrap_or_default()
    }

    #[inline]
    pub(super) const fn context(&self, has_infixes: bool) -> Context {
        Context { word_count: self.word_count as u8, has_infixes }
    }

    /// Whether the query has neither a word nor a symbol.
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// The first symbol of a query that has no word. Otherwise this is empty.
    #[inline]
    pub(super) fn symbol(&self) -> &[u8] {
        if self.word_count == 0 { &self.text } else { &[] }
    }

    fn fill(&mut self, whole: &str, is_keypad: bool) {
        let typed = self.cut(whole);
        let source = Source::of_bytes(typed.as_bytes());
        // The letter at which each word starts, and the numbers that were typed as keys.
        let mut starts = heapless::Vec::<u32, { Self::MAX_WORDS }>::new();
        let mut numbers = heapless::Vec::<QueryTerm, { Self::MAX_WORDS }>::new();
        let mut typed_letters = 0;
        terms::split(source, &mut |term| {
            if term.form != Form::Word {
            } else if starts.is_full() {
                self.is_cut = true;
            } else if let Some(word) = self.copy(term, Role::Word) {
                let is_keys = is_keypad
                    && matches!(term.text, [b'2'..=b'9', ..])
                    && term.text.iter().all(|key| *key != b'1');
                if is_keys {
                    self.push_keys(word, term.text);
                    let (first_word, end_word) = (starts.len() as u8, self.terms.len() as u8);
                    let _ = numbers.push(QueryTerm {
                        first_word,
                        end_word,
                        role: Role::Variant,
                        ..word
                    });
                } else {
                    self.push_word(word);
                    // Neighbouring words of a script without spaces share a letter.
                    self.letters += term.letters.end - term.letters.start.max(typed_letters);
                }
                (starts.len()..self.terms.len()).for_each(|_| _ = starts.push(term.letters.start));
                typed_letters = term.letters.end;
            }
        });
        self.word_count = self.terms.len();
        if self.word_count == 0 {
            self.perfect = Score::WORDLESS;
            return symbols::each(Source::of_bytes(whole.as_bytes()), &mut |symbol, _| {
                if self.text.is_empty() {
                    symbol.iter().for_each(|byte| _ = self.text.push(*byte));
                }
            });
        }
        let last = typed.chars().rev().find_map(|c| fold(c).last());
        self.is_finished = !self.is_cut && last.is_some_and(|last| Class::of(last).is_none());
        if numbers.is_empty() {
            self.add_pairs();
            terms::split(source, &mut |term| self.add_other_form(term));
            self.add_grouped_numbers();
        }
        numbers.into_iter().for_each(|number| self.push(number));
        marks::each(source, &mut |mark, letters| {
            let word = starts.iter().rposition(|start| *start < letters).unwrap_or(0);
            if letters <= typed_letters && self.marks.push((mark, word as u8)).is_ok() {
                self.perfect += Score::MARK;
            }
        });
        self.finish_terms();
    }

    /// The part of `typed` that is within the limit on bytes. Of a long text, that starts at a word.
    fn cut<'t>(&mut self, mut typed: &'t str) -> &'t str {
        if typed.len() > Self::MAX_LEN {
            self.is_cut = true;
            typed = typed.trim_start_matches(|c| fold(c).all(|folded| Class::of(folded).is_none()));
        }
        (0..=Self::MAX_LEN).rev().find_map(|len| typed.get(..len)).unwrap_or_default()
    }

    /// A query term with a copy of the text of `term`, if there is room for that.
    #[inline(never)]
    fn copy(&mut self, term: &Term<'_>, role: Role) -> Option<QueryTerm> {
        let is_letter = |byte: &&u8| !matches!(byte, b'.' | b'/' | 0x80..0xC0);
        let query_term = QueryTerm {
            prefilter: Prefilter::new(term),
            start: self.text.len() as u16,
            len: term.text.len() as u8,
            letters: term.text.iter().filter(is_letter).count() as u8,
            first_word: term.numbers.start as u8,
            end_word: term.numbers.end as u8,
            next_copy: 0,
            class: term.class,
            role,
            end: End::Inside,
        };
        let has_room = term.text.iter().all(|byte| self.text.push(*byte).is_ok());
        self.is_cut |= !has_room;
        has_room.then_some(query_term)
    }

    #[inline(never)]
    fn push(&mut self, term: QueryTerm) {
        self.is_cut |= self.terms.push(term).is_err();
    }

    /// Adds the next word, while no other terms follow the words.
    fn push_word(&mut self, word: QueryTerm) {
        match self.terms.len() as u8 {
            number if usize::from(number) == Self::MAX_WORDS => self.is_cut = true,
            number => self.push(QueryTerm { first_word: number, end_word: number + 1, ..word }),
        }
    }

    /// Adds a word for each run of `keys` between zeros. `number` has them all as its text.
    fn push_keys(&mut self, number: QueryTerm, keys: &[u8]) {
        let mut start = number.start;
        for run in keys.split(|key| *key == b'0') {
            let (len, end) = (run.len() as u8, start + run.len() as u16);
            if len > 0 {
                let has_space = end < number.start + u16::from(number.len);
                let end = if has_space { End::Finished } else { End::Inside };
                self.push_word(QueryTerm {
                    start,
                    len,
                    letters: len,
                    role: Role::Keys,
                    end,
                    ..number
                });
                self.letters += u32::from(len);
            }
            start = end + 1;
        }
    }

    /// Adds a guess that the words `numbers`, whose texts lie side by side, are one word.
    #[inline(never)]
    fn push_joined(&mut self, numbers: Range<usize>) {
        let Some([first, later @ ..]) = self.terms.get(numbers) else { return };
        let mut joined = QueryTerm { role: Role::Guess, ..*first };
        for word in later {
            (joined.len, joined.letters) =
                (joined.len.saturating_add(word.len), joined.letters.saturating_add(word.letters));
            joined.prefilter.letter_set |= word.prefilter.letter_set;
            joined.end_word = word.end_word;
        }
        self.push(joined);
    }

    /// Adds each two neighbours that a name may have as one word, as `tooth paste` is Toothpaste.
    fn add_pairs(&mut self) {
        for at in 1..self.word_count {
            if let Some([first, second]) = self.terms.get(at - 1..=at)
                && first.class == second.class
                && matches!(first.class, Class::Letters | Class::Hangul)
            {
                self.push_joined(at - 1..at + 1);
            }
        }
    }

    #[inline(never)]
    fn add_other_form(&mut self, term: &Term<'_>) {
        let words = term.numbers.start as usize..term.numbers.end as usize;
        let role = match term.form {
            // A capital inside a typed word does not make its end stand for all of it.
            Form::Word | Form::Hump => return,
            Form::Compound if term.class == Class::Letters && words.len() == 2 => return,
            Form::Compound | Form::Respelled => Role::Variant,
            Form::Trimmed => Role::Guess,
        };
        if words.end <= self.word_count
            && let Some(other) = self.copy(term, role)
        {
            self.push(other);
            let is_number = (term.class, term.form) == (Class::Digits, Form::Compound);
            let pieces = self.terms.get_mut(words).filter(|_| is_number).unwrap_or_default();
            pieces.iter_mut().for_each(|word| word.role = Role::NumberPiece);
        }
    }

    /// Adds each run of numbers as one, as `020 7946 0321` and `10,000` may be written.
    fn add_grouped_numbers(&mut self) {
        let mut start = 0;
        while let Some(words @ [_, ..]) = self.words().get(start..) {
            let count = words.iter().take_while(|word| word.class == Class::Digits).count();
            let groups = words.get(..count).unwrap_or_default();
            let digits: usize = groups.iter().map(|group| usize::from(group.len)).sum();
            let is_grouped = match groups {
                [] | [_] => false,
                // `12.50` and `15/16` are no thousands.
                [_, last] if last.role == Role::NumberPiece => last.len == 3,
                [_, middle @ .., _] => middle.iter().all(|group| group.len > 1),
            };
            if is_grouped && digits >= MIN_GROUPED_DIGITS.into() {
                self.push_joined(start..start + count);
            }
            start += count + 1;
        }
    }

    /// Tells each term how it ends, and sets what follows from all the terms.
    fn finish_terms(&mut self) {
        for number in 0..self.terms.len() {
            let Some(mut term) = self.terms.get(number).copied() else { break };
            term.end = match term.end {
                _ if term.words().end < self.word_count => End::Inside,
                End::Inside if !self.is_finished => End::Unfinished,
                _ => End::Finished,
            };
            let mut later = self.words().iter().skip(number + 1);
            let copy = later.find(|word| self.text_of(word) == self.text_of(&term));
            term.next_copy = copy.map_or(0, |copy| copy.first_word);
            let mut prefilter = term.prefilter;
            rules::all(&term, self.text_of(&term), self.context(false), &mut |pattern, _| {
                pattern.widen(self.text_of(&term), &mut prefilter);
            });
            self.initials |= prefilter.initials();
            if let Some(slot) = self.terms.get_mut(number) {
                *slot = QueryTerm { prefilter, ..term };
            }
            if number < self.word_count {
                self.perfect += SAME.for_word(term.letters) + Score::IN_ORDER;
            }
        }
    }
}

impl fmt::Debug for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words =
            self.words().iter().map(|word| str::from_utf8(self.text_of(word)).unwrap_or(""));
        f.debug_list().entries(words).finish()
    }
}
