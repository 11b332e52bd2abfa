//! `shapedex build`.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use shapedex_writer::{Built, Format, Options, Synonyms};

use super::matching::Matching;
use super::records::{Records, explain};
use crate::catalogue;
use crate::console::Console;
use crate::destination::Destination;
use crate::input::{Source, built_kind, is_standard_stream, name_of};
use crate::kind::Kind;
use crate::output::Output;
use crate::wording::counted;

/// Build an index from a list of names: text, CSV, JSON, a workbook or an earlier index
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex build names.txt --word-index -o names.idx
  shapedex build shop.xlsx --column Product --id-column EAN --weight-column Sales -o shop.idx
  shapedex build shop.csv --search-column Brand --store-column Price -o shop.idx
  shapedex build old.idx -o new.idx")]
pub(crate) struct Build {
    /// The file of names, or - for standard input. It may be gzipped
    input: PathBuf,

    #[command(flatten)]
    destination: Destination,

    /// The layout of the file. WPV3IDX1 holds names alone, and the wide layout holds everything
    #[arg(long, value_enum, default_value_t = FormatName::Auto)]
    format: FormatName,

    /// Add a word index, which makes `suggest` and word searches far quicker and the file larger.
    /// Implies the wide layout
    #[arg(long)]
    word_index: bool,

    /// Store each name's line or row number as its id
    #[arg(long, conflicts_with = "id_column")]
    ids: bool,

    /// Drop a record whose name, id, weight and fields all equal those of an earlier one
    #[arg(long)]
    unique: bool,

    /// Leave out the table that speeds up lookups by id, for a smaller file
    #[arg(long)]
    no_id_order: bool,

    #[command(flatten)]
    matching: Matching,

    #[command(flatten)]
    catalogue: catalogue::Options,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// WPV3IDX1 if it can hold the input and the options, and otherwise wide
    Auto,
    /// Always WPV3IDX1. The build fails, and says why, if that cannot hold the input
    Wpv3,
    /// Any script and size, with ids, weights, fields and a checksum
    Wide,
    /// Build both, and keep the smaller file
    Smallest,
}

impl Build {
    pub(crate) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        self.destination.check(&self.input, output)?;
        if let Some(path) = &self.matching.synonyms {
            self.destination.check(path, output)?;
            ensure!(
                !(is_standard_stream(path) && is_standard_stream(&self.input)),
                "the names and the synonyms cannot both come from standard input; name a file for one"
            );
        }
        let synonyms = self.matching.read_synonyms(console)?;
        let (built, blank_names) =
            self.build(synonyms, console).with_context(|| name_of(&self.input))?;
        console.end();
        self.destination.write(built.as_bytes(), output)?;
        self.summarise(&built, blank_names, output, console)
    }

    /// Returns the index, and the number of blank names that were skipped.
    fn build(&self, synonyms: Option<Synonyms>, console: &Console) -> Result<(Built, u64)> {
        let mut records = self.read(console)?;
        if let Some(synonyms) = synonyms {
            records.builder.set_synonyms(synonyms);
        }
        let mut stage = None;
        let options = self.added_to(records.options.clone());
        let result = records.builder.build_with_progress(&options, |progress| {
            let current = (progress.stage(), progress.total());
            if stage.replace(current) != Some(current) {
                console.begin(progress.stage(), Some(progress.total() as u64));
            }
            console.reach(progress.done() as u64);
        });
        let built = result.map_err(|e| anyhow!("{}{}", records.prefix(e.record()), explain(&e)))?;
        if let Some(reason) = built.wide_reason().filter(|_| !self.implies_wide()) {
            let place = records.prefix(reason.record());
            console.note(format_args!("using the wide layout: {place}{}", reason.limit()));
        }
        Ok((built, records.blank_names))
    }

    fn read(&self, console: &Console) -> Result<Records> {
        let source = Source::open(&self.input, console)?;
        if built_kind(source.head()) != Some(Kind::Names) {
            return Records::of_catalogue(source, &self.catalogue, self.ids, console);
        }
        ensure!(
            !self.ids && !self.catalogue.chooses_content(),
            "this is a name index, which keeps the names, ids, weights and fields that it has; \
             leave out --ids and the flags for reading the input, or build from what \
             `shapedex dump --json` prints"
        );
        Records::of_index(source)
    }

    /// Whether a flag says in its help that it needs the wide layout.
    fn implies_wide(&self) -> bool {
        self.word_index || self.matching.is_asked_for() || self.catalogue.has_fields()
    }

    /// `options` with what the flags ask for. A flag that is not given changes nothing.
    fn added_to(&self, mut options: Options) -> Options {
        options = match self.format {
            FormatName::Auto => options,
            FormatName::Wpv3 => options.format(Format::Wpv3),
            FormatName::Wide => options.format(Format::Wide),
            FormatName::Smallest => options.format(Format::Smallest),
        };
        if self.word_index {
            options = options.word_index(true);
        }
        if self.no_id_order {
            options = options.id_order(false);
        }
        self.matching.added_to(options).unique(self.unique)
    }

    fn summarise(
        &self,
        built: &Built,
        blank_names: u64,
        output: &mut Output,
        console: &Console,
    ) -> Result<()> {
        let (names, bytes) =
            (built.positions().len() - built.repeats_dropped(), built.as_bytes().len());
        let (tidied, repeats) = (built.names_tidied() as u64, built.repeats_dropped() as u64);
        let figures = [
            ("layout", built.layout().to_string().into()),
            ("names", names.into()),
            ("file_bytes", bytes.into()),
            ("blank_names_skipped", blank_names.into()),
            ("names_with_white_space_collapsed", tidied.into()),
            ("repeats_dropped", repeats.into()),
        ];
        let mut summary = super::summary(built.layout(), names, bytes);
        let changes = [
            ("skipped", blank_names, "blank name"),
            ("collapsed white space in", tidied, "name"),
            ("dropped", repeats, "repeat"),
        ];
        for (verb, count, noun) in changes.into_iter().filter(|&(_, count, _)| count > 0) {
            summary += &format!("\n  {verb} {}", counted(count, noun));
        }
        self.destination.report(&summary, figures, output, console)
    }
}
