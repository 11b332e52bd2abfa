//! Measures WILL token streams on English prose, and prints Markdown tables.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use shapedex_bench::machine;
use shapedex_bench::table::Table;
use shapedex_bench::timing::{Race, time};
use shapedex_bench::units::Count;
use shapedex_reader::will::Stream;
use shapedex_writer::will::{Encoder, LexiconBuf, Options, train};

const SIZES: [usize; 6] = [30, 100, 300, 1000, Options::DEFAULT_TEMPLATES, 16_384];
const TIMED_SIZES: [usize; 2] = [300, Options::DEFAULT_TEMPLATES];

/// Measures WILL token streams on English prose, and prints Markdown tables.
#[derive(Parser)]
struct Arguments {
    /// Files of prose to train on
    #[arg(required = true)]
    train: Vec<PathBuf>,
    /// Files of prose that the trainer does not see
    #[arg(long, required = true, num_args = 1..)]
    unseen: Vec<PathBuf>,
    /// How long to repeat the measurements of each timed lexicon
    #[arg(short, long, default_value_t = 5)]
    seconds: u64,
}

fn read(paths: &[PathBuf]) -> Result<String> {
    let read = |path: &PathBuf| {
        std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
    };
    paths.iter().map(read).collect()
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let (seen, unseen) = (read(&arguments.train)?, read(&arguments.unseen)?);
    println!("{}\n", machine::description());

    let headings = ["Templates", "Ids", "Ids ÷ atoms", "File ÷ text", "Training"];
    let mut ids = Table::new("Ids for unseen text", headings);
    let mut timed = Vec::new();
    for size in SIZES {
        let (training, lexicon) = time(|| train([&seen], &Options::new().templates(size)));
        let lexicon = lexicon?;
        let built = Encoder::new(&lexicon)?.encode(&unseen)?;
        (ids.row(Count(lexicon.templates().len())).cell(Count(built.id_count())))
            .cell(Count(built.id_count()) / Count(built.atom_count()))
            .cell(Count(built.as_bytes().len()) / Count(unseen.len()))
            .cell(training);
        if TIMED_SIZES.contains(&size) {
            timed.push(lexicon);
        }
    }
    ids.note(format!("{} bytes seen, {} unseen", Count(seen.len()), Count(unseen.len())));
    println!("{ids}");

    let (text, budget) = (seen + &unseen, Duration::from_secs(arguments.seconds));
    timed.iter().try_for_each(|lexicon| speed(lexicon, &text, budget).map(|t| println!("{t}")))
}

/// The baseline: the least that any tokeniser must do.
fn split_and_copy(text: &str, out: &mut String) {
    out.clear();
    text.split_ascii_whitespace().for_each(|word| out.push_str(word));
}

fn open_and_decode(bytes: &[u8], lexicon: &LexiconBuf, out: &mut String) -> Result<()> {
    out.clear();
    Ok(Stream::new(bytes)?.decode(lexicon, out)?)
}

fn speed(lexicon: &LexiconBuf, text: &str, budget: Duration) -> Result<Table> {
    let encoder = Encoder::new(lexicon)?;
    let texts = [text.to_owned(), text.repeat(10)];
    let streams = [encoder.encode(&texts[0])?, encoder.encode(&texts[1])?];
    let (mut copied, mut decoded) = (String::new(), String::new());
    for (text, stream) in texts.iter().zip(&streams) {
        open_and_decode(stream.as_bytes(), lexicon, &mut decoded)?;
        ensure!(decoded == *text, "the text did not come back");
    }

    let mut race = Race::new(texts.len());
    race.enter(|case| split_and_copy(&texts[case], std::hint::black_box(&mut copied)));
    race.enter(|case| encoder.encode(&texts[case]));
    race.enter(|case| open_and_decode(streams[case].as_bytes(), lexicon, &mut decoded));
    let times = race.run(budget);

    let title = format!("Speed with {} templates", Count(lexicon.templates().len()));
    let bytes = format!("{} bytes", Count(text.len()));
    let headings = ["Work", &bytes, "× baseline", "Ten times the text", "× baseline", "Growth"];
    let mut table = Table::new(title, headings);
    for (work, own) in ["Split and copy", "Encode", "Check and decode"].into_iter().zip(&times) {
        table.row(work);
        for (&own, &baseline) in own.iter().zip(&times[0]) {
            table.cell(own).cell(own / baseline);
        }
        table.cell(own[1] / own[0]);
    }
    Ok(table)
}
