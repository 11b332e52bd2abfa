//! `shapedex will decode`.

use anyhow::{Context, Result, anyhow, ensure};
use shapedex_writer::will::LexiconBuf;

use super::lexicon::LexiconIn;
use super::parse;
use super::text::{self, MAX_BYTES};
use crate::console::Console;
use crate::destination::Destination;
use crate::output::Output;
use crate::stored::StoredFile;
use crate::wording::counted;

/// Turn a stream back into its text, with the lexicon that it was encoded with
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex will decode --lexicon lexicon.json letter.will -o -")]
pub(super) struct Decode {
    #[command(flatten)]
    file: StoredFile,

    #[command(flatten)]
    lexicon: LexiconIn,

    #[command(flatten)]
    destination: Destination,
}

impl Decode {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        text::check(&self.destination, self.file.path(), output)?;
        text::check(&self.destination, self.lexicon.path(), output)?;
        let text = self.decode(&self.lexicon.load()?).with_context(|| self.file.name())?;
        text::write(&self.destination, &text, output)?;
        if self.destination.is_standard_output() {
            // A summary would run on from a text that has no final line end.
            return Ok(());
        }
        let summary = format!("{} of text", counted(text.len() as u64, "byte"));
        self.destination.report(&summary, [("file_bytes", text.len().into())], output, console)
    }

    fn decode(&self, lexicon: &LexiconBuf) -> Result<String> {
        let stream = parse(self.file.load()?, self.file.open_options())?;
        let len = stream.text_len(lexicon).map_err(|error| {
            anyhow!("{error}; check that it was encoded with {}", self.lexicon.name())
        })?;
        ensure!(
            len <= MAX_BYTES,
            "its text has {}, which is over the limit of {} GiB",
            counted(len, "byte"),
            MAX_BYTES >> 30
        );
        let mut text = String::with_capacity(len as usize);
        stream.decode(lexicon, &mut text)?;
        Ok(text)
    }
}
