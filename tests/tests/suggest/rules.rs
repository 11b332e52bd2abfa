//! The word index byte by byte, and each rule that it must keep.

use shapedex_reader::format::wide::FLAG_SECTIONS;
use shapedex_reader::word_index::{Origin, RULES, Status, postings};
use shapedex_reader::{Index, Problem, Section};
use shapedex_tests::mend;
use shapedex_tests::tagged::Tagged;
use shapedex_writer::{Format, build};

use crate::files::{LISTED, WIDE, best, open};

const NAMES: [&str; 3] = ["Tea", "Teapot", "Zen tea"];

fn file() -> Tagged {
    let mut body = open(NAMES, &WIDE).into_inner();
    body.truncate(body.len() - 4);
    body[9] |= FLAG_SECTIONS as u8;
    Tagged::new()
        .field("names", body)
        .field("directory: one section", [1])
        .field("tag", *b"WORD")
        .field("section flags", [0])
        .field("section length", [202, 0, 0, 0])
        .field("rules", [2, 0])
        .field("the one tier: weight 0, and 3 letters", [0, 0, 0, 0, 3])
        .field("letters: base 3, and 2 bits each", [3, 0, 0, 0, 0, 0, 0, 0, 2])
        .field("letters", [0b11_11_00])
        .field("shortcuts up to the first byte 0x70", [0; 4 * 15])
        .field("the shortcut for 0x78, to zen", [12, 0, 0, 0])
        .field("later shortcuts, to the end", [17, 0, 0, 0].repeat(16))
        // Two bytes of postings, children, and a label of three bytes. The children take five.
        .field("tea", b"\x2Atea\x05")
        // Position 0 in two bits, places of one bit, and the place "first". No low bits. Then
        // `001` for a distance of 2, padding, and the place "later".
        .field("tea's postings", [0b0001_0100, 0b0000_1000])
        .field("pot", b"\x12pot")
        .field("pot's postings", [0b1_01_01])
        .field("zen", b"\x12zen")
        .field("zen's postings", [0b1_01_10])
        .field("padding", [0; 40])
        .field("checksum", [0; 4])
}

fn sealed(file: &Tagged) -> Vec<u8> {
    let mut bytes = file.bytes();
    mend::length_and_checksum(&mut bytes);
    bytes
}

#[test]
fn the_writer_lays_the_section_out_as_specified() {
    let index = open(NAMES, &LISTED);
    assert_eq!(index.as_bytes(), sealed(&file()));
    let bytes = file().offset("rules")..file().offset("checksum");
    assert!(index.sections().any(|section| section == (Section::WordIndex, bytes.clone())));
}

#[test]
fn rejects_nodes_and_postings_that_are_out_of_bounds_or_out_of_order() {
    for (tag, bytes, blamed, problem) in [
        ("tea", &b"\x2Atea\x0B"[..], "tea", Problem::BadNode),
        ("pot", b"\x22pot", "pot", Problem::BadNode),
        ("zen", b"\x12ten", "zen", Problem::BadNode),
        ("zen's postings", &[0b1_01_11], "zen's postings", Problem::BadPostings),
        ("tea's postings", &[0b0001_0110, 0b0000_1000], "tea's postings", Problem::BadPostings),
    ] {
        let damaged = file().with(tag, bytes);
        let error = Index::new(sealed(&damaged)).unwrap_err();
        let expected = (Section::WordIndex, damaged.offset(blamed), problem);
        assert_eq!((error.section(), error.offset(), error.problem()), expected, "{tag}");
    }
}

#[test]
fn only_verifying_finds_an_index_that_disagrees_with_the_names() {
    for (tag, bytes, position) in [
        ("zen's postings", &[0b1_01_00][..], 2),
        ("zen's postings", &[0b0_01_10], 2),
        ("pot", b"\x12pet", 1),
        ("letters", &[0b11_11_01], 0),
        ("the shortcut for 0x78, to zen", &[17, 0, 0, 0], 2),
        ("the one tier: weight 0, and 3 letters", &[0, 0, 0, 0, 4], 0),
    ] {
        let index = Index::new(sealed(&file().with(tag, bytes))).unwrap();
        assert_eq!(
            index.verify_word_index().unwrap_err().problem(),
            Problem::WrongWordIndex { position }
        );
    }
}

#[test]
fn a_section_made_by_other_rules_is_ignored_whatever_it_holds() {
    let index = Index::new(sealed(&file().with("rules", [9, 0]).with("tea", [0xFF; 5]))).unwrap();
    assert_eq!(index.word_index(), Status::OtherRules(9));
    assert_eq!(best(&index, "teapot", 1), ["Teapot"]);
    assert_eq!(
        [open(NAMES, &WIDE), open(NAMES, &LISTED)].map(|index| index.word_index()),
        [Status::Absent, Status::Used]
    );
}

#[test]
fn wpv3_refuses_a_word_index() {
    let error = build(NAMES, &LISTED.format(Format::Wpv3)).unwrap_err();
    assert!(error.to_string().contains("cannot hold a word index"), "{error}");
}

/// If this fails, files would be misread: raise `RULES`, and pin the new digest.
#[test]
fn folding_and_splitting_are_those_that_the_version_names() {
    let mut digest = crc32fast::Hasher::new();
    let long = [
        "ab".repeat(40),
        "a-".repeat(20),
        "éab-".repeat(30),
        "1,2/".repeat(9),
        "aBCde 007 -1 aa oà".into(),
    ];
    let each_scalar = ('\0'..=char::MAX).map(|c| format!("a{c}a 1{c}1{c}{c}"));
    for text in each_scalar.chain(long) {
        let letters = postings(&text, Origin::Name, true, |term, place| {
            digest.update(&[term, &[place.code()]].concat());
        });
        digest.update(&[letters]);
    }
    assert_eq!((RULES, digest.finalize()), (2, 2_703_406_190));
}

#[test]
fn an_unknown_section_is_skipped_unless_it_is_required() {
    let unknown = file().with("tag", *b"NEXT");
    let index = Index::new(sealed(&unknown)).unwrap();
    assert_eq!((index.word_index(), best(&index, "teapot", 1).len()), (Status::Absent, 1));
    let bytes = file().offset("rules")..file().offset("checksum");
    assert!(index.sections().any(|section| section == (Section::Skipped, bytes.clone())));

    let error = Index::new(sealed(&unknown.with("section flags", [1]))).unwrap_err();
    let expected =
        (Section::Directory, file().offset("tag"), Problem::UnknownSection { tag: *b"NEXT" });
    assert_eq!((error.section(), error.offset(), error.problem()), expected);
}

#[test]
fn rejects_sections_that_do_not_fill_the_file() {
    let problem = |len| {
        Index::new(sealed(&file().with("section length", [len, 0, 0, 0]))).unwrap_err().problem()
    };
    assert_eq!(problem(201), Problem::LeftoverBytes { count: 1 });
    assert_eq!(problem(203), Problem::Truncated { needed: 203, available: 202 });
}
