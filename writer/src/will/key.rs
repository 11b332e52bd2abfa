//! Short atoms as numbers, which compare and hash with no loop.

/// The first eight bytes of an atom. A shorter one is filled up with 0xFF, which UTF-8 never has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Key(u64);

impl Key {
    /// An atom of up to this many bytes shares its key with no other.
    pub(super) const MAX_EXACT_LEN: usize = 7;
    /// The key of no atom.
    pub(super) const VACANT: Self = Self(u64::MAX);

    /// The key of the atom of `len` bytes, at least one, that `window` starts with.
    #[inline]
    pub(super) fn new(window: &[u8; 8], len: usize) -> Self {
        let atom_bits = u64::MAX >> (8 * 8_usize.saturating_sub(len));
        Self(u64::from_le_bytes(*window) | !atom_bits)
    }

    #[inline]
    pub(super) const fn of(atom: &str) -> Self {
        let (mut bytes, mut at) = ([0xFF; 8], 0);
        while at < atom.len() && at < bytes.len() {
            bytes[at] = atom.as_bytes()[at];
            at += 1;
        }
        Self(u64::from_le_bytes(bytes))
    }

    /// Setting bit 5 turns a capital into its small letter, and nothing else into a letter.
    #[inline]
    pub(super) const fn ignoring_case(self) -> Self {
        Self(self.0 | u64::from_le_bytes([0x20; 8]))
    }

    /// A place in a table of `1 << bits` entries.
    #[inline]
    pub(super) const fn place(self, multiplier: u64, bits: u32) -> usize {
        (self.0.wrapping_mul(multiplier) >> (u64::BITS - bits)) as usize
    }

    pub(super) const fn is_vacant(self) -> bool {
        self.0 == Self::VACANT.0
    }
}

/// A multiplier that spreads keys evenly.
pub(super) const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
