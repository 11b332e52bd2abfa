//! Files mapped into memory.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use crate::problem::Error;

/// A read-only memory map of a whole file.
///
/// The file must not be changed or truncated in place while it is mapped. Replacing it by a
/// rename, as the writer does, is safe.
#[derive(Debug)]
pub struct MappedFile(memmap2::Mmap);

impl MappedFile {
    /// Maps the file at `path`.
    ///
    /// # Errors
    ///
    /// If the file cannot be opened or mapped, or is not a regular file.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        // Asked before opening, since opening a pipe waits for a writer.
        let metadata = std::fs::metadata(&path)?;
        if metadata.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if !metadata.is_file() {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "not a regular file"));
        }
        let file = File::open(path)?;
        // SAFETY: the map is only read, and only through checked slices. No program can stop
        // another from changing the file, so the type's documentation makes that the caller's part.
        #[allow(unsafe_code)]
        unsafe { memmap2::Mmap::map(&file) }.map(Self)
    }

    /// Maps the file at `path` and hands it to a format's constructor.
    pub(crate) fn parse<T, E>(
        path: &Path,
        parse: impl FnOnce(Self) -> Result<T, E>,
    ) -> Result<T, OpenError<E>> {
        let map = Self::open(path).map_err(|error| OpenError::Io { path: path.into(), error })?;
        parse(map).map_err(|error| OpenError::Format { path: path.into(), error })
    }
}

impl AsRef<[u8]> for MappedFile {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// Why a path could not be opened. `E` is the error type of the file's format.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum OpenError<E = Error> {
    /// The file could not be read.
    #[error("cannot open {}: {error}", path.display())]
    Io {
        /// The file.
        path: PathBuf,
        /// What the operating system said.
        error: io::Error,
    },
    /// The file's content is not valid.
    #[error("{}: {error}", path.display())]
    Format {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        error: E,
    },
}
