//! The 63 words that are fixed text rather than slots. The format sets them, not the lexicon.

#[rustfmt::skip]
pub(super) const STOP_WORDS: [&str; 63] = [
    "a", "an", "and", "are", "as", "at", "be", "been", "being", "but", "by", "can", "could", "did",
    "do", "does", "doing", "else", "for", "from", "had", "has", "have", "having", "he", "her",
    "here", "him", "i", "if", "in", "into", "is", "it", "may", "me", "might", "of", "on", "or",
    "over", "she", "that", "the", "them", "then", "there", "these", "they", "this", "those", "to",
    "under", "us", "was", "we", "were", "when", "while", "will", "with", "would", "you",
];

/// A multiplier that spreads keys evenly.
pub(super) const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
pub(super) const TABLE_LEN: usize = 512;

/// Setting this bit turns a capital into its small letter, and nothing else into a letter.
const CASE_BIT: u8 = 0x20;

/// The first eight bytes of a word in one number. A shorter word is filled up with 0xFF, which
/// UTF-8 never has.
#[derive(Clone, Copy)]
pub(super) struct Key(u64);

impl Key {
    /// The key of the word of `len` bytes, at least one, that `window` starts with.
    #[inline]
    pub(super) fn new(window: &[u8; 8], len: usize) -> Self {
        let word_bits = u64::MAX >> (8 * 8_usize.saturating_sub(len));
        Self(u64::from_le_bytes(*window) | !word_bits)
    }

    #[inline]
    pub(super) const fn of(word: &str) -> Self {
        let (mut bytes, mut at) = ([0xFF; 8], 0);
        while at < word.len() && at < bytes.len() {
            bytes[at] = word.as_bytes()[at];
            at += 1;
        }
        Self(u64::from_le_bytes(bytes))
    }

    #[inline]
    pub(super) const fn first(self) -> u8 {
        self.0 as u8
    }

    #[inline]
    const fn ignoring_case(self) -> u64 {
        self.0 | u64::from_le_bytes([CASE_BIT; 8])
    }

    /// For a word of letters: whether all but the first are small.
    #[inline]
    pub(super) const fn has_no_later_capital(self) -> bool {
        self.0 | CASE_BIT as u64 == self.ignoring_case()
    }

    /// A number below [`TABLE_LEN`] that ignores case, and that no two stop words share.
    #[inline]
    pub(super) const fn place(self) -> usize {
        self.place_with(TABLE.multiplier)
    }

    #[inline]
    const fn place_with(self, multiplier: u64) -> usize {
        (self.ignoring_case().wrapping_mul(multiplier) >> (u64::BITS - TABLE_LEN.ilog2())) as usize
    }

    #[inline]
    pub(super) const fn is_stop_word(self) -> bool {
        TABLE.keys[self.place()] == self.ignoring_case()
    }
}

/// A hash table with no collisions, so that a lookup has no branch.
struct Table {
    multiplier: u64,
    keys: [u64; TABLE_LEN],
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
        let (mut keys, mut rest) = ([0; TABLE_LEN], STOP_WORDS.as_slice());
        while let [word, after @ ..] = rest {
            let key = Key::of(word);
            let entry = &mut keys[key.place_with(multiplier)];
            if *entry != 0 {
                return None;
            }
            *entry = key.0;
            rest = after;
        }
        Some(Self { multiplier, keys })
    }
}
