//! Uses every operation of a prefix index, for the tests and the fuzzer that corrupt one.

use std::fs;
use std::hint::black_box;
use std::path::{Path, PathBuf};

use shapedex_reader::s3id::{Files, PrefixIndex, Section, Totals};

/// The index that an earlier writer made of `tests/golden/s3id/inventory.csv`.
pub fn golden() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("golden/s3id/index")
}

/// Those files of an index that `directory` has.
pub fn read_files(directory: &Path) -> Files<Vec<u8>> {
    let read = |section: Section| Some((section, fs::read(directory.join(section.path())).ok()?));
    Section::all().filter_map(read).collect()
}

/// Opens `files` both ways and uses what opens. Returns whether they pass the full check.
///
/// Panics if an index that passes contradicts itself.
pub fn open_and_use<B: AsRef<[u8]> + Clone>(files: &Files<B>) -> bool {
    let is_valid = PrefixIndex::new(files.clone()).map_err(|error| error.to_string()).is_ok();
    let Ok(plain) = PrefixIndex::new_header_only(files.clone()) else {
        assert!(!is_valid, "the full check passed what the quick one refused");
        return false;
    };
    let ranked = plain.clone().with_rank_table(vec![0; plain.rank_table_len()]);
    let ranked = ranked.expect("the table has the length that was asked for");
    for prefix in plain.prefixes() {
        let found = [plain.find(prefix.text()), ranked.find(prefix.text())];
        let found = found.map(|found| found.map(|found| found.position()));
        let by_depth = prefix.descendants_at(2).map(|below| below.position());
        let by_scan = (prefix.subtree())
            .filter(|below| below.depth().checked_sub(prefix.depth()) == Some(2))
            .map(|below| below.position());
        let is_consistent = by_depth.eq(by_scan) && found == [Some(prefix.position()); 2];
        assert!(is_consistent || !is_valid, "{prefix:?}");
        black_box((prefix.tiers().count(), prefix.descendants_at(u32::MAX).next_back()));
        black_box(prefix.children().at_least(Totals::default()).count());
    }
    is_valid
}
