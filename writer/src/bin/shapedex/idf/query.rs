//! `shapedex idf lookup`, `complete` and `reverse`.

use anyhow::Result;
use shapedex_reader::idf::Entry;

use super::{Dictionary, FORMAT, parse, printer};
use crate::console::Console;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;
use crate::wording::grouped;

/// The value of `--limit` that prints every match.
const ALL: usize = 0;

/// Print the words that have exactly this code, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf lookup wubi.idf khlg")]
pub(super) struct Lookup {
    #[command(flatten)]
    query: Query,

    /// The keys typed. Put -- before a code that starts with a hyphen
    code: String,
}

/// Print the words whose code starts with a prefix, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf complete wubi.idf kh --limit 5")]
pub(super) struct Complete {
    #[command(flatten)]
    query: Query,

    /// The keys typed so far. Put -- before a prefix that starts with a hyphen
    prefix: String,

    /// The most words to print, or 0 for all
    #[arg(long, value_name = "N", default_value_t = 10)]
    limit: usize,
}

/// Print the codes of a word, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf reverse wubi.idf 中国")]
pub(super) struct Reverse {
    #[command(flatten)]
    query: Query,

    /// The word, exactly as it is stored
    word: String,
}

impl Lookup {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        self.query.answer(self.query.open()?.lookup(&self.code), ALL, output, console)
    }
}

impl Complete {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let dictionary = self.query.open()?;
        self.query.answer(dictionary.starting_with(&self.prefix), self.limit, output, console)
    }
}

impl Reverse {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        self.query.answer(self.query.open()?.find_by_word(&self.word), ALL, output, console)
    }
}

/// The arguments that all three take.
#[derive(clap::Args)]
struct Query {
    #[command(flatten)]
    file: StoredFile,

    /// Also print entries that the dictionary marks as blacklisted
    #[arg(long)]
    include_blacklisted: bool,
}

impl Query {
    fn open(&self) -> Result<Dictionary> {
        FORMAT.open_for_lookup(&self.file, parse)
    }

    fn answer<'a>(
        &self,
        matches: impl Iterator<Item = Entry<'a>>,
        limit: usize,
        output: &mut Output,
        console: &Console,
    ) -> Result<Outcome> {
        let mut best: Vec<_> =
            matches.filter(|entry| self.include_blacklisted || !entry.is_blacklisted()).collect();
        let total = best.len();
        if limit != ALL && limit < total {
            best.select_nth_unstable_by_key(limit, |entry| entry.rank());
            best.truncate(limit);
        }
        best.sort_unstable_by_key(|entry| entry.rank());
        best.iter().try_for_each(|entry| printer::print(*entry, output))?;
        if best.len() < total && output.is_terminal() {
            output.flush()?;
            let total = grouped(total as u64);
            console.note(format_args!("these are {limit} of {total} matches; --limit 0 shows all"));
        }
        Ok(if total == 0 { Outcome::NoMatch } else { Outcome::Done })
    }
}
