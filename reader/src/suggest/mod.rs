//! Forgiving, ranked type-ahead, with no heap.
//!
//! ```
//! use shapedex_reader::{Index, suggest::Query};
//!
//! # let names = ["Chorizo", "Dark chocolate 100 g", "Chocolate milk 1 l"];
//! # let built = shapedex_writer::build(names, &Default::default())?;
//! let index = Index::new(built.as_bytes())?;
//! let query = Query::new("chocolte 100g");
//! let best = index.suggest(&query).top::<5>();
//! assert_eq!(best[..], ["Dark chocolate 100 g", "Chocolate milk 1 l"]);
//! assert!(query.ranges(best[0]).eq([5..14, 15..18, 19..20]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! It forgives typos, joined and split words, plural endings and words that match nothing. It works
//! on any file, by scanning, and far sooner on one with a [word index](crate::word_index).
//!
//! The order of the results may still improve from one release to the next.

// From the bottom up:
//
// - `query` turns the typed text into query terms.
// - `rules` says in which ways each may match, as patterns, and what each way is worth.
// - `scorer` adds up the matches of one record to a `score`, and `rank` orders records.
// - `collector` keeps the best k.
// - `scan` offers it every record. With a word index, `top_k` offers it only those that can win: `plan`
//   looks the patterns up in the trie, `pass` chooses which of their records come next, and `candidates`
//   drops those whose `bound` is too low.

mod bound;
mod candidates;
mod collector;
mod pass;
mod pattern;
mod plan;
mod query;
mod query_term;
mod ranges;
mod rank;
mod rules;
mod scan;
mod score;
mod scorer;
mod suggestions;
mod top_k;

pub use query::Query;
pub use ranges::{FieldMatch, Ranges};
pub use rank::Rank;
pub use suggestions::Suggestions;
