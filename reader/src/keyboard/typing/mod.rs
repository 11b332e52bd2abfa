//! From keys to candidates.
//!
//! Take the keys `womenq`, and the words 我 `wo`, 我们 `wo men`, 门 `men` and 去 `qu`.
//!
//! 1. [`splits`] finds the syllables that start at each key, and keeps the splits that leave the
//!    fewest keys over. That is `wo men q`, since `wo me n q` leaves two.
//! 2. [`walk`] follows the trie from each of those cuts, with [`speller`] saying how the keys can
//!    spell a syllable. From the first it finds 我 and 我们.
//! 3. [`lattice`] keeps the cheapest sentence up to each cut, by Viterbi's algorithm: 我们去.
//! 4. [`offering`] lists that sentence, and then the words from the first cut: 我们, 我.
//!
//! Steps 1 to 3 remember how far they looked from each key, so a new key repeats only the work
//! that it could change.

#![expect(
    clippy::arithmetic_side_effects,
    reason = "positions are at most 64, and 64 costs of under 25 bits each fit 32"
)]

mod candidate;
mod commit;
mod continuations;
mod keyboard;
mod keys;
mod lattice;
mod lexicon;
mod offering;
mod paging;
mod speller;
mod spellings;
mod splits;
mod walk;

pub use self::candidate::Candidate;
pub use self::keyboard::{Keyboard, KeysFull, StaleCandidate};
pub use self::spellings::{Fuzzy, SpellingRules};
