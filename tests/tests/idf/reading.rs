//! What the reader gives for valid files.

use proptest::prelude::*;
use shapedex_reader::idf::{Dictionary, EngineKind, Entry, MatchType, Problem, Section};
use shapedex_reader::{OpenError, OpenOptions};
use shapedex_tests::allocations::{self, Counting};
use shapedex_tests::idf::{Answers, to_legacy};
use shapedex_tests::seeded;

use crate::samples::{PINYIN, any_entries, any_string, build, by_hand, row, sealed};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn words<'a>(entries: impl IntoIterator<Item = Entry<'a>>) -> String {
    entries.into_iter().map(Entry::word).collect()
}

#[test]
fn reads_the_header_and_every_entry() {
    let dictionary = Dictionary::new(sealed(&by_hand())).unwrap();
    assert_eq!((dictionary.engine_kind(), dictionary.len()), (EngineKind::Pinyin, 4));
    assert_eq!(dictionary.sha256()[..4], [0x8E, 0xD0, 0xDD, 0xD7]);
    let entries = dictionary.entries();
    assert!(entries.map(|e| (e.code(), e.word(), e.log_prior().get(), e.raw_freq())).eq(PINYIN));
    assert_eq!(words(dictionary.entries().rev()), "您尼你那");
    assert!(dictionary.get(4).is_none());
    assert!(dictionary.sections().eq([
        (Section::Header, 0..96),
        (Section::Pool, 96..128),
        (Section::Entries, 128..192),
        (Section::CodeIndex, 192..229),
    ]));
}

#[test]
fn answers_alike_with_and_without_a_code_index() {
    let file = sealed(&by_hand());
    for (file, has_code_index) in [(to_legacy(&file), false), (file, true)] {
        let dictionary = Dictionary::new(file).unwrap();
        assert_eq!(dictionary.has_code_index(), has_code_index);
        assert_eq!(words(dictionary.lookup("ni")), "你尼");
        assert_eq!(words(dictionary.starting_with("ni")), "你尼您");
        assert_eq!(words(dictionary.starting_with("").top::<9>()), "你那您尼");
        assert_eq!(words(dictionary.starting_with("n").top::<0>()), "");
        assert!(dictionary.find_by_word("尼").map(|entry| entry.position().get()).eq([2]));
        for absent in ["", "n", "nb", "ninn", "ni\0", "ni\0nin", "z"] {
            assert_eq!(dictionary.lookup(absent).len(), 0, "{absent:?}");
            assert_eq!(dictionary.find_by_word(absent).count(), 0, "{absent:?}");
        }
    }
}

#[test]
fn reads_values_of_every_width() {
    for width in [2, 4, 8] {
        let values = [0_u64, 1, 3].map(|value| value.to_le_bytes()[..width].to_vec()).concat();
        let file = (by_hand().with("value width", [width as u8]))
            .with("index size", (34 + values.len() as u32).to_le_bytes())
            .with("values", values);
        assert_eq!(words(Dictionary::new(sealed(&file)).unwrap().lookup("ni")), "你尼");
    }
}

#[test]
fn an_unassigned_match_type_reads_as_exact() {
    let mut entry = row(22, 0, 99, 500);
    entry[8] = 9;
    let dictionary = Dictionary::new(sealed(&by_hand().with("entry 0", entry))).unwrap();
    assert_eq!(dictionary.get(0).unwrap().match_type(), MatchType::Exact);
}

#[test]
fn opens_a_flash_partition_at_any_alignment() {
    let file = sealed(&by_hand());
    for start in 0..8 {
        let flash = [&vec![0; start][..], &file, &[0xFF; 100]].concat();
        let options = OpenOptions::new().allow_trailing_bytes(true);
        assert_eq!(Dictionary::with_options(&flash[start..], options).unwrap().as_bytes(), file);
    }
}

#[test]
fn maps_a_file_and_checks_it_as_asked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pinyin.idf");
    assert!(matches!(Dictionary::open_mmap(&path), Err(OpenError::Io { .. })));

    std::fs::write(&path, by_hand().bytes()).unwrap();
    let Err(OpenError::Format { error, .. }) = Dictionary::open_mmap(&path) else { panic!() };
    assert!(matches!(error.problem(), Problem::ChecksumMismatch { .. }));
    let old = Dictionary::open_mmap_with(&path, OpenOptions::new().header_only(true)).unwrap();

    build(old.lookup("na")).write_to(&path).unwrap();
    assert_eq!(words(&Dictionary::open_mmap(&path).unwrap()), "那");
    assert_eq!(words(&old), "那你尼您");
}

#[test]
fn nothing_allocates() {
    let file = sealed(&by_hand());
    for file in [to_legacy(&file), file] {
        let allocations = allocations::count(|| {
            let dictionary = Dictionary::new(&file).unwrap();
            let entries = (dictionary.entries().chain(dictionary.lookup("ni")))
                .chain(dictionary.starting_with("n").top::<3>())
                .chain(dictionary.find_by_word("您"));
            assert_eq!(entries.map(|e| e.code().len() + e.word().len()).sum::<usize>(), 53);
        });
        assert_eq!(allocations, 0);
    }
}

proptest! {
    #![proptest_config(seeded::cases(96))]

    #[test]
    fn every_lookup_agrees_with_a_scan(
        entries in any_entries(),
        keys in prop::collection::vec(any_string(), 12),
    ) {
        let built = build(&entries);
        for file in [built.as_bytes(), &to_legacy(built.as_bytes())] {
            let dictionary = Dictionary::new(file).unwrap();
            let present = entries.iter().take(6).flat_map(|entry| [&entry.code, &entry.word]);
            for key in keys.iter().chain(present).map(String::as_bytes) {
                // Half a key may end inside a character.
                for key in [key, &key[..key.len() / 2]] {
                    prop_assert_eq!(Answers::of(&dictionary, key), Answers::by_scan(&dictionary, key));
                }
            }
        }
    }
}
