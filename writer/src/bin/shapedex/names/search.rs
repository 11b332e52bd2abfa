//! `shapedex search`.

use std::collections::BinaryHeap;

use anyhow::{Context, Result};
use shapedex_reader::Record;
use shapedex_reader::search::{Mode, Query, Rank, Searcher};

use super::{open_for_lookup, printer};
use crate::console::Console;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;
use crate::wording::grouped;

/// Print the names that match a query, best first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex search names.idx 'tin vino'
  shapedex search names.idx choclate --mode fuzzy --limit 0")]
pub(crate) struct Search {
    #[command(flatten)]
    file: StoredFile,

    /// What to look for. Put -- before a query that starts with a hyphen
    query: String,

    /// How the query must match
    #[arg(long, value_enum, default_value_t = ModeName::Words)]
    mode: ModeName,

    /// The most names to print, or 0 for all
    #[arg(long, value_name = "N", default_value_t = 10)]
    limit: usize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ModeName {
    /// Each word of the query begins a word of the name, ignoring case and accents
    Words,
    /// The name starts with the query, byte for byte
    Prefix,
    /// The name is the query, byte for byte
    Exact,
    /// The query occurs anywhere in the name, ignoring case and accents
    Contains,
    /// As words, forgiving one typo in each word of four or more characters
    Fuzzy,
}

impl From<ModeName> for Mode {
    fn from(name: ModeName) -> Self {
        match name {
            ModeName::Words => Self::Words,
            ModeName::Prefix => Self::Prefix,
            ModeName::Exact => Self::Exact,
            ModeName::Contains => Self::Contains,
            ModeName::Fuzzy => Self::Fuzzy,
        }
    }
}

impl Search {
    pub(crate) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let query = Query::new(&self.query, self.mode.into())?;
        let index = open_for_lookup(&self.file)?;
        let (best, total) = match self.mode {
            // These read so little that filling a searcher's tables would take longer.
            ModeName::Prefix | ModeName::Exact => self.best(&query, index.search(&query)),
            ModeName::Words | ModeName::Contains | ModeName::Fuzzy => {
                let mut memory = vec![0; Searcher::memory_len(&index)];
                self.best(&query, Searcher::new(&index, &mut memory)?.search(&query))
            }
        };
        for record in best.iter().filter_map(|rank| index.get(rank.position().get() as usize)) {
            let name = printer::name_of(record).with_context(|| self.file.name())?;
            let shows_matches = output.is_json() || output.has_colour();
            let matches = shows_matches.then(|| Vec::from_iter(query.ranges(record)));
            printer::print(record, &name, matches.as_deref(), output)?;
        }
        if total > best.len() && output.is_terminal() {
            output.flush()?;
            let (shown, total) = (best.len(), grouped(total as u64));
            console.note(format_args!("these are {shown} of {total} matches; --limit 0 shows all"));
        }
        Ok(if total == 0 { Outcome::NoMatch } else { Outcome::Done })
    }

    /// The ranks of the best matches, best first, and the number of all matches.
    fn best<'a>(
        &self,
        query: &Query<'_>,
        matches: impl Iterator<Item = Record<'a>>,
    ) -> (Vec<Rank>, usize) {
        let (mut kept, mut total) = (BinaryHeap::new(), 0);
        for record in matches {
            total += 1;
            let rank = query.rank(record);
            if self.limit == 0 || kept.len() < self.limit {
                kept.push(rank);
            } else if let Some(mut worst) = kept.peek_mut().filter(|worst| rank < **worst) {
                *worst = rank;
            }
        }
        (kept.into_sorted_vec(), total)
    }
}
