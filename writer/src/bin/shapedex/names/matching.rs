//! The flags of `shapedex build` that give `suggest` more ways to find a name.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use shapedex_writer::{Derive, Options, Synonyms};

use crate::console::Console;
use crate::input::{EncodingOption, Source, Text, name_of};

/// The most text in a file of synonyms.
const MAX_SYNONYM_BYTES: usize = 256 << 20;

#[derive(clap::Args)]
#[command(next_help_heading = "More ways to find a name (each implies the wide layout)")]
pub(super) struct Matching {
    /// Let `suggest` also match inside a word or a number, so that saft finds Orangensaft
    #[arg(long)]
    infix: bool,

    /// A file of synonyms in Solr's format, with lines such as `sofa, couch` or `nyc => new york`
    #[arg(long, value_name = "FILE")]
    pub(super) synonyms: Option<PathBuf>,

    /// Let `suggest` also find each name by other spellings. List any of these, with commas
    /// between: latin (such as pinyin and romaji), initials (vsc for Visual Studio Code) and han
    /// (simplified and traditional Chinese)
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    derive: Vec<Derive>,
}

impl Matching {
    pub(super) fn is_asked_for(&self) -> bool {
        self.infix || self.synonyms.is_some() || !self.derive.is_empty()
    }

    /// `options` with what the flags ask for. A flag that is not given changes nothing.
    pub(super) fn added_to(&self, options: Options) -> Options {
        let options = self.derive.iter().copied().fold(options, Options::derive);
        if self.infix { options.infix(true) } else { options }
    }

    pub(super) fn read_synonyms(&self, console: &Console) -> Result<Option<Synonyms>> {
        let read = |path| read_synonyms(path, console).with_context(|| name_of(path));
        self.synonyms.as_deref().map(read).transpose()
    }
}

fn read_synonyms(path: &Path, console: &Console) -> Result<Synonyms> {
    // `--encoding` describes the list of names, which may come from another program.
    let mut lines = Text::new(Source::open(path, console)?, &EncodingOption::default(), console)?;
    let mut text = String::new();
    while let Some((_, line)) = lines.next_line()? {
        text.extend([line, "\n"]);
        ensure!(
            text.len() <= MAX_SYNONYM_BYTES,
            "the synonyms pass the limit of {} MiB",
            MAX_SYNONYM_BYTES >> 20
        );
    }
    let synonyms = Synonyms::parse(&text)?;
    if synonyms.is_empty() {
        console.warn(format_args!("{}: there are no synonyms in it", name_of(path)));
    }
    Ok(synonyms)
}
