//! The names that go into a file, as both layouts see them.

use std::borrow::Cow;

use rayon::prelude::*;

use crate::progress::{Progress, Report, Stage};
use crate::strings::Strings;

/// Records in one parallel task, and tasks between two reports of progress.
const TASK_RECORDS: usize = 256;
const BATCH_TASKS: usize = 256;

/// Trims the edges and turns each run of ASCII white space into one space.
pub(crate) fn tidy(name: &str) -> Cow<'_, str> {
    let name = name.trim();
    let is_untidy = |byte: u8| byte != b' ' && byte.is_ascii_whitespace();
    if name.contains("  ") || name.bytes().any(is_untidy) {
        name.split_ascii_whitespace().collect::<Vec<_>>().join(" ").into()
    } else {
        name.into()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Names<'a> {
    pub(crate) all: &'a Strings,
    /// The records to write, ascending.
    pub(crate) records: &'a [u32],
}

impl<'a> Names<'a> {
    pub(crate) fn iter(self) -> impl Iterator<Item = &'a str> + Clone {
        self.records.iter().map(|&record| self.all.get(record))
    }

    pub(crate) fn numbered(self) -> impl Iterator<Item = (u32, &'a str)> {
        self.records.iter().copied().zip(self.iter())
    }

    /// The distinct characters other than `free`, or the first record and character past `limit`.
    pub(crate) fn alphabet(
        self,
        limit: usize,
        free: Option<char>,
    ) -> Result<Vec<char>, (u32, char)> {
        let mut alphabet = Vec::new();
        let mut seen = vec![0_u64; char::MAX as usize / 64 + 1];
        for (record, name) in self.numbered() {
            for character in name.chars() {
                let (word, bit) =
                    (&mut seen[character as usize / 64], 1 << (character as u32 % 64));
                if *word & bit == 0 && Some(character) != free {
                    if alphabet.len() == limit {
                        return Err((record, character));
                    }
                    *word |= bit;
                    alphabet.push(character);
                }
            }
        }
        alphabet.sort_unstable();
        Ok(alphabet)
    }

    /// Runs `encode` on slices of the names in parallel, and hands the results to `gather` in order.
    pub(crate) fn encode<T: Send, E>(
        self,
        report: Report<'_>,
        encode: impl Fn(Self) -> T + Sync,
        mut gather: impl FnMut(T) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut done = 0;
        for batch in self.records.chunks(TASK_RECORDS * BATCH_TASKS) {
            report(Progress::new(Stage::Encoding, done, self.records.len()));
            let tasks = batch.par_chunks(TASK_RECORDS);
            let results: Vec<T> = tasks.map(|records| encode(Self { records, ..self })).collect();
            results.into_iter().try_for_each(&mut gather)?;
            done += batch.len();
        }
        report(Progress::new(Stage::Encoding, done, done));
        Ok(())
    }
}
