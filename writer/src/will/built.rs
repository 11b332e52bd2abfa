//! The result of encoding a text.

use std::path::Path;
use std::{fmt, io};

use crate::write_atomically;

/// The bytes of a stream, and what the text was made of.
#[derive(Clone)]
pub struct Built {
    pub(super) bytes: Vec<u8>,
    pub(super) id_count: usize,
    pub(super) atom_count: usize,
    pub(super) unknown_atom_count: usize,
}

impl Built {
    /// The number of ids in the stream.
    pub fn id_count(&self) -> usize {
        self.id_count
    }

    /// The number of atoms in the text.
    pub fn atom_count(&self) -> usize {
        self.atom_count
    }

    /// How many atoms of the text the lexicon lacks. Each took an id and a slot of its own.
    pub fn unknown_atom_count(&self) -> usize {
        self.unknown_atom_count
    }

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
        (formatter.debug_struct("Built").field("ids", &self.id_count))
            .field("bytes", &self.bytes.len())
            .finish_non_exhaustive()
    }
}
