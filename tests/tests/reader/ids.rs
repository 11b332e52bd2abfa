//! Ids and weights, and lookup by id.

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::{Id, Index};
use shapedex_tests::seeded;
use shapedex_writer::{Builder, Entry, Options};

use crate::samples::*;

fn found<'a>(index: &Index<Vec<u8>>, id: impl Into<Id<'a>>) -> Vec<u32> {
    index.find_by_id(id).map(|record| record.position().get()).collect()
}

/// Asserts that each row's id and weight come back, and that each id finds just its records.
fn assert_kept(rows: &[(String, u32)], absent: &str) {
    let mut builder = Builder::new();
    for (row, (id, weight)) in rows.iter().enumerate() {
        builder.push(Entry::new(["tea", "rice", "beans"][row % 3]).id(id).weight(*weight)).unwrap();
    }
    for id_order in [true, false] {
        let built = builder.build(&Options::new().id_order(id_order)).unwrap();
        let index = Index::new(built.as_bytes().to_vec()).unwrap();
        let placed = || rows.iter().zip(built.positions());
        for ((id, weight), position) in placed() {
            let record = index.get(position.index()).unwrap();
            assert_eq!((&record.id().unwrap().to_string(), record.weight()), (id, Some(*weight)));
        }
        for id in rows.iter().map(|row| &*row.0).chain([absent]) {
            let mut expected: Vec<_> =
                placed().filter(|(row, _)| row.0 == id).map(|(_, at)| at.get()).collect();
            expected.sort_unstable();
            assert_eq!(found(&index, id), expected, "{id:?}");
        }
    }
}

#[test]
fn a_file_without_columns_has_no_ids_or_weights() {
    for (index, _) in catalogue() {
        assert!(!index.has_ids() && !index.has_weights());
        assert!(index.records().all(|record| record.id().is_none() && record.weight().is_none()));
        assert_eq!(found(index, 0), [0; 0]);
    }
}

#[test]
fn a_number_and_its_plain_digits_are_the_same_id() {
    let numbers = Index::new(sealed(&wide())).unwrap();
    assert_eq!((found(&numbers, 107), found(&numbers, "107")), (vec![0, 2], vec![0, 2]));
    for other in ["0107", "+107", "107 ", "", "18446744073709551723"] {
        assert_eq!(found(&numbers, other), [0; 0], "{other:?}");
    }

    let texts = wide_with_text_ids().with("id text", "12012").with("order", [1, 2, 0]);
    let texts = Index::new(sealed(&texts)).unwrap();
    assert_eq!((found(&texts, 12), found(&texts, "012")), (vec![0], vec![2]));
}

#[test]
fn ids_of_every_width_come_back() {
    for bits in 0..=64 {
        let largest = u64::MAX.checked_shr(64 - bits).unwrap_or(0);
        let rows: Vec<_> = (0..11).map(|n| ((largest / 5 * (n % 5)).to_string(), 7)).collect();
        assert_kept(&[&rows[..], &[(largest.to_string(), 7)]].concat(), "2");
    }
}

proptest! {
    #![proptest_config(seeded::cases(32))]

    #[test]
    fn numeric_ids_find_their_records(rows in vec(("[1-3][0-2]?", any::<u32>()), 1..40), absent in "[0-9]{1,2}") {
        assert_kept(&rows, &absent);
    }

    #[test]
    fn text_ids_find_their_records(rows in vec(("[01aé]{1,3}", 0..3_u32), 1..40), absent in "[01zé]{0,3}") {
        assert_kept(&rows, &absent);
    }
}
