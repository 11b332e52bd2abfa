//! How text becomes atoms, and atoms become ids.

use shapedex_reader::will::{Atom, Kind, TokenId};
use shapedex_writer::will::{Encoder, Error, LexiconBuf};

use crate::model::STOP_WORDS;
use crate::samples::*;

const VAR: Atom<'_> = Atom::new(Kind::Variable, "");
const SPACE: Atom<'_> = Atom::new(Kind::Space, " ");

/// The kind of a text that is one word.
#[track_caller]
fn kind_of(word: &str) -> Kind {
    let kinds = [Kind::Variable, Kind::Capitalised, Kind::Number, Kind::Literal];
    let lexicon = LexiconBuf::new(&kinds.map(|kind| Atom::new(kind, word)), &[vec![]]).unwrap();
    let (ids, _) = ids_and_slots(&encode(&lexicon, word));
    assert_eq!(ids.len(), 1, "{word:?}");
    lexicon.get(TokenId::new(ids[0])).unwrap().next().unwrap().kind()
}

fn ids(templates: &[Vec<u32>], text: &str) -> Vec<u32> {
    ids_and_slots(&encode(&LexiconBuf::new(&[VAR, SPACE], templates).unwrap(), text)).0
}

#[test]
fn the_bytes_are_those_of_the_format() {
    assert_eq!(encode(&load(JSON), TEXT), stream().bytes());
    assert_eq!(encode(&load(JSON), ""), [&b"LLIW\x01"[..], &[0; 19]].concat());
}

#[test]
fn every_stop_word_is_fixed_text_in_any_case_and_only_as_a_whole_word() {
    for word in STOP_WORDS.split(' ') {
        assert_eq!([kind_of(word), kind_of(&word.to_uppercase())], [Kind::Literal; 2]);
        for longer in [format!("\0{word}"), format!("{word}'"), format!("xxxxxxxx{word}")] {
            assert_eq!(kind_of(&longer), Kind::Variable, "{longer:?}");
        }
    }
}

#[test]
fn other_words_are_told_apart_by_ascii_digits_and_the_uppercase_property() {
    assert_eq!(kind_of("007"), Kind::Number);
    for word in ["Rome", "Émile", "Ω", "Ⅷ", "Ⓐb"] {
        assert_eq!(kind_of(word), Kind::Capitalised, "{word}");
    }
    for word in ["2nd", "٣٤", "ǅx", "don't", "a\x0bb", "a\u{a0}b", "“So”"] {
        assert_eq!(kind_of(word), Kind::Variable, "{word}");
    }
}

#[test]
fn the_longest_whole_match_wins_with_no_lookahead() {
    let templates = [vec![0, 1], vec![0, 1, 0], vec![0, 1, 0, 1, 0, 1], vec![0, 1, 0, 0]];
    assert_eq!(ids(&templates, "x y z"), [1, 5, 4]);
}

#[test]
fn a_one_atom_template_beats_the_atom_and_the_later_twin_wins() {
    assert_eq!(ids(&[vec![0], vec![0], vec![]], "x "), [1, 4]);
}

#[test]
fn an_atom_that_the_lexicon_lacks_is_a_single_var_with_its_text_in_a_slot() {
    let lexicon = load(JSON);
    for lacking in ["\t", "\n\n\n", ";"] {
        let bytes = encode(&lexicon, &format!("x{lacking}y"));
        assert_eq!(
            ids_and_slots(&bytes),
            (vec![1; 3], ["x", lacking, "y"].map(String::from).into())
        );
    }
    let built = Encoder::new(&lexicon).unwrap().encode("the THE").unwrap();
    assert_eq!(ids_and_slots(built.as_bytes()), (vec![3, 2, 1], vec!["THE".into()]));
    assert_eq!((built.id_count(), built.atom_count(), built.unknown_atom_count()), (3, 3, 1));
}

#[test]
fn any_slot_stands_in_for_var_and_a_lexicon_with_none_is_refused() {
    let lexicon = LexiconBuf::new(&[Atom::new(Kind::Number, "")], &[vec![]]).unwrap();
    assert_eq!(decode(&lexicon, &encode(&lexicon, PROSE)), PROSE);
    let lexicon = LexiconBuf::new(&[SPACE], &[vec![]]).unwrap();
    assert_eq!(Encoder::new(&lexicon).unwrap_err(), Error::NoSlotAtom);
}

#[test]
fn words_of_every_length_come_back_across_the_decoders_buffer() {
    let lexicon = load(JSON);
    for letter in ["x", "é", "語"] {
        let lengths = (0..300).chain([70_000]).chain((0..3000).map(|number| number % 6));
        let text: String = lengths.map(|len| letter.repeat(len) + " ").collect();
        assert_eq!(decode(&lexicon, &encode(&lexicon, &text)), text);
    }
}
