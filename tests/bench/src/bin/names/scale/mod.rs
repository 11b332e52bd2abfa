//! How the costs of the wide layout grow with the number of names.

mod generate;

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::num::NonZeroUsize;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use shapedex_bench::machine::peak_memory;
use shapedex_bench::table::Table;
use shapedex_bench::timing::{Race, median, time};
use shapedex_bench::units::{Count, Seconds};
use shapedex_reader::Index;
use shapedex_reader::search::{Mode, Query};
use shapedex_writer::{Builder, Format, Options};

use crate::formats::fst;
use crate::search::queries::Queries;

/// Opens in one timed step, since one is too quick to time.
const OPENS: usize = 100;

/// One generated list, built.
struct Step {
    index: Index<Vec<u8>>,
    set: ::fst::Set<Vec<u8>>,
    keys: Vec<String>,
    input: Count,
    build_time: Seconds,
    peak_memory: Option<Count>,
}

/// Builds `list` into a file beside it, and prints the seconds and the peak bytes that it took.
///
/// This runs in a process of its own, so that the peak is the build's alone.
pub(crate) fn build_alone(list: &Path) -> Result<()> {
    let (seconds, built) = time(|| {
        let mut builder = Builder::new();
        for line in BufReader::new(File::open(list)?).lines() {
            builder.push(line?)?;
        }
        anyhow::Ok(builder.build(&Options::new().format(Format::Wide))?)
    });
    built?.write_to(list.with_extension("idx"))?;
    print!("{} {}", seconds.0, peak_memory().map_or(String::new(), |peak| peak.0.to_string()));
    Ok(())
}

impl Step {
    fn build(count: usize) -> Result<Self> {
        eprintln!("Building {} generated names", Count(count));
        let (names, folder) = (generate::names(count), tempfile::tempdir()?);
        let list = folder.path().join("names.txt");
        std::fs::write(&list, names.join("\n") + "\n")?;

        let mut child = Command::new(std::env::current_exe()?);
        let output = child.arg("--build-alone").arg(&list).stderr(Stdio::inherit()).output()?;
        ensure!(output.status.success(), "building {count} names failed");
        let report = String::from_utf8(output.stdout)?;
        let (seconds, peak) = report.split_once(' ').context("the build reported nothing")?;

        let step = Self {
            index: Index::new(std::fs::read(list.with_extension("idx"))?)?,
            set: fst::set(&names)?,
            keys: Queries::names(&names)?.texts,
            input: Count(list.metadata()?.len().try_into()?),
            build_time: Seconds(seconds.parse()?),
            peak_memory: peak.parse().ok().map(Count),
        };
        for key in &step.keys {
            ensure!(step.has(key) == step.set.contains(key), "fst disagrees about {key:?}");
        }
        Ok(step)
    }

    fn has(&self, key: &str) -> bool {
        let query = Query::new(key, Mode::Exact).expect("keys are short");
        self.index.search(&query).count() > 0
    }
}

pub(crate) fn measure(sizes: &[NonZeroUsize], budget: Duration) -> Result<[Table; 2]> {
    let steps = sizes.iter().map(|count| Step::build(count.get())).collect::<Result<Vec<_>>>()?;
    Ok([builds(&steps), reads(&steps, budget)])
}

fn builds(steps: &[Step]) -> Table {
    let headings = ["Names", "Input", "Index", "Time", "× row above", "Peak memory", "× input"];
    let mut table = Table::new("Building the wide layout from generated names", headings);
    let mut above = None;
    for step in steps {
        table
            .row(Count(step.index.len()))
            .cell(step.input)
            .cell(Count(step.index.as_bytes().len()));
        let growth = above.replace(step.build_time).map(|above| step.build_time / above);
        table.cell(step.build_time).cell(growth.map_or(String::new(), |ratio| ratio.to_string()));
        match step.peak_memory {
            Some(peak) => table.cell(peak).cell(peak / step.input),
            None => table.cell("unknown").cell(""),
        };
    }
    table
}

fn reads(steps: &[Step], budget: Duration) -> Table {
    let (mut opens, mut lookups) = (Race::new(1), Race::new(steps[0].keys.len()));
    for step in steps {
        let bytes = step.index.as_bytes();
        opens.enter(move |_| Index::new(bytes));
        opens.enter(move |_| {
            for _ in 0..OPENS {
                let _ = std::hint::black_box(Index::new_header_only(std::hint::black_box(bytes)));
            }
        });
        lookups.enter(|key| step.has(&step.keys[key]));
        lookups.enter(|key| step.set.contains(&step.keys[key]));
    }
    let opens = opens.run(budget).concat();
    let lookups: Vec<_> = lookups.run(budget).into_iter().map(median).collect();

    let headings = ["Names", "`new`", "`new_header_only`", "`exact`", "fst", "× fst"];
    let mut table = Table::new("Opening those files, and looking up a whole name", headings);
    for ((step, open), lookup) in steps.iter().zip(opens.chunks(2)).zip(lookups.chunks(2)) {
        table.row(Count(step.index.len())).cell(open[0]).cell(open[1].per(OPENS));
        table.cell(lookup[0]).cell(lookup[1]).cell(lookup[0] / lookup[1]);
    }
    table
}
