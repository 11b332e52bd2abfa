//! The files that a build reads: the input, the tables that it imports, and a vocabulary.

use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::source::{self, Column, Columns, Flags, Order, Sources, Vocabulary};
use crate::console::Console;
use crate::input::{EncodingOption, Source, Text, is_standard_stream, name_of};
use crate::tabular::Dialect;
use crate::wording::quoted;

const WITHOUT_IMPORTS: &str = "or pass --no-imports to leave it out";

#[derive(clap::Args)]
pub(super) struct Inputs {
    /// The file of entries, or - for standard input. It may be gzipped
    input: PathBuf,

    /// The columns of a plain table, in order [default: as its header says, or word,code,weight]
    #[arg(long, value_name = "LIST", value_enum, value_delimiter = ',')]
    columns: Option<Vec<Column>>,

    /// A file of more phrases and their weights. Each line has a phrase, a tab and a count
    /// [default: the file that a Rime dictionary names, usually essay.txt in the same folder]
    #[arg(long, value_name = "FILE")]
    vocabulary: Option<PathBuf>,

    /// Leave out the files that a Rime dictionary lists under `import_tables`
    #[arg(long)]
    no_imports: bool,

    /// Rank the words of each code in the order of their rows, whatever their weights
    #[arg(long)]
    rank_by_row: bool,

    /// Give an SKK dictionary's inflected words their endings, so that おくる offers 送る
    #[arg(long)]
    expand_okuri: bool,

    #[command(flatten)]
    dialect: Dialect,

    #[command(flatten)]
    encoding: EncodingOption,
}

impl Inputs {
    pub(super) fn name(&self) -> String {
        name_of(&self.input)
    }

    pub(super) fn path(&self) -> &Path {
        &self.input
    }

    /// A flag that was given, and that applies to a source but not to an IDFv1 file.
    pub(super) fn source_flag(&self) -> Option<&'static str> {
        let flags = [
            ("--columns", self.columns.is_some()),
            ("--vocabulary", self.vocabulary.is_some()),
            ("--rank-by-row", self.rank_by_row),
            ("--expand-okuri", self.expand_okuri),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    /// Reads every file, once `check` has accepted it. As in Rime, only the settings of the input
    /// count, so an imported file imports nothing.
    pub(super) fn read(
        &self,
        check: impl Fn(&Path) -> Result<()>,
        console: &Console,
    ) -> Result<Sources> {
        let open = |path: &Path| {
            check(path)?;
            Source::open(path, console).with_context(|| name_of(path))
        };
        let read = |path: &Path, flags: Flags<'_>| {
            let table = Text::new(open(path)?, &self.encoding, console)
                .and_then(|mut text| source::read(name_of(path), &mut text, flags, console));
            table.with_context(|| name_of(path))
        };

        let columns = self.columns.as_deref().map(Columns::chosen).transpose()?;
        let flags = Flags { columns, dialect: &self.dialect, expands_okuri: self.expand_okuri };
        let (table, mut settings) = read(&self.input, flags)?;
        if self.rank_by_row {
            settings.order = Order::Rows;
        }
        let mut tables = vec![table];
        for name in settings.imports.iter().filter(|_| !self.no_imports) {
            let path = self.import_path(name).with_context(|| self.name())?;
            console.note(format_args!("importing {}", path.display()));
            let flags = Flags { columns: None, dialect: &Dialect::default(), expands_okuri: false };
            let (table, its_settings) = read(&path, flags)?;
            if !its_settings.imports.is_empty() {
                let name = path.display();
                console
                    .warn(format_args!("{name}: its own import_tables are left out, as in Rime"));
            }
            tables.push(table);
        }

        let path = self.vocabulary.clone();
        let vocabulary = match path.or_else(|| self.find(settings.vocabulary.as_ref()?, console)) {
            Some(path) => Vocabulary::read(open(&path)?).with_context(|| name_of(&path))?,
            None => Vocabulary::default(),
        };
        let sources = Sources { tables, settings, vocabulary };
        let has_rows_to_rank = sources.tables.iter().any(|table| table.rows.len() > 1);
        if sources.settings.order == Order::Weights && has_rows_to_rank && !sources.has_weights() {
            console.note(format_args!(
                "{}: no row has a weight, so the words of a code are in the order of their \
                 characters; pass --rank-by-row to keep the order of the rows",
                self.name()
            ));
        }
        Ok(sources)
    }

    fn import_path(&self, name: &str) -> Result<PathBuf> {
        let (file, name) = (format!("{name}.dict.yaml"), quoted(name));
        ensure!(
            !is_standard_stream(&self.input),
            "it imports {name}, which has no folder to be found in; name the input file, \
             {WITHOUT_IMPORTS}"
        );
        let path = self.beside_input(&file).with_context(|| {
            format!(
                "it imports {name}, which lies outside its folder; move that there, \
                 {WITHOUT_IMPORTS}"
            )
        })?;
        ensure!(
            path.is_file(),
            "it imports {name}, but there is no file {}; put it there, {WITHOUT_IMPORTS}",
            path.display()
        );
        Ok(path)
    }

    /// The vocabulary that the input asks for by `name`.
    fn find(&self, name: &str, console: &Console) -> Option<PathBuf> {
        let file = format!("{name}.txt");
        let path = self.beside_input(&file).filter(|path| path.is_file());
        match &path {
            Some(path) => {
                console.note(format_args!("taking phrases and weights from {}", path.display()));
            }
            None => console.warn(format_args!(
                "{}: its phrases and weights are missing, since the vocabulary {} is not beside \
                 it; put it there or pass --vocabulary FILE. Rime's essay.txt is in Debian's \
                 rime-essay and at https://github.com/rime/rime-essay",
                self.name(),
                quoted(&file)
            )),
        }
        path
    }

    /// `None` if the input has no folder, or `file` leads out of it.
    fn beside_input(&self, file: &str) -> Option<PathBuf> {
        let stays = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        (!is_standard_stream(&self.input) && Path::new(file).components().all(stays))
            .then(|| self.input.with_file_name(file))
    }
}
