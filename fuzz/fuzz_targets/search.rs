//! Searches any file that opens, and compares the results with the naive model's.
//!
//! The input is a line with the query, then the file. So the fuzzer also splits names into tokens
//! in ways that the writer never would.

#![no_main]

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::{corpus, samples, search};
use shapedex_reader::Index;
use shapedex_tests::mend;

const QUERIES: [&str; 7] =
    ["tin vino", "ÉCLAIR", "chocolaet", "Dark chocolate 70% 100 g", "strass", "パック", "чер"];

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), seeds()), |input: &[u8]| {
    let mut parts = input.splitn(2, |byte| *byte == b'\n');
    let (Some(query), Some(file)) = (parts.next(), parts.next()) else { return };
    let mut file = file.to_vec();
    mend::length_and_checksum(&mut file);
    if let Ok(index) = Index::new_header_only(&file[..]) {
        search::check(&index, &String::from_utf8_lossy(query), Index::new(&file).is_ok());
    }
});

fn seeds() -> impl Iterator<Item = Vec<u8>> {
    let with_each_query = |file: Vec<u8>| QUERIES.map(|q| [q.as_bytes(), b"\n", &file].concat());
    samples::indexes().into_iter().flat_map(with_each_query)
}
