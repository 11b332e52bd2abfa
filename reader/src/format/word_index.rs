//! The word index of the wide layout: a header, the tiers, a column of letter counts, shortcuts,
//! and a trie of terms whose nodes hold their postings.

use zerocopy::little_endian::{U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

/// What starts the section. All that follows is read only by a reader with the same rules.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header {
    /// The version of the rules by which names were folded and split.
    pub rules: U16,
}

/// The best static rank in a tier: no record in it or after it is heavier, or as heavy and shorter.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct TierEntry {
    /// The weight of the tier's best record.
    pub weight: U32,
    /// The letters in the name of that record.
    pub letters: u8,
}

/// Shortcuts into the top level of the trie. Entry `n` says how many bytes of the trie come before the
/// first term whose first byte is at least `n` times [`INITIALS_PER_SHORTCUT`].
pub type Shortcuts = [U32; 256 / INITIALS_PER_SHORTCUT as usize];
/// The number of first bytes that share a shortcut.
pub const INITIALS_PER_SHORTCUT: u8 = 8;

/// The position at which the second tier starts.
pub const FIRST_TIER_LEN: u32 = 256;
/// Each later tier starts at this many times the start of the one before it.
pub const TIER_GROWTH: u32 = 8;

/// The number of the tier that holds `position`, from 0.
pub const fn tier_of(position: u32) -> usize {
    let (mut tier, mut rest) = (0_usize, position / FIRST_TIER_LEN);
    while rest > 0 {
        (tier, rest) = (tier.wrapping_add(1), rest / TIER_GROWTH);
    }
    tier
}

/// A name with more letters is stored as having this many.
pub const MAX_LETTERS: u8 = 127;

/// The label of a node that lists the postings of all its siblings and of everything below them.
pub const PREFIX_LIST_LABEL: u8 = 0;
/// The first byte of a term that stands for an accent or a symbol after a given character.
pub const MARK_PREFIX: u8 = 1;
/// The first byte of a term that stands for a symbol or an emoji.
pub const SYMBOL_PREFIX: u8 = 2;
/// The first byte of a term that stands for the rest of a word, from one of its inner letters on.
pub const INFIX_PREFIX: u8 = 3;

/// The most bytes in a node's label. The low three bits of the node's first byte hold one less.
pub const MAX_LABEL_LEN: usize = 8;
/// The bit of a node's first byte that says it has children.
pub const HAS_CHILDREN: u8 = 8;
/// Where in a node's first byte the length of its postings stands.
pub const POSTINGS_LEN_SHIFT: u32 = 4;
/// That length, if the true one follows the label as a varuint.
pub const LONG_POSTINGS: u8 = 15;

/// Bytes in each block of postings but the last.
pub const BLOCK_LEN: usize = 32;
/// Bits that gave the order of a block's exp-Golomb codes under rules 1.
pub const ORDER_BITS: u32 = 4;
/// The order that made a block a bitmap under rules 1.
pub const BITMAP: u32 = 15;
/// The most bits in the value of one code under rules 1, and the most zeros before it.
pub const MAX_VALUE_BITS: u32 = 24;
/// Bits that say how many low bits each position of a block has.
pub const LOW_WIDTH_BITS: u32 = 4;
/// Bits that say how wide the places of a block are: see [`place_bits`].
pub const PLACE_WIDTH_BITS: u32 = 2;

/// Bits in each place of a block whose header has this `width`: 0, 1, 2 or 4.
pub const fn place_bits(width: u32) -> u32 {
    1_u32.wrapping_shl(width) >> 1
}

/// Bits in the position that starts a block, in a file of `record_count` records.
pub const fn position_bits(record_count: u32) -> u32 {
    u32::BITS.wrapping_sub((record_count.saturating_sub(1) | 1).leading_zeros())
}

/// The places of the words after a name's first repeat after this many words.
pub const PLACE_CYCLE: u32 = 12;
/// Zero bytes after the trie, which let a reader load any node or block whole.
pub const PADDING_LEN: usize = BLOCK_LEN + 8;

/// Where in a record a term stands. A posting stores this in up to four bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place(u8);

impl Place {
    /// Somewhere in the name after its first word, perhaps more than once.
    pub const LATER: Self = Self(0);
    /// The first word of the name.
    pub const FIRST: Self = Self(1);
    /// Somewhere in a value of a searched field, after its first word.
    pub const FIELD_LATER: Self = Self(2);
    /// The first word of a value of a searched field.
    pub const FIELD_FIRST: Self = Self(3);

    /// The place of the name's word `number`, from 0. Words 1, 13, 25 and so on share a place.
    pub const fn of_word(number: u32) -> Self {
        match number.checked_sub(1) {
            None => Self::FIRST,
            Some(later) => {
                Self(((later % PLACE_CYCLE) as u8).wrapping_add(Self::FIELD_FIRST.0 + 1))
            }
        }
    }

    /// The same place without the number of a later word, which takes fewer bits.
    #[must_use]
    pub const fn rough(self) -> Self {
        if self.0 > Self::FIELD_FIRST.0 { Self::LATER } else { self }
    }

    /// The number that the file stores.
    pub const fn code(self) -> u8 {
        self.0
    }

    /// The place that the low four bits of `code` stand for.
    pub const fn from_code(code: u8) -> Self {
        Self(code & 15)
    }
}
