//! The original writer's files, a separately written decoder, and real lists of names.

use std::process::Command;

use shapedex_tests::data;
use shapedex_writer::Format;
use shapedex_writer::wpv3::{Builder, DictionaryMode};

use crate::lists::{CYRILLIC_AND_GREEK, round_trip, transliterated};

fn corpus(name: &str) -> Vec<String> {
    data::lines(&data::reference(&format!("corpora/{name}.txt")))
}

/// Builds WPV3IDX1, checks that `wpv3_check.py` reads it as we do, and returns its size.
fn checked_wpv3_size(names: &[String]) -> usize {
    let index = round_trip(names, Format::Wpv3);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, index.as_bytes()).unwrap();
    let checker = data::reference("tools/wpv3_check.py");
    let output = Command::new("python3").arg(checker).arg(file.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let ours: String = index.records().map(|record| format!("{record}\n")).collect();
    assert!(output.stdout == ours.as_bytes(), "the decoders disagree");
    index.as_bytes().len()
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn every_version_1_fixture_is_written_byte_for_byte() {
    for name in ["raw-small", "tie-raw", "delta-utf8", "big-counts", "limits-255", "products-250"] {
        let read =
            |ending| std::fs::read(data::reference(&format!("fixtures/wpv3/{name}.{ending}")));
        let mut input: serde_json::Value =
            serde_json::from_slice(&read("input.json").unwrap()).unwrap();
        let tokens: Vec<String> = serde_json::from_value(input["dictionary"].take()).unwrap();
        let records: Vec<Vec<Vec<u8>>> = serde_json::from_value(input["records"].take()).unwrap();

        let mut builder = Builder::new(tokens).unwrap();
        records.iter().for_each(|words| builder.push(words).unwrap());
        let built = builder.build(DictionaryMode::Smallest).unwrap();
        assert!(built.as_bytes() == read("idx").unwrap(), "{name}");
    }
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn wpv3_files_of_real_lists_are_valid_and_small() {
    for (name, most) in [("products-es", 268_000), ("unicode-names", 320_000)] {
        let size = checked_wpv3_size(&corpus(name));
        assert!(size <= most, "{name} takes {size} bytes");
    }
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_catalogue_is_as_small_in_cyrillic_or_greek_letters() {
    for script in CYRILLIC_AND_GREEK {
        let names = transliterated(&corpus("products-es"), script);
        let size = checked_wpv3_size(&names);
        assert!(size <= 268_000, "{script:?} takes {size} bytes");
    }
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn wide_files_of_real_lists_are_small() {
    for (name, most) in [
        ("products-es", 178_000),
        ("pci-devices", 178_000),
        ("unicode-names", 194_000),
        ("skk-ja", 1_640_000),
    ] {
        let size = round_trip(&corpus(name), Format::Wide).as_bytes().len();
        assert!(size <= most, "{name} takes {size} bytes");
    }
}
