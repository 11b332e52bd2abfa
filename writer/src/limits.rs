//! The limits of a build. Those of each layout are in [`reader::format`](crate::reader::format).

/// The most bytes in a name, once its white space is collapsed.
pub const MAX_NAME_LEN: usize = 65_535;
/// The most bytes in all names together, and likewise in all text ids.
pub const MAX_TEXT_LEN: usize = u32::MAX as usize;
/// The most bytes in a file of either layout.
pub const MAX_FILE_LEN: usize = u32::MAX as usize;
