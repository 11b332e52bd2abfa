//! What to search for.

use core::fmt;

use super::kernel::{Kernels, Simd};
use super::place::Place;
use super::term::{Fit, Term};
use crate::fold::{Kind, fold, kind};
use crate::record::Record;
use crate::text::Relation;

/// How a query is compared with a name.
///
/// [`Words`](Self::Words), [`Contains`](Self::Contains) and [`Fuzzy`](Self::Fuzzy) ignore case
/// and accents, as [`fold`](crate::fold) describes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mode {
    /// Every word of the query begins some word of the name, in any order.
    ///
    /// Words are split at anything that is not a letter or a digit. In a script that is written
    /// without spaces, a word may begin at any character. A query with no word, such as `%`, is
    /// looked for anywhere in the name.
    #[default]
    Words,
    /// The query occurs anywhere in the name.
    Contains,
    /// The name starts with the query, byte for byte.
    Prefix,
    /// The name is the query, byte for byte.
    Exact,
    /// As [`Words`](Self::Words), but a query word of four or more characters may have one
    /// character wrong, missing or extra, or two neighbours swapped.
    Fuzzy,
}

impl Mode {
    pub(super) const fn is_literal(self) -> bool {
        matches!(self, Self::Prefix | Self::Exact)
    }
}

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

/// A term, as offsets into the folded query.
#[derive(Clone, Copy)]
struct TermSpan {
    start: u16,
    end: u16,
    fit: Fit,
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
    /// Empty in a literal mode, as `terms` is.
    folded: heapless::String<{ Query::MAX_FOLDED_LEN }>,
    terms: heapless::Vec<TermSpan, { Query::MAX_WORDS }>,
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
        let (folded, terms) = Default::default();
        let mut query = Self { text, mode, kernels: Kernels::best(), folded, terms };
        if !mode.is_literal() {
            query.find_terms()?;
        }
        Ok(query)
    }

    fn find_terms(&mut self) -> Result<(), QueryError> {
        let mut word_start = 0;
        for c in self.text.chars().flat_map(fold) {
            let at = self.folded.len();
            self.folded.push(c).map_err(|_| QueryError::TooLong)?;
            if kind(c) == Kind::Separator {
                self.push_word(word_start, at)?;
                word_start = self.folded.len();
            }
        }
        self.push_word(word_start, self.folded.len())?;
        if self.terms.is_empty() {
            let (start, end) = match self.mode {
                Mode::Contains => (0, self.folded.len()),
                _ => (self.leading_spaces(), self.folded.trim_ascii_end().len()),
            };
            self.push_term(start, end, Fit::Anywhere)?;
        }
        Ok(())
    }

    fn leading_spaces(&self) -> usize {
        self.folded.len().wrapping_sub(self.folded.trim_ascii_start().len())
    }

    fn push_word(&mut self, start: usize, end: usize) -> Result<(), QueryError> {
        let fit = match self.mode {
            Mode::Words => Fit::WordStart,
            Mode::Fuzzy => Fit::fuzzy(self.folded.get(start..end).unwrap_or_default()),
            _ => return Ok(()),
        };
        self.push_term(start, end, fit)
    }

    fn push_term(&mut self, start: usize, end: usize, fit: Fit) -> Result<(), QueryError> {
        if start >= end {
            return Ok(());
        }
        let span = TermSpan { start: start as u16, end: end as u16, fit };
        self.terms.push(span).map_err(|_| QueryError::TooManyWords)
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
    pub fn matches(&self, record: Record<'_>) -> bool {
        if self.mode.is_literal() {
            self.accepts(record.text().relate(self.text.as_bytes()))
        } else {
            self.terms().all(|term| term.occurs_from(Place::at_start_of(record.text())))
        }
    }

    /// Whether a name that stands so to a literal query matches it.
    #[inline]
    pub(super) fn accepts(&self, relation: Relation) -> bool {
        relation == Relation::Equal || relation == Relation::Extends && self.mode == Mode::Prefix
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = Term<'_>> + Clone {
        self.terms.iter().map(|span| {
            let text = self.folded.get(span.start.into()..span.end.into()).unwrap_or_default();
            Term { text, fit: span.fit }
        })
    }

    /// The whole folded query, less the spaces at its edges, which no name has.
    pub(super) fn phrase(&self) -> &str {
        self.folded.trim_ascii()
    }
}

impl fmt::Debug for Query<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Query").field(&self.text).field(&self.mode).finish()
    }
}
