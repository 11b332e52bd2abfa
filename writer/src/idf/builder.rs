//! Collects entries, sorts them and drops repeats.

use std::cmp::Reverse;
use std::fmt;

use shapedex_reader::format::idf::Row;
use shapedex_reader::idf::{Flags, LogPrior, MatchType};

use super::pool::{Pool, StringId, Strings};
use super::{Built, Entry, Error, Options, file, log_prior};

/// Collects entries in any order, and builds a dictionary of them.
///
/// Of entries with the same code and word, the one with the highest prior is kept. Ties go to the
/// higher frequency, and then to the one that was added first.
///
/// ```
/// use shapedex_writer::idf::{Builder, Entry, Options};
///
/// let mut builder = Builder::new();
/// builder.push(Entry::new("ni", "你").raw_freq(3))?;
/// builder.push(Entry::new("ni", "你").raw_freq(1000))?;
/// let built = builder.build(&Options::new())?;
/// assert_eq!((builder.len(), built.repeats_dropped()), (2, 1));
/// # Ok::<(), shapedex_writer::idf::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Builder {
    strings: Strings,
    drafts: Vec<Draft>,
}

/// A row whose strings have no place in the pool yet.
#[derive(Clone)]
struct Draft {
    code: StringId,
    word: StringId,
    log_prior: LogPrior,
    raw_freq: u32,
    match_type: MatchType,
    flags: Flags,
}

impl Builder {
    /// A builder with no entries.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an entry.
    ///
    /// # Errors
    ///
    /// If the code or the word holds a NUL, or would take the string pool past 16 MiB. The builder
    /// is then unchanged, so the caller may skip the entry and go on.
    pub fn push<'a>(&mut self, entry: impl Into<Entry<'a>>) -> Result<(), Error> {
        let entry @ Entry { code, word, raw_freq, match_type, flags, .. } = entry.into();
        if code.contains('\0') {
            return Err(Error::NulInCode);
        }
        if word.contains('\0') {
            return Err(Error::NulInWord);
        }
        let [code, word] = self.strings.add(code, word)?;
        let log_prior = entry.log_prior.unwrap_or_else(|| log_prior(raw_freq.into()));
        self.drafts.push(Draft { code, word, log_prior, raw_freq, match_type, flags });
        Ok(())
    }

    /// The number of entries added, repeats included.
    pub fn len(&self) -> usize {
        self.drafts.len()
    }

    /// Whether no entry was added. That builds a valid, empty dictionary.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Builds the dictionary.
    ///
    /// # Errors
    ///
    /// If the file would be 4 GiB or more.
    pub fn build(&self, options: &Options) -> Result<Built, Error> {
        let pool = self.strings.lay_out();
        let mut rows: Vec<Row> = self.drafts.iter().map(|draft| draft.row(&pool)).collect();
        let strings = |row: &Row| (row.code.get(), row.word.get());
        rows.sort_by_key(|row| (strings(row), Reverse((row.log_prior.get(), row.raw_freq.get()))));
        rows.dedup_by_key(|row| strings(row));
        let bytes = file::write(&pool, &rows, options)?;
        Ok(Built { bytes, repeats_dropped: self.len() - rows.len() })
    }
}

impl Draft {
    fn row(&self, pool: &Pool) -> Row {
        Row {
            word: pool.offset(self.word),
            code: pool.offset(self.code),
            log_prior: self.log_prior.get().into(),
            match_type: self.match_type as u8,
            flags: self.flags.bits(),
            raw_freq: self.raw_freq.into(),
            unused: [0; 2],
        }
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Builder").field("len", &self.len()).finish_non_exhaustive()
    }
}
