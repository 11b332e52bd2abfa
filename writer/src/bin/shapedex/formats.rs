//! The kinds of built file, told apart by content, and the commands that take any of them.

use std::fmt::Display;

use anyhow::{Context, Result, anyhow, bail, ensure};
use shapedex_reader::OpenOptions;

use crate::output::Output;
use crate::report::Report;
use crate::stored::{Bytes, StoredFile};
use crate::wording::{Escaped, counted};

/// Every format that this build knows.
const FORMATS: &[Format] = &[
    crate::names::FORMAT,
    #[cfg(feature = "will")]
    crate::will::FORMAT,
    #[cfg(feature = "idf")]
    crate::idf::FORMAT,
    #[cfg(feature = "s3id")]
    crate::s3id::FORMAT,
    // Last, since it has no magic and is told by its shape.
    #[cfg(feature = "automaton")]
    crate::automaton::FORMAT,
];

/// Up to this size, a full check costs a lookup no time that a person would notice.
const MAX_CHECKED_BYTES: usize = 4 << 20;

/// A kind of file that shapedex builds.
pub(crate) struct Format {
    /// What messages call such a file, with its article.
    pub(crate) noun: &'static str,
    /// Whether a file that starts with these bytes claims to be one.
    pub(crate) has_magic: fn(&[u8]) -> bool,
    pub(crate) open: fn(Bytes, OpenOptions) -> Result<Box<dyn Contents>>,
}

impl Format {
    /// The format of the file that starts with `head`.
    pub(crate) fn recognise(head: &[u8]) -> Option<&'static Self> {
        FORMATS.iter().find(|format| (format.has_magic)(head))
    }

    /// As [`Self::recognise`], with an error that says what to do about any other file.
    fn require(head: &[u8]) -> Result<&'static Self> {
        match (Self::recognise(head), head) {
            (Some(format), _) => Ok(format),
            (None, []) => bail!("this is empty, not an index; build it again"),
            (None, [0x1f, 0x8b, ..]) => bail!("this is gzipped; unpack it first"),
            (None, _) => bail!(
                "this is not an index, since it starts with \"{}\"; `shapedex build` makes one \
                 from a list of names",
                head[..head.len().min(8)].escape_ascii()
            ),
        }
    }

    /// Opens a file of this format for one lookup. Of a large one, only the tables are checked.
    pub(crate) fn open_for_lookup<T>(
        &self,
        file: &StoredFile,
        parse: impl FnOnce(Bytes, OpenOptions) -> Result<T>,
    ) -> Result<T> {
        let open = || {
            let bytes = file.load()?;
            let found = Self::require(bytes.as_ref())?;
            ensure!(found.noun == self.noun, "this is {}, not {}", found.noun, self.noun);
            let is_large = bytes.as_ref().len() > MAX_CHECKED_BYTES;
            parse(bytes, file.open_options().header_only(is_large))
        };
        open().with_context(|| file.name())
    }
}

/// The error for `count` bytes after `what`, which ends at `offset`.
pub(crate) fn trailing_bytes(what: &str, offset: usize, count: usize) -> anyhow::Error {
    anyhow!(
        "byte {offset}: {what} ends {} before the file does; pass --allow-trailing-bytes if that \
         is only padding",
        counted(count as u64, "byte")
    )
}

/// Adds the remedy for a broken rule.
pub(crate) fn damaged(error: impl Display) -> anyhow::Error {
    anyhow!("{error}; the file is damaged, so copy or build it again")
}

/// A file that has passed every check of its format.
pub(crate) trait Contents {
    /// A few words on what it is and holds.
    fn summary(&self) -> String;
    fn inspect(&self) -> Report;
    fn dump(&self, output: &mut Output) -> Result<()>;
}

/// The arguments of the commands that take any format.
#[derive(clap::Args)]
pub(crate) struct Examine {
    #[command(flatten)]
    file: StoredFile,
}

impl Examine {
    pub(crate) fn open(&self) -> Result<Box<dyn Contents>> {
        self.check().with_context(|| self.file.name())
    }

    fn check(&self) -> Result<Box<dyn Contents>> {
        #[cfg(feature = "s3id")]
        if let Some(folder) = self.file.folder().filter(|folder| crate::s3id::is_index(folder)) {
            return crate::s3id::open_folder(folder, self.file.open_options());
        }
        let bytes = self.file.load()?;
        (Format::require(bytes.as_ref())?.open)(bytes, self.file.open_options())
    }

    pub(crate) fn verify(&self, output: &mut Output) -> Result<()> {
        let (name, summary) = (self.file.name(), self.open()?.summary());
        if output.is_json() {
            return output.object([
                ("file", name.into()),
                ("valid", true.into()),
                ("summary", summary.into()),
            ]);
        }
        output.line(format_args!("{}: valid, {summary}", Escaped(&name)))
    }
}
