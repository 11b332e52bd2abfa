//! Why a build failed.

use std::io;
use std::path::PathBuf;

use super::limits::{MAX_KEY_LEN, MAX_PREFIXES};

/// Why an index was not written. Whatever was at its path is left as it was.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// The path holds something that a build must not delete.
    #[error("{} is not part of a prefix index, so nothing was replaced; choose another directory", path.display())]
    NotAnIndex { path: PathBuf },
    /// The folder that should hold the index does not exist.
    #[error("there is no folder {}; create it", path.display())]
    NoParent { path: PathBuf },
    /// A key is longer than [`MAX_KEY_LEN`].
    #[error("the key has {len} bytes, and the limit is {MAX_KEY_LEN}")]
    KeyTooLong { len: usize },
    /// The total size does not fit the format.
    #[error("the sizes add up to more than {} bytes", u64::MAX)]
    TooManyBytes,
    /// There are more prefixes than the format can number.
    #[error("there are more than {MAX_PREFIXES} prefixes; set a depth limit")]
    TooManyPrefixes,
    /// The format's hash cannot tell two prefixes apart.
    #[error(
        "the prefixes \"{}\" and \"{}\" have the same hash, which the format cannot store; leave \
         one out, or set a depth limit above them",
        first.escape_ascii(),
        second.escape_ascii()
    )]
    SameHash { first: Vec<u8>, second: Vec<u8> },
    /// The index or a temporary file beside it could not be written.
    #[error("cannot write the index or its temporary files: {0}")]
    Io(io::Error),
}

// By hand, since `#[from]` would report the cause twice: in the message and as its source.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
