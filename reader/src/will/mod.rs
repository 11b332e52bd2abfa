//! WILL token streams: text as the ids of templates, and the words that fill their slots.
//!
//! A [`Stream`] gives its ids and slots in place. With the [`Lexicon`] that it was encoded with,
//! it also gives back the text.
//!
//! ```
//! use shapedex_reader::will::{Lexicon, Stream};
//!
//! # use shapedex_writer::will::{Encoder, Options, train};
//! # let trained = train(["the cat, the dog, the hen"], &Options::new())?;
//! # let built = Encoder::new(&trained)?.encode("the fox")?;
//! # let (lexicon_bytes, stream_bytes) = (trained.as_bytes(), built.as_bytes());
//! let lexicon = Lexicon::new(lexicon_bytes, [0; 1024])?;
//! let stream = Stream::new(stream_bytes)?;
//!
//! let mut text = heapless::String::<64>::new();
//! stream.decode(&lexicon, &mut text)?;
//! assert_eq!(text, "the fox");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod atom;
mod decode;
mod lexicon;
mod list;
mod parts;
mod problem;
mod slots;
mod spool;
mod stream;

pub use atom::{Atom, Kind};
pub use decode::DecodeError;
pub use lexicon::Lexicon;
pub use problem::{Error, Problem, Section};
pub use slots::Slots;
pub use stream::{Stream, TokenId};
