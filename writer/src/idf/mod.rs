//! Writes IDFv1 input-method dictionaries, which [`reader::idf`](crate::reader::idf) reads in place.
//!
//! ```
//! use shapedex_writer::idf::{Builder, Entry, Options};
//! use shapedex_writer::reader::idf::{Dictionary, EngineKind};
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
