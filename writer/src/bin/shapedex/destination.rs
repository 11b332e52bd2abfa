//! Where a built file goes.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use same_file::Handle;
use serde_json::Value;

use crate::console::Console;
use crate::input::is_standard_stream;
use crate::output::Output;

/// The `-o` flag.
#[derive(clap::Args)]
pub(crate) struct Destination {
    /// The file to write, or - for standard output. It is replaced only once the new one is whole
    #[arg(id = "output", short = 'o', long = "output", value_name = "OUT")]
    path: PathBuf,
}

impl Destination {
    /// Refuses, before any work is done, a path that cannot be written or that is `input`.
    pub(crate) fn check(&self, input: &Path, output: &Output) -> Result<()> {
        if self.is_standard_output() {
            ensure!(
                !output.is_terminal(),
                "the output is binary, and standard output is a terminal; redirect it, or give -o \
                 a file name"
            );
            return Ok(());
        }
        let name = self.name();
        ensure!(!self.path.is_dir(), "{name}: this is a folder; give -o a file name");
        if let Some(folder) = self.path.parent().filter(|folder| *folder != "") {
            ensure!(folder.is_dir(), "{name}: there is no folder {}; create it", folder.display());
        }
        ensure!(
            !self.is(input),
            "{name}: the output would replace the input; give -o another name"
        );
        Ok(())
    }

    /// Sees through links and other spellings. Only regular files are opened, since a pipe waits.
    fn is(&self, input: &Path) -> bool {
        let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
        let input = if is_standard_stream(input) { Handle::stdin().ok() } else { open(input) };
        input.is_some() && input == open(&self.path)
    }

    pub(crate) fn is_standard_output(&self) -> bool {
        is_standard_stream(&self.path)
    }

    /// What messages call the file.
    pub(crate) fn name(&self) -> String {
        if self.is_standard_output() {
            return "standard output".into();
        }
        self.path.display().to_string()
    }

    pub(crate) fn write(&self, bytes: &[u8], output: &mut Output) -> Result<()> {
        if self.is_standard_output() {
            return output.bytes(bytes).and_then(|()| output.flush());
        }
        shapedex_writer::write_atomically(&self.path, bytes)
            .with_context(|| format!("{}: cannot write it, so it is left as it was", self.name()))
    }

    /// Reports the written file: in words, or as a JSON result if standard output is free for one.
    pub(crate) fn report<'a>(
        &self,
        summary: &str,
        figures: impl IntoIterator<Item = (&'a str, Value)>,
        output: &mut Output,
        console: &Console,
    ) -> Result<()> {
        if output.is_json() && !self.is_standard_output() {
            return output.object([("file", self.name().into())].into_iter().chain(figures));
        }
        console.summary(format_args!("wrote {}: {summary}", self.name()));
        Ok(())
    }
}
