//! Finds the number that a lexicon gives to an atom of the text.

use foldhash::HashMap;
use shapedex_reader::will::{Atom, Kind};

use super::atomise::atomise;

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
}

impl Numbering {
    pub(super) fn new() -> Self {
        Self { slots: [UNKNOWN; 8], single_bytes: [UNKNOWN; 256], longer: HashMap::default() }
    }

    /// An atom that no text is cut into, such as `LIT(,)`, is left out. So text alone is a key.
    pub(super) fn insert(&mut self, atom: Atom<'_>, number: AtomNumber) {
        let (kind, text) = (atom.kind(), atom.text());
        if kind.is_slot() {
            self.slots[kind.code() as usize] = number;
        } else if atomise(text).eq([(kind, text)]) {
            match text.as_bytes() {
                &[byte] => self.single_bytes[usize::from(byte)] = number,
                _ => _ = self.longer.insert(text.into(), number),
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
}
