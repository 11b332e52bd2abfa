//! Writes WILL token streams, and loads, learns and writes their lexicons.
//!
//! ```
//! use shapedex_writer::reader::will::Stream;
//! use shapedex_writer::will::{Encoder, Options, train};
//!
//! let lexicon = train(["The cat sat on the mat. The dog sat on the rug."], &Options::new())?;
//! let built = Encoder::new(&lexicon)?.encode("The hen sat on\tTHE egg.")?;
//!
//! let mut text = String::new();
//! Stream::new(built.as_bytes())?.decode(&lexicon, &mut text)?;
//! assert_eq!(text, "The hen sat on\tTHE egg.");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! - Every text comes back exactly, whatever the lexicon lacks.
//! - Equal input gives equal bytes, on any machine.
//! - A stream is input for a model, and is larger than its text.

mod atomise;
mod batch;
mod binary;
mod built;
mod encoder;
mod error;
mod json;
mod learn;
mod lexicon;
pub mod limits;
mod matcher;
mod numbering;
mod slots;
mod spelling;
mod stop_words;
mod trainer;

pub use built::Built;
pub use encoder::Encoder;
pub use error::Error;
pub use lexicon::LexiconBuf;
pub use shapedex_reader::will::{Atom, Kind};
pub use trainer::{Options, Trainer, train};
