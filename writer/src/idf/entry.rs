//! What goes into a dictionary.

use shapedex_reader::idf::{self, Flags, LogPrior, MatchType};

/// The usual prior of a word that a corpus has `frequency` times: `round(16 ln(1 + frequency))`.
///
/// ```
/// use shapedex_writer::idf::log_prior;
///
/// assert_eq!([0, 1, 100, 1000].map(|frequency| log_prior(frequency).get()), [0, 11, 74, 111]);
/// ```
pub fn log_prior(frequency: u64) -> LogPrior {
    LogPrior::new((f64::from(LogPrior::SCALE) * (1.0 + frequency as f64).ln()).round() as i16)
}

/// A code, a word that it produces, and how likely that word is.
///
/// ```
/// use shapedex_writer::idf::{Builder, Entry, Flags, LogPrior};
///
/// let mut builder = Builder::new();
/// builder.push(Entry::new("ni", "你").raw_freq(1000))?;
/// builder.push(Entry::new("nh", "你好").log_prior(LogPrior::new(200)).flags(Flags::USER_ADDED))?;
/// # Ok::<(), shapedex_writer::idf::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Entry<'a> {
    pub(super) code: &'a str,
    pub(super) word: &'a str,
    pub(super) log_prior: Option<LogPrior>,
    pub(super) raw_freq: u32,
    pub(super) match_type: MatchType,
    pub(super) flags: Flags,
}

impl<'a> Entry<'a> {
    /// An exact match of unknown frequency, with no flags. Both strings are stored as they are.
    pub fn new(code: &'a str, word: &'a str) -> Self {
        let (match_type, flags) = Default::default();
        Self { code, word, log_prior: None, raw_freq: 0, match_type, flags }
    }

    /// How often the word occurs in a corpus.
    pub fn raw_freq(self, raw_freq: u32) -> Self {
        Self { raw_freq, ..self }
    }

    /// What the entry is ranked by. The default is [`log_prior`] of its frequency.
    pub fn log_prior(self, log_prior: LogPrior) -> Self {
        Self { log_prior: Some(log_prior), ..self }
    }

    /// How the code relates to the word.
    pub fn match_type(self, match_type: MatchType) -> Self {
        Self { match_type, ..self }
    }

    /// The entry's marks and engine tag.
    pub fn flags(self, flags: Flags) -> Self {
        Self { flags, ..self }
    }
}

/// Copies an entry of another dictionary.
impl<'a> From<idf::Entry<'a>> for Entry<'a> {
    fn from(entry: idf::Entry<'a>) -> Self {
        Self::new(entry.code(), entry.word())
            .log_prior(entry.log_prior())
            .raw_freq(entry.raw_freq())
            .match_type(entry.match_type())
            .flags(entry.flags())
    }
}
