//! The payload of a token automaton, which a file usually holds as one gzip member.
//!
//! In order: a [`Header`], the final states as `U32`s, the index type as a byte, the number of
//! states as a `U32`, and for each state a [`StateHeader`] and its [`Transition`]s.

use zerocopy::little_endian::U32;
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

/// The only index type that is defined.
pub const INDEX_TYPE: u8 = 1;
/// The first bytes of a gzip member. The payload has no magic of its own.
pub const GZIP_MAGIC: [u8; 3] = [0x1f, 0x8b, 8];

/// The 16 bytes that start a payload.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header {
    /// How many token ids there are, counting the end of sequence. It is no bound on an id.
    pub vocab_size: U32,
    /// The token that ends a sequence.
    pub eos_token: U32,
    /// The state before any token.
    pub initial_state: U32,
    /// How many final states follow.
    pub final_count: U32,
}

/// The 8 bytes that start a state's record.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct StateHeader {
    /// The state.
    pub id: U32,
    /// How many transitions follow.
    pub transition_count: U32,
}

/// One way out of a state.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Transition {
    /// The token that is allowed.
    pub token: U32,
    /// The state that it leads to.
    pub target: U32,
}
