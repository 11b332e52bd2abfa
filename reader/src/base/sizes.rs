//! The buffer sizes that differ between a desktop and a microcontroller.
//!
//! They trade stack memory for time. None of them changes a result.

/// Bytes of stack in which a name is decoded at once. A longer name is read token by token.
pub(crate) const LINE_LEN: usize = if cfg!(small_code) { 0 } else { 512 };

/// Entries in the table that leads from a position straight to its run. Without it, that is a bisection.
pub(crate) const RUN_SHORTCUTS: usize = if cfg!(small_code) { 0 } else { 256 };

/// Bytes that a strict search keeps in its iterator, for its code filter or its candidates.
pub(crate) const SEARCH_STATE_LEN: usize = if cfg!(small_code) { 512 } else { 4096 };

/// Bytes of stack for the plan and the candidates of `suggest`, when the caller lends no memory.
pub(crate) const SCRATCH_LEN: usize = if cfg!(small_processor) { 1_920 } else { 32 << 10 };

/// The most levels of the trie that a walk tells apart. It accepts every term below them.
pub(crate) const MAX_WALK_DEPTH: usize = if cfg!(small_processor) { 12 } else { 32 };
