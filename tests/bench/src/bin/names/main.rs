//! Measures the name index beside its peers, and prints Markdown tables.

mod corpus;
mod decode;
#[allow(dead_code, reason = "the search tables use the rest")]
mod formats;
mod size;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};
use shapedex_bench::machine;
use shapedex_bench::units::Count;

use crate::corpus::Corpus;
use crate::formats::Formats;

/// Seeds every random choice, so that all runs do the same work.
const SEED: u64 = 0x5348_4150_4544_4558;

/// Measures the name index beside its peers, and prints Markdown tables.
#[derive(Parser)]
struct Arguments {
    /// Files with one name a line, or folders whose .txt files are such lists
    #[arg(required = true)]
    lists: Vec<PathBuf>,
    /// The tables to print [default: all]
    #[arg(short, long, value_delimiter = ',')]
    tables: Vec<Subject>,
    /// How long to repeat the measurements of each table
    #[arg(short, long, default_value_t = 1.0)]
    seconds: f64,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Subject {
    Size,
    Build,
    Decode,
    Get,
}

fn main() -> Result<()> {
    let Arguments { lists, mut tables, seconds } = Arguments::parse();
    ensure!(!cfg!(debug_assertions), "times mean nothing without --release");
    let budget = Duration::try_from_secs_f64(seconds).context("bad --seconds")?;
    if tables.is_empty() {
        tables = Subject::value_variants().to_vec();
    }
    let paths = corpus::find(&lists)?;
    ensure!(!paths.is_empty(), "found no list of names");

    println!("Measured on {}.\n", machine::description());
    for path in paths {
        let corpus = Corpus::read(&path)?;
        measure(&corpus, &tables, budget).with_context(|| corpus.title.clone())?;
    }
    Ok(())
}

/// Prints the tables of one corpus.
fn measure(corpus: &Corpus, tables: &[Subject], budget: Duration) -> Result<()> {
    let (names, bytes) = (Count(corpus.names.len()), Count(corpus.text.len()));
    println!("### {}\n\n{names} names in {bytes} bytes.\n", corpus.title);
    let formats = Formats::new(corpus);
    for table in tables {
        match table {
            Subject::Size => size::print_sizes(&formats)?,
            Subject::Build => size::print_build_times(&formats, budget)?,
            Subject::Decode => decode::print_scans(&formats, budget)?,
            Subject::Get => decode::print_gets(&formats, budget)?,
        }
    }
    Ok(())
}
