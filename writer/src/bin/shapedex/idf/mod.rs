//! The subcommands of input-method dictionaries, in IDFv1 and in the compact format.

mod build;
pub(crate) mod compact;
mod compile;
mod encoder;
mod inputs;
mod inspect;
mod printer;
mod query;
mod source;

use std::fmt;

use anyhow::Result;
use shapedex_reader::OpenOptions;
use shapedex_reader::idf::{EngineKind, Problem};

use crate::console::Console;
use crate::contents::{Contents, damaged, trailing_bytes};
use crate::output::{Outcome, Output};
use crate::report::Report;
use crate::stored::Bytes;
use crate::wording::{counted, grouped};

type Dictionary = shapedex_reader::idf::Dictionary<Bytes>;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Keeps the frequency and flags of each entry, and other programs read it too
    Idfv1,
    /// About a sixth of the size, and types whole sentences
    Compact,
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Idfv1 => "IDFv1",
            Self::Compact => "compact",
        })
    }
}

/// Build and query input-method dictionaries (IDFv1, or compact for whole sentences)
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex idf build luna_pinyin.dict.yaml --engine pinyin -o luna.idf
  shapedex idf type luna.idf nihao
  shapedex idf build pinyin_simp.dict.yaml --format compact -o pinyin.dic
  shapedex idf type pinyin.dic --sentences woaibeijing

Results are word, code, log prior and frequency, separated by tabs, best first.")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Build(build::Build),
    Type(query::Type),
    Lookup(query::Lookup),
    Complete(query::Complete),
    Reverse(query::Reverse),
}

impl Arguments {
    pub(crate) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        match &self.command {
            Command::Build(build) => build.run(output, console).map(|()| Outcome::Done),
            Command::Type(typing) => typing.run(output, console),
            Command::Lookup(lookup) => lookup.run(output, console),
            Command::Complete(complete) => complete.run(output, console),
            Command::Reverse(reverse) => reverse.run(output, console),
        }
    }
}

pub(crate) fn parse(bytes: Bytes, options: OpenOptions) -> Result<Dictionary> {
    Dictionary::with_options(bytes, options).map_err(|error| match error.problem() {
        Problem::TrailingBytes { count } => trailing_bytes("the dictionary", error.offset(), count),
        Problem::UnsupportedVersion { .. }
        | Problem::UnknownFlags { .. }
        | Problem::UnsupportedBlock => error.into(),
        _ => damaged(error),
    })
}

fn summary(format: Format, engine_kind: EngineKind, entries: usize, bytes: usize) -> String {
    let (entries, bytes) = (counted_entries(entries), counted(bytes as u64, "byte"));
    format!("{entries} in {bytes}, {format}, engine {engine_kind}")
}

fn counted_entries(count: usize) -> String {
    format!("{} {}", grouped(count as u64), if count == 1 { "entry" } else { "entries" })
}

impl Contents for Dictionary {
    fn summary(&self) -> String {
        summary(Format::Idfv1, self.engine_kind(), self.len(), self.as_bytes().len())
    }

    fn inspect(&self) -> Report {
        inspect::report(self)
    }

    fn dump(&self, output: &mut Output) -> Result<()> {
        self.entries().try_for_each(|entry| printer::Row::from(entry).print(None, output))
    }
}
