//! Gives a target valid inputs to start from. Random bytes seldom get past a magic number.

use std::fs;
use std::path::Path;

/// Writes `inputs` to the folder that `cargo fuzz run` reads for `target`.
///
/// Call this from the `init` of `fuzz_target!`, which runs before the folder is read.
pub fn seed(target: &str, inputs: impl IntoIterator<Item = impl AsRef<[u8]>>) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
    fs::create_dir_all(&folder).expect("the corpus folder can be made");
    for (number, input) in inputs.into_iter().enumerate() {
        fs::write(folder.join(format!("seed-{number}")), input).expect("the corpus is writable");
    }
}
