//! Fills in a directory, and makes the checks that need to decode records.

use super::directory::Directory;
use super::fields::FieldTables;
use super::pieces::Pieces;
use super::span::{RunCursor, RunSpan};
use super::view::View;
use super::word_index::WordIndex;
use crate::base::open::OpenOptions;
use crate::format::problem::{Error, Problem};

/// Reads `file` into the blank directory for its layout.
pub(crate) fn read(
    directory: &mut Directory,
    file: &[u8],
    options: OpenOptions,
) -> Result<(), Error> {
    match directory {
        Directory::Wpv3(wpv3, _) => wpv3.read(file, options)?,
        Directory::Wide(wide, _) => wide.read(file, options)?,
    }
    if cfg!(feature = "fields") {
        FieldTables::of(View { file, directory }).check(options.header_only)?;
    }
    if let Directory::Wide(wide, _) = &*directory
        && !options.header_only
    {
        if let Some((entry, first_code)) = first_unsorted(View { file, directory }) {
            return Err(wide.content_error(first_code, Problem::Unsorted { entry }));
        }
        wide.metadata.check(file)?;
        if let Some(word_index) = WordIndex::open(View { file, directory })? {
            word_index.check()?;
        }
    }
    Ok(())
}

/// The position and first code of the first record that sorts before the one above it in its run.
#[inline(never)]
fn first_unsorted(view: View<'_>) -> Option<(u32, u32)> {
    let mut cursor = RunCursor::default();
    loop {
        let run = view.next_run(&mut cursor)?;
        for position in run.first_record.wrapping_add(1)..run.end_record {
            if !follows_in_order(view, &run, run.code_of(position)) {
                return Some((position, run.code_of(position)));
            }
        }
    }
}

fn follows_in_order(view: View<'_>, run: &RunSpan, first_code: u32) -> bool {
    let above = first_code.wrapping_sub(run.shape.code_count);
    let upper = Pieces::of_record(view, &run.shape, above);
    upper.compare(Pieces::of_record(view, &run.shape, first_code)).is_le()
}
