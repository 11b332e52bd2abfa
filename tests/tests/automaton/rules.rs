//! One failing file for each rule of the payload, and every small corruption of a file.

use shapedex_reader::OpenOptions;
use shapedex_reader::automaton::Problem::*;
use shapedex_reader::automaton::{Automaton, Problem, Section};
use shapedex_tests::automaton::open_and_use;

use crate::samples::*;

fn refusal(bytes: &[u8]) -> (Section, usize, Problem) {
    let error = Automaton::new(bytes).unwrap_err();
    (error.section(), error.offset(), error.problem())
}

#[test]
fn reads_the_file_that_the_other_tests_corrupt() {
    let automaton = Automaton::new(small().bytes()).unwrap();
    assert_eq!((automaton.vocab_size(), automaton.eos_token().get()), (3, EOS));
    assert_eq!(automaton.initial_state(), START);
    assert!(automaton.final_states().eq([END]));
    assert_eq!((automaton.len(), automaton.transition_count()), (2, 3));
    assert_eq!(triples(&automaton), [[16, 70, 16], [16, 5, 8], [8, EOS, 8]]);
}

#[test]
fn rejects_a_short_header() {
    let problem = Truncated { needed: 16, available: 15 };
    assert_eq!(refusal(&small().bytes()[..15]), (Section::Header, 0, problem));
}

#[test]
fn rejects_an_unknown_type() {
    for found in [0, 2] {
        let expected = (Section::IndexType, small().offset("type"), UnknownType { found });
        assert_eq!(refusal(&small().with("type", [found]).bytes()), expected);
    }
}

#[test]
fn rejects_each_count_that_is_larger_than_the_file() {
    let counts = [
        ("final count", Section::Header, 12),
        ("state count", Section::States, 5),
        ("start's count", Section::States, 4),
        ("end's count", Section::States, 1),
    ];
    for (tag, section, room) in counts {
        for count in [room as u32 + 1, 1 << 29, u32::MAX] {
            let expected =
                (section, small().offset(tag), CountTooLarge { max: room, found: count });
            assert_eq!(refusal(&small().with(tag, words(&[count])).bytes()), expected, "{tag}");
        }
    }
}

#[test]
fn rejects_a_missing_state() {
    let bytes = small().with("state count", words(&[3])).bytes();
    let problem = Truncated { needed: 8, available: 0 };
    assert_eq!(refusal(&bytes), (Section::States, bytes.len(), problem));
}

#[test]
fn rejects_trailing_bytes_unless_they_are_allowed() {
    let file = small().field("padding", [0; 9]);
    let expected = (Section::States, file.offset("padding"), TrailingBytes { count: 9 });
    assert_eq!(refusal(&file.bytes()), expected);
    let options = OpenOptions::new().allow_trailing_bytes(true);
    let automaton = Automaton::with_options(file.bytes(), options).unwrap();
    assert_eq!((automaton.as_bytes(), automaton.states().count()), (&small().bytes()[..], 2));
}

#[test]
fn says_that_gzip_cannot_be_read_in_place() {
    assert_eq!(refusal(&gzip(small().bytes())), (Section::Header, 0, Gzipped));
}

#[test]
fn every_truncation_is_refused() {
    for file in [small().bytes(), gzip(small().bytes())] {
        assert!(open_and_use(&file));
        assert!((0..file.len()).all(|len| !open_and_use(&file[..len])));
    }
}

#[test]
fn every_changed_byte_is_refused_or_read_consistently() {
    for file in [small().bytes(), gzip(small().bytes())] {
        let mut opened = 0;
        for (at, change) in (0..file.len()).flat_map(|at| [1, 8, 24, 0x80, 0xff].map(|c| (at, c))) {
            let mut changed = file.clone();
            changed[at] ^= change;
            opened += usize::from(open_and_use(&changed));
        }
        assert!(0 < opened && opened < file.len() * 5);
    }
}
