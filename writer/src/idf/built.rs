//! The result of a build.

use std::fmt;

use crate::file_methods::file_methods;

/// The bytes of a dictionary, and what happened to the input.
///
/// ```
/// use shapedex_writer::idf::{Builder, Options};
///
/// let built = Builder::new().build(&Options::new())?;
/// assert!(built.as_bytes().starts_with(b"IDFv"));
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("empty.idf");
/// built.write_to(path)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Built {
    pub(super) bytes: Vec<u8>,
    pub(super) repeats_dropped: usize,
}

impl Built {
    /// How many entries were dropped because another has the same code and word.
    pub fn repeats_dropped(&self) -> usize {
        self.repeats_dropped
    }
}

file_methods!(Built);

impl fmt::Debug for Built {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Built").field("bytes", &self.bytes.len()).finish_non_exhaustive()
    }
}
