//! Learning a lexicon.

use shapedex_writer::will::limits::{MAX_ATOMS, MAX_TEMPLATES};
use shapedex_writer::will::{Encoder, Error, LexiconBuf, Options, train};

use crate::samples::*;

fn trained(texts: &[&str], templates: usize) -> Result<LexiconBuf, Error> {
    train(texts, &Options::new().templates(templates))
}

#[test]
fn the_lexicon_has_the_size_that_was_asked_for_if_the_text_has_enough_repeats() {
    for size in [1, 2, 7] {
        assert_eq!(trained(&[PROSE], size).unwrap().templates().len(), size);
    }
}

#[test]
fn equal_text_gives_equal_bytes_though_each_run_hashes_differently() {
    let first = trained(&[PROSE], 8).unwrap();
    assert!((0..10).all(|_| trained(&[PROSE], 8).unwrap() == first));
}

#[test]
fn a_recurring_frame_becomes_one_id() {
    let lexicon = trained(&["Item 1 is in the box.", "Lot 22 is in the van."], 1).unwrap();
    let (ids, slots) = ids_and_slots(&encode(&lexicon, "Crate 333 is in the hold."));
    assert_eq!((ids, slots.join(" ")), (vec![0], "Crate 333 hold".into()));
}

#[test]
fn more_templates_give_fewer_ids() {
    let ids = |size| ids_and_slots(&encode(&trained(&[PROSE], size).unwrap(), PROSE)).0.len();
    assert!(ids(1) > ids(4) && ids(4) > ids(16));
}

#[test]
fn common_atoms_are_known_even_if_the_text_lacks_them() {
    let encoder = Encoder::new(&trained(&["x y z"], 1).unwrap()).unwrap();
    assert_eq!(encoder.encode("Would\tyou? {12}\r\nBob").unwrap().unknown_atom_count(), 0);
}

#[test]
fn no_template_spans_two_texts() {
    assert_eq!(trained(&["x", ",", "x", ",", "x", ","], 5), Err(Error::TooLittleText));
}

#[test]
fn a_size_out_of_range_is_refused() {
    for found in [0, MAX_TEMPLATES + 1, usize::MAX] {
        assert_eq!(trained(&[PROSE], found), Err(Error::BadTemplateCount { found }));
    }
}

#[test]
fn more_kinds_of_white_space_than_a_lexicon_holds_still_come_back() {
    let run = |number: usize| format!("{number:b}x").replace('0', " ").replace('1', "\t");
    let text: String = (0..MAX_ATOMS + 100).map(run).collect();
    let lexicon = trained(&[PROSE, &text], 4).unwrap();
    assert_eq!(lexicon.atoms().len(), MAX_ATOMS);
    assert_eq!(decode(&lexicon, &encode(&lexicon, &text)), text);
}
