//! Search needs no heap.

use shapedex_reader::search::{Query, Searcher};
use shapedex_tests::allocations::{Counting, count};
use shapedex_tests::data;

use crate::paths::{MODES, both_layouts};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn searching_ranking_and_highlighting_allocate_nothing() {
    let names = data::lines(&data::bundled("catalogue.txt"));
    for index in both_layouts(&names) {
        let mut memory = vec![0; Searcher::memory_len(&index)];
        for mode in MODES {
            let allocations = count(|| {
                let query = Query::new(&names[0], mode).unwrap();
                let best = index.search(&query).top::<10>();
                let mut searcher = Searcher::new(&index, &mut memory).unwrap();
                assert_eq!(searcher.search(&query).top::<10>().len(), best.len());
                assert!(query.ranges(best[0]).count() > 0);
            });
            assert_eq!(allocations, 0, "{mode:?}");
        }
    }
}
