//! Where test data lives.

use std::path::{Path, PathBuf};

/// A file of this repository's `tests/data` folder.
pub fn bundled(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("data").join(name)
}

/// A file of the reference data, which is not part of the repository.
///
/// Tests that call this are `#[ignore]`d.
pub fn reference(name: &str) -> PathBuf {
    let folder = std::env::var_os("SHAPEDEX_DATA")
        .expect("set SHAPEDEX_DATA to the folder that holds corpora/ and fixtures/");
    Path::new(&folder).join(name)
}

/// The lines of a UTF-8 file.
pub fn lines(path: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()));
    text.lines().map(str::to_owned).collect()
}
