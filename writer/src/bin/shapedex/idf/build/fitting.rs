//! Leaves entries out, as `--max-entries` and `--max-bytes` ask, and says what that loses.

use std::num::NonZeroUsize;

use anyhow::{Context, Result, ensure};

use super::target::Target;
use crate::console::Console;
use crate::idf::compile::{Characters, Draft, Selection};
use crate::idf::counted_entries;
use crate::size::Size;
use crate::wording::{counted, grouped};

/// How many lost characters a message shows.
const EXAMPLES: usize = 8;

pub(super) struct Fitted {
    pub(super) file: Vec<u8>,
    pub(super) entries: usize,
    /// `None` if there was no limit.
    pub(super) loss: Option<Loss>,
}

pub(super) struct Loss {
    pub(super) entries: usize,
    /// Those that are no longer words by themselves, commonest first.
    pub(super) characters: Vec<char>,
}

pub(super) fn fit(
    mut drafts: Vec<Draft<'_>>,
    target: Target,
    max_entries: Option<NonZeroUsize>,
    max_bytes: Option<Size>,
    console: &Console,
) -> Result<Fitted> {
    let (offered, has_weights) = (drafts.len(), drafts.iter().any(Draft::has_weight));
    let characters =
        (max_entries.is_some() || max_bytes.is_some()).then(|| Characters::new(&drafts));
    if let Some(most) = max_entries.map(NonZeroUsize::get) {
        if most < offered && !has_weights {
            console.warn(
                "the entries have no weights, so --max-entries cuts them in the alphabetical order \
                 of their codes; give weights with --vocabulary FILE",
            );
        }
        drafts = keep_heaviest(drafts, most, console);
    }
    if let Some((Size(most), characters)) = max_bytes.zip(characters.as_ref()) {
        ensure!(
            has_weights,
            "--max-bytes needs weights to choose by, and the entries have none; give them with \
             --vocabulary FILE, whose lines are a word, a tab and a count"
        );
        characters.sort_by_need(&mut drafts);
        drafts.truncate(count_fitting(&drafts, target, most)?);
    }

    let Some((file, entries)) = target.write(&drafts)? else {
        return Err(target.too_large(drafts));
    };
    let loss = characters.map(|characters| {
        let (lost, common) = characters.missing_from(&drafts);
        if max_bytes.is_none() && !lost.is_empty() {
            console.warn(format_args!(
                "--max-entries leaves out {}; --max-bytes keeps the common characters first",
                listed(&lost)
            ));
        } else if common > 0 {
            console.warn(format_args!(
                "there is no room for {}; raise --max-bytes to keep more",
                counted(common as u64, "common character")
            ));
        }
        Loss { entries: offered - drafts.len(), characters: lost }
    });
    Ok(Fitted { file, entries, loss })
}

/// `3 characters, the commonest being 蝴蝶葡`.
pub(super) fn listed(characters: &[char]) -> String {
    let examples: String = characters.iter().take(EXAMPLES).collect();
    format!("{}, the commonest being {examples}", counted(characters.len() as u64, "character"))
}

fn keep_heaviest<'a>(drafts: Vec<Draft<'a>>, most: usize, console: &Console) -> Vec<Draft<'a>> {
    let selection = Selection::new(drafts);
    if most < selection.syllables() {
        console.warn(format_args!(
            "keeping one word for each syllable needs {}, so some syllables will have no word",
            counted_entries(selection.syllables())
        ));
    }
    selection.keep(most)
}

/// How many of the leading `drafts` make a file of at most `most` bytes, found by bisection.
fn count_fitting(drafts: &[Draft<'_>], target: Target, most: u64) -> Result<usize> {
    let size =
        |count| Ok::<_, anyhow::Error>(target.write(&drafts[..count])?.map(|it| it.0.len() as u64));
    let least =
        size(1)?.context("the entry with the highest weight exceeds the limits of the format")?;
    ensure!(
        least <= most,
        "not one entry fits in {}; give --max-bytes at least {}, or a unit, as in 128KiB",
        counted(most, "byte"),
        grouped(least)
    );
    // No entry takes less than a byte.
    let (mut fits, mut too_many) = (1, drafts.len().min(most.try_into().unwrap_or(usize::MAX)) + 1);
    let mut count = too_many - 1;
    while fits < count {
        if size(count)?.is_some_and(|size| size <= most) {
            fits = count;
        } else {
            too_many = count;
        }
        count = fits.midpoint(too_many);
    }
    Ok(fits)
}
