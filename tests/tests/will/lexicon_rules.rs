//! Each rule and limit of a binary lexicon, with one that breaks it.

use shapedex_reader::will::{Atom, Kind, Lexicon, Problem, Section, TokenId};
use shapedex_writer::will::limits::{MAX_ATOMS, MAX_TEMPLATE_LEN};
use shapedex_writer::will::{Error, LexiconBuf};

use crate::samples::*;

const VAR: Atom<'_> = Atom::new(Kind::Variable, "");

#[track_caller]
fn rejects(tag: &str, bytes: impl AsRef<[u8]>, section: Section, problem: Problem) {
    let file = lexicon().with(tag, bytes);
    let error = Lexicon::new(file.bytes(), [0; 64]).unwrap_err();
    assert_eq!(
        (error.section(), error.offset(), error.problem()),
        (section, file.offset(tag), problem)
    );
}

#[test]
fn an_id_names_a_template_and_then_an_atom() {
    let opened = Lexicon::new(lexicon().bytes(), [0; 14]).unwrap();
    let spell = |id| Some(opened.get(TokenId::new(id))?.map(|atom| atom.to_string()).collect());
    let spelled: Vec<String> = (0..).map_while(spell).collect();
    assert_eq!(spelled, ["LIT(the)WS(' ')VAR", "VAR", "WS(' ')", "LIT(the)"]);
    assert_eq!(opened.len(), 4);
}

#[test]
fn all_eight_parts_are_written() {
    assert_eq!(load(JSON).as_bytes(), lexicon().bytes());
}

#[test]
fn too_little_memory_is_refused_with_the_length_that_is_enough() {
    assert_eq!(Lexicon::memory_len(&lexicon().bytes()), Ok(14));
    let error = Lexicon::new(lexicon().bytes(), [0; 13]).unwrap_err();
    let Problem::MemoryTooSmall(memory) = error.problem() else { panic!("{error}") };
    assert_eq!((memory.needed, memory.capacity), (14, 13));
}

#[test]
fn rejects_every_count_that_is_larger_than_the_file() {
    let counts = ["text map", "text", "atom map", "atom", "template", "node", "edge"];
    let tags = counts.map(|list| format!("{list} count"));
    for tag in tags.iter().map(String::as_str).chain(["text length", "template length"]) {
        let file = lexicon().with(tag, count(1 << 61));
        let error = Lexicon::memory_len(&file.bytes()).unwrap_err();
        assert!(matches!(error.problem(), Problem::CountTooLarge { .. }), "{tag}: {error}");
        assert_eq!(error.offset(), file.offset(tag));
    }
}

#[test]
fn rejects_a_text_that_is_not_utf8() {
    rejects("text", b"\xffhe", Section::Texts, Problem::InvalidUtf8);
}

#[test]
fn rejects_an_atom_of_unknown_kind_or_text() {
    rejects("atom kind", words([7]), Section::Atoms, Problem::BadKind { found: 7 });
    rejects("atom text", words([3]), Section::Atoms, Problem::BadText { text_count: 3, found: 3 });
}

#[test]
fn rejects_a_template_with_an_unknown_atom() {
    let problem = Problem::BadAtom { atom_count: 3, found: 3 };
    rejects("template atom", words([3]), Section::Templates, problem);
    let expected = Error::UnknownAtom { template: 0, atom: "1".into() };
    assert_eq!(LexiconBuf::new(&[VAR], &[vec![1]]), Err(expected));
}

#[test]
fn rejects_trailing_bytes() {
    let error = Lexicon::memory_len(&lexicon().field("more", [0]).bytes()).unwrap_err();
    assert_eq!(error.problem(), Problem::TrailingBytes { count: 1 });
}

#[test]
fn a_slot_of_white_space_decodes_like_any_slot_but_has_no_json_form() {
    let loaded = load(lexicon().with("slot kind", words([6])).bytes());
    assert_eq!(decode(&loaded, &stream().bytes()), TEXT);
    assert_eq!(loaded.to_json(), Err(Error::NoSpelling { number: 0, spelling: "WS".into() }));
}

#[test]
fn a_template_may_be_as_long_as_the_limit_and_no_longer() {
    assert!(LexiconBuf::new(&[VAR], &[vec![0; MAX_TEMPLATE_LEN]]).is_ok());
    let found = MAX_TEMPLATE_LEN + 1;
    let expected = Error::TemplateTooLong { template: 0, found };
    assert_eq!(LexiconBuf::new(&[VAR], &[vec![0; found]]), Err(expected));
}

#[test]
fn there_may_be_as_many_atoms_as_the_limit_and_no_more() {
    let texts: Vec<String> = (2..MAX_ATOMS).map(|number| number.to_string()).collect();
    let mut atoms: Vec<_> = texts.iter().map(|text| Atom::new(Kind::Literal, text)).collect();
    atoms.extend([VAR, Atom::new(Kind::Space, " ")]);
    let fullest = LexiconBuf::new(&atoms, &[vec![]]).unwrap();
    assert_eq!(ids_and_slots(&encode(&fullest, " ")), (vec![MAX_ATOMS as u32], vec![]));

    atoms.push(Atom::new(Kind::Number, ""));
    let expected = Error::TooManyAtoms { found: MAX_ATOMS + 1 };
    assert_eq!(LexiconBuf::new(&atoms, &[vec![]]), Err(expected));
}

#[test]
fn a_binary_lexicon_that_starts_with_a_brace_is_not_taken_for_json() {
    let texts: Vec<String> = (0..b'{').map(|number| number.to_string()).collect();
    let atoms: Vec<_> = texts.iter().map(|text| Atom::new(Kind::Literal, text)).collect();
    let written = LexiconBuf::new(&atoms, &[vec![0]]).unwrap();
    assert_eq!(written.as_bytes()[0], b'{');
    assert_eq!(load(written.as_bytes()), written);
}
