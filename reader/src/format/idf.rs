//! IDFv1 input-method dictionaries, and the IXFA automaton that indexes their codes.

use zerocopy::little_endian::{I16, U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

/// The first four bytes of a file.
pub const MAGIC: [u8; 4] = *b"IDFv";
/// The version that is read and written.
pub const VERSION: u8 = 1;
/// Zeros follow the string pool up to a multiple of this.
pub const TABLE_ALIGNMENT: usize = 8;
/// The most bytes in a string pool whose every byte a [`PoolOffset`] can reach.
pub const MAX_POOL_LEN: usize = 1 << 24;

/// The first four bytes of a code index.
pub const INDEX_MAGIC: [u8; 4] = *b"IXFA";
/// The version of the code index that is read and written.
pub const INDEX_VERSION: u8 = 3;
/// The sizes in bytes that a value of the code index may have.
pub const VALUE_WIDTHS: [u8; 4] = [1, 2, 4, 8];
/// In a state's first byte: a code ends here.
pub const STATE_ENDS_CODE: u8 = 1;
/// In a state's first byte: there is exactly one edge, stored with no count and no weight.
pub const STATE_ONE_EDGE: u8 = 2;

/// The 96 bytes that start a file.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header {
    /// [`MAGIC`].
    pub magic: [u8; 4],
    /// [`VERSION`].
    pub version: u8,
    /// An [`EngineKind`](crate::idf::EngineKind).
    pub engine_kind: u8,
    /// 0. The bits announce blocks that have no defined layout.
    pub flags: U16,
    /// Rows of the entry table.
    pub entry_count: U32,
    /// The string pool, without its padding.
    pub pool: Extent,
    /// Where the entry table starts.
    pub entries_offset: U32,
    /// The code index. Its size is 0 in a legacy file.
    pub code_index: Extent,
    /// Empty, at the end of the file.
    pub word_index: Extent,
    /// Empty, at 0.
    pub bigrams: Extent,
    /// 0.
    pub embeddings_offset: U32,
    /// 0.
    pub embedding_dimension: U16,
    /// 0.
    pub embedding_type: u8,
    /// Zeros.
    pub unused: [u8; 9],
    /// The SHA-256 of all that follows the header.
    pub sha256: [u8; 32],
}

/// Where a section lies.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Extent {
    /// Bytes from the start of the file.
    pub offset: U32,
    /// Bytes in the section.
    pub size: U32,
}

/// Where a string starts in the pool, in 24 bits.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned,
)]
#[repr(transparent)]
pub struct PoolOffset([u8; 3]);

impl PoolOffset {
    /// `None` if `offset` is [`MAX_POOL_LEN`] or more.
    pub const fn new(offset: u32) -> Option<Self> {
        match offset.to_le_bytes() {
            [low, middle, high, 0] => Some(Self([low, middle, high])),
            _ => None,
        }
    }

    /// Bytes from the start of the pool.
    #[inline]
    pub const fn get(self) -> u32 {
        let [low, middle, high] = self.0;
        u32::from_le_bytes([low, middle, high, 0])
    }
}

/// One row of the entry table.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Row {
    /// The text that is produced.
    pub word: PoolOffset,
    /// The keys that are typed.
    pub code: PoolOffset,
    /// A [`LogPrior`](crate::idf::LogPrior).
    pub log_prior: I16,
    /// A [`MatchType`](crate::idf::MatchType).
    pub match_type: u8,
    /// [`Flags`](crate::idf::Flags).
    pub flags: u8,
    /// How often the word occurs in a corpus, or 0 if that is unknown.
    pub raw_freq: U32,
    /// Zeros.
    pub unused: [u8; 2],
}

/// The 18 bytes that start a code index. The states follow, and then one value for each code.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct IndexHeader {
    /// [`INDEX_MAGIC`].
    pub magic: [u8; 4],
    /// [`INDEX_VERSION`].
    pub version: u8,
    /// One of [`VALUE_WIDTHS`].
    pub value_width: u8,
    /// Distinct codes.
    pub code_count: U32,
    /// Where the root lies, in bytes from the first state.
    pub root: U32,
    /// States in the automaton. Reading does not depend on it.
    pub state_count: U32,
}
