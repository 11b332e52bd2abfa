//! Writes IDFv1 input-method dictionaries, which [`reader::idf`](crate::reader::idf) reads in place.
//!
//! ```
//! use shapedex_writer::idf::{Builder, EngineKind, Entry, Options};
//! use shapedex_writer::reader::idf::Dictionary;
//!
//! let mut builder = Builder::new();
//! builder.push(Entry::new("ni", "尼").raw_freq(100))?;
//! builder.push(Entry::new("ni", "你").raw_freq(1000))?;
//! let built = builder.build(&Options::new().engine_kind(EngineKind::Pinyin))?;
//!
//! let dictionary = Dictionary::new(built.as_bytes())?;
//! assert_eq!(dictionary.lookup("ni").top::<1>()[0].word(), "你");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Equal input gives equal bytes, on any machine.

mod builder;
mod built;
mod code_index;
mod entry;
mod error;
mod file;
mod options;
mod pool;

pub use builder::Builder;
pub use built::Built;
pub use entry::{Entry, log_prior};
pub use error::Error;
pub use options::Options;
pub use shapedex_reader::idf::{EngineKind, Flags, LogPrior, MatchType};

/// Builds a dictionary of `entries`, as a [`Builder`] does.
///
/// ```
/// use shapedex_writer::idf::{Entry, Options, build};
/// use shapedex_writer::reader::idf::Dictionary;
///
/// let built = build([Entry::new("ni", "你"), Entry::new("nin", "您")], &Options::new())?;
/// assert_eq!(Dictionary::new(built)?.starting_with("ni").len(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As [`Builder::push`] and [`Builder::build`].
pub fn build<'a>(
    entries: impl IntoIterator<Item = impl Into<Entry<'a>>>,
    options: &Options,
) -> Result<Built, Error> {
    let mut builder = Builder::new();
    entries.into_iter().try_for_each(|entry| builder.push(entry))?;
    builder.build(options)
}
