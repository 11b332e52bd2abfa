//! Each rule of the format, broken in a file that is built by hand.

use shapedex_reader::idf::{Dictionary, Problem, Section};
use shapedex_tests::tagged::Tagged;

use crate::samples::{by_hand, row, sealed};

#[track_caller]
fn refused(file: &Tagged, section: Section, offset: usize, problem: Problem) {
    let error = Dictionary::new(sealed(file)).unwrap_err();
    assert_eq!((error.section(), error.offset(), error.problem()), (section, offset, problem));
}

/// Replaces one field, which must then be blamed.
#[track_caller]
fn blamed(tag: &str, bytes: impl AsRef<[u8]>, section: Section, problem: Problem) {
    refused(&by_hand().with(tag, bytes), section, by_hand().offset(tag), problem);
}

#[track_caller]
fn index_refused(file: &Tagged, tag: &str, problem: Problem) {
    refused(file, Section::CodeIndex, file.offset(tag), problem);
}

#[test]
fn rejects_another_magic_or_version() {
    let problem = Problem::BadMagic { expected: *b"IDFv", found: *b"IDFw" };
    blamed("magic", b"IDFw", Section::Header, problem);
    blamed("version", [2], Section::Header, Problem::UnsupportedVersion { expected: 1, found: 2 });
}

#[test]
fn rejects_an_unknown_engine() {
    blamed("engine", [5], Section::Header, Problem::UnknownEngine { found: 5 });
}

#[test]
fn rejects_flags_and_blocks_that_have_no_defined_layout() {
    blamed("flags", [4, 0], Section::Header, Problem::UnknownFlags { flags: 4 });
    blamed("word index", [229, 0, 0, 0, 1, 0, 0, 0], Section::Header, Problem::UnsupportedBlock);
    blamed("bigrams", [229, 0, 0, 0, 1, 0, 0, 0], Section::Header, Problem::UnsupportedBlock);
    blamed("embeddings", [229, 0, 0, 0, 8, 0, 1], Section::Header, Problem::UnsupportedBlock);
}

#[test]
fn rejects_sections_that_overlap_or_leave_a_gap() {
    for (tag, section, expected) in [
        ("pool offset", Section::Pool, 96),
        ("entries offset", Section::Entries, 128),
        ("index offset", Section::CodeIndex, 192),
    ] {
        let found = expected as u32 - 8;
        let overlap = Problem::Overlap { section, expected, found };
        blamed(tag, found.to_le_bytes(), Section::Header, overlap);
        let found = expected as u32 + 8;
        blamed(
            tag,
            found.to_le_bytes(),
            Section::Header,
            Problem::Gap { section, expected, found },
        );
    }
}

#[test]
fn rejects_a_section_that_runs_past_the_end() {
    let most = u64::from(u32::MAX);
    for (tag, section, offset, needed, available) in [
        ("pool size", Section::Pool, 96, most, 133),
        ("entry count", Section::Entries, 128, most * 16, 101),
        ("index size", Section::CodeIndex, 192, most, 37),
        ("code count", Section::CodeIndex, 210, most, 19),
    ] {
        let problem = Problem::Truncated { needed, available };
        refused(&by_hand().with(tag, [0xFF; 4]), section, offset, problem);
    }
}

#[test]
fn rejects_trailing_bytes() {
    let file = by_hand().field("extra", [0, 0]);
    index_refused(&file, "extra", Problem::TrailingBytes { count: 2 });
}

#[test]
fn rejects_a_hash_that_is_not_that_of_the_content() {
    let message =
        "header, byte 64: SHA-256 mismatch: the file says 00000000..., its bytes give 8ed0ddd7...";
    let file = by_hand().bytes();
    assert_eq!(Dictionary::new(&file).unwrap_err().to_string(), message);
    let unchecked = Dictionary::new_header_only(&file).unwrap();
    assert_eq!(unchecked.verify_sha256().unwrap_err().to_string(), message);
}

#[test]
fn rejects_strings_that_are_invalid_unterminated_or_out_of_order() {
    blamed("ni", b"\xFFi\0", Section::Pool, Problem::InvalidUtf8);
    blamed("last nul", b"x", Section::Pool, Problem::UnterminatedString);
    blamed("ni", b"ma\0", Section::Pool, Problem::UnsortedString);
    blamed("ni", b"na\0", Section::Pool, Problem::UnsortedString);
}

#[test]
fn rejects_an_offset_at_which_no_string_starts() {
    for (word, code, found) in [(26, 3, 26), (11, 3, 11), (10, 4, 4), (10, 200, 200)] {
        let problem = Problem::BadStringOffset { entry: 1, found };
        blamed("entry 1", row(word, code, 0, 0), Section::Entries, problem);
    }
}

#[test]
fn rejects_entries_that_are_repeated_or_out_of_order() {
    for (word, code) in [(10, 3), (6, 3), (14, 0)] {
        blamed("entry 2", row(word, code, 0, 0), Section::Entries, Problem::Unsorted { entry: 2 });
    }
}

#[test]
fn rejects_an_index_of_another_magic_version_or_width() {
    let section = Section::CodeIndex;
    let problem = Problem::BadMagic { expected: *b"IXFA", found: *b"IXFB" };
    blamed("index magic", b"IXFB", section, problem);
    blamed("index version", [2], section, Problem::UnsupportedVersion { expected: 3, found: 2 });
    blamed("value width", [3], section, Problem::BadValueWidth { found: 3 });
}

#[test]
fn rejects_an_index_with_another_number_of_codes() {
    let problem = Problem::CodeCountMismatch { expected: 3, found: 2 };
    blamed("code count", [2, 0, 0, 0], Section::CodeIndex, problem);
}

#[test]
fn rejects_a_malformed_state() {
    for (tag, edge) in [
        ("edge a", [b'j', 5, 1]),
        ("edge a", [b'i', 5, 1]),
        ("edge a", [b'a', 0, 1]),
        ("edge a", [b'a', 6, 1]),
        ("edge i", [b'i', 3, 1]),
        ("edge i", [b'i', 3, 3]),
    ] {
        index_refused(&by_hand().with(tag, edge), "after n", Problem::BadState);
    }
    index_refused(&by_hand().with("root state", [2, b'n', 0x88]), "root state", Problem::BadState);
    index_refused(&by_hand().with("root", [0xFF; 4]), "values", Problem::BadState);
}

#[test]
fn rejects_an_index_that_accepts_a_code_that_no_entry_has() {
    index_refused(&by_hand().with("after n", [1, 2]), "after n", Problem::BadState);
}

#[test]
fn rejects_an_index_that_leads_a_code_elsewhere() {
    let mismatch = |entry| Problem::IndexMismatch { entry };
    index_refused(&by_hand().with("edge i", [b'o', 3, 2]), "after n", mismatch(1));
    refused(&by_hand().with("values", [0, 1, 2]), Section::CodeIndex, 228, mismatch(3));
}
