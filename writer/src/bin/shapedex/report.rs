//! What `inspect` says about a file of any format, for people or as one JSON object.

use std::fmt::Display;
use std::ops::Range;

use anyhow::Result;
use serde_json::Value;

use crate::output::Output;
use crate::wording::{Escaped, grouped};

/// Rows in a table of the commonest or largest things.
pub(crate) const TOP: usize = 10;

/// Facts and tables, under their JSON keys.
#[derive(Default)]
pub(crate) struct Report {
    facts: Vec<(&'static str, Value)>,
    tables: Vec<Table>,
}

struct Table {
    key: &'static str,
    headings: Vec<&'static str>,
    rows: Vec<Vec<Value>>,
}

impl Report {
    pub(crate) fn fact(&mut self, key: &'static str, value: impl Into<Value>) {
        self.facts.push((key, value.into()));
    }

    pub(crate) fn table<const N: usize>(
        &mut self,
        key: &'static str,
        headings: [&'static str; N],
        rows: impl IntoIterator<Item = [Value; N]>,
    ) {
        let rows = rows.into_iter().map(Vec::from).collect();
        self.tables.push(Table { key, headings: headings.into(), rows });
    }

    pub(crate) fn sections(
        &mut self,
        sections: impl Iterator<Item = (impl Display, Range<usize>)>,
    ) {
        let rows = sections
            .map(|(name, bytes)| [bytes.start.into(), bytes.len().into(), name.to_string().into()]);
        self.table("sections", ["offset", "bytes", "section"], rows);
    }

    pub(crate) fn print(self, output: &mut Output) -> Result<()> {
        if output.is_json() {
            return output.object(self.facts.into_iter().chain(self.tables.into_iter().map(json)));
        }
        let width = self.facts.iter().map(|(key, _)| key.len()).max().unwrap_or(0);
        for (key, value) in &self.facts {
            let text = value.as_str().map_or_else(|| shown(value), |s| Escaped(s).to_string());
            output.line(format_args!("{:width$}  {text}", key.replace('_', " ")))?;
        }
        self.tables.iter().filter(|table| !table.rows.is_empty()).try_for_each(|t| t.print(output))
    }
}

impl Table {
    /// Columns are aligned right, but for the last, whose text may have any width.
    fn print(&self, output: &mut Output) -> Result<()> {
        let mut lines = vec![self.headings.iter().map(|key| key.replace('_', " ")).collect()];
        lines.extend(self.rows.iter().map(|row| row.iter().map(shown).collect::<Vec<_>>()));
        let width = |column: usize| lines.iter().map(|line| line[column].len()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..self.headings.len() - 1).map(width).chain([0]).collect();
        output.line(format_args!("\n{}", self.key.replace('_', " ")))?;
        lines.iter().try_for_each(|line| {
            let cells = line.iter().zip(&widths).map(|(cell, width)| format!("  {cell:>width$}"));
            output.line(cells.collect::<String>())
        })
    }
}

fn json(Table { key, headings, rows }: Table) -> (&'static str, Value) {
    let object = |row: Vec<Value>| headings.iter().copied().zip(row).collect::<Value>();
    (key, rows.into_iter().map(object).collect())
}

fn shown(value: &Value) -> String {
    match value {
        Value::Bool(truth) => if *truth { "yes" } else { "no" }.to_owned(),
        // The quotes show the spaces at a token's edges.
        Value::String(text) if text.trim() != text => format!("\"{}\"", Escaped(text)),
        Value::String(text) => Escaped(text).to_string(),
        other => other.as_u64().map_or_else(|| other.to_string(), grouped),
    }
}
