//! Prints records: the name, `id<TAB>name`, or a JSON object.

use std::ops::Range;

use anyhow::{Context, Result};
use shapedex_reader::{Decoder, Record};

use super::Index;
use crate::output::Output;

/// Bytes of names that are decoded at a time.
const BATCH_BYTES: usize = 256 << 10;

/// Prints every record, in file order.
pub(super) fn print_all(index: &Index, output: &mut Output) -> Result<()> {
    let mut memory = vec![0; Decoder::memory_len(index)];
    let decoder = Decoder::new(index, &mut memory)?;
    let mut buffer = vec![0; BATCH_BYTES];
    let mut records = index.records();
    // Only another program's file can have these, since the writer turns them into spaces.
    let needs_escapes = index.tokens().any(|t| t.text().bytes().any(|b| b"\t\n\r".contains(&b)));
    let is_verbatim =
        !(output.is_json() || output.is_terminal() || index.has_ids() || needs_escapes);
    if is_verbatim {
        while records.len() > 0 {
            match decoder.decode_lines(&mut records, &mut buffer) {
                Ok(lines) => output.bytes(lines)?,
                Err(short) => buffer.resize(short.needed, 0),
            }
        }
    }
    records.try_for_each(|record| match decoder.decode(record, &mut buffer) {
        Ok(name) => print(record, name, None, output),
        Err(_) => print(record, &name_of(record)?, None, output),
    })
}

/// A record's name. Unlike `to_string`, this reports text that a damaged file has garbled.
pub(super) fn name_of(record: Record<'_>) -> Result<String> {
    String::from_utf8(record.text().bytes().collect()).ok().with_context(|| {
        format!("record {} is not UTF-8; `shapedex verify` finds the damage", record.position())
    })
}

/// Prints one record. `matches` are the byte ranges of `name` that a query matched.
pub(super) fn print(
    record: Record<'_>,
    name: &str,
    matches: Option<&[Range<usize>]>,
    output: &mut Output,
) -> Result<()> {
    let id = record.id().map(|id| id.to_string());
    if output.is_json() {
        let pair = |range: &Range<usize>| vec![range.start, range.end];
        let members = [
            Some(("position", record.position().get().into())),
            // Always a string: many readers of JSON would round a 64-bit number.
            id.map(|id| ("id", id.into())),
            Some(("name", name.into())),
            record.weight().map(|weight| ("weight", weight.into())),
            matches.map(|ranges| ("matches", ranges.iter().map(pair).collect())),
        ];
        return output.object(members.into_iter().flatten());
    }
    if let Some(id) = id {
        output.text(&id)?;
        output.bytes(b"\t")?;
    }
    output.highlighted(name, matches.unwrap_or_default())?;
    output.bytes(b"\n")
}
