//! Any text, with any lexicon.

use std::collections::HashSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use shapedex_reader::will::{Atom, Kind};
use shapedex_tests::command::Folder;
use shapedex_tests::seeded;
use shapedex_writer::will::limits::MAX_TEMPLATE_LEN;
use shapedex_writer::will::{Encoder, Error, LexiconBuf, Options, train};

use crate::model;
use crate::samples::*;

/// Common pieces, so that templates match, among arbitrary characters.
fn text(max_pieces: usize) -> impl Strategy<Value = String> {
    let common =
        &[" ", " ", " ", "\n", "\t", "the", "The", "tHe", "of", "cat", "Éa", "12", ",", "'"];
    let piece = prop_oneof![
        6 => select(common).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
        1 => (0..0x80_u8).prop_map(|byte| char::from(byte).to_string()),
    ];
    vec(piece, 0..max_pieces).prop_map(|pieces| pieces.concat())
}

/// Atoms that no text need be cut into.
fn odd_atoms() -> impl Strategy<Value = Vec<(Kind, String)>> {
    let kind = select(&[Kind::Literal, Kind::Space, Kind::Punctuation, Kind::Number]);
    vec((kind, text(3)), 0..6)
}

/// A lexicon with `VAR`, the `odd` atoms and those of `source`, whose templates are stretches of
/// all those in a row.
fn parts<'a>(
    source: &'a str,
    odd: &'a [(Kind, String)],
    stretches: &[(Index, usize)],
) -> (Vec<Atom<'a>>, Vec<Vec<u32>>) {
    let odd = odd.iter().map(|(kind, text)| (*kind, text.as_str()));
    let row = odd.chain(model::atomise(source)).chain([(Kind::Variable, "")]);
    let row: Vec<_> = row.map(|(kind, text)| Atom::new(kind, text)).collect();
    let mut seen = HashSet::new();
    let atoms: Vec<_> = row.iter().copied().filter(|&atom| seen.insert(atom)).collect();
    let number = |atom| atoms.iter().position(|listed| listed == atom).unwrap() as u32;
    let template = |(start, len): &(Index, usize)| {
        row[start.index(row.len())..].iter().take(*len).map(number).collect()
    };
    let templates = stretches.iter().map(template).collect();
    (atoms, templates)
}

proptest! {
    #![proptest_config(seeded::cases(500))]

    #[test]
    fn any_text_is_encoded_by_the_rules_and_comes_back_through_files(
        (seen, unseen) in (text(40), text(80)),
        odd in odd_atoms(),
        stretches in vec((any::<Index>(), 0..6_usize), 1..30),
    ) {
        let (atoms, templates) = parts(&seen, &odd, &stretches);
        let (lexicon, text) = (LexiconBuf::new(&atoms, &templates)?, format!("{seen}{unseen}"));
        let built = Encoder::new(&lexicon)?.encode(&text)?;
        prop_assert_eq!(ids_and_slots(built.as_bytes()), model::encode(&atoms, &templates, &text));

        let folder = Folder::with("text.will", built);
        folder.write("lexicon.bin", lexicon.as_bytes());
        match lexicon.to_json() {
            Ok(json) => folder.write("lexicon.json", json),
            Err(Error::NoSpelling { number, .. }) => prop_assert!(atoms[number].text().contains('\\')),
            Err(error) => return Err(error.into()),
        }
        for name in folder.list().iter().filter(|name| name.starts_with("lexicon")) {
            prop_assert_eq!(&decode(&load(folder.read(name)), &folder.read("text.will")), &text);
        }
    }

    #[test]
    fn a_trained_lexicon_knows_its_own_text_and_loses_no_other(
        (seen, unseen) in (text(100), text(100)),
        size in 1..40_usize,
    ) {
        let trained = train([&seen, "x y", "x y"], &Options::new().templates(size))?;
        prop_assert!(trained.templates().len() <= size);
        prop_assert_eq!(Encoder::new(&trained)?.encode(&seen)?.unknown_atom_count(), 0);
        prop_assert_eq!(decode(&load(trained.to_json()?), &encode(&trained, &unseen)), unseen);
    }
}

#[test]
fn every_ascii_byte_is_cut_by_the_rules_at_every_offset() {
    let bytes: String = (0..0x80_u8).flat_map(|byte| ['a', byte.into(), byte.into()]).collect();
    let ((atoms, _), templates) = (parts(&bytes, &[], &[]), [vec![]]);
    let encoder = Encoder::new(&LexiconBuf::new(&atoms, &templates).unwrap()).unwrap();
    for offset in 0..=128 {
        let text = "x".repeat(offset) + &bytes;
        let found = ids_and_slots(encoder.encode(&text).unwrap().as_bytes());
        assert_eq!(found, model::encode(&atoms, &templates, &text), "at offset {offset}");
    }
}

#[test]
fn the_longest_templates_match_all_through_a_long_text() {
    let atoms = [Atom::new(Kind::Variable, ""), Atom::new(Kind::Punctuation, ",")];
    let templates = [vec![1; MAX_TEMPLATE_LEN], vec![1, 1], vec![0, 1]];
    let encoder = Encoder::new(&LexiconBuf::new(&atoms, &templates).unwrap()).unwrap();
    let text: String = (0..600).map(|len| ",".repeat(len) + "x;").collect();
    let built = encoder.encode(&text).unwrap();
    assert_eq!(ids_and_slots(built.as_bytes()), model::encode(&atoms, &templates, &text));
    assert_eq!((built.atom_count(), built.unknown_atom_count()), (text.len(), 600));
}
