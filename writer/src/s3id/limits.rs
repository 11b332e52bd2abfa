//! The limits of a build.

pub use shapedex_reader::format::s3id::MAX_PREFIXES;

/// The most bytes in a key, which is four times what S3 allows.
pub const MAX_KEY_LEN: usize = 4096;

// Runs store the length of a prefix in 16 bits.
const _: () = assert!(MAX_KEY_LEN <= u16::MAX as usize);
