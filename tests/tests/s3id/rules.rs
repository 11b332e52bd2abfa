//! Each rule of the format, broken in an index that is built by hand.

use std::collections::HashMap;

use shapedex_reader::OpenOptions;
use shapedex_reader::format::s3id::{Hashes, level_bit};
use shapedex_reader::s3id::Problem::*;
use shapedex_reader::s3id::Section::*;
use shapedex_reader::s3id::{Files, PrefixIndex, Problem, Section, Tier};
use shapedex_tests::s3id::open_and_use;
use shapedex_tests::tagged::Tagged;

const PREFIXES: [&str; 4] = ["", "a/", "a/b/", "c/"];
/// The tags of an array's elements.
const ELEMENTS: [&str; 5] = ["0", "1", "2", "3", "4"];

#[derive(Clone)]
struct Sample(HashMap<Section, Tagged>);

fn array(section: Section, values: &[u64]) -> (Section, Tagged) {
    let width = section.width().unwrap();
    let header = Tagged::new()
        .field("magic", b"DI3S")
        .field("version", 1_u32.to_le_bytes())
        .field("count", (values.len() as u64).to_le_bytes())
        .field("width", width.to_le_bytes());
    let file = ELEMENTS
        .into_iter()
        .zip(values)
        .fold(header, |file, (tag, value)| file.field(tag, &value.to_le_bytes()[..width as usize]));
    (section, file.field("end", []))
}

/// The hash has two partitions, which no known writer makes, of one level each.
fn sample() -> Sample {
    let place = |prefix: &str| {
        let Hashes { key, fingerprint } = Hashes::of(prefix.as_bytes());
        (key % 2, level_bit(0, key, 1), fingerprint)
    };
    let mut slots = [0, 1, 2, 3];
    slots.sort_by_key(|&position| place(PREFIXES[position as usize]));
    let word = |partition| -> u64 {
        PREFIXES.map(place).iter().filter(|at| at.0 == partition).map(|at| 1 << at.1).sum()
    };
    let hash = Tagged::new()
        .field("partitions", [2])
        .field("levels", [1])
        .field("words", 1_u32.to_le_bytes())
        .field("bits", word(0).to_le_bytes())
        .field("second partition", [1, 1, 0, 0, 0])
        .field("second bits", word(1).to_le_bytes())
        .field("base", word(0).count_ones().to_le_bytes())
        .field("end", []);
    let blob = Tagged::new().field("1", "a/").field("2", "a/b/").field("3", "c/").field("end", []);
    Sample(HashMap::from([
        array(SubtreeEnd, &[3, 2, 2, 3]),
        array(Depth, &[0, 1, 2, 1]),
        array(ObjectCount, &[3, 2, 1, 1]),
        array(TotalBytes, &[70, 30, 20, 40]),
        array(MaxDepth, &[2, 2, 2, 1]),
        array(DepthOffsets, &[0, 1, 3, 4]),
        array(DepthPositions, &[0, 1, 3, 2]),
        (Hash, hash),
        array(Fingerprints, &slots.map(|position| place(PREFIXES[position as usize]).2)),
        array(SlotPositions, &slots),
        (PrefixBlob, blob),
        array(PrefixOffsets, &[0, 0, 2, 6, 8]),
        array(TierCount(Tier::Glacier), &[3, 2, 1, 1]),
        array(TierBytes(Tier::Glacier), &[70, 30, 20, 40]),
    ]))
}

impl Sample {
    fn with(mut self, section: Section, tag: &str, bytes: impl AsRef<[u8]>) -> Self {
        self.0.insert(section, self.0[&section].clone().with(tag, bytes));
        self
    }

    fn set(self, section: Section, tag: &str, value: u64) -> Self {
        self.with(section, tag, &value.to_le_bytes()[..section.width().unwrap() as usize])
    }

    fn files(&self) -> Files<Vec<u8>> {
        self.0.iter().map(|(&section, file)| (section, file.bytes())).collect()
    }

    #[track_caller]
    fn fails(&self, section: Section, tag: &str, problem: Problem) {
        let error = PrefixIndex::new(self.files()).unwrap_err();
        let expected = (section, self.0[&section].offset(tag), problem);
        assert_eq!((error.section(), error.offset(), error.problem()), expected);
        assert!(!open_and_use(&self.files()));
    }
}

/// Asserts that an element with `value` is itself blamed.
#[track_caller]
fn refuses(section: Section, tag: &str, value: u64, problem: Problem) {
    sample().set(section, tag, value).fails(section, tag, problem);
}

#[track_caller]
fn refuses_bytes(section: Section, tag: &str, bytes: impl AsRef<[u8]>, problem: Problem) {
    sample().with(section, tag, bytes).fails(section, tag, problem);
}

#[test]
fn a_hash_of_several_partitions_finds_every_prefix() {
    let partitions = PREFIXES.map(|prefix| Hashes::of(prefix.as_bytes()).key % 2);
    assert!(partitions.contains(&0) && partitions.contains(&1));
    assert!(open_and_use(&sample().files()));
}

#[test]
fn a_missing_file_is_named() {
    for &section in sample().0.keys() {
        let mut sample = sample();
        sample.0.remove(&section);
        let error = PrefixIndex::new_header_only(sample.files()).unwrap_err();
        assert_eq!((error.section(), error.problem()), (section, Missing));
    }
}

#[test]
fn tiers_may_be_left_out_altogether() {
    let mut sample = sample();
    sample.0.retain(|section, _| Section::REQUIRED.contains(section));
    assert_eq!(PrefixIndex::new(sample.files()).unwrap().root().unwrap().tiers().count(), 0);
}

#[test]
fn headers_must_be_of_this_format_and_agree() {
    refuses_bytes(Depth, "magic", b"S3ID", BadMagic { found: *b"S3ID" });
    refuses_bytes(Depth, "version", [2, 0, 0, 0], UnsupportedVersion { expected: 1, found: 2 });
    refuses_bytes(Depth, "width", [8, 0, 0, 0], WrongWidth { expected: 4, found: 8 });
    refuses(TotalBytes, "count", 3, WrongCount { expected: 4, found: 3 });
    refuses(PrefixOffsets, "count", 4, WrongCount { expected: 5, found: 4 });
    refuses(DepthOffsets, "count", 3, WrongCount { expected: 4, found: 3 });
    refuses(SubtreeEnd, "count", 1 << 32, TooManyPrefixes { count: 1 << 32 });
}

#[test]
fn files_must_have_their_exact_length_unless_padding_is_allowed() {
    sample().with(Depth, "3", []).fails(Depth, "0", Truncated { needed: 16, available: 12 });
    sample().with(PrefixBlob, "3", []).fails(
        PrefixBlob,
        "1",
        Truncated { needed: 8, available: 6 },
    );
    for section in [Depth, Hash, PrefixBlob] {
        let padded = sample().with(section, "end", [0xff; 9]);
        padded.fails(section, "end", TrailingBytes { count: 9 });
        let options = OpenOptions::new().allow_trailing_bytes(true);
        let index = PrefixIndex::with_options(padded.files(), options).unwrap();
        assert!(index.with_rank_table([0; 8]).unwrap().find("c/").is_some());
    }
}

#[test]
fn prefixes_must_start_with_the_root_ascend_and_end_in_slashes() {
    refuses(PrefixOffsets, "1", 1, WrongValue { expected: 0, found: 1 });
    refuses(PrefixOffsets, "3", 1, OutOfRange { min: 2, max: 8, found: 1 });
    refuses_bytes(PrefixBlob, "3", "cc", NoFinalSlash { position: 3 });
    refuses_bytes(PrefixBlob, "3", "a/", Unsorted { position: 3 });
    refuses(Depth, "2", 1, WrongValue { expected: 2, found: 1 });
}

#[test]
fn a_subtree_must_hold_exactly_the_descendants() {
    refuses(SubtreeEnd, "0", 4, WrongValue { expected: 3, found: 4 });
    refuses(SubtreeEnd, "2", 3, OutOfRange { min: 2, max: 2, found: 3 });
    refuses(SubtreeEnd, "1", 3, NotAChild { position: 3, parent: 1 });
    sample().set(SubtreeEnd, "1", 1).fails(SubtreeEnd, "0", NotAChild { position: 2, parent: 0 });
    let stranger = sample().with(PrefixBlob, "2", "b/b/");
    stranger.fails(SubtreeEnd, "1", NotAChild { position: 2, parent: 1 });
    refuses(MaxDepth, "3", 2, WrongValue { expected: 1, found: 2 });
}

#[test]
fn depth_lists_must_hold_each_prefix_once_in_order() {
    refuses(DepthOffsets, "3", 3, WrongValue { expected: 4, found: 3 });
    refuses(DepthOffsets, "2", 5, OutOfRange { min: 1, max: 4, found: 5 });
    refuses(DepthPositions, "2", 1, OutOfRange { min: 2, max: 3, found: 1 });
    refuses(DepthPositions, "2", 2, ListedAtWrongDepth { position: 2, depth: 1 });
}

#[test]
fn totals_must_cover_the_children_and_equal_the_tiers() {
    refuses(TotalBytes, "1", 19, LessThanChildren { position: 1 });
    refuses(TierCount(Tier::Glacier), "1", 0, LessThanChildren { position: 1 });
    refuses(TotalBytes, "2", 19, TiersDisagree { position: 2 });
    refuses(ObjectCount, "0", 4, TiersDisagree { position: 0 });
}

#[test]
fn the_hash_must_send_each_prefix_to_its_own_slot() {
    refuses_bytes(Hash, "partitions", [0], ZeroCount);
    refuses_bytes(Hash, "levels", [0], ZeroCount);
    refuses_bytes(Hash, "words", [0; 4], ZeroCount);

    let files = sample().files();
    let byte = |section, tag| files.get(section).unwrap()[sample().0[&section].offset(tag)];
    let (base, first) = (u64::from(byte(Hash, "base")), byte(SlotPositions, "0"));
    refuses_bytes(Hash, "base", [9, 0, 0, 0], WrongValue { expected: base, found: 9 });
    let cleared = sample().with(Hash, "second bits", [0; 8]);
    cleared.fails(Hash, "partitions", WrongSlotCount { expected: 4, found: base });
    refuses(SlotPositions, "0", 4, OutOfRange { min: 0, max: 3, found: 4 });
    refuses(SlotPositions, "1", first.into(), WrongSlot { position: first.into() });
    let expected = Hashes::of(PREFIXES[usize::from(first)].as_bytes()).fingerprint;
    refuses(Fingerprints, "0", 7, WrongValue { expected, found: 7 });
}

#[test]
fn a_lookup_compares_the_text_and_not_only_the_fingerprint() {
    let files = sample().with(PrefixBlob, "3", "d/").files();
    let index = PrefixIndex::new_header_only(files).unwrap().with_rank_table([0; 8]).unwrap();
    assert!(index.find("a/").is_some() && index.find("c/").is_none());
}
