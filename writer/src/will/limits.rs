//! The limits of a lexicon and of a stream.

/// The most atoms in a lexicon. The binary form counts a trie node's edges in 16 bits.
pub const MAX_ATOMS: usize = u16::MAX as usize;
/// The most templates in a lexicon.
pub const MAX_TEMPLATES: usize = 1 << 20;
/// The most atoms in a template. The binary form counts a template's slots in 8 bits.
pub const MAX_TEMPLATE_LEN: usize = u8::MAX as usize;
/// The most bytes in one word, or in one run of white space.
pub const MAX_SLOT_LEN: usize = u32::MAX as usize;
