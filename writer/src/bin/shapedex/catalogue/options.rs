//! The flags that say how to read a catalogue.

use anyhow::{Context, Result};
use clap::ArgGroup;

use crate::input::EncodingOption;
use crate::tabular::{Dialect, Selector};

#[derive(clap::Args)]
#[group(id = "catalogue")]
#[command(next_help_heading = "Reading the input", group = ArgGroup::new("fields").multiple(true))]
pub(crate) struct Options {
    /// The column of names: its header, a JSON path such as properties.name, or a number from 1.
    /// Repeat it to join several [default: the one called name, title or product]
    #[arg(long, value_name = "C")]
    pub(super) column: Vec<Selector>,

    /// If a row has no name, use the name of the row above, as in a shop's export of product
    /// variants
    #[arg(long)]
    pub(super) fill_down: bool,

    /// Store this column as each name's id
    #[arg(long, value_name = "C")]
    pub(super) id_column: Option<Selector>,

    /// Store this column as each name's weight, such as its sales. Higher weights rank higher in
    /// results
    #[arg(long, value_name = "C")]
    pub(super) weight_column: Option<Selector>,

    /// Keep this column as a field, to show it and to filter by it. Repeat it for several. Implies
    /// the wide layout
    #[arg(long, value_name = "C", group = "fields")]
    pub(super) store_column: Vec<Selector>,

    /// Keep this column as a field, and let `suggest` search it too. Repeat it for several
    #[arg(long, value_name = "C", group = "fields")]
    pub(super) search_column: Vec<Selector>,

    /// Split the cells of fields into lists at this character, such as | for Drinks|Offers
    #[arg(long, value_name = "CHAR", requires = "fields", value_parser = separator)]
    pub(super) list_separator: Option<char>,

    /// The workbook's sheet: its name, or a number from 1 [default: the first with the columns]
    #[arg(long, value_name = "S")]
    pub(super) sheet: Option<Selector>,

    /// What kind of text the input is [default: by extension, else by content]
    #[arg(long, value_name = "F")]
    pub(super) input_format: Option<InputFormat>,

    /// Where a JSON file holds its records, such as data.products, or . for the whole file. An
    /// object there gives one record for each key [default: the only list of records]
    #[arg(long, value_name = "PATH")]
    pub(super) json_path: Option<String>,

    #[command(flatten)]
    pub(super) dialect: Dialect,

    #[command(flatten)]
    pub(super) encoding: EncodingOption,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum InputFormat {
    /// One name a line
    Lines,
    /// Rows of cells, with any delimiter
    Csv,
    /// JSON Lines or a JSON array
    Json,
}

fn separator(text: &str) -> Result<char> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "newline" | "\\n" => Ok('\n'),
        _ => text.parse().ok().context("give one character, tab or newline"),
    }
}

impl Options {
    /// The columns that flags ask for.
    pub(super) fn selectors(&self) -> impl Iterator<Item = &Selector> {
        let fields = self.field_columns();
        self.column.iter().chain(&self.id_column).chain(&self.weight_column).chain(fields)
    }

    pub(super) fn field_columns(&self) -> impl Iterator<Item = &Selector> {
        self.store_column.iter().chain(&self.search_column)
    }

    pub(crate) fn has_fields(&self) -> bool {
        self.field_columns().next().is_some()
    }

    /// Whether some flag says which part of the input to take, or what kind of text it is.
    pub(crate) fn chooses_content(&self) -> bool {
        self.expects_table() || self.sheet.is_some() || self.stated_format().is_some()
    }

    /// [`Self::selectors`], as the guesses about a table take them.
    pub(super) fn wanted(&self) -> Vec<&Selector> {
        self.selectors().collect()
    }

    /// Whether some flag makes sense only for a table.
    pub(super) fn expects_table(&self) -> bool {
        self.selectors().next().is_some() || self.dialect.header_row.is_some() || self.fill_down
    }

    /// The format that flags name or imply.
    pub(super) fn stated_format(&self) -> Option<InputFormat> {
        let json = self.json_path.is_some().then_some(InputFormat::Json);
        self.input_format.or(json).or(self.dialect.implies_csv().then_some(InputFormat::Csv))
    }
}
