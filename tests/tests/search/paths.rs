//! Runs one query by every path: each instruction set, with a searcher and without.

use shapedex_reader::search::{Mode, Query, Searcher, Simd};
use shapedex_reader::{Index, Record};
use shapedex_writer::{Format, Options, build};

pub(crate) const MODES: [Mode; 5] =
    [Mode::Words, Mode::Contains, Mode::Prefix, Mode::Exact, Mode::Fuzzy];

pub(crate) type Owned = Index<Vec<u8>>;

pub(crate) fn both_layouts(names: &[impl AsRef<str>]) -> [Owned; 2] {
    [Format::Wpv3, Format::Wide].map(|format| {
        Index::new(build(names, &Options::new().format(format)).unwrap().into_bytes()).unwrap()
    })
}

/// Searches `index` with each query, checks that all paths agree, and passes on what they found.
pub(crate) fn search_each<'q>(
    index: &Owned,
    queries: impl IntoIterator<Item = Query<'q>>,
    mut check: impl FnMut(&Query<'q>, &[Record<'_>]),
) {
    // Memory may hold anything, at any alignment.
    let mut memory = vec![0xA5; Searcher::memory_len(index) + 1];
    let mut searcher = Searcher::new(index, &mut memory[1..]).unwrap();
    for query in queries {
        let found: Vec<_> = index.records().filter(|record| query.matches(*record)).collect();
        let positions: Vec<_> = found.iter().map(Record::position).collect();
        for simd in [Simd::Portable, Simd::Avx2, Simd::Avx512] {
            let query = query.clone().with_simd(simd);
            let unaided: Vec<_> = index.search(&query).map(|record| record.position()).collect();
            let aided: Vec<_> = searcher.search(&query).map(|record| record.position()).collect();
            assert_eq!(unaided, positions, "{query:?} with {simd:?} in {index:?}");
            assert_eq!(aided, positions, "{query:?} with {simd:?} and a searcher in {index:?}");
        }
        check(&query, &found);
    }
}
