//! `shapedex search`.

use anyhow::{Context, Result};
use shapedex_reader::search::{Mode, Query};

use super::filter::Where;
use super::open_for_lookup;
use super::printer::{self, Found, Printer};
use crate::console::Console;
use crate::limit::Limit;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;

/// Print the names that match a query by a strict rule, best first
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

    #[command(flatten)]
    conditions: Where,

    #[command(flatten)]
    limit: Limit,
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
        let filters = self.conditions.filters(&index).with_context(|| self.file.name())?;
        let printer = Printer::new(&index);
        let ranks = (index.search(&query))
            .filter(|record| filters.iter().all(|filter| filter.accepts(*record)))
            .map(|record| query.rank(record));
        self.limit.print_best(ranks, output, console, |rank, output| {
            let Some(record) = index.get_by_position(rank.position()) else { return Ok(()) };
            let name = printer::name_of(record).with_context(|| self.file.name())?;
            let shows_matches = output.is_json() || output.has_colour();
            let matches = shows_matches.then(|| Vec::from_iter(query.ranges(record)));
            printer.print(record, &name, &Found { matches, ..Found::default() }, output)
        })
    }
}
