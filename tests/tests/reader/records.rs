//! Reaching records: by position, in order, in ranges and by run.

use std::ops::Bound;

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::format::wpv3::ShapeClass;
use shapedex_reader::{Index, Record};
use shapedex_tests::seeded;
use shapedex_writer::wpv3::{Builder, DictionaryMode};

use crate::samples::*;

fn text(record: Option<Record<'_>>) -> Option<String> {
    record.map(|record| record.to_string())
}

#[test]
fn get_gives_the_nth_record() {
    for (index, expected) in catalogue() {
        assert_eq!(&names(index), expected);
        for n in (0..=index.len()).chain([u32::MAX as usize, usize::MAX]) {
            assert_eq!(text(index.get(n)).as_ref(), expected.get(n));
            assert_eq!(text(index.records().nth(n)).as_ref(), expected.get(n));
        }
    }
}

#[test]
fn a_range_is_refused_as_a_slice_would_refuse_it() {
    let index = Index::new(wpv3_raw().bytes()).unwrap();
    let numbers = [0, 1, 2, 3, 4, usize::MAX].into_iter();
    let bounds = numbers.flat_map(|n| [Bound::Included(n), Bound::Excluded(n), Bound::Unbounded]);
    for range in bounds.clone().flat_map(|start| bounds.clone().map(move |end| (start, end))) {
        match (index.range(range), WPV3_NAMES.get(range)) {
            (Some(records), Some(names)) => assert!(records.eq(names.iter().copied()), "{range:?}"),
            (records, names) => assert!(records.is_none() && names.is_none(), "{range:?}"),
        }
    }
}

#[test]
fn ranges_can_be_read_on_other_threads() {
    for (index, expected) in catalogue() {
        let middle = index.len() / 2;
        let halves = [index.range(..middle).unwrap(), index.range(middle..).unwrap()];
        let read = std::thread::scope(|scope| {
            let threads =
                halves.map(|half| scope.spawn(|| half.map(|r| r.to_string()).collect::<Vec<_>>()));
            threads.map(|thread| thread.join().unwrap())
        });
        assert_eq!(&read.concat(), expected);
    }
}

#[test]
fn runs_cover_the_records_in_order_and_share_their_shape() {
    for (index, expected) in catalogue() {
        assert!(index.runs().flat_map(|run| run.records()).eq(expected.iter().map(String::as_str)));
        assert!(index.runs().all(|run| run.records().all(|record| record.shape() == run.shape())));
    }
}

#[test]
fn a_record_gives_its_shape_and_codes() {
    let index = Index::new(wpv3_raw().bytes()).unwrap();
    let record = index.get(2).unwrap();
    assert_eq!((record.shape().class(), record.shape().code_count()), (Some(ShapeClass::Long), 6));
    assert_eq!(record.shape().to_string(), "[5, 1]");
    assert!(record.codes().map(|code| code.get()).eq([1, 4, 2, 1, 3, 4]));

    let index = Index::new(sealed(&wide())).unwrap();
    let record = index.get(2).unwrap();
    assert_eq!((record.shape().class(), record.shape().to_string()), (None, "[3]".into()));
    assert!(record.codes().map(|code| index.token(code).unwrap().text()).eq(["te", " ", "a"]));
}

#[test]
fn a_shape_with_no_records_is_passed_over() {
    let file =
        wpv3_raw().with("record count", le32(2)).with("usage", [1, 0, 1]).with("record 1", []);
    let index = Index::new(file.bytes()).unwrap();
    assert_eq!(names(&index), [WPV3_NAMES[0], WPV3_NAMES[2]]);
    assert_eq!(index.get(1).unwrap(), WPV3_NAMES[2]);
}

#[test]
fn an_empty_index_has_no_records() {
    for (index, _) in built(&[""; 0]) {
        assert!(index.is_empty() && index.get(0).is_none() && index.records().next().is_none());
        assert_eq!((index.runs().len(), index.range(..).unwrap().len()), (0, 0));
    }
}

#[test]
fn get_finds_every_record_of_a_wide_file_with_more_than_256_runs() {
    let copies =
        |len: usize| vec![vec![(len % 2) as u16; len]; if len % 50 == 1 { 100 } else { 1 }];
    let records: Vec<_> = (1..=320).flat_map(copies).collect();
    let (bytes, expected) = wide_of_width(8, &["a", "é"].map(String::from), &records);
    let index = Index::new(bytes).unwrap();
    assert_eq!(index.runs().len(), 320);
    for (n, name) in expected.iter().enumerate() {
        assert_eq!(index.get(n).unwrap(), name.as_str());
    }
}

proptest! {
    #![proptest_config(seeded::cases(64))]

    #[test]
    fn skipping_from_either_end_agrees_with_a_slice(steps in vec((any::<bool>(), 0..20_usize), 0..30)) {
        for (index, expected) in catalogue() {
            let (mut records, mut expected) = (index.records(), expected.iter().cloned());
            for &(from_back, n) in &steps {
                if from_back {
                    prop_assert_eq!(text(records.nth_back(n)), expected.nth_back(n));
                } else {
                    prop_assert_eq!(text(records.nth(n)), expected.nth(n));
                }
                prop_assert_eq!(records.len(), expected.len());
                prop_assert_eq!(text(records.clone().last()), expected.clone().next_back());
            }
        }
    }

    #[test]
    fn get_gives_the_nth_record_of_any_unicode(input in vec(r"\S{1,4}( \S{1,4}){0,2}", 1..8)) {
        for (index, expected) in built(&input) {
            prop_assert_eq!(&names(&index), &expected);
            for (n, name) in expected.iter().enumerate() {
                prop_assert_eq!(index.get(n).unwrap(), name.as_str());
            }
        }
    }

    #[test]
    fn get_finds_every_record_among_many_shapes(
        records in vec((vec(vec(1..=3_u8, 1..=7), 1..=9), 1..4_usize), 0..255),
    ) {
        let tokens = ["a", "bé", "c d"];
        let mut builder = Builder::new(tokens).unwrap();
        let mut expected = Vec::new();
        for (words, copies) in &records {
            let spell = |word: &Vec<u8>| word.iter().map(|code| tokens[usize::from(code - 1)]).collect();
            for _ in 0..*copies {
                builder.push(words).unwrap();
                expected.push(words.iter().map(spell).collect::<Vec<String>>().join(" "));
            }
        }
        let built = builder.build(DictionaryMode::Raw).unwrap();
        let index = Index::new(&built).unwrap();
        let scanned = names(&index);
        for (name, position) in expected.iter().zip(built.positions()) {
            prop_assert_eq!(&scanned[position.index()], name);
            prop_assert_eq!(index.get(position.index()).unwrap(), name.as_str());
        }
        crate::decoder::assert_decodes(&index, &scanned);
    }
}
