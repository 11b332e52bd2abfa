//! `shapedex s3id ls`.

use std::cmp::Reverse;

use anyhow::Result;
use shapedex_reader::s3id::Totals;

use super::lookup::Lookup;
use super::printer;
use crate::console::Console;
use crate::limit::Limit;
use crate::output::{Outcome, Output};
use crate::size::Size;
use crate::wording::counted;

/// List the prefixes below one, largest first: bytes, objects and prefix
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex s3id ls bucket.s3id --human-readable
  shapedex s3id ls bucket.s3id logs/ --depth 2 --min-bytes 10GiB --limit 0")]
pub(crate) struct List {
    #[command(flatten)]
    lookup: Lookup,

    /// List the prefixes exactly this many levels below
    #[arg(long, short, value_name = "N", default_value_t = 1)]
    depth: u32,

    #[command(flatten)]
    limit: Limit,

    /// Leave out prefixes with fewer objects
    #[arg(long, value_name = "N", default_value_t = 0)]
    min_objects: u64,

    /// Leave out prefixes with fewer bytes, such as 500MiB
    #[arg(long, value_name = "SIZE", default_value = "0")]
    min_bytes: Size,

    /// Print sizes such as 4.7 GiB
    #[arg(long, short = 'H')]
    human_readable: bool,
}

impl List {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let index = self.lookup.open()?;
        let Some(parent) = self.lookup.find(&index, console) else { return Ok(Outcome::NoMatch) };
        let minimum = Totals { object_count: self.min_objects, total_bytes: self.min_bytes.0 };
        let ranks = (parent.descendants_at(self.depth).at_least(minimum))
            .map(|prefix| (Reverse(prefix.totals().total_bytes), prefix.position()));
        let outcome = self.limit.print_best(ranks, output, console, |(_, position), output| {
            let prefix = index.get(position.index());
            prefix.map_or(Ok(()), |prefix| printer::print(prefix, self.human_readable, output))
        })?;
        if matches!(outcome, Outcome::NoMatch) {
            let levels = counted(self.depth.into(), "level");
            let such = if minimum == Totals::default() { "" } else { " that large" };
            console.note(format_args!("no prefix{such} lies {levels} below it"));
        }
        Ok(outcome)
    }
}
