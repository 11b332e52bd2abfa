//! Measures the prefix index: how its build scales, and its lookup beside binary search.

mod building;
mod lookup;
mod objects;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::Parser;
use shapedex_bench::machine;

/// Measures the prefix index on generated objects
#[derive(Parser)]
struct Arguments {
    /// The objects in the smaller build. The larger has ten times as many
    #[arg(long, default_value_t = 1_000_000, value_parser = clap::value_parser!(u64).range(1..))]
    objects: u64,

    /// How often to repeat each build
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
    rounds: u8,

    /// How long to repeat the lookups
    #[arg(long, default_value_t = 3)]
    seconds: u64,

    /// Only build this folder, so that the process's peak memory is that build's
    #[arg(long, hide = true)]
    build_alone: Option<PathBuf>,
}

fn main() -> Result<()> {
    let Arguments { objects, rounds, seconds, build_alone } = Arguments::parse();
    if let Some(directory) = build_alone {
        return building::build_alone(objects, &directory);
    }
    println!("{}\n", machine::description());
    let folder = tempfile::tempdir()?;
    let (small, large) = (folder.path().join("small"), folder.path().join("large"));
    println!("{}", building::measure([(objects, &small), (10 * objects, &large)], rounds)?);
    println!("{}", lookup::measure(&small, Duration::from_secs(seconds))?);
    Ok(())
}
