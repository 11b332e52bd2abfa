//! Opens any bytes as the files of a prefix index with each constructor, and uses every operation.
//!
//! An input is a sequence of files, each after a byte that names it and a 16-bit length.

#![no_main]

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::corpus;
use shapedex_reader::s3id::{Files, Section};
use shapedex_tests::s3id::{golden, open_and_use, read_files};

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), seeds()), |input: &[u8]| {
    open_and_use(&split(input));
});

fn split(mut input: &[u8]) -> Files<&[u8]> {
    let mut files = Files::new();
    while let [number, low, high, rest @ ..] = input {
        let len = usize::from(u16::from_le_bytes([*low, *high])).min(rest.len());
        if let Some(section) = Section::all().nth(usize::from(*number)) {
            files.insert(section, &rest[..len]);
        }
        input = &rest[len..];
    }
    files
}

/// The golden index with its tiers, and without, which leaves its totals free to change.
fn seeds() -> [Vec<u8>; 2] {
    let files = read_files(&golden());
    [Section::all().count(), Section::REQUIRED.len()].map(|sections| {
        let mut input = Vec::new();
        for (section, number) in Section::all().take(sections).zip(0_u8..) {
            if let Some(file) = files.get(section) {
                input.push(number);
                input.extend(u16::try_from(file.len()).expect("it is small").to_le_bytes());
                input.extend(file);
            }
        }
        assert!(open_and_use(&split(&input)), "a seed is a valid index");
        input
    })
}
