//! The 63 words that are fixed text rather than slots. The format sets them, not the lexicon.

#[rustfmt::skip]
pub(super) const STOP_WORDS: [&str; 63] = [
    "a", "an", "and", "are", "as", "at", "be", "been", "being", "but", "by", "can", "could", "did",
    "do", "does", "doing", "else", "for", "from", "had", "has", "have", "having", "he", "her",
    "here", "him", "i", "if", "in", "into", "is", "it", "may", "me", "might", "of", "on", "or",
    "over", "she", "that", "the", "them", "then", "there", "these", "they", "this", "those", "to",
    "under", "us", "was", "we", "were", "when", "while", "will", "with", "would", "you",
];

const TABLE_BITS: u32 = 9;

/// The last eight bytes of a word in one number, with case ignored.
///
/// No byte is stored as 0, so a longer word never has the key of a stop word.
#[derive(Clone, Copy)]
pub(super) struct Key(u64);

impl Key {
    pub(super) const EMPTY: Self = Self(0);

    /// Setting bit 5 turns a capital into its small letter, and nothing else into a letter.
    #[inline]
    pub(super) const fn push(self, byte: u8) -> Self {
        Self(self.0 << 8 | (byte | 0x20) as u64)
    }

    const fn of(word: &str) -> Self {
        let (mut key, mut rest) = (Self::EMPTY, word.as_bytes());
        while let [byte, after @ ..] = rest {
            (key, rest) = (key.push(*byte), after);
        }
        key
    }

    #[inline]
    const fn place(self, multiplier: u64) -> usize {
        (self.0.wrapping_mul(multiplier) >> (u64::BITS - TABLE_BITS)) as usize
    }

    /// The word must not be empty.
    #[inline]
    pub(super) fn is_stop_word(self) -> bool {
        TABLE.keys[self.place(TABLE.multiplier)] == self.0
    }
}

/// A hash table with no collisions, so that a lookup has no branch.
struct Table {
    multiplier: u64,
    keys: [u64; 1 << TABLE_BITS],
}

static TABLE: Table = {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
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
        let (mut keys, mut rest) = ([0; 1 << TABLE_BITS], STOP_WORDS.as_slice());
        while let [word, after @ ..] = rest {
            let key = Key::of(word);
            if keys[key.place(multiplier)] != 0 {
                return None;
            }
            keys[key.place(multiplier)] = key.0;
            rest = after;
        }
        Some(Self { multiplier, keys })
    }
}
