//! `shapedex suggest`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use shapedex_reader::suggest::{Query, Rank};
use shapedex_reader::{FieldFilter, Record};

use super::filter::Where;
use super::printer::{self, Found, Printer};
use super::queries::Queries;
use super::{Index, open_for_lookup};
use crate::console::Console;
use crate::contents::Contents;
use crate::input::is_standard_stream;
use crate::limit::Limit;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;

/// The most ranks that the first search has room for.
const FIRST_ROOM: usize = 16_384;

/// Print the best matches for what someone has typed, forgiving typos and unfinished words
#[derive(clap::Args)]
#[command(
    override_usage = "shapedex suggest [OPTIONS] <FILE> <QUERY>\n       shapedex suggest [OPTIONS] <FILE> --queries <FILE>",
    after_help = "\
Examples:
  shapedex suggest names.idx 'chocolte 100g'
  shapedex suggest names.idx tea --limit 20 --offset 20 --json
  shapedex suggest shop.idx tea --where category=Drinks --min-score 50"
)]
pub(crate) struct Suggest {
    #[command(flatten)]
    file: StoredFile,

    /// What was typed. The last word may be unfinished, unless a space follows it. Put -- before a
    /// query that starts with a hyphen
    #[arg(required_unless_present = "queries")]
    query: Option<String>,

    /// Read one query from each line of this file, or of standard input for -. Each answer is one
    /// line of JSON, and is printed at once
    #[arg(long, value_name = "FILE", conflicts_with = "query")]
    queries: Option<PathBuf>,

    /// Read digits as the letters on a telephone's keys too, so that 5646 finds John
    #[arg(long)]
    keypad: bool,

    #[command(flatten)]
    conditions: Where,

    /// Leave out the results whose score is below N. Scores run from 0 to 100, and --json shows
    /// them
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::value_parser!(u8).range(..=100))]
    min_score: u8,

    #[command(flatten)]
    limit: Limit,

    /// The results to skip, for a later page
    #[arg(long, value_name = "N", default_value_t = 0)]
    offset: usize,
}

impl Suggest {
    pub(crate) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        ensure!(
            !(is_standard_stream(self.file.path())
                && self.queries.as_deref().is_some_and(is_standard_stream)),
            "the index and the queries cannot both come from standard input; name a file for one"
        );
        let index = open_for_lookup(&self.file)?;
        self.file.advise(index.advice(), console);
        let filters = self.conditions.filters(&index).with_context(|| self.file.name())?;
        let printer = Printer::new(&index);
        let session = Session { flags: self, index: &index, filters, printer, console };
        match &self.queries {
            Some(path) => session.answer_lines(path, output),
            None => session.answer(self.query.as_deref().unwrap_or_default(), output),
        }
    }
}

/// An open index, with all that stays the same from one query to the next.
struct Session<'a> {
    flags: &'a Suggest,
    index: &'a Index,
    filters: Vec<FieldFilter<'a>>,
    printer: Printer<'a>,
    console: &'a Console,
}

impl<'a> Session<'a> {
    /// Prints a line for each result.
    fn answer(&self, typed: &str, output: &mut Output) -> Result<Outcome> {
        let (query, mut outcome) = (self.query(typed), Outcome::NoMatch);
        let shows_matches = output.is_json() || output.has_colour();
        for (record, rank) in self.page(&query) {
            let found = if shows_matches { found(&query, record, rank) } else { Found::default() };
            self.printer.print(record, &self.name_of(record)?, &found, output)?;
            outcome = Outcome::Done;
        }
        Ok(outcome)
    }

    /// Prints a line for each query, and sends it before the next query is read.
    fn answer_lines(&self, path: &Path, output: &mut Output) -> Result<Outcome> {
        let mut queries = Queries::open(path)?;
        while let Some(typed) = queries.next(self.console)? {
            let query = self.query(&typed);
            output.bytes(b"{\"query\":")?;
            output.json(&typed)?;
            output.bytes(b",\"results\":[")?;
            for (number, (record, rank)) in self.page(&query).enumerate() {
                let (name, found) = (self.name_of(record)?, found(&query, record, rank));
                output.bytes(if number > 0 { b"," } else { b"" })?;
                output.json(&self.printer.object(record, &name, &found)?)?;
            }
            output.bytes(b"]}\n")?;
            output.flush()?;
        }
        Ok(Outcome::Done)
    }

    fn query(&self, typed: &str) -> Query {
        let query = if self.flags.keypad { Query::keypad(typed) } else { Query::new(typed) };
        if query.is_cut() {
            let (words, bytes) = (Query::MAX_WORDS, Query::MAX_LEN);
            self.console.warn(format_args!(
                "only the start of the query is used: at most {words} words and {bytes} bytes"
            ));
        }
        query
    }

    fn name_of(&self, record: Record<'_>) -> Result<String> {
        printer::name_of(record).with_context(|| self.flags.file.name())
    }

    /// The results that `--offset` and `--limit` let through.
    fn page(&self, query: &Query) -> impl Iterator<Item = (Record<'a>, Rank)> + use<'a> {
        let (index, offset) = (self.index, self.flags.offset);
        let ranks = self.best(query, offset.saturating_add(self.flags.limit.count()));
        (ranks.into_iter().skip(offset))
            .filter_map(move |rank| Some((index.get_by_position(rank.position())?, rank)))
    }

    /// The ranks of the best `count` suggestions. The room for them doubles until it is enough, so
    /// that asking for all takes memory for the matches and not for every record.
    fn best(&self, query: &Query, count: usize) -> Vec<Rank> {
        let most = count.min(self.index.len());
        let mut len = most.min(FIRST_ROOM);
        loop {
            let mut room = vec![Rank::default(); len];
            let request = self.index.suggest(query).where_fields(&self.filters);
            let found = request.min_score(self.flags.min_score).top_into(&mut room).count();
            if found < len || len == most {
                room.truncate(found);
                return room;
            }
            len = most.min(len * 2);
        }
    }
}

fn found<'a>(query: &Query, record: Record<'a>, rank: Rank) -> Found<'a> {
    Found {
        matches: Some(query.ranges(record).collect()),
        score: Some(rank.score()),
        field_matches: query.field_matches(record).collect(),
    }
}
