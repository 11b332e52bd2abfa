//! Reads an input that is an IDFv1 file and not a source.

use std::io::{self, BufRead, IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use shapedex_reader::OpenOptions;

use crate::console::Console;
use crate::idf::inputs::Inputs;
use crate::idf::{Dictionary, parse};
use crate::input::{Source, is_standard_stream};
use crate::kind::Kind;
use crate::stored::Bytes;

/// The dictionary, once `check` has accepted its path. `None` if the input is not one, and
/// then nothing of it has been consumed.
pub(super) fn read(
    inputs: &Inputs,
    check: impl Fn(&Path) -> Result<()>,
    console: &Console,
) -> Result<Option<Dictionary>> {
    let path = inputs.path();
    let Some(kind) = kind_of(path, console) else { return Ok(None) };
    check(path)?;
    let read = || {
        ensure!(
            kind == Kind::Idf,
            "this is {kind}, which has no frequencies; build from its source, or from IDFv1"
        );
        if let Some(flag) = inputs.source_flag() {
            bail!("this is {kind}; drop {flag}, or build from the dictionary's source");
        }
        let mut bytes = Vec::new();
        let source = Source::open(path, console)?;
        source.take(u32::MAX.into()).read_to_end(&mut bytes).context("cannot read it")?;
        parse(Bytes::Piped(bytes), OpenOptions::new())
    };
    read().map(Some).with_context(|| inputs.name())
}

/// Any error is left for the reader of sources to report.
fn kind_of(path: &Path, console: &Console) -> Option<Kind> {
    // A table may start with the letters of a magic, but no small version number follows them.
    let recognise = |head: &[u8]| {
        let is_dictionary = |kind: &_| matches!(kind, Kind::Idf | Kind::CompactDictionary);
        Kind::recognise(head).filter(|kind| is_dictionary(kind) && head.get(4) < Some(&b'\t'))
    };
    if is_standard_stream(path) {
        let mut stdin = Some(io::stdin().lock()).filter(|stdin| !stdin.is_terminal())?;
        return recognise(stdin.fill_buf().ok()?);
    }
    let source = path.is_file().then(|| Source::open(path, console))?;
    recognise(source.ok()?.head())
}
