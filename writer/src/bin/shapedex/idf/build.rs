//! `shapedex idf build`.

use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use shapedex_reader::idf::EngineKind;
use shapedex_writer::idf::{Builder, Built, Options};

use super::source::{self, Findings};
use crate::console::Console;
use crate::destination::Destination;
use crate::input::{EncodingOption, Source, Text, is_standard_stream, name_of};
use crate::output::Output;
use crate::wording::{counted, quoted};

const WITHOUT_IMPORTS: &str = "or pass --no-imports to leave it out";

/// Build a dictionary from a Rime *.dict.yaml file, or from lines of word, code and weight
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex idf build luna_pinyin.dict.yaml --engine pinyin -o luna.idf
  shapedex idf build words.tsv --encoding GBK -o words.idf")]
pub(super) struct Build {
    /// The file of entries, with tabs between columns, or - for standard input. It may be gzipped
    input: PathBuf,

    #[command(flatten)]
    destination: Destination,

    /// The kind of input method that the file's header names
    #[arg(long, value_enum, default_value_t = EngineName::Other)]
    engine: EngineName,

    /// Leave out the files that a Rime dictionary lists under `import_tables`
    #[arg(long)]
    no_imports: bool,

    #[command(flatten)]
    encoding: EncodingOption,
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

/// What has been read, from all files together.
#[derive(Default)]
struct Gathered {
    builder: Builder,
    rows_skipped: u64,
}

impl Build {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        let Gathered { builder, rows_skipped } = self.gather(output, console)?;
        ensure!(
            !builder.is_empty(),
            "{}: there are no entries in it, so nothing was written; each needs a word, a tab and \
             a code",
            name_of(&self.input)
        );
        console.begin("building", None);
        let built = builder.build(&Options::new().engine_kind(self.engine.into()))?;
        console.end();
        self.destination.write(built.as_bytes(), output)?;
        self.summarise(&built, builder.len(), rows_skipped, output, console)
    }

    /// Reads the input and what it imports. As in Rime, an imported file imports nothing.
    fn gather(&self, output: &Output, console: &Console) -> Result<Gathered> {
        let mut gathered = Gathered::default();
        let mut read = |path: &Path| {
            self.destination.check(path, output)?;
            self.read(path, &mut gathered, console).with_context(|| name_of(path))
        };
        for name in read(&self.input)?.iter().filter(|_| !self.no_imports) {
            let path = self.import_path(name).with_context(|| name_of(&self.input))?;
            console.note(format_args!("importing {}", path.display()));
            if !read(&path)?.is_empty() {
                let name = path.display();
                console
                    .warn(format_args!("{name}: its own import_tables are left out, as in Rime"));
            }
        }
        Ok(gathered)
    }

    /// Returns the names of the tables that the file imports.
    fn read(&self, path: &Path, gathered: &mut Gathered, console: &Console) -> Result<Vec<String>> {
        let mut text = Text::new(Source::open(path, console)?, &self.encoding, console)?;
        let mut findings = Findings::default();
        let imports = source::read(&mut text, &mut findings, &mut gathered.builder)?;
        findings.report(&name_of(path), console);
        gathered.rows_skipped += findings.rows_skipped();
        Ok(imports)
    }

    fn import_path(&self, name: &str) -> Result<PathBuf> {
        let (file, name) = (PathBuf::from(format!("{name}.dict.yaml")), quoted(name));
        ensure!(
            !is_standard_stream(&self.input),
            "it imports {name}, which has no folder to be found in; name the input file, \
             {WITHOUT_IMPORTS}"
        );
        ensure!(
            file.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)),
            "it imports {name}, which lies outside its folder; move that there, {WITHOUT_IMPORTS}"
        );
        let path = self.input.with_file_name(file);
        ensure!(
            path.is_file(),
            "it imports {name}, but there is no file {}; put it there, {WITHOUT_IMPORTS}",
            path.display()
        );
        Ok(path)
    }

    fn summarise(
        &self,
        built: &Built,
        rows: usize,
        rows_skipped: u64,
        output: &mut Output,
        console: &Console,
    ) -> Result<()> {
        let (engine_kind, repeats) = (EngineKind::from(self.engine), built.repeats_dropped());
        let (entries, bytes) = (rows - repeats, built.as_bytes().len());
        let figures = [
            ("engine", engine_kind.to_string().into()),
            ("entries", entries.into()),
            ("file_bytes", bytes.into()),
            ("rows_skipped", rows_skipped.into()),
            ("repeats_dropped", repeats.into()),
        ];
        let mut summary = super::summary(engine_kind, entries, bytes);
        if repeats > 0 {
            let repeats = counted(repeats as u64, "repeat");
            summary += &format!("\n  dropped {repeats}, keeping the highest weight");
        }
        self.destination.report(&summary, figures, output, console)
    }
}
