//! A list of names, as every format is given it.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

/// Names with their white space tidied as the writer would, so that all formats hold the same.
pub(crate) struct Corpus {
    pub(crate) title: String,
    pub(crate) names: Vec<String>,
    /// The names, each followed by a line feed.
    pub(crate) text: String,
}

impl Corpus {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let file = std::fs::read_to_string(path)
            .with_context(|| format!("cannot read {}", path.display()))?;
        let tidy = |line: &str| line.trim().split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        let names: Vec<_> = file.lines().map(tidy).filter(|name| !name.is_empty()).collect();
        ensure!(!names.is_empty(), "{} has no names", path.display());
        let title = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Self { title, text: names.join("\n") + "\n", names })
    }
}

/// The files among `paths`, and the `.txt` files in the folders among them.
pub(crate) fn find(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut lists = Vec::new();
    for path in paths {
        if path.is_dir() {
            let entries = path.read_dir()?.map(|entry| Ok(entry?.path()));
            let mut files = entries.collect::<Result<Vec<_>>>()?;
            files.retain(|file| file.extension().is_some_and(|extension| extension == "txt"));
            ensure!(!files.is_empty(), "{} has no .txt file", path.display());
            files.sort();
            lists.extend(files);
        } else {
            lists.push(path.clone());
        }
    }
    Ok(lists)
}
