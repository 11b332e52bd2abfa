//! Every small damage to a file gives an error or a usable index.

use shapedex_reader::Index;
use shapedex_tests::exercise::open_and_use;
use shapedex_tests::mend;
use shapedex_tests::tagged::Tagged;

use crate::samples::*;

/// Names the damage if `open_and_use` panics.
fn survives(bytes: &[u8]) -> bool {
    let outcome = std::panic::catch_unwind(|| open_and_use(bytes));
    outcome.unwrap_or_else(|_| panic!("panicked on b\"{}\"", bytes.escape_ascii()))
}

fn survives_every_truncation_and_changed_byte(file: &[u8]) {
    assert!(survives(file));
    for len in 0..file.len() {
        let mut cut = file[..len].to_vec();
        assert!(!survives(&cut), "accepted the first {len} bytes");
        mend::length_and_checksum(&mut cut);
        assert!(!survives(&cut), "accepted the first {len} bytes, mended");
    }

    let mut accepted = 0;
    for at in 0..file.len() {
        for change in 1..=u8::MAX {
            let mut changed = file.to_vec();
            changed[at] ^= change;
            let mut mended = changed.clone();
            mend::checksum(&mut mended);
            accepted += usize::from(mended != file && survives(&mended));
            // The header-only constructor ignores the checksum, so `survives` has covered it.
            assert!(changed == mended || Index::new(&changed).is_err());
        }
    }
    assert!(accepted > 0, "no change got past the checks, so no operation was tested");
}

fn hand_built_survives(file: &Tagged) {
    survives_every_truncation_and_changed_byte(&sealed(file));
}

#[test]
fn a_raw_wpv3_file_survives_damage() {
    hand_built_survives(&wpv3_raw());
}

#[test]
fn a_delta_wpv3_file_survives_damage() {
    hand_built_survives(&wpv3_delta());
}

#[test]
fn a_wide_file_with_numeric_ids_survives_damage() {
    hand_built_survives(&wide());
}

#[test]
fn a_wide_file_with_text_ids_survives_damage() {
    hand_built_survives(&wide_with_text_ids());
}

#[test]
fn a_wide_file_with_packed_codes_survives_damage() {
    let tokens = [" ", "a", "É", "te", "誌", "leche "].map(String::from);
    let records = [vec![5, 3], vec![3, 1], vec![2, 0, 4], vec![5, 3, 1, 0, 2, 1, 4, 4, 3]];
    survives_every_truncation_and_changed_byte(&wide_of_width(11, &tokens, &records).0);
}

#[test]
fn new_catches_every_flipped_bit_and_truncation_of_a_wide_file() {
    let [_, (catalogue, _)] = catalogue();
    for mut file in [catalogue.as_bytes().to_vec(), sealed(&wide()), sealed(&wide_with_text_ids())]
    {
        for at in 0..file.len() {
            assert!(Index::new(&file[..at]).is_err(), "accepted the first {at} bytes");
            for bit in 0..8 {
                file[at] ^= 1 << bit;
                assert!(Index::new(&file).is_err(), "accepted a flip of bit {bit} of byte {at}");
                file[at] ^= 1 << bit;
            }
        }
    }
}
