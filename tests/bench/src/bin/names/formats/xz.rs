//! `xz -9e`, which gives no random access but sets a scale for size and build time.

use std::io::{Seek, Write};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use shapedex_bench::units::Count;

pub(crate) const LABEL: &str = "xz -9e";

pub(crate) fn compressed_size(text: &str) -> Result<Count> {
    let mut input = tempfile::tempfile()?;
    input.write_all(text.as_bytes())?;
    input.rewind()?;
    let output = Command::new("xz").arg("-9e").stdin(input).output();
    let output = output.context("cannot run xz: is it installed?")?;
    ensure!(output.status.success(), "xz failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(Count(output.stdout.len()))
}
