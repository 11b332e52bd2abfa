//! A keyboard that types whole sentences from a compact dictionary, with no heap.
//!
//! ```
//! use shapedex_reader::keyboard::{Dictionary, Keyboard, SpellingRules};
//!
//! # let mut builder = shapedex_writer::keyboard::Builder::new();
//! # for (code, word, prior) in [("ni", "你", 200), ("ni", "尼", 90), ("hao", "好", 190), ("ma", "吗", 180)] {
//! #     builder.push(code, word, shapedex_writer::keyboard::LogPrior::new(prior))?;
//! # }
//! # let built = builder.build(&Default::default())?;
//! # let flash = built.as_bytes();
//! let dictionary = Dictionary::new(flash)?;
//! let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new());
//! for key in "nihaom".chars() {
//!     keyboard.push(key)?;
//! }
//! let page = keyboard.page::<9>(0);
//! assert!(page.iter().map(|it| keyboard.text(*it).to_string()).eq(["你好吗", "你", "尼"]));
//!
//! keyboard.choose(page[2])?;
//! assert_eq!(keyboard.keys(), "haom");
//! let mut text = String::new();
//! keyboard.commit(&mut text)?;
//! assert_eq!(text, "尼好吗");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Dictionary`] is the file, a [`Keyboard`] holds the keys that are being converted, and
//! [`Learned`] keeps what its user chose in a buffer that the caller saves.

mod file;
mod learned;
mod problem;
mod typing;

pub use self::file::{Dictionary, Entry};
pub use self::learned::Learned;
pub use self::problem::{Error, Problem, Section};
pub use self::typing::{Candidate, Fuzzy, Keyboard, KeysFull, SpellingRules, StaleCandidate};
pub use crate::format::attributes::{EngineKind, LogPrior};
