//! Opens any bytes as a token automaton, gzipped or plain, and uses every operation.

#![no_main]

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::corpus;
use shapedex_tests::automaton::open_and_use;
use shapedex_writer::automaton::{Options, Vocabulary, build};

fn samples() -> impl Iterator<Item = Vec<u8>> {
    let vocabulary = Vocabulary::new([(0, "1"), (1, "."), (33, "11"), (700, ".1")], 40);
    let vocabulary = vocabulary.expect("no id repeats");
    let cases = [(r"1+(\.1+)?", true), (r"1+(\.1+)?", false), ("1{1,40}", false)];
    cases.into_iter().map(move |(regex, gzip)| {
        build(regex, &vocabulary, &Options::new().gzip(gzip)).expect("tokens match").into_bytes()
    })
}

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), samples()), |input: &[u8]| {
    open_and_use(input);
});
