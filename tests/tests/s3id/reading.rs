//! What the reader answers about the golden index.

use shapedex_reader::format::s3id::{Hashes, level_bit};
use shapedex_reader::s3id::{Files, Prefix, PrefixIndex, Section, Tier, Totals};
use shapedex_tests::allocations;
use shapedex_tests::s3id::{golden, read_files};
use shapedex_writer::s3id::verify;

use crate::samples::{assert_same_binary_files, built};

fn texts<'a, B: AsRef<[u8]> + 'a>(prefixes: impl Iterator<Item = Prefix<'a, B>>) -> Vec<&'a str> {
    prefixes.map(|prefix| str::from_utf8(prefix.text()).unwrap()).collect()
}

#[test]
fn the_golden_index_verifies_and_is_what_the_writer_still_writes() {
    let index = verify(golden()).unwrap().into_index();
    let totals = Totals { object_count: 8, total_bytes: 5_000_253_136 };
    assert_eq!((index.len(), index.root().unwrap().totals()), (11, totals));
    assert!(index.tiers().eq([Tier::Standard, Tier::Glacier, Tier::IntelligentArchive]));
    assert_same_binary_files(&built().path("idx"), &golden());
}

#[test]
fn hashes_match_the_formats_check_values() {
    let hashes = Hashes { key: 0xf134_5dee_293e_3f03, fingerprint: 0xdc69_a0eb_f793_7d97 };
    assert_eq!(Hashes::of(b"data//"), hashes);
    assert_eq!(level_bit(0, hashes.key, u32::MAX), 0x8f6c_6219_76e7_63d6 % (64 * 0xffff_ffff));
    assert_eq!(level_bit(1, hashes.key, 1), 28);
}

#[test]
fn descendants_are_listed_by_level_and_filtered_by_both_totals() {
    let index = PrefixIndex::open_mmap(golden()).unwrap();
    let root = index.root().unwrap();
    assert_eq!(texts(root.children().rev()), ["logs/", "logs-old/", "fotos/", "/"]);
    let at_least = |object_count, total_bytes| {
        texts(root.children().at_least(Totals { object_count, total_bytes }))
    };
    assert_eq!(at_least(2, 0), ["logs-old/", "logs/"]);
    assert_eq!(at_least(0, 250_000), ["fotos/", "logs/"]);
    assert_eq!(at_least(2, 8), ["logs/"]);
    assert!(index.get(index.len()).is_none());
}

#[test]
fn a_rank_table_that_is_too_short_is_refused() {
    let index = PrefixIndex::new(read_files(&golden())).unwrap();
    let needed = index.rank_table_len();
    assert_eq!(index.with_rank_table(vec![0; needed - 1]).unwrap_err().needed, needed);
}

#[test]
fn opening_and_querying_allocate_nothing() {
    let owned = read_files(&golden());
    let count = allocations::count(|| {
        let files: Files<&[u8]> =
            Section::all().filter_map(|section| Some((section, owned.get(section)?))).collect();
        let index = PrefixIndex::new(files).unwrap().with_rank_table([0; 16]).unwrap();
        let logs = index.find("logs/").unwrap();
        assert_eq!((logs.tiers().count(), logs.subtree().count()), (2, 5));
        assert_eq!(logs.descendants_at(2).count(), 2);
    });
    assert_eq!(count, 0);
}
