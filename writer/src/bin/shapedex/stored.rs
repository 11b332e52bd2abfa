//! The bytes of a built file, for the commands that read one.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use shapedex_reader::{MappedFile, OpenOptions};

use crate::console::Console;
use crate::input::{is_standard_stream, name_of};
use crate::kind::Kind;

/// Up to this size, a full check costs a lookup no time that a person would notice.
const MAX_CHECKED_BYTES: usize = 4 << 20;
/// The most that is read from a pipe, which cannot be mapped.
const MAX_PIPED_BYTES: u64 = 4 << 30;

/// The arguments that name a built file.
#[derive(clap::Args)]
pub(crate) struct StoredFile {
    /// The file to read, or - for standard input
    #[arg(value_name = "FILE")]
    path: PathBuf,

    /// Ignore bytes after the file's end, as in the dump of a flash partition
    #[arg(long)]
    allow_trailing_bytes: bool,
}

pub(crate) enum Bytes {
    Mapped(MappedFile),
    Piped(Vec<u8>),
}

impl AsRef<[u8]> for Bytes {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        match self {
            Self::Mapped(map) => map.as_ref(),
            Self::Piped(bytes) => bytes,
        }
    }
}

impl StoredFile {
    /// What messages call the file.
    pub(crate) fn name(&self) -> String {
        name_of(&self.path)
    }

    /// Passes on any `advice` about the file.
    pub(crate) fn advise(&self, advice: Option<&str>, console: &Console) {
        if let Some(advice) = advice {
            console.note(format_args!("{}: {advice}", self.name()));
        }
    }

    pub(crate) fn path(&self) -> &std::path::Path {
        &self.path
    }

    pub(crate) fn open_options(&self) -> OpenOptions {
        OpenOptions::new().allow_trailing_bytes(self.allow_trailing_bytes)
    }

    /// The options for one lookup in `bytes`. Of a large file, only the tables are checked.
    pub(crate) fn lookup_options(&self, bytes: &Bytes) -> OpenOptions {
        self.open_options().header_only(bytes.as_ref().len() > MAX_CHECKED_BYTES)
    }

    /// The path, if it names a folder, which [`Self::load`] refuses.
    #[cfg(feature = "s3id")]
    pub(crate) fn folder(&self) -> Option<&std::path::Path> {
        (!is_standard_stream(&self.path) && self.path.is_dir()).then_some(&self.path)
    }

    /// Opens a file of this kind for one lookup, with [`Self::lookup_options`].
    pub(crate) fn open_for_lookup<T>(
        &self,
        kind: Kind,
        parse: impl FnOnce(Bytes, OpenOptions) -> Result<T>,
    ) -> Result<T> {
        let open = || {
            let bytes = self.load()?;
            let found = Kind::require(bytes.as_ref())?;
            ensure!(found == kind, "this is {found}, not {kind}");
            let options = self.lookup_options(&bytes);
            parse(bytes, options)
        };
        open().with_context(|| self.name())
    }

    pub(crate) fn load(&self) -> Result<Bytes> {
        if is_standard_stream(&self.path) {
            ensure!(!io::stdin().is_terminal(), "this is a terminal; pipe a file in, or name one");
            return drain(io::stdin());
        }
        ensure!(!self.path.is_dir(), "this is a folder; give a file that `shapedex build` wrote");
        match MappedFile::open(&self.path) {
            Ok(map) => Ok(Bytes::Mapped(map)),
            Err(_) => drain(File::open(&self.path).context("cannot open it")?),
        }
    }
}

fn drain(reader: impl Read) -> Result<Bytes> {
    let mut bytes = Vec::new();
    reader.take(MAX_PIPED_BYTES + 1).read_to_end(&mut bytes).context("cannot read it")?;
    ensure!(
        bytes.len() as u64 <= MAX_PIPED_BYTES,
        "a pipe may give at most {} GiB; save it as a file first",
        MAX_PIPED_BYTES >> 30
    );
    Ok(Bytes::Piped(bytes))
}
