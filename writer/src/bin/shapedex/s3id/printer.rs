//! Prints a prefix with its totals.

use std::borrow::Cow;

use anyhow::Result;
use serde_json::Value;
use shapedex_reader::MappedFile;
use shapedex_reader::s3id::{Prefix, Tier, Totals};

use crate::output::Output;
use crate::size::Size;

pub(super) const TIER_HEADINGS: [&str; 3] = ["object_count", "total_bytes", "tier"];

pub(super) fn tier_row((tier, totals): (Tier, Totals)) -> [Value; 3] {
    [totals.object_count.into(), totals.total_bytes.into(), tier.name().into()]
}

/// A prefix as text. A byte that is not UTF-8 is written as in `\xff`.
pub(super) fn text(prefix: &[u8]) -> Cow<'_, str> {
    let escaped = |_| {
        let chunks = prefix.utf8_chunks();
        chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
    };
    str::from_utf8(prefix).map_or_else(escaped, Cow::Borrowed)
}

/// Prints `bytes<TAB>objects<TAB>prefix`, or a JSON object that also has the tiers.
pub(super) fn print(
    prefix: Prefix<'_, MappedFile>,
    with_units: bool,
    output: &mut Output,
) -> Result<()> {
    let Totals { object_count, total_bytes } = prefix.totals();
    if output.is_json() {
        let tier = |tier| TIER_HEADINGS.into_iter().zip(tier_row(tier)).collect::<Value>();
        return output.object([
            ("prefix", text(prefix.text()).into()),
            ("depth", prefix.depth().into()),
            ("object_count", object_count.into()),
            ("total_bytes", total_bytes.into()),
            ("tiers", prefix.tiers().map(tier).collect()),
        ]);
    }
    let size = if with_units { Size(total_bytes).to_string() } else { total_bytes.to_string() };
    output.bytes(format!("{size}\t{object_count}\t").as_bytes())?;
    output.text(&text(prefix.text()))?;
    output.bytes(b"\n")
}
