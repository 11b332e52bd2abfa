//! Builds an index of each kind, and records what each operation gives on the host.
//!
//! `FIRMWARE_NAMES` is the path of a list of names, and `FIRMWARE_WORDS` adds words to search for.
//! `FIRMWARE_SHOP` is the path of an index whose first two fields are a category and a price.

mod choose;
#[path = "../src/operation.rs"]
mod operation;

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use shapedex_reader::Index;
use shapedex_writer::wpv3::{Builder, DictionaryMode};
use shapedex_writer::{Built, Entry, FieldSpec, Format, Options, build};

use self::operation::Operation;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SAMPLE: &str = "../../data/catalogue.txt";
/// What the enlarged flash has left beside the code and the keys.
const MAX_INDEX_LEN: usize = 768 * 1024;
/// WPV3IDX1 is the larger layout, so it gets only the start of a long list.
const MAX_WPV3_NAMES: usize = 2_000;

fn main() {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    if let Err(error) = write_suites() {
        println!("cargo::error={error}");
    }
}

fn write_suites() -> Result<()> {
    let names = read_names(&setting("FIRMWARE_NAMES").unwrap_or_else(|| SAMPLE.into()))?;
    let words = setting("FIRMWARE_WORDS").unwrap_or_default();
    let wide = build(&names, &Options::new().format(Format::Wide))?;
    write_searches("wide", "Wide layout", &wide, &words)?;

    let keys = choose::keys(&names);
    let typing = Vec::from_iter(keys.iter().map(|key| Operation::Suggest(key)));
    let listed = Options::new().word_index(true);
    write_suite("listed", "Word index", build(&names, &listed)?, &typing)?;
    write_suite("weighted", "Word index and weights", weighted(&names)?.build(&listed)?, &typing)?;

    write_shop(&names)?;

    let wpv3 = Options::new().format(Format::Wpv3);
    let (source, built) = match build(names.iter().take(MAX_WPV3_NAMES), &wpv3) {
        Ok(built) => ("", built),
        Err(_) => (", of the sample as the list does not fit", build(read_names(SAMPLE)?, &wpv3)?),
    };
    let title = format!("WPV3IDX1 with a delta dictionary{source}");
    write_searches("wpv3", &title, &with_delta_dictionary(&built)?, &words)
}

/// Types names of a shop key by key, each with a filter on its own category.
fn write_shop(names: &[String]) -> Result<()> {
    let bytes = match setting("FIRMWARE_SHOP") {
        Some(path) => {
            println!("cargo::rerun-if-changed={path}");
            fs::read(&path).map_err(|error| format!("cannot read {path}: {error}"))?
        }
        None => made_up_shop(names)?.into_bytes(),
    };
    let index = Index::new(&bytes)?;
    let fields = Vec::from_iter(index.fields());
    let [category, _price, ..] = &fields[..] else {
        return Err("the shop needs two fields".into());
    };
    let mut products = Vec::from_iter(
        index
            .records()
            .filter_map(|record| Some((record.to_string(), record.field(category)?.to_string()))),
    );
    products.sort();
    let keys = Vec::from_iter(choose::keys_of_each(&products, |(name, _)| name));
    let typing = Vec::from_iter(
        keys.iter().map(|(typed, (_, category))| Operation::Shop { typed, category }),
    );
    write_suite("shop", "Word index and fields, filtered", &bytes, &typing)
}

/// A shop in which the first word of a name is its category, and its length the price.
fn made_up_shop(names: &[String]) -> Result<Built> {
    let mut builder =
        shapedex_writer::Builder::with_fields(["category", "price"].map(FieldSpec::stored))?;
    for name in names {
        let entry = Entry::new(name).field("price", name.len().to_string());
        builder.push(entry.field("category", name.split(' ').next().unwrap_or(name)))?;
    }
    Ok(builder.build(&Options::new().word_index(true))?)
}

/// Weights that follow Zipf's law, as sales do, in an order that has nothing to do with the names.
fn weighted(names: &[String]) -> Result<shapedex_writer::Builder> {
    let mut builder = shapedex_writer::Builder::new();
    for (number, name) in (0_u32..).zip(names) {
        let place = number.wrapping_mul(0x9E37_79B9) % names.len() as u32;
        builder.push(Entry::new(name).weight(1_000_000 / (place + 1)))?;
    }
    Ok(builder)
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

fn write_searches(stem: &str, title: &str, built: &Built, words: &str) -> Result<()> {
    let names: Vec<_> = Index::new(built)?.records().map(|record| record.to_string()).collect();
    let queries = choose::Queries::new(&names, words).ok_or("no name can serve as a query")?;
    write_suite(stem, title, built, &queries.operations())
}

/// Writes an index, and a `Suite` expression that includes it.
fn write_suite(
    stem: &str,
    title: &str,
    built: impl AsRef<[u8]>,
    operations: &[Operation],
) -> Result<()> {
    let bytes = built.as_ref();
    let len = bytes.len();
    if len > MAX_INDEX_LEN {
        let room = format!("the flash has room for {MAX_INDEX_LEN}: use fewer names");
        return Err(format!("the {stem} index takes {len} bytes, but {room}").into());
    }
    let index = Index::new(bytes)?;
    let mut cases = String::new();
    for operation in operations {
        writeln!(cases, "({operation:?}, {:?}),", operation.run(&index))?;
    }

    let title = format!("{title}: {} names in {len} bytes of flash", index.len());
    let source = format!(
        "{{
            use firmware_measure::{{Operation::*, Outcome, Suite}};
            #[allow(unused_imports)]
            use shapedex_reader::search::Mode::*;
            Suite {{ title: {title:?}, bytes: include_bytes!(\"{stem}.idx\"), cases: &[{cases}] }}
        }}"
    );
    let path = Path::new(&env::var("OUT_DIR")?).join(stem);
    fs::write(path.with_extension("idx"), bytes)?;
    Ok(fs::write(path.with_extension("rs"), source)?)
}
