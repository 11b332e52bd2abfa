//! The rules of encoding, written for plainness and not for speed.

use shapedex_reader::will::{Atom, Kind};

pub(crate) const STOP_WORDS: &str = "a an and are as at be been being but by can could did do does \
    doing else for from had has have having he her here him i if in into is it may me might of on \
    or over she that the them then there these they this those to under us was we were when while \
    will with would you";

fn is_space(c: char) -> bool {
    "\t\n\x0c\r ".contains(c)
}

fn is_mark(c: char) -> bool {
    r##"!"#$%&()*+,-./:;<=>?@[\]^_`{|}~"##.contains(c)
}

pub(crate) fn atomise(mut text: &str) -> Vec<(Kind, &str)> {
    let mut atoms = Vec::new();
    while let Some(first) = text.chars().next() {
        let before = |is_end: fn(char) -> bool| &text[..text.find(is_end).unwrap_or(text.len())];
        let word = before(|c| is_space(c) || is_mark(c));
        let atom = if is_space(first) {
            (Kind::Space, before(|c| !is_space(c)))
        } else if is_mark(first) {
            (Kind::Punctuation, &text[..1])
        } else if word.chars().all(|c| c.is_ascii_digit()) {
            (Kind::Number, word)
        } else if STOP_WORDS.split(' ').any(|stop| stop == word.to_lowercase()) {
            (Kind::Literal, word)
        } else if first.is_uppercase() {
            (Kind::Capitalised, word)
        } else {
            (Kind::Variable, word)
        };
        text = &text[atom.1.len()..];
        atoms.push(atom);
    }
    atoms
}

/// The ids and slots of `text`. `VAR` must be among the atoms.
pub(crate) fn encode(
    atoms: &[Atom<'_>],
    templates: &[Vec<u32>],
    text: &str,
) -> (Vec<u32>, Vec<String>) {
    let number = |atom| atoms.iter().position(|&listed| listed == atom).map(|at| at as u32);
    let var = number(Atom::new(Kind::Variable, "")).unwrap();
    let (mut numbers, mut ids, mut slots) = (Vec::new(), Vec::new(), Vec::new());
    for (kind, piece) in atomise(text) {
        let found = number(Atom::new(kind, piece));
        numbers.push(found);
        if kind.is_slot() || found.is_none() {
            slots.push(piece.into());
        }
    }
    let mut rest = numbers.as_slice();
    while let [first, ..] = rest {
        let matches = |template: &[u32]| {
            !template.is_empty()
                && rest.starts_with(&Vec::from_iter(template.iter().copied().map(Some)))
        };
        let candidates = templates.iter().zip(0..).filter(|(template, _)| matches(template));
        let single = (1, templates.len() as u32 + first.unwrap_or(var));
        let (len, id) = candidates.map(|(atoms, id)| (atoms.len(), id)).max().unwrap_or(single);
        ids.push(id);
        rest = &rest[len..];
    }
    (ids, slots)
}
