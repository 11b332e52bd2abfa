//! WPV3IDX1: one-byte codes, with records grouped by the sizes of their words.

use zerocopy::little_endian::U32;
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

/// The first eight bytes of a file.
pub const MAGIC: [u8; 8] = *b"WPV3IDX1";
/// The version that is read and written.
pub const VERSION: u8 = 1;
/// Header flag: each token is stored as its difference from the one before.
pub const FLAG_DELTA_DICTIONARY: u8 = 1;

/// The most tokens in a dictionary.
pub const MAX_TOKENS: usize = 255;
/// The most bytes in a token.
pub const MAX_TOKEN_LEN: usize = 255;
/// The most shapes in the two classes together.
pub const MAX_SHAPES: usize = 255;
/// The most syllables in one word of a shape.
pub const MAX_WORD_SIZE: u8 = 16;

/// The 29 bytes that start a file.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header {
    /// [`MAGIC`].
    pub magic: [u8; 8],
    /// [`VERSION`].
    pub version: u8,
    /// Zero or [`FLAG_DELTA_DICTIONARY`].
    pub flags: u8,
    /// Records in the file.
    pub record_count: U32,
    /// Tokens in the dictionary, at least one.
    pub token_count: u8,
    /// Shapes of class 0 and of class 1.
    pub shape_counts: [u8; 2],
    /// Bytes in the dictionary.
    pub dictionary_len: U32,
    /// Bytes in the shape tables of class 0 and of class 1.
    pub shape_table_lens: [U32; 2],
}

/// Which table holds a shape, and so how tightly its word sizes are packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
// A whole word leaves no padding beside it, which a microcontroller would copy bytewise.
#[repr(u32)]
pub enum ShapeClass {
    /// Class 0: no word has more than 4 syllables.
    Short,
    /// Class 1: some word has 5 to 16 syllables.
    Long,
}

impl ShapeClass {
    /// The class of a shape whose largest word has `size` syllables, if the format can hold it.
    pub const fn of_largest_word(size: usize) -> Option<Self> {
        match size {
            1..=4 => Some(Self::Short),
            5..=16 => Some(Self::Long),
            _ => None,
        }
    }

    /// Bits that hold one word's size, less one. The first word is in a byte's high bits.
    pub const fn bits_per_word(self) -> u32 {
        match self {
            Self::Short => 2,
            Self::Long => 4,
        }
    }

    /// Bytes that hold the sizes of `word_count` words.
    pub const fn packed_len(self, word_count: usize) -> usize {
        match self {
            Self::Short => word_count.div_ceil(4),
            Self::Long => word_count.div_ceil(2),
        }
    }
}
