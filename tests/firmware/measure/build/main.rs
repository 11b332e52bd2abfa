//! Builds an index in each layout, and records what each operation gives on the host.
//!
//! `FIRMWARE_NAMES` is the path of a list of names, and `FIRMWARE_WORDS` adds words to search for.

mod choose;
#[path = "../src/operation.rs"]
mod operation;

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use shapedex_reader::Index;
use shapedex_writer::wpv3::{Builder, DictionaryMode};
use shapedex_writer::{Built, Format, Options, build};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SAMPLE: &str = "../../data/catalogue.txt";
/// What 256 KiB of flash has left beside the code.
const MAX_INDEX_LEN: usize = 208 * 1024;
/// WPV3IDX1 is the larger layout, so it gets only the start of a long list.
const MAX_WPV3_NAMES: usize = 2_000;

fn main() {
    println!("cargo::rustc-link-search={}/../example/memory/arm", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    if let Err(error) = write_suites() {
        println!("cargo::error={error}");
    }
}

fn write_suites() -> Result<()> {
    let names = read_names(&setting("FIRMWARE_NAMES").unwrap_or_else(|| SAMPLE.into()))?;
    let words = setting("FIRMWARE_WORDS").unwrap_or_default();
    let wide = build(&names, &Options::new().format(Format::Wide))?;
    write_suite("wide", "Wide layout", wide.as_bytes(), &words)?;

    let wpv3 = Options::new().format(Format::Wpv3);
    let (source, built) = match build(names.iter().take(MAX_WPV3_NAMES), &wpv3) {
        Ok(built) => ("", built),
        Err(_) => (", of the sample as the list does not fit", build(read_names(SAMPLE)?, &wpv3)?),
    };
    let title = format!("WPV3IDX1 with a delta dictionary{source}");
    write_suite("wpv3", &title, with_delta_dictionary(&built)?.as_bytes(), &words)
}

fn setting(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok()
}

fn read_names(path: &str) -> Result<Vec<String>> {
    println!("cargo::rerun-if-changed={path}");
    let text = fs::read_to_string(path).map_err(|error| format!("cannot read {path}: {error}"))?;
    Ok(text.lines().filter(|line| !line.trim().is_empty()).map(String::from).collect())
}

/// The same records with the kind of dictionary that is dearer to read, even where it is larger.
fn with_delta_dictionary(built: &Built) -> Result<Built> {
    let index = Index::new(built.as_bytes())?;
    let mut builder = Builder::new(index.tokens().map(|token| token.to_string()))?;
    for record in index.records() {
        let mut codes = record.codes().map(|code| code.get() as u8);
        let words = record.shape().word_sizes();
        builder.push(words.map(|size| codes.by_ref().take(size).collect::<Vec<_>>()))?;
    }
    Ok(builder.build(DictionaryMode::Delta)?)
}

/// Writes an index, and a `Suite` expression that includes it.
fn write_suite(stem: &str, title: &str, bytes: &[u8], words: &str) -> Result<()> {
    let len = bytes.len();
    if len > MAX_INDEX_LEN {
        let room = format!("the micro:bit has room for {MAX_INDEX_LEN}: use fewer names");
        return Err(format!("the {stem} index takes {len} bytes, but {room}").into());
    }
    let index = Index::new(bytes)?;
    let names: Vec<_> = index.records().map(|record| record.to_string()).collect();
    let queries = choose::Queries::new(&names, words).ok_or("no name can serve as a query")?;
    let mut cases = String::new();
    for operation in queries.operations() {
        writeln!(cases, "({operation:?}, {:?}),", operation.run(&index))?;
    }

    let title = format!("{title}: {} names in {len} bytes of flash", index.len());
    let source = format!(
        "{{
            use firmware_measure::{{Operation::*, Outcome, Suite}};
            use shapedex_reader::search::Mode::*;
            Suite {{ title: {title:?}, bytes: include_bytes!(\"{stem}.idx\"), cases: &[{cases}] }}
        }}"
    );
    let path = Path::new(&env::var("OUT_DIR")?).join(stem);
    fs::write(path.with_extension("idx"), bytes)?;
    Ok(fs::write(path.with_extension("rs"), source)?)
}
