//! `shapedex s3id build`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use shapedex_writer::s3id::{Builder, Built, Options};

use super::inventory::{self, Findings};
use crate::console::Console;
use crate::input::is_standard_stream;
use crate::output::Output;
use crate::size::Size;
use crate::wording::{counted, quoted};

/// Build an index from an S3 Inventory report on the local disk
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  shapedex s3id build inventory/2026-01-15T01-00Z/manifest.json -o bucket.s3id --max-depth 4")]
pub(crate) struct Build {
    /// The report's manifest.json, or the folder that holds it
    manifest: PathBuf,

    /// The folder to write. An index there is replaced only once the new one is whole
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,

    /// Leave out prefixes with more slashes than this. Their objects still count in those above
    #[arg(long, value_name = "N")]
    max_depth: Option<u32>,

    /// The memory to use before sorting on the disk, beside the output
    #[arg(long, value_name = "SIZE", default_value = "256MiB", value_parser = Size::parse_memory)]
    memory_budget: usize,
}

impl Build {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        ensure!(!is_standard_stream(&self.output), "an index is a folder; give -o its name");
        let options = Options::new().max_depth(self.max_depth).memory_budget(self.memory_budget);
        let name = || self.output.display().to_string();

        let mut builder = Builder::new(&self.output, &options).with_context(name)?;
        let findings = inventory::read(&self.manifest, &mut builder, console)?;
        console.begin("writing", None);
        let built = builder.build().with_context(name)?;
        console.end();
        for (class, &count) in &findings.unknown_classes {
            let objects = counted(count, "object");
            console.warn(match class.as_str() {
                "" => format!("no storage class is given for {objects}; counted as STANDARD"),
                class => format!(
                    "the format has no storage class {}; counted {objects} as STANDARD",
                    quoted(class)
                ),
            });
        }
        summarise(name(), &built, &findings, output, console)
    }
}

fn summarise(
    name: String,
    built: &Built,
    findings: &Findings,
    output: &mut Output,
    console: &Console,
) -> Result<()> {
    if output.is_json() {
        return output.object([
            ("file", name.into()),
            ("prefixes", built.prefix_count().into()),
            ("object_count", built.totals().object_count.into()),
            ("total_bytes", built.totals().total_bytes.into()),
            ("file_bytes", built.file_len().into()),
            ("delete_markers_skipped", findings.delete_markers.into()),
            ("rows_without_size_skipped", findings.rows_without_size.into()),
        ]);
    }
    let summary = super::summary(built.prefix_count(), built.totals());
    console.summary(format_args!("wrote {name}: {summary}"));
    if findings.delete_markers > 0 {
        let markers = counted(findings.delete_markers, "delete marker");
        console.summary(format_args!("  skipped {markers}"));
    }
    if findings.rows_without_size > 0 {
        let rows = counted(findings.rows_without_size, "row");
        console.summary(format_args!("  skipped {rows} with no size"));
    }
    Ok(())
}
