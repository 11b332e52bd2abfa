//! Rows of a JSON file. An object's keys are its columns; an array's elements are its cells.

mod choice;
mod keys;
mod members;
mod records;
mod scanner;
mod survey;

use std::collections::VecDeque;

use anyhow::{Context, Result, bail, ensure};
use serde_json::value::RawValue;

use self::keys::{KEY_COLUMN, Keys, SPARE_KEY_COLUMN, VALUE_COLUMN};
use self::members::Members;
use self::records::{Record, Records};
pub(super) use self::scanner::looks_like;
use crate::catalogue::intake::Intake;
use crate::catalogue::options::Options;
use crate::catalogue::table;
use crate::input::{MAX_LINE_BYTES, Text};
use crate::tabular::heading::normalised;
use crate::tabular::{CellKind, Row, Rows, Table};
use crate::wording::quoted;

/// The most JSON that is held in memory while a key that a flag names has not been seen.
const MAX_AHEAD_BYTES: usize = 32 << 20;
/// Keys that an error lists.
const MAX_LISTED_KEYS: usize = 60;

pub(super) fn read(text: Text, intake: &mut Intake<'_>) -> Result<()> {
    let mut records = Records::new(text, intake.options, intake.console)?;
    // Records may leave keys out, so the columns come from many of them.
    let (mut ahead, mut bytes) = (VecDeque::new(), 0);
    while bytes < MAX_LINE_BYTES
        && let Some(record) = records.next()?
    {
        bytes += record.len();
        ahead.push_back(record.into_owned());
    }
    let sample = |key_column| -> Result<Vec<_>> {
        let members = ahead.iter().map(|record| members(record, key_column).context(record.place));
        members.filter_map(Result::transpose).collect()
    };
    let mut key_column = KEY_COLUMN;
    if ahead.front().is_some_and(|record| record.key.is_some()) {
        let has_own_key =
            |it: &Members<'_>| it.0[1..].iter().any(|it| normalised(&it.0) == KEY_COLUMN);
        if sample(key_column)?.iter().any(has_own_key) {
            key_column = SPARE_KEY_COLUMN;
        }
    }
    let mut keys = Keys::default();
    keys.learn(&sample(key_column)?, intake.options);
    if !keys.is_empty() {
        find_late_keys(&mut records, &mut ahead, &mut keys, key_column, intake.options)?;
    }
    let holds_arrays = ahead.front().is_some_and(|record| record.json.starts_with('['));
    let (header, needs_paths) = (keys.header(), keys.needs_paths(intake.options));
    let rows = JsonRows { ahead, records, keys, key_column, needs_paths };
    if holds_arrays && header.is_none() {
        table::read(table::open(rows, intake.options)?, intake)
    } else {
        table::read(Table::with_header(rows, header)?, intake)
    }
}

/// Reads on into `ahead` until each column that a flag names has been seen, or the file ends.
fn find_late_keys(
    records: &mut Records<'_>,
    ahead: &mut VecDeque<Record<String>>,
    keys: &mut Keys,
    key_column: &str,
    options: &Options,
) -> Result<()> {
    let mut missing = Vec::from_iter(options.selectors().filter(|it| keys.lacks(it)));
    let mut bytes = 0;
    while let Some(first_missing) = missing.first()
        && let Some(record) = records.next()?
    {
        bytes += record.len();
        if bytes > MAX_AHEAD_BYTES {
            let header = keys.header().unwrap_or_else(Row::new);
            let known = header.filled().map(|(_, cell)| quoted(cell.text)).take(MAX_LISTED_KEYS);
            bail!(
                "no record in the first {} MiB has the key {first_missing}; if a later one has it, \
                 add it to the first record with the value null. The keys so far include {}",
                MAX_AHEAD_BYTES >> 20,
                Vec::from_iter(known).join(", ")
            );
        }
        if let Some(members) = members(&record, key_column).context(record.place)? {
            let is_missing = |(key, _): &(String, _)| missing.iter().any(|it| it.names(key));
            if members.0.iter().chain(&members.nested().0).any(is_missing) {
                keys.learn(&[members], options);
                missing.retain(|it| keys.lacks(it));
            }
        }
        ahead.push_back(record.into_owned());
    }
    Ok(())
}

struct JsonRows<'a> {
    ahead: VecDeque<Record<String>>,
    records: Records<'a>,
    keys: Keys,
    key_column: &'static str,
    /// If not, only the records `ahead` are searched for paths, which the list of columns shows.
    needs_paths: bool,
}

impl Rows for JsonRows<'_> {
    fn next_into(&mut self, row: &mut Row) -> Result<bool> {
        let filled = if let Some(record) = self.ahead.pop_front() {
            fill(row, &record, &self.keys, self.key_column, true)
        } else if let Some(record) = self.records.next()? {
            fill(row, &record, &self.keys, self.key_column, self.needs_paths)
        } else {
            return Ok(false);
        };
        filled.context(row.place).map(|()| true)
    }
}

/// The named values of a record, starting with its key if it has one. `None` if it has neither.
fn members<'a>(
    record: &'a Record<impl AsRef<str>>,
    key_column: &str,
) -> Result<Option<Members<'a>>> {
    let json = record.json.as_ref();
    let mut members = match &record.key {
        _ if json.starts_with('{') => serde_json::from_str(json)?,
        Some(_) => Members(vec![(VALUE_COLUMN.into(), serde_json::from_str(json)?)]),
        None => return Ok(None),
    };
    if let Some(key) = &record.key {
        members.0.insert(0, (key_column.into(), serde_json::from_str(key)?));
    }
    Ok(Some(members))
}

fn fill(
    row: &mut Row,
    record: &Record<impl AsRef<str>>,
    keys: &Keys,
    key_column: &str,
    with_paths: bool,
) -> Result<()> {
    row.reset(record.place);
    if let Some(members) = members(record, key_column)? {
        ensure!(members.0.is_empty() || !keys.is_empty(), MIXED);
        for (key, value) in &members.0 {
            set(row, keys.column_of_key(key), value.get());
        }
        if with_paths {
            // Of two values with one path, the shallower has a dot in its key, and is set last.
            for (path, value) in members.nested().0.iter().rev() {
                set(row, keys.column_of_path(path), value.get());
            }
        }
        return Ok(());
    }
    let json = record.json.as_ref();
    ensure!(keys.is_empty() || json == "null", MIXED);
    if json.starts_with('[') {
        let elements: Vec<&RawValue> = serde_json::from_str(json)?;
        (0..).zip(elements).for_each(|(column, value)| set(row, Some(column), value.get()));
    } else {
        set(row, Some(0), json);
    }
    Ok(())
}

const MIXED: &str = "some records are objects and some are not; make them all of one kind";

fn set(row: &mut Row, column: Option<usize>, json: &str) {
    let Some(column) = column else {
        row.has_unplaced_values = true;
        return;
    };
    let (text, kind) = CellKind::of_json(json);
    row.set(column, &text, kind);
}
