//! Finds the number that a lexicon gives to an atom of the text.

use std::hint::select_unpredictable;

use foldhash::HashMap;
use shapedex_reader::will::{Atom, Kind};

use super::atomise::atomise;
use super::stop_words::{Key, TABLE_LEN};

/// The position of an atom in its lexicon.
pub(super) type AtomNumber = u16;

/// Stands for any atom that the lexicon lacks. It is in no template.
pub(super) const UNKNOWN: AtomNumber = AtomNumber::MAX;

#[derive(Clone)]
pub(super) struct Numbering {
    /// By the code of their kind.
    slots: [AtomNumber; 8],
    /// Most atoms of a text are one space or one mark, and need no hashing.
    single_bytes: [AtomNumber; 256],
    longer: HashMap<Box<str>, AtomNumber>,
    /// Those of `longer` that are stop words, by their place: in small letters, and capitalised.
    stop_words: [[AtomNumber; 2]; TABLE_LEN],
}

/// How a word is encoded.
#[derive(Clone, Copy)]
pub(super) struct Numbered {
    pub(super) number: AtomNumber,
    pub(super) takes_slot: bool,
}

impl Numbering {
    pub(super) fn new() -> Self {
        Self {
            slots: [UNKNOWN; _],
            single_bytes: [UNKNOWN; _],
            longer: HashMap::default(),
            stop_words: [[UNKNOWN; _]; _],
        }
    }

    /// An atom that no text is cut into, such as `LIT(,)`, is left out. So text alone is a key.
    pub(super) fn insert(&mut self, atom: Atom<'_>, number: AtomNumber) {
        let (kind, text) = (atom.kind(), atom.text());
        if kind.is_slot() {
            self.slots[kind.code() as usize] = number;
        } else if atomise(text).eq([(kind, text)]) {
            let (first, key) = (text.as_bytes()[0], Key::of(text));
            if text.len() == 1 {
                self.single_bytes[usize::from(first)] = number;
                return;
            }
            self.longer.insert(text.into(), number);
            if kind == Kind::Literal && key.has_no_later_capital() {
                self.stop_words[key.place()][usize::from(first.is_ascii_uppercase())] = number;
            }
        }
    }

    #[inline]
    pub(super) fn get(&self, kind: Kind, text: &str) -> AtomNumber {
        match text.as_bytes() {
            _ if kind.is_slot() => self.slots[kind.code() as usize],
            &[byte] => self.single_bytes[usize::from(byte)],
            _ => self.longer.get(text).copied().unwrap_or(UNKNOWN),
        }
    }

    /// As [`Self::get`] with no branch, but [`UNKNOWN`] unless the atom is one byte of fixed text.
    #[inline]
    pub(super) fn get_single_byte(&self, first: u8, len: usize) -> AtomNumber {
        select_unpredictable(len == 1, self.single_bytes[usize::from(first)], UNKNOWN)
    }

    /// As [`Self::get`] for an atom of the usual sort: a known word that starts with an ASCII
    /// letter, and is no stop word in odd case. No branch tells stop words from the others.
    #[inline]
    pub(super) fn get_usual_word(&self, key: Key) -> Option<Numbered> {
        let is_capitalised = key.first().is_ascii_alphabetic().then(|| key.first() < b'a')?;
        let kind = if is_capitalised { Kind::Capitalised } else { Kind::Variable };
        let fixed = self.stop_words[key.place()][usize::from(is_capitalised)];
        let fixed = select_unpredictable(key.has_no_later_capital(), fixed, UNKNOWN);
        let takes_slot = !key.is_stop_word();
        let number = select_unpredictable(takes_slot, self.slots[kind.code() as usize], fixed);
        (number != UNKNOWN).then_some(Numbered { number, takes_slot })
    }
}
