//! Every small damage to a file gives an error or a usable dictionary.

use shapedex_reader::idf::Dictionary;
use shapedex_tests::idf::{mend, open_and_use, to_legacy};

use crate::samples::{by_hand, fields, sealed};

fn files() -> [Vec<u8>; 2] {
    let file = sealed(&by_hand());
    [to_legacy(&file), file]
}

#[test]
fn every_truncation_is_refused() {
    for file in files() {
        assert!(open_and_use(&file));
        for len in 0..file.len() {
            let mut cut = file[..len].to_vec();
            mend(&mut cut);
            assert!(!open_and_use(&cut), "accepted the first {len} bytes");
        }
    }
}

fn each_changed_byte(mut check: impl FnMut(&[u8], Vec<u8>)) {
    for file in files() {
        for (at, change) in (0..file.len()).flat_map(|at| (1..=u8::MAX).map(move |c| (at, c))) {
            let mut changed = file.clone();
            changed[at] ^= change;
            check(&file, changed);
        }
    }
}

#[test]
fn no_changed_byte_alters_the_entries_unnoticed() {
    each_changed_byte(|file, changed| {
        if let Ok(changed) = Dictionary::new(changed) {
            assert_eq!(fields(&changed), fields(&Dictionary::new(file).unwrap()));
        }
    });
}

#[test]
fn a_changed_byte_under_a_right_hash_is_refused_or_answered_rightly() {
    let mut accepted = 0;
    each_changed_byte(|file, mut changed| {
        mend(&mut changed);
        accepted += usize::from(changed != file && open_and_use(&changed));
    });
    assert!(accepted > 0, "no change got past the checks, so no answer was compared");
}
