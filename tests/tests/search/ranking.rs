//! The order of the best matches.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use shapedex_reader::search::{Mode, Query, Searcher};
use shapedex_reader::{Index, Record};
use shapedex_tests::{model, seeded};
use shapedex_writer::{Builder, Entry, Options};

use crate::paths::{MODES, Owned};

fn weighted(names: &[(impl AsRef<str>, u32)]) -> Owned {
    let mut builder = Builder::new();
    for (name, weight) in names {
        builder.push(Entry::new(name.as_ref()).weight(*weight)).unwrap();
    }
    Index::new(builder.build(&Options::new()).unwrap().into_bytes()).unwrap()
}

#[test]
fn equality_comes_before_weight_then_start_then_length() {
    let best_first = [("C-8", 0), ("Kit C-8", 9), ("C-8 Pro", 1), ("C-8 Deluxe", 1), ("8 C", 1)];
    let index = weighted(&best_first);
    let query = Query::new("c-8", Mode::Words).unwrap();
    assert_eq!(index.search(&query).top::<8>(), best_first.map(|(name, _)| name));
    assert_eq!(index.search(&query).top::<2>(), ["C-8", "Kit C-8"]);
    assert!(index.search(&query).top::<0>().is_empty());
}

proptest! {
    #![proptest_config(seeded::cases(128))]

    #[test]
    fn the_top_is_the_start_of_a_full_sort(
        names in vec(("[abá][abB ]{0,4}", 0..3_u32), 1..30),
        text in "[ab]{1,2}( b?)?",
        mode in select(&MODES),
    ) {
        let (index, query) = (weighted(&names), Query::new(&text, mode).unwrap());
        let mut sorted: Vec<_> = index.search(&query).collect();
        sorted.sort_by_key(|record| model::rank(&record.to_string(), record.weight().unwrap(), &text, mode));
        sorted.truncate(5);

        let positions = |records: &[Record<'_>]| Vec::from_iter(records.iter().map(Record::position));
        let mut memory = vec![0; Searcher::memory_len(&index)];
        let mut searcher = Searcher::new(&index, &mut memory).unwrap();
        prop_assert_eq!(positions(&index.search(&query).top::<5>()), positions(&sorted));
        prop_assert_eq!(positions(&searcher.search(&query).top::<5>()), positions(&sorted));
    }
}
