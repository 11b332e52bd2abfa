//! What to search for.

use core::fmt;
use core::ops::Range;

use super::kernel::Kernels;
use super::line::{self, FoldedLine};
use super::mode::{Mode, Rule};
use super::term::{Placement, Term};
use super::text_cursor::TextCursor;
use crate::arch::Simd;
use crate::base::utf8;
use crate::fold::{Kind, fold, kind};
use crate::names::order::Relation;
use crate::names::record::Record;

/// Why a query was refused. A query is never shortened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum QueryError {
    /// The query is longer than [`Query::MAX_FOLDED_LEN`].
    #[error(
        "the query is too long: the limit is {} bytes once case and accents are folded",
        Query::MAX_FOLDED_LEN
    )]
    TooLong,
    /// The query has more than [`Query::MAX_WORDS`] words.
    #[error("the query has too many words: the limit is {}", Query::MAX_WORDS)]
    TooManyWords,
}

/// Text to search for, and how. One query serves any number of indexes.
///
/// ```
/// use shapedex_reader::search::{Mode, Query};
///
/// # let built = shapedex_writer::build(["René Guénon"], &Default::default())?;
/// # let index = shapedex_reader::Index::new(built.as_bytes())?;
/// let record = index.get(0).ok_or("no such record")?;
/// assert_eq!(record, "René Guénon");
/// assert!(Query::new("guenon", Mode::Words)?.matches(record));
/// assert!(Query::new("geunon", Mode::Fuzzy)?.matches(record));
/// assert!(!Query::new("Rene", Mode::Prefix)?.matches(record));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Query<'q> {
    text: &'q str,
    mode: Mode,
    pub(super) kernels: Kernels,
    /// UTF-8, which the spans below lie in. A literal mode has none.
    folded: heapless::Vec<u8, { Query::MAX_FOLDED_LEN }>,
    /// All but the white space at the edges, which no name has.
    phrase: Range<u16>,
    terms: heapless::Vec<(Range<u16>, Placement), { Query::MAX_WORDS }>,
}

impl<'q> Query<'q> {
    /// The most words in a [`Mode::Words`] or [`Mode::Fuzzy`] query.
    pub const MAX_WORDS: usize = 16;

    /// The most bytes in a query once it is folded. Any text of 128 bytes fits.
    ///
    /// [`Mode::Prefix`] and [`Mode::Exact`] do not fold, and have no limit.
    pub const MAX_FOLDED_LEN: usize = 384;

    /// Prepares a query. An empty one matches every name, except in [`Mode::Exact`].
    ///
    /// # Errors
    ///
    /// If the query has too many words or bytes.
    #[inline]
    pub fn new(text: &'q str, mode: Mode) -> Result<Self, QueryError> {
        // The query is filled in inside the result, as each move would put a copy on the stack.
        let (folded, terms) = (heapless::Vec::new(), heapless::Vec::new());
        let mut prepared =
            Ok(Self { text, mode, kernels: Kernels::best(), folded, phrase: 0..0, terms });
        if let Ok(query) = &mut prepared
            && !mode.is_literal()
            && let Err(error) = query.find_terms()
        {
            prepared = Err(error);
        }
        prepared
    }

    #[inline(never)]
    fn find_terms(&mut self) -> Result<(), QueryError> {
        let (mut rest, mut word_start) = (self.text.as_bytes(), 0);
        while let Some(c) = utf8::split_off_char(&mut rest) {
            for folded in fold(c) {
                let (start, end) = self.push_char(folded)?;
                if kind(folded) == Kind::Separator {
                    self.push_word(word_start..start)?;
                    word_start = end;
                }
            }
        }
        let all = 0..self.folded.len() as u16;
        self.push_word(word_start..all.end)?;
        if self.terms.is_empty() {
            let span = if self.mode.rule() == Rule::Phrase { all } else { self.phrase.clone() };
            self.push_term(span, Placement::Anywhere)?;
        }
        Ok(())
    }

    /// Gives the character's start and end.
    fn push_char(&mut self, folded: char) -> Result<(u16, u16), QueryError> {
        let start = self.folded.len() as u16;
        for byte in folded.encode_utf8(&mut [0; 4]).bytes() {
            self.folded.push(byte).map_err(|_| QueryError::TooLong)?;
        }
        let end = self.folded.len() as u16;
        if !folded.is_ascii_whitespace() {
            self.phrase = if self.phrase.is_empty() { start..end } else { self.phrase.start..end };
        }
        Ok((start, end))
    }

    fn push_word(&mut self, span: Range<u16>) -> Result<(), QueryError> {
        let placement = match self.mode.rule() {
            Rule::Words { forgives: false } => Placement::WordStart,
            Rule::Words { forgives: true } => Placement::fuzzy(self.folded(&span)),
            Rule::Literal { .. } | Rule::Phrase => return Ok(()),
        };
        self.push_term(span, placement)
    }

    fn push_term(&mut self, span: Range<u16>, placement: Placement) -> Result<(), QueryError> {
        if span.is_empty() {
            return Ok(());
        }
        self.terms.push((span, placement)).map_err(|_| QueryError::TooManyWords)
    }

    #[inline]
    fn folded(&self, span: &Range<u16>) -> &[u8] {
        self.folded.get(span.start.into()..span.end.into()).unwrap_or_default()
    }

    /// Uses no instructions beyond `limit`. The results are the same; this is for measuring.
    #[must_use]
    pub fn with_simd(mut self, limit: Simd) -> Self {
        self.kernels = Kernels::up_to(limit);
        self
    }

    /// The text, as it was given.
    pub const fn text(&self) -> &'q str {
        self.text
    }

    /// The mode.
    pub const fn mode(&self) -> Mode {
        self.mode
    }

    /// Whether a search would find `record`.
    #[cfg_attr(small_code, inline(never))]
    pub fn matches(&self, record: Record<'_>) -> bool {
        if self.mode.is_literal() {
            return self.accepts(record.relate(self.text.as_bytes()));
        }
        match FoldedLine::of(&record, &mut line::blank()) {
            Some(name) => self.is_held_by(name),
            None => (self.terms())
                .all(|term| term.occurs_from(&mut TextCursor::at_start_of(record.text()))),
        }
    }

    /// Whether a folded name has every term.
    #[inline]
    pub(super) fn is_held_by(&self, name: FoldedLine<'_>) -> bool {
        self.terms().all(|term| name.holds(term))
    }

    /// Whether a name that stands so to a literal query matches it.
    #[inline]
    pub(super) fn accepts(&self, relation: Relation) -> bool {
        let may_extend = self.mode.rule() == Rule::Literal { is_whole: false };
        relation == Relation::Equal || relation == Relation::Extends && may_extend
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = Term<'_>> + Clone {
        self.terms
            .iter()
            .map(|(span, placement)| Term { text: self.folded(span), placement: *placement })
    }

    pub(super) fn phrase(&self) -> &[u8] {
        self.folded(&self.phrase)
    }
}

impl fmt::Debug for Query<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Query").field(&self.text).field(&self.mode).finish()
    }
}
