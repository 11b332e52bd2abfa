//! Why a build fails.

use shapedex_reader::format::idf::MAX_POOL_LEN;

/// Why entries cannot be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A code holds U+0000, which ends a string in the file.
    #[error("the code holds a NUL character, which the format cannot store; remove it")]
    NulInCode,
    /// A word holds U+0000, which ends a string in the file.
    #[error("the word holds a NUL character, which the format cannot store; remove it")]
    NulInWord,
    /// The distinct codes and words, each with its NUL, are longer together than [`MAX_POOL_LEN`].
    #[error(
        "the distinct codes and words pass the limit of {} MiB; split the dictionary",
        MAX_POOL_LEN >> 20
    )]
    PoolTooLarge,
    /// The file would be longer than its offsets can say.
    #[error("the file would be 4 GiB or more; split the dictionary")]
    FileTooLarge,
}
