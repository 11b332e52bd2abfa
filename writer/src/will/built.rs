//! The result of encoding a text.

use std::fmt;

use crate::file_methods::file_methods;

/// The bytes of a stream, and what the text was made of.
///
/// ```
/// use shapedex_writer::will::{Encoder, Options, train};
///
/// let lexicon = train(["in the house", "in the garden"], &Options::new())?;
/// let built = Encoder::new(&lexicon)?.encode("IN the rain")?;
/// assert_eq!(built.unknown_atom_count(), 1);
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("rain.will");
/// built.write_to(path)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
}

file_methods!(Built);

impl fmt::Debug for Built {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Built").field("ids", &self.id_count))
            .field("bytes", &self.bytes.len())
            .finish_non_exhaustive()
    }
}
