//! The memory and the disk that a build may use.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek};
use std::path::PathBuf;

use zerocopy::{FromBytes, IntoBytes};

#[derive(Clone, Debug)]
pub(super) struct Workspace {
    /// The index's parent. The system's folder for temporary files may itself be memory.
    pub(super) folder: PathBuf,
    pub(super) budget: usize,
}

impl Workspace {
    /// The size of one file's buffer. A hundred or so are in use at the most.
    pub(super) fn buffer_bytes(&self) -> usize {
        (self.budget / 512).clamp(32, 64 << 10)
    }

    /// A file with no name, of which even a killed build leaves nothing.
    pub(super) fn temporary(&self) -> io::Result<File> {
        tempfile::tempfile_in(&self.folder)
    }

    pub(super) fn writer(&self, file: File) -> BufWriter<File> {
        BufWriter::with_capacity(self.buffer_bytes(), file)
    }

    /// Reads `file` from its start.
    pub(super) fn reader(&self, mut file: File) -> io::Result<BufReader<File>> {
        file.rewind()?;
        Ok(BufReader::with_capacity(self.buffer_bytes(), file))
    }
}

/// Reads back a value that this build wrote as its bytes.
pub(super) fn read_value<T: FromBytes + IntoBytes>(mut reader: impl Read) -> io::Result<T> {
    let mut value = T::new_zeroed();
    reader.read_exact(value.as_mut_bytes()).map(|()| value)
}
