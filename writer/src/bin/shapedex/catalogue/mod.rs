//! From a catalogue file to names, with their ids and weights.
//!
//! [`form`] tells what kind of file it is. Plain lines are names as they stand. [`delimited`],
//! [`json`] and [`workbook`] give rows, in which [`table`] finds the header and the columns.

mod columns;
mod delimited;
mod delimiter;
mod findings;
mod footer;
mod form;
mod header;
mod id;
mod json;
mod options;
mod row;
mod table;
mod weight;
mod workbook;

use std::path::Path;

use anyhow::{Context, Result};

use self::findings::{Finding, Findings};
use self::form::Form;
pub(crate) use self::options::Options;
pub(crate) use self::row::Place;
use self::row::{Cell, CellKind};
use self::weight::Weights;
use crate::console::Console;
use crate::input::{Source, Text};

/// One name of a catalogue. It is never blank.
pub(crate) struct Item<'a> {
    pub(crate) place: Place,
    pub(crate) name: &'a str,
    pub(crate) id: Option<&'a str>,
    pub(crate) weight: Option<u32>,
}

/// Hands each item of the file at `path` to `accept`, and returns the number of blank names.
pub(crate) fn read(
    path: &Path,
    options: &Options,
    console: &Console,
    accept: &mut dyn FnMut(Item<'_>) -> Result<()>,
) -> Result<u64> {
    let source = Source::open(path, console)?;
    let mut intake = Intake {
        options,
        console,
        accept,
        weights: Weights::new(options.decimal_mark),
        findings: Findings::default(),
        blank_names: 0,
    };
    if workbook::is_zip(source.head()) {
        workbook::read(source, &mut intake)?;
    } else {
        let extension = source.extension().map(str::to_owned);
        let mut text = Text::new(source, &options.encoding, console)?;
        match Form::of(extension.as_deref(), text.window()?, options, console)? {
            Form::Lines => read_lines(text, &mut intake)?,
            Form::Delimited(delimiter) => delimited::read(text, delimiter, &mut intake)?,
            Form::Json => json::read(text, &mut intake)?,
        }
    }
    intake.findings.report(console);
    Ok(intake.blank_names)
}

fn read_lines(mut text: Text, intake: &mut Intake<'_>) -> Result<()> {
    while let Some((line, name)) = text.next_line()? {
        intake.take(Place::Line(line), Cell { text: name, kind: CellKind::Text }, None, None)?;
    }
    Ok(())
}

/// Where the readers of every form deliver their cells.
struct Intake<'a> {
    options: &'a Options,
    console: &'a Console,
    accept: &'a mut dyn FnMut(Item<'_>) -> Result<()>,
    weights: Weights,
    findings: Findings,
    blank_names: u64,
}

impl Intake<'_> {
    fn take(
        &mut self,
        place: Place,
        name: Cell<'_>,
        id: Option<Cell<'_>>,
        weight: Option<Cell<'_>>,
    ) -> Result<()> {
        if name.kind == CellKind::Error {
            self.findings.add(Finding::ErrorAsName, place, name.text);
            return Ok(());
        }
        if name.is_blank() {
            self.blank_names += 1;
            return Ok(());
        }
        let mut deliver = || {
            let mut report = |finding, text: &str| self.findings.add(finding, place, text);
            let name = name.single_value("name")?;
            if name.contains(|c: char| c.is_control() && !c.is_whitespace()) {
                report(Finding::ControlCharacter, name);
            }
            let id = id.map(|cell| id::read(cell, &mut report)).transpose()?;
            let weight = weight.map(|cell| self.weights.read(cell, &mut report)).transpose()?;
            (self.accept)(Item { place, name, id, weight })
        };
        deliver().context(place)
    }
}
