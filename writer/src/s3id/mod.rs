//! Writes S3ID, which tells how many objects and bytes lie under each prefix of a storage bucket.
//!
//! ```
//! use shapedex_writer::s3id::{Options, Tier, build, verify};
//!
//! # let folder = tempfile::tempdir()?;
//! # let directory = folder.path().join("bucket.s3id");
//! let objects = [("logs/b.gz", 700, Tier::Glacier), ("logs/2026/a.gz", 300, Tier::Standard)];
//! build(objects, &directory, &Options::new())?;
//!
//! let index = verify(&directory)?.into_index();
//! assert_eq!(index.find("logs/").map(|logs| logs.totals().total_bytes), Some(1000));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! - Objects may come in any order, and in any number: what exceeds the
//!   [memory budget](Options::memory_budget) goes to disk.
//! - Every file but the manifest, which holds the time, depends only on the set of objects.
//! - The directory appears whole or not at all, and replaces nothing but an index.

mod array;
mod builder;
mod depths;
mod error;
mod hash;
pub mod limits;
mod manifest;
mod options;
mod run;
mod scatter;
mod sorter;
mod target;
mod tree;
mod verify;
mod workspace;

pub use builder::{Builder, Built};
pub use error::Error;
pub use options::Options;
pub use shapedex_reader::s3id::{Tier, Totals};
pub use verify::{Verified, VerifyError, verify, verify_with};

/// Writes the index of `objects`, each a key, a size and a tier, as `directory`.
///
/// # Errors
///
/// As [`Builder::new`], [`Builder::push`] and [`Builder::build`].
pub fn build(
    objects: impl IntoIterator<Item = (impl AsRef<[u8]>, u64, Tier)>,
    directory: impl AsRef<std::path::Path>,
    options: &Options,
) -> Result<Built, Error> {
    let mut builder = Builder::new(directory, options)?;
    objects.into_iter().try_for_each(|(key, size, tier)| builder.push(key, size, tier))?;
    builder.build()
}
