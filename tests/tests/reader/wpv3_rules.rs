//! One failing file for each rule of WPV3IDX1.

use shapedex_reader::Problem::*;
use shapedex_reader::Section::*;
use shapedex_reader::{Index, Layout};

use crate::samples::*;

#[test]
fn reads_the_raw_file_that_the_other_tests_corrupt() {
    let index = Index::new(wpv3_raw().bytes()).unwrap();
    assert_eq!((index.layout(), index.code_bits()), (Layout::Wpv3, 8));
    assert_eq!(names(&index), WPV3_NAMES);
    let sections = [
        (Header, 0..29),
        (Dictionary, 29..43),
        (ShortShapes, 43..49),
        (LongShapes, 49..52),
        (ShapeUsage, 52..55),
        (Content, 55..67),
    ];
    assert_eq!(index.sections().collect::<Vec<_>>(), sections);
}

#[test]
fn rejects_another_magic() {
    let file = wpv3_raw().with("magic", b"WPV3IDX2");
    assert_refused(&file, Header, "magic", BadMagic { found: *b"WPV3IDX2" });
}

#[test]
fn rejects_another_version_before_reading_its_header() {
    let bytes = wpv3_raw().with("version", [2]).bytes();
    let expected = (Header, 8, UnsupportedVersion { expected: 1, found: 2 });
    assert_eq!(parts(Index::new(&bytes).unwrap_err()), expected);
    assert_eq!(parts(Index::new(&bytes[..9]).unwrap_err()), expected);
}

#[test]
fn rejects_a_short_header() {
    let error = Index::new(&wpv3_raw().bytes()[..28]).unwrap_err();
    assert_eq!(parts(error), (Header, 0, Truncated { needed: 29, available: 28 }));
}

#[test]
fn rejects_unknown_flags() {
    let file = wpv3_delta().with("flags", [0x83]);
    assert_refused(&file, Header, "flags", UnknownFlags { flags: 0x82 });
}

#[test]
fn rejects_a_section_that_passes_the_end_of_the_file() {
    for (length, section, start, available) in [
        ("dictionary length", Dictionary, "token 1", 38),
        ("short table length", ShortShapes, "shape [2]", 24),
        ("long table length", LongShapes, "shape [5, 1]", 18),
    ] {
        let file = wpv3_raw().with(length, le32(u32::MAX));
        assert_refused(&file, section, start, Truncated { needed: u32::MAX.into(), available });
    }
}

#[test]
fn rejects_bytes_left_over_in_a_section() {
    let file = wpv3_raw().with("token count", [3]);
    assert_refused(&file, Dictionary, "token 4", LeftoverBytes { count: 3 });
    let file = wpv3_raw().with("shape counts", [1, 1]);
    assert_refused(&file, ShortShapes, "shape [2, 2]", LeftoverBytes { count: 3 });
    let file = wpv3_raw().with("shape counts", [2, 0]);
    assert_refused(&file, LongShapes, "shape [5, 1]", LeftoverBytes { count: 3 });
}

#[test]
fn rejects_an_empty_dictionary() {
    assert_refused(&wpv3_raw().with("token count", [0]), Header, "token count", EmptyDictionary);
}

#[test]
fn rejects_a_token_count_above_what_the_dictionary_holds() {
    let file = wpv3_raw().with("token count", [5]);
    assert_refused(&file, Dictionary, "shape [2]", Truncated { needed: 1, available: 0 });
}

#[test]
fn rejects_an_empty_token() {
    let file = wpv3_raw().with("token 2", [0]);
    assert_refused(&file, Dictionary, "token 2", BadTokenLength { max: 255, found: 0 });
}

#[test]
fn rejects_a_token_that_is_not_utf8() {
    assert_refused(&wpv3_raw().with("token 3", b"\x03fe\xC3"), Dictionary, "token 3", InvalidUtf8);
}

#[test]
fn rejects_a_delta_token_that_is_not_utf8_although_its_suffix_is() {
    assert_refused(&wpv3_delta().with("token 3", b"\x01\x01o"), Dictionary, "token 3", InvalidUtf8);
}

#[test]
fn rejects_a_prefix_longer_than_the_previous_token() {
    let file = wpv3_delta().with("token 3", b"\x03\x01o");
    assert_refused(&file, Dictionary, "token 3", PrefixTooLong { prefix_len: 3, previous: 2 });
    let file = wpv3_delta().with("token 1", b"\x01\x02ab");
    assert_refused(&file, Dictionary, "token 1", PrefixTooLong { prefix_len: 1, previous: 0 });
}

#[test]
fn rejects_an_empty_suffix() {
    assert_refused(&wpv3_delta().with("token 3", [2, 0]), Dictionary, "token 3", EmptySuffix);
}

#[test]
fn a_delta_token_may_have_255_bytes_but_not_256() {
    let with_suffix = |len: u8| {
        let token = [vec![2, len], vec![b'x'; len.into()]].concat();
        wpv3_delta().with("token 4", token).with("dictionary length", le32(12 + u32::from(len)))
    };
    let index = Index::new(with_suffix(253).bytes()).unwrap();
    assert_eq!(index.tokens().last().unwrap().to_string(), format!("ñ{}", "x".repeat(253)));
    let problem = BadTokenLength { max: 255, found: 256 };
    assert_refused(&with_suffix(254), Dictionary, "token 4", problem);
}

#[test]
fn rejects_more_than_255_shapes() {
    let file = wpv3_raw().with("shape counts", [128, 128]);
    assert_refused(&file, Header, "shape counts", TooManyShapes { found: 256 });
}

#[test]
fn rejects_a_shape_with_no_word() {
    let file = wpv3_raw().with("shape [2, 2]", [0, 0, 0]);
    assert_refused(&file, ShortShapes, "shape [2, 2]", EmptyShape);
}

#[test]
fn rejects_a_packed_length_that_does_not_follow_from_the_word_count() {
    let file = wpv3_raw().with("shape [2]", [5, 1, 0]);
    assert_refused(&file, ShortShapes, "shape [2]", BadPackedLength { expected: 2, found: 1 });
    let file = wpv3_raw().with("shape [5, 1]", [2, 2, 0x40]);
    assert_refused(&file, LongShapes, "shape [5, 1]", BadPackedLength { expected: 1, found: 2 });
}

#[test]
fn rejects_padding_bits_that_are_set() {
    let file = wpv3_raw().with("shape [2]", [1, 1, 0b01_00_00_01]);
    assert_refused(&file, ShortShapes, "shape [2]", PaddingBitsSet);
    let file = wpv3_raw().with("shape [5, 1]", [1, 1, 0x58]);
    assert_refused(&file, LongShapes, "shape [5, 1]", PaddingBitsSet);
}

#[test]
fn rejects_a_class_1_shape_with_no_word_above_4() {
    let file = wpv3_raw().with("shape [5, 1]", [2, 1, 0x31]);
    assert_refused(&file, LongShapes, "shape [5, 1]", WrongShapeClass);
}

#[test]
fn rejects_a_varuint_that_overflows() {
    for varuint in [&[0xFF, 0xFF, 0xFF, 0xFF, 0x10][..], &[0x81, 0x80, 0x80, 0x80, 0x80, 0]] {
        assert_refused(&wpv3_raw().with("usage", varuint), ShapeUsage, "usage", VaruintOverflow);
    }
}

#[test]
fn rejects_a_varuint_that_its_section_cuts_off() {
    let file = wpv3_raw().with("shape [2, 2]", [0x82, 0x80, 0x80]);
    assert_refused(&file, ShortShapes, "shape [2, 2]", VaruintUnterminated);
}

#[test]
fn rejects_usage_total_that_differs_from_record_count() {
    let file = wpv3_raw().with("usage", [1, 2, 1]);
    assert_refused(&file, ShapeUsage, "usage", UsageMismatch { expected: 3, found: 4 });
}

#[test]
fn rejects_usage_total_that_matches_only_modulo_32_bits() {
    let file = wpv3_raw().with("usage", [0xFF, 0xFF, 0xFF, 0xFF, 0x0F, 3, 1]);
    assert_refused(&file, ShapeUsage, "usage", UsageMismatch { expected: 3, found: (1 << 32) + 3 });
}

#[test]
fn rejects_content_of_4_gib() {
    let file = wpv3_raw()
        .with("record count", le32((1 << 31) + 2))
        .with("usage", [0x80, 0x80, 0x80, 0x80, 0x08, 1, 1]);
    assert_refused(&file, ShapeUsage, "usage", TooLarge);
}

#[test]
fn rejects_content_of_another_length_than_the_tables_give() {
    let file = wpv3_raw().with("record 1", [1, 3, 4]);
    assert_refused(&file, Content, "record 0", Truncated { needed: 12, available: 11 });
    let file = wpv3_raw().field("padding", [1, 1]);
    assert_refused(&file, Content, "padding", TrailingBytes { count: 2 });
}

#[test]
fn rejects_a_code_of_0_or_above_the_token_count() {
    for code in [0, 5] {
        let file = wpv3_raw().with("record 1", [1, 3, code, 2]);
        let problem = BadCode { token_count: 4, found: code.into() };
        assert_content_refused(&file, Content, ("record 1", 2), problem);
    }
}

#[test]
fn an_error_says_where_and_what() {
    let error = Index::new(wpv3_raw().with("usage", [1, 2, 1]).bytes()).unwrap_err();
    let message = "shape usage, byte 52: the usage counts add up to 4, expected the record count 3";
    assert_eq!(error.to_string(), message);
}
