//! WILL: a stream of token ids and slot strings, and the binary form of its lexicon.
//!
//! A *list* is a 64-bit count followed by that many items.

use zerocopy::little_endian::{I32, U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

/// The first four bytes of a stream: the letters WILL as a little-endian number.
pub const MAGIC: [u8; 4] = *b"LLIW";
/// The version that is read and written.
pub const VERSION: u32 = 1;

/// The 8 bytes that start a stream. A list of ids and a list of slots follow.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header {
    /// [`MAGIC`].
    pub magic: [u8; 4],
    /// [`VERSION`].
    pub version: U32,
}

/// An item of a lexicon's list of atoms.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct AtomEntry {
    /// The [code](crate::will::Kind::code) of its kind.
    pub kind: U32,
    /// The position of its text in the list of texts.
    pub text: U32,
}

/// An item of a lexicon's map from atoms to their numbers.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct AtomMapEntry {
    /// The atom.
    pub atom: AtomEntry,
    /// Its position in the list of atoms.
    pub number: U32,
}

/// A node of a lexicon's trie of templates. The first is the root.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct TrieNode {
    /// The template that ends here, or -1.
    pub template: I32,
    /// Where its edges start in the list of edges.
    pub first_edge: U32,
    /// How many edges it has.
    pub edge_count: U16,
}

/// An edge of a lexicon's trie. Those of one node are sorted by atom.
#[derive(Clone, Copy, Debug, FromBytes, IntoBytes, Immutable, KnownLayout, Unaligned)]
#[repr(C)]
pub struct TrieEdge {
    /// The number of the atom that it reads.
    pub atom: U32,
    /// The node that it leads to.
    pub node: U32,
}
