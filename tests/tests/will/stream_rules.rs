//! Each rule of a stream, with a file that breaks it.

use shapedex_reader::will::{DecodeError, Problem, Section, Stream, TokenId};
use shapedex_reader::{OpenError, OpenOptions};
use shapedex_tests::command::Folder;
use shapedex_tests::tagged::Tagged;

use crate::samples::*;

/// Why `file` does not open, or else does not decode.
fn fault(file: &Tagged) -> (Section, usize, Problem) {
    let lexicon = load(JSON);
    let error = Stream::new(file.bytes()).err().unwrap_or_else(|| {
        let stream = Stream::new(file.bytes()).unwrap();
        let error = stream.text_len(&lexicon).unwrap_err();
        assert_eq!(stream.decode(&lexicon, &mut String::new()), Err(error.into()));
        error
    });
    (error.section(), error.offset(), error.problem())
}

#[track_caller]
fn rejects(tag: &str, bytes: impl AsRef<[u8]>, section: Section, problem: Problem) {
    let file = stream().with(tag, bytes);
    assert_eq!(fault(&file), (section, file.offset(tag), problem));
}

#[test]
fn ids_slots_and_text_are_read_in_place() {
    let bytes = stream().bytes();
    let opened = Stream::new(&bytes).unwrap();
    assert_eq!(ids_and_slots(&bytes), (vec![0, 2, 3], vec!["café".into()]));
    assert_eq!((opened.len(), opened.slot_count(), opened.is_empty()), (3, 1, false));
    assert_eq!((opened.get(2), opened.get(3)), (Some(TokenId::new(3)), None));
    assert!(opened.sections().map(|(_, bytes)| bytes).eq([0..8, 8..28, 28..45]));
    assert_eq!(decode(&load(JSON), &bytes), TEXT);
}

#[test]
fn rejects_another_magic_or_version() {
    rejects("magic", b"WILL", Section::Header, Problem::BadMagic { found: *b"WILL" });
    let problem = Problem::UnsupportedVersion { expected: 1, found: 2 };
    rejects("version", words([2]), Section::Header, problem);
}

#[test]
fn rejects_counts_larger_than_the_file() {
    for found in [8, 1 << 32, 1 << 62, u64::MAX] {
        let problem = |max| Problem::CountTooLarge { max, found };
        rejects("id count", count(found), Section::Ids, problem(7));
        rejects("slot count", count(found), Section::Slots, problem(2));
    }
}

#[test]
fn rejects_a_slot_that_runs_past_the_end() {
    rejects("slot", "cafe", Section::Slots, Problem::Truncated { needed: 5, available: 4 });
}

#[test]
fn rejects_a_slot_that_is_not_utf8() {
    rejects("slot", b"\xffcafe", Section::Slots, Problem::InvalidUtf8);
}

#[test]
fn rejects_a_character_that_the_next_slots_length_would_complete() {
    let file = (stream().with("slot count", count(2)).with("slot", b"cafe\xc3"))
        .field("second slot", [words([0xa9]), vec![b'x'; 0xa9]].concat());
    assert_eq!(fault(&file), (Section::Slots, file.offset("slot") + 4, Problem::InvalidUtf8));
}

#[test]
fn rejects_an_id_beyond_the_lexicon() {
    for found in [4, u32::MAX] {
        rejects("last id", words([found]), Section::Ids, Problem::BadId { id_count: 4, found });
    }
}

#[test]
fn rejects_a_missing_slot() {
    rejects("last id", words([1]), Section::Ids, Problem::MissingSlot { slot_count: 1 });
}

#[test]
fn rejects_a_spare_slot() {
    let file = stream().with("slot count", count(2)).field("spare", words([0]));
    let problem = Problem::SpareSlots { slot_count: 2, used: 1 };
    assert_eq!(fault(&file), (Section::Slots, file.offset("spare"), problem));
}

#[test]
fn rejects_trailing_bytes_unless_they_are_allowed() {
    let file = stream().field("padding", [0xff; 20]);
    let problem = Problem::TrailingBytes { count: 20 };
    assert_eq!(fault(&file), (Section::Slots, file.offset("padding"), problem));
    let opened = Stream::with_options(file.bytes(), OpenOptions::new().allow_trailing_bytes(true));
    assert_eq!(opened.unwrap().as_bytes(), stream().bytes());
}

#[test]
fn a_corrupt_slot_that_was_not_checked_is_found_when_it_is_decoded() {
    let bytes = stream().with("slot", b"ca\xffe!").bytes();
    let unchecked = Stream::new_header_only(&bytes).unwrap();
    let expected = Stream::new(&bytes).unwrap_err();
    assert_eq!(unchecked.decode(&load(JSON), &mut String::new()), Err(expected.into()));
    assert_eq!(unchecked.slots().next(), None);
}

#[test]
fn a_writer_that_fails_is_not_blamed_on_the_file() {
    struct Full;
    impl std::fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    let opened = Stream::new(stream().bytes()).unwrap();
    assert_eq!(opened.decode(&load(JSON), &mut Full), Err(DecodeError::Write));
}

#[test]
fn a_mapped_file_is_checked_like_any_other() {
    let folder = Folder::with("good", stream().bytes());
    folder.write("bad", stream().with("slot", "").bytes());
    assert_eq!(Stream::open_mmap(folder.path("good")).unwrap().len(), 3);
    assert!(matches!(Stream::open_mmap(folder.path("bad")), Err(OpenError::Format { .. })));
}
