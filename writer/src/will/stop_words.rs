//! The 63 words that are fixed text rather than slots. The format sets them, not the lexicon.

use super::key::{GOLDEN_RATIO, Key};

#[rustfmt::skip]
pub(super) const STOP_WORDS: [&str; 63] = [
    "a", "an", "and", "are", "as", "at", "be", "been", "being", "but", "by", "can", "could", "did",
    "do", "does", "doing", "else", "for", "from", "had", "has", "have", "having", "he", "her",
    "here", "him", "i", "if", "in", "into", "is", "it", "may", "me", "might", "of", "on", "or",
    "over", "she", "that", "the", "them", "then", "there", "these", "they", "this", "those", "to",
    "under", "us", "was", "we", "were", "when", "while", "will", "with", "would", "you",
];

const TABLE_BITS: u32 = 9;

/// Whether the atom with this key is a stop word, in any case.
#[inline]
pub(super) fn is_stop_word(key: Key) -> bool {
    let key = key.ignoring_case();
    TABLE.keys[key.place(TABLE.multiplier, TABLE_BITS)] == key
}

/// A hash table with no collisions, so that a lookup has no branch.
struct Table {
    multiplier: u64,
    keys: [Key; 1 << TABLE_BITS],
}

static TABLE: Table = {
    let mut multiplier = GOLDEN_RATIO;
    loop {
        match Table::with(multiplier) {
            Some(table) => break table,
            None => multiplier = multiplier.wrapping_mul(GOLDEN_RATIO),
        }
    }
};

impl Table {
    /// `None` if two stop words collide.
    const fn with(multiplier: u64) -> Option<Self> {
        let (mut keys, mut rest) = ([Key::VACANT; 1 << TABLE_BITS], STOP_WORDS.as_slice());
        while let [word, after @ ..] = rest {
            let key = Key::of(word);
            let entry = &mut keys[key.place(multiplier, TABLE_BITS)];
            if !entry.is_vacant() {
                return None;
            }
            *entry = key;
            rest = after;
        }
        Some(Self { multiplier, keys })
    }
}
