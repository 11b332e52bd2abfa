//! The result of a build.

use std::fmt;

use super::table::{Row, Table};
use super::{Error, Options};
use crate::file_methods::file_methods;

/// Deflate, with no name, no time and an unknown system.
const GZIP_HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];
/// Ascending ids leave few long matches, so a deeper search costs time and gains little.
const DEFLATE_LEVEL: u8 = 2;

/// The bytes of an automaton's file.
///
/// ```
/// use shapedex_writer::automaton::{Options, Vocabulary, build};
/// use shapedex_writer::reader::automaton::Automaton;
///
/// let built = build("a+", &Vocabulary::new([(0, "a")], 1)?, &Options::new())?;
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("a.bin");
/// built.write_to(&path)?;
/// assert_eq!(Automaton::load(&path)?.len(), built.state_count());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Built {
    bytes: Vec<u8>,
    payload_len: usize,
    state_count: usize,
    transition_count: usize,
}

impl Built {
    pub(super) fn new(table: &Table, options: &Options) -> Result<Self, Error> {
        let payload = table.payload(options)?;
        Ok(Self {
            payload_len: payload.len(),
            bytes: if options.gzip { gzip(&payload) } else { payload },
            state_count: table.rows.len(),
            transition_count: table.rows.iter().map(Row::stored_len).sum(),
        })
    }

    /// The size of the file once it is inflated.
    pub fn payload_len(&self) -> usize {
        self.payload_len
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.state_count
    }

    /// The number of transitions, among them each final state's loop on the end of sequence.
    pub fn transition_count(&self) -> usize {
        self.transition_count
    }
}

/// Not through flate2, whose bytes depend on the backend that other crates in a build turn on.
fn gzip(payload: &[u8]) -> Vec<u8> {
    let deflated = miniz_oxide::deflate::compress_to_vec(payload, DEFLATE_LEVEL);
    let trailer = [crc32fast::hash(payload), payload.len() as u32].map(u32::to_le_bytes);
    [&GZIP_HEADER, deflated.as_slice(), trailer.as_flattened()].concat()
}

file_methods!(Built);

impl fmt::Debug for Built {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Built").field("states", &self.state_count))
            .field("bytes", &self.bytes.len())
            .finish_non_exhaustive()
    }
}
