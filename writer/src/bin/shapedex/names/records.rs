//! Gathers the records that `shapedex build` packs, from a catalogue or from an index.

use std::io::Read;

use anyhow::{Context, Result, anyhow, ensure};
use shapedex_reader::OpenOptions;
use shapedex_writer::{Builder, Entry, Error, ErrorKind, FieldSpec, Options};

use crate::catalogue::{self, FieldColumn, Item, Place, Receiver};
use crate::console::Console;
use crate::input::Source;
use crate::stored::Bytes;

/// The records of an input.
#[derive(Default)]
pub(super) struct Records {
    pub(super) builder: Builder,
    /// The options that the input was built with, if it is an index.
    pub(super) options: Options,
    pub(super) blank_names: u64,
    /// Whether a record with no id gets the number of its line or row.
    numbers_rows: bool,
    field_names: Vec<String>,
    /// Where in the input each record came from. Only the first record after a gap is stored.
    places: Vec<(usize, Place)>,
}

impl Records {
    pub(super) fn of_catalogue(
        source: Source,
        options: &catalogue::Options,
        numbers_rows: bool,
        console: &Console,
    ) -> Result<Self> {
        let mut records = Self { numbers_rows, ..Self::default() };
        records.blank_names = catalogue::read(source, options, console, &mut records)?;
        ensure!(
            !records.builder.is_empty(),
            "there are no names in it, so nothing was written; check the file and the column"
        );
        Ok(records)
    }

    /// The records of an index, which is checked in full, so that no damage is built into a new file.
    pub(super) fn of_index(source: Source) -> Result<Self> {
        let mut bytes = Vec::new();
        let limit = shapedex_writer::limits::MAX_FILE_LEN as u64;
        source.take(limit + 1).read_to_end(&mut bytes).context("cannot read it")?;
        let index = super::parse(Bytes::Piped(bytes), OpenOptions::new())?;
        let (builder, options) = (Builder::from_index(&index)?, Options::from_index(&index));
        Ok(Self { builder, options, ..Self::default() })
    }

    /// `line 7: `, or nothing if no record is at fault.
    pub(super) fn prefix(&self, record: Option<usize>) -> String {
        let Some(record) = record else { return String::new() };
        match self.places.iter().rfind(|&&(first, _)| first <= record) {
            Some(&(first, at)) => format!("{}: ", at.plus((record - first) as u64)),
            None => format!("position {record}: "),
        }
    }

    fn add_place(&mut self, place: Place) {
        let record = self.builder.len();
        let follows = |&(first, at): &(usize, Place)| at.plus((record - first) as u64) == place;
        if !self.places.last().is_some_and(follows) {
            self.places.push((record, place));
        }
    }
}

impl Receiver for Records {
    fn declare(&mut self, fields: &[FieldColumn]) -> Result<()> {
        let specs = fields.iter().map(|FieldColumn { name, is_searched, .. }| {
            if *is_searched { FieldSpec::searched(name) } else { FieldSpec::stored(name) }
        });
        self.builder = Builder::with_fields(specs)?;
        self.field_names = fields.iter().map(|field| field.name.clone()).collect();
        Ok(())
    }

    fn accept(&mut self, item: Item<'_>) -> Result<()> {
        self.add_place(item.place);
        let mut entry = Entry::new(item.name);
        if let Some(id) = item.id {
            entry = entry.id(id);
        } else if self.numbers_rows {
            entry = entry.id(item.place.number());
        }
        if let Some(weight) = item.weight {
            entry = entry.weight(weight);
        }
        for (name, given) in self.field_names.iter().zip(item.fields) {
            entry = if given.is_array {
                entry.field_list(name, given.values)
            } else {
                given.values.into_iter().fold(entry, |entry, value| entry.field(name, value))
            };
        }
        self.builder.push(entry).map_err(|error| explain(&error))
    }
}

/// The message of `error` without its record, and with the remedy that the command line offers.
pub(super) fn explain(error: &Error) -> anyhow::Error {
    match error.kind() {
        kind @ ErrorKind::Wpv3(_) => anyhow!("{kind}; pass --format wide, or leave --format out"),
        kind @ (ErrorKind::NameTooLong { .. } | ErrorKind::ValueTooLong { .. }) => {
            anyhow!("{kind}; shorten it")
        }
        kind => anyhow!("{kind}"),
    }
}
