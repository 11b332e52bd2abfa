//! Finds the number that a lexicon gives to an atom of the text.

use std::hint::select_unpredictable;

use foldhash::HashMap;
use shapedex_reader::will::{Atom, Kind};

use super::atomise::atomise;
use super::key::{GOLDEN_RATIO, Key};
use super::stop_words::is_stop_word;

/// The position of an atom in its lexicon.
pub(super) type AtomNumber = u16;

/// Stands for any atom that the lexicon lacks. It is in no template.
pub(super) const UNKNOWN: AtomNumber = AtomNumber::MAX;

/// A lexicon has about 200 short atoms, of which few then want the same place.
const CACHE_BITS: u32 = 11;

#[derive(Clone)]
pub(super) struct Numbering {
    /// By the code of their kind.
    slots: [AtomNumber; 8],
    fixed: HashMap<Box<str>, AtomNumber>,
    /// Those of `fixed` that have an exact key and came first to their place.
    cache: Box<[(Key, AtomNumber); 1 << CACHE_BITS]>,
}

/// How an atom is encoded.
#[derive(Clone, Copy)]
pub(super) struct Numbered {
    pub(super) number: AtomNumber,
    pub(super) takes_slot: bool,
}

impl Numbering {
    pub(super) fn new() -> Self {
        let cache = Box::new([(Key::VACANT, UNKNOWN); 1 << CACHE_BITS]);
        Self { slots: [UNKNOWN; 8], fixed: HashMap::default(), cache }
    }

    /// An atom that no text is cut into, such as `LIT(,)`, is left out. So text alone is a key.
    pub(super) fn insert(&mut self, atom: Atom<'_>, number: AtomNumber) {
        let (kind, text) = (atom.kind(), atom.text());
        if kind.is_slot() {
            self.slots[kind.code() as usize] = number;
        } else if atomise(text).eq([(kind, text)]) {
            self.fixed.insert(text.into(), number);
            let key = Key::of(text);
            let cached = &mut self.cache[key.place(GOLDEN_RATIO, CACHE_BITS)];
            if cached.0.is_vacant() && text.len() <= Key::MAX_EXACT_LEN {
                *cached = (key, number);
            }
        }
    }

    #[inline]
    pub(super) fn get(&self, kind: Kind, text: &str) -> AtomNumber {
        if kind.is_slot() {
            return self.slots[kind.code() as usize];
        }
        self.fixed.get(text).copied().unwrap_or(UNKNOWN)
    }

    /// As [`Self::get`] for the atom of `len` bytes that `window` starts with, if it is of the
    /// usual sort: cached, or a slot that starts with an ASCII letter. No branch tells those apart.
    #[inline]
    pub(super) fn get_usual(&self, window: &[u8; 8], len: usize) -> Option<Numbered> {
        let (first, key) = (window[0], Key::new(window, len));
        let (cached, fixed) = self.cache[key.place(GOLDEN_RATIO, CACHE_BITS)];
        let takes_slot = first.is_ascii_alphabetic() & !is_stop_word(key);
        let kind = if first.is_ascii_uppercase() { Kind::Capitalised } else { Kind::Variable };
        let fixed = select_unpredictable(cached == key, fixed, UNKNOWN);
        let number = select_unpredictable(takes_slot, self.slots[kind.code() as usize], fixed);
        (number != UNKNOWN).then_some(Numbered { number, takes_slot })
    }
}
