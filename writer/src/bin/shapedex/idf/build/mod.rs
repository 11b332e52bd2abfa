//! `shapedex idf build`.

mod conversion;
mod fitting;
mod target;

use std::num::NonZeroUsize;

use anyhow::{Context, Result, ensure};
use shapedex_reader::idf::EngineKind;

use self::fitting::Fitted;
use self::target::Target;
use super::compile::{Compiled, Draft, compile};
use super::inputs::Inputs;
use super::{Format, counted_entries};
use crate::console::Console;
use crate::destination::Destination;
use crate::output::Output;
use crate::size::Size;
use crate::wording::counted;

/// Build a dictionary from a Rime, ibus-table, .cin, fcitx, SKK or Mozc source, a plain table or an
/// IDFv1 file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex idf build /usr/share/rime-data/luna_pinyin.dict.yaml --engine pinyin -o luna.idf
  shapedex idf build luna_pinyin.dict.yaml --vocabulary essay.txt --max-entries 20000 -o small.idf
  shapedex idf build pinyin_simp.dict.yaml --format compact --max-bytes 128KiB -o pinyin.dic
  shapedex idf build words.tsv --columns code,word,weight --encoding GBK -o words.idf")]
pub(super) struct Build {
    #[command(flatten)]
    inputs: Inputs,

    #[command(flatten)]
    destination: Destination,

    /// The format to write
    #[arg(long, value_enum, default_value_t = Format::Idfv1)]
    format: Format,

    /// The kind of input method that the file's header names [default: that of an IDFv1 input, or
    /// other]
    #[arg(long, value_enum)]
    engine: Option<EngineName>,

    /// Keep only the N entries with the highest weights, but at least one word for each syllable
    #[arg(long, value_name = "N")]
    max_entries: Option<NonZeroUsize>,

    /// Keep the file within this size, such as 128KiB. Common characters are kept first, and then
    /// the entries with the highest weights
    #[arg(long, value_name = "SIZE")]
    max_bytes: Option<Size>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum EngineName {
    /// Chinese by sound
    Pinyin,
    /// Chinese by shape
    Wubi,
    /// Japanese compounds
    Jukugo,
    /// Single Japanese characters
    Kanji,
    /// Any other
    Other,
}

impl From<EngineName> for EngineKind {
    fn from(name: EngineName) -> Self {
        match name {
            EngineName::Pinyin => Self::Pinyin,
            EngineName::Wubi => Self::Wubi,
            EngineName::Jukugo => Self::Jukugo,
            EngineName::Kanji => Self::Kanji,
            EngineName::Other => Self::Other,
        }
    }
}

impl Build {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        let check = |path: &_| self.destination.check(path, output);
        let dictionary = conversion::read(&self.inputs, check, console)?;
        let sources;
        let Compiled { drafts, rows_skipped, repeats } = match &dictionary {
            Some(dictionary) => {
                console.begin("building", None);
                let drafts = dictionary.entries().map(Draft::from).collect();
                Compiled { drafts, rows_skipped: 0, repeats: 0 }
            }
            None => {
                sources = self.inputs.read(check, console)?;
                console.begin("building", None);
                compile(&sources, console)
            }
        };
        let engine_kind = self.engine.map(EngineKind::from);
        let engine_kind = engine_kind.or(dictionary.as_ref().map(|it| it.engine_kind()));
        let target = Target { format: self.format, engine_kind: engine_kind.unwrap_or_default() };

        let drafts = target.storable(drafts, console);
        ensure!(
            !drafts.is_empty(),
            "{}: there are no entries in it, so nothing was written; each needs a word, a tab and \
             a code, unless --columns says otherwise. For a list of phrases, build the dictionary \
             that imports it",
            self.inputs.name()
        );
        let Fitted { file, entries, loss } =
            fitting::fit(drafts, target, self.max_entries, self.max_bytes, console)
                .with_context(|| self.inputs.name())?;
        console.end();
        self.destination.write(&file, output)?;

        let mut summary = super::summary(self.format, target.engine_kind, entries, file.len());
        if repeats > 0 {
            let repeats = counted(repeats as u64, "repeat");
            summary += &format!("\n  dropped {repeats}, keeping the highest weight");
        }
        let mut figures = vec![
            ("engine", target.engine_kind.to_string().into()),
            ("entries", entries.into()),
            ("file_bytes", file.len().into()),
            ("rows_skipped", rows_skipped.into()),
            ("repeats_dropped", repeats.into()),
        ];
        if let Some(loss) = loss {
            if loss.entries > 0 {
                summary += &format!("\n  left out the lightest {}", counted_entries(loss.entries));
            }
            figures.push(("entries_left_out", loss.entries.into()));
            if self.max_bytes.is_some() {
                if !loss.characters.is_empty() {
                    summary += &format!(", and with them {}", fitting::listed(&loss.characters));
                }
                figures.push(("characters_left_out", loss.characters.len().into()));
            }
        }
        self.destination.report(&summary, figures, output, console)
    }
}
