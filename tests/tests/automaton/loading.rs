//! Gzip, its limit, and files on disk.

use shapedex_reader::automaton::{Automaton, LoadError, LoadOptions, Problem};
use shapedex_tests::command::Folder;

use crate::samples::*;

fn load(file: &[u8]) -> Result<Automaton<Vec<u8>>, LoadError> {
    Automaton::load_bytes(file, LoadOptions::new())
}

#[test]
fn gzipped_and_plain_files_load_sorted() {
    for file in [small().bytes(), gzip(small().bytes())] {
        let automaton = Automaton::load(Folder::with("a", file).path("a")).unwrap();
        assert_eq!(triples(&automaton), [[8, EOS, 8], [16, 5, 8], [16, 70, 16]]);
    }
}

#[test]
fn a_plain_file_is_mapped_in_its_stored_order() {
    let folder = Folder::with("a", small().bytes());
    assert_eq!(Automaton::open_mmap(folder.path("a")).unwrap().as_bytes(), small().bytes());
}

#[test]
fn a_vocabulary_size_that_spells_the_gzip_magic_is_no_gzip() {
    let file = small().with("vocab size", [0x1f, 0x8b, 8, 0]).bytes();
    assert_eq!(load(&file).unwrap().vocab_size(), 559_903);
}

#[test]
fn gzip_that_is_cut_anywhere_says_so() {
    let file = gzip(small().bytes());
    for len in 3..file.len() {
        assert!(matches!(load(&file[..len]), Err(LoadError::Truncated)), "{len}");
    }
}

#[test]
fn a_bad_crc_is_refused_even_at_the_limit() {
    let mut file = gzip(small().bytes());
    let crc_at = file.len() - 8;
    file[crc_at] ^= 1;
    for limit in [small().bytes().len(), usize::MAX] {
        let options = LoadOptions::new().max_inflated_len(limit);
        let error = Automaton::load_bytes(&file, options).unwrap_err();
        assert!(matches!(error, LoadError::Damaged(_)) && error.to_string().contains("checksum"));
    }
}

#[test]
fn the_limit_allows_its_value_and_refuses_one_more() {
    let (file, len) = (gzip(small().bytes()), small().bytes().len());
    let under = |limit| Automaton::load_bytes(&file, LoadOptions::new().max_inflated_len(limit));
    assert!(under(len).is_ok());
    assert!(matches!(under(len - 1), Err(LoadError::TooLarge { limit }) if limit == len - 1));
}

#[test]
fn a_bomb_is_inflated_no_further_than_the_limit() {
    // Reading on to the cut would give another error.
    let bomb = gzip(vec![0; 8 << 20]);
    let options = LoadOptions::new().max_inflated_len(1 << 20);
    let result = Automaton::load_bytes(&bomb[..bomb.len() / 4], options);
    assert!(matches!(result, Err(LoadError::TooLarge { .. })));
}

#[test]
fn bytes_after_the_gzip_member_are_refused_unless_they_are_allowed() {
    let file = [gzip(small().bytes()), vec![0xff; 5]].concat();
    assert!(matches!(load(&file), Err(LoadError::TrailingBytes { count: 5 })));
    assert!(Automaton::load_bytes(&file, LoadOptions::new().allow_trailing_bytes(true)).is_ok());
}

#[test]
fn a_fault_inside_gzip_is_that_of_the_payload() {
    let result = load(&gzip(small().with("type", [2]).bytes()));
    let problem = Problem::UnknownType { found: 2 };
    assert!(matches!(result, Err(LoadError::Format(error)) if error.problem() == problem));
}
