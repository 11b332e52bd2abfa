//! The time and the peak memory of builds, each in a process of its own.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use shapedex_bench::machine;
use shapedex_bench::table::Table;
use shapedex_bench::timing::{median, time};
use shapedex_bench::units::{Count, Seconds};
use shapedex_writer::s3id::{Options, build, verify};

use crate::objects;

const BUDGET: usize = 256 << 20;

struct Sample {
    time: Seconds,
    processor_time: Seconds,
    peak_memory: usize,
}

/// Builds, and prints the fields of a [`Sample`].
pub(crate) fn build_alone(count: u64, directory: &Path) -> Result<()> {
    let options = Options::new().memory_budget(BUDGET);
    let (time, built) = time(|| build(objects::generate(count), directory, &options));
    built?;
    let usage = machine::processor_time().zip(machine::peak_memory());
    let (processor_time, peak_memory) = usage.context("this benchmark needs Linux")?;
    println!("{} {} {}", time.0, processor_time.0, peak_memory.0);
    Ok(())
}

fn sample(count: u64, directory: &Path) -> Result<Sample> {
    let mut child = Command::new(std::env::current_exe()?);
    child.args(["--objects", &count.to_string(), "--build-alone"]).arg(directory);
    let output = child.stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "building {count} objects failed");
    let report = String::from_utf8(output.stdout)?;
    let mut fields = report.split_whitespace();
    let mut field = || fields.next().context("the build reported too little");
    Ok(Sample {
        time: Seconds(field()?.parse()?),
        processor_time: Seconds(field()?.parse()?),
        peak_memory: field()?.parse()?,
    })
}

pub(crate) fn measure(builds: [(u64, &Path); 2], rounds: u8) -> Result<Table> {
    let mut samples = [Vec::new(), Vec::new()];
    for _ in 0..rounds {
        for ((count, directory), samples) in builds.into_iter().zip(&mut samples) {
            samples.push(sample(count, directory)?);
        }
    }
    let times = |samples: &[Sample]| {
        [
            median(samples.iter().map(|it| it.time)),
            median(samples.iter().map(|it| it.processor_time)),
        ]
    };
    let headings = ["Objects", "Prefixes", "Time", "× first", "CPU time", "× first", "Peak MiB"];
    let mut table = Table::new(format!("Building within {} MiB", BUDGET >> 20), headings);
    for ((count, directory), own) in builds.into_iter().zip(&samples) {
        table.row(Count(count.try_into()?)).cell(Count(verify(directory)?.index().len()));
        for (time, first) in times(own).into_iter().zip(times(&samples[0])) {
            table.cell(time).cell(time / first);
        }
        table.cell(own.iter().map(|it| it.peak_memory >> 20).max().unwrap_or(0));
    }
    Ok(table)
}
