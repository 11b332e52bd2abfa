//! Searches an index in every mode and every way.

use shapedex_reader::search::{Mode, Query, Searcher};
use shapedex_reader::{Index, Position, Record};
use shapedex_tests::model;

const MODES: [Mode; 5] = [Mode::Words, Mode::Contains, Mode::Prefix, Mode::Exact, Mode::Fuzzy];
const TOP: usize = 3;

/// Nothing may panic. If the index was fully checked, the results must also be the naive model's.
pub fn check(index: &Index<&[u8]>, text: &str, is_checked: bool) {
    let mut memory = vec![0xAA; Searcher::memory_len(index)];
    let mut searcher = Searcher::new(index, &mut memory).expect("the memory is as long as asked");
    for mode in MODES {
        let Ok(query) = Query::new(text, mode) else { continue };
        let mut found: Vec<_> = index.search(&query).collect();
        let with_memory = positions(searcher.search(&query));
        let best = index.search(&query).top::<TOP>();
        let ranges: Vec<Vec<_>> = found.iter().map(|hit| query.ranges(*hit).collect()).collect();
        if !is_checked {
            continue;
        }

        let is_match = |record: &Record| model::matches(&record.to_string(), text, mode);
        let expected = positions(index.records().filter(is_match));
        assert_eq!(positions(found.iter().copied()), expected, "{mode:?} {text:?}");
        assert_eq!(with_memory, expected, "{mode:?} {text:?} with memory");

        for (record, ranges) in found.iter().zip(ranges) {
            let name = record.to_string();
            assert!(ranges.iter().all(|range| name.get(range.clone()).is_some()), "{ranges:?}");
            assert!(ranges.is_sorted_by_key(|range| range.start), "{ranges:?}");
        }
        found.sort_by_key(|record| query.rank(*record));
        found.truncate(TOP);
        assert_eq!(positions(best), positions(found), "the best of {mode:?} {text:?}");
    }
}

fn positions<'a>(records: impl IntoIterator<Item = Record<'a>>) -> Vec<Position> {
    records.into_iter().map(|record| record.position()).collect()
}
