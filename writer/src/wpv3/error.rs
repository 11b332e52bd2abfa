//! Why tokenised records cannot be written.

use shapedex_reader::format::wpv3::{MAX_SHAPES, MAX_TOKEN_LEN, MAX_TOKENS, MAX_WORD_SIZE};

use crate::limits::MAX_FILE_LEN;

/// The rule of WPV3IDX1 that a dictionary or a record breaks.
///
/// A `record` is a place in the input, from 0. Messages count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The dictionary is empty or too large.
    #[error("the dictionary has {count} tokens, and must have 1 to {MAX_TOKENS}")]
    TokenCount {
        /// Its tokens.
        count: usize,
    },
    /// A token is empty or too long.
    #[error("token {code} has {len} bytes, and must have 1 to {MAX_TOKEN_LEN}")]
    TokenLen {
        /// Its code.
        code: u8,
        /// Its bytes.
        len: usize,
    },
    /// Two tokens are equal, and the dictionary is to be stored as deltas.
    #[error("token {code} repeats an earlier one, which only a raw dictionary can hold")]
    RepeatedToken {
        /// The later one's code.
        code: u8,
    },
    /// A record has no words.
    #[error("record {}: there are no words", record + 1)]
    NoWords {
        /// The record.
        record: usize,
    },
    /// A word is empty or too long.
    #[error("record {}: a word has {size} syllables, and must have 1 to {MAX_WORD_SIZE}", record + 1)]
    WordSize {
        /// The record.
        record: usize,
        /// The word's syllables.
        size: usize,
    },
    /// A code is 0, or past the last token.
    #[error("record {}: code {code} is not in the dictionary, whose codes start at 1", record + 1)]
    UnknownCode {
        /// The record.
        record: usize,
        /// The code.
        code: u8,
    },
    /// A record's shape is one too many.
    #[error("record {}: its shape passes the limit of {MAX_SHAPES} shapes", record + 1)]
    TooManyShapes {
        /// The record.
        record: usize,
    },
    /// There are more records than the header can count.
    #[error("the records pass the limit of {}", u32::MAX)]
    TooManyRecords,
    /// The file would be longer than [`MAX_FILE_LEN`].
    #[error("the file would pass the limit of {MAX_FILE_LEN} bytes")]
    FileTooLarge,
}
