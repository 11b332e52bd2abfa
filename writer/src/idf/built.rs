//! The result of a build.

use std::path::Path;
use std::{fmt, io};

use crate::write_atomically;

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
    /// The file.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The file, owned.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Writes the file with [`write_atomically`].
    ///
    /// # Errors
    ///
    /// If it cannot be written. A file already at `path` then stays whole.
    pub fn write_to(&self, path: impl AsRef<Path>) -> io::Result<()> {
        write_atomically(path, &self.bytes)
    }

    /// How many entries were dropped because another has the same code and word.
    pub fn repeats_dropped(&self) -> usize {
        self.repeats_dropped
    }
}

impl AsRef<[u8]> for Built {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl From<Built> for Vec<u8> {
    fn from(built: Built) -> Self {
        built.bytes
    }
}

impl fmt::Debug for Built {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Built").field("bytes", &self.bytes.len()).finish_non_exhaustive()
    }
}
