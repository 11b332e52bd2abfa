//! Opens any bytes as a name index with each constructor, and uses every operation.

#![no_main]

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::{corpus, samples};
use shapedex_tests::{exercise, mend};

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), samples::indexes()), |input: &[u8]| {
    exercise::open_and_use(input);

    let mut mended = input.to_vec();
    mend::length_and_checksum(&mut mended);
    if mended != input {
        exercise::open_and_use(&mended);
    }
});
