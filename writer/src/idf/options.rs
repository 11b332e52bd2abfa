//! Choices for a build.

use shapedex_reader::idf::EngineKind;

/// What a dictionary says about itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) engine_kind: EngineKind,
}

impl Options {
    /// A dictionary for [`EngineKind::Other`].
    pub const fn new() -> Self {
        Self { engine_kind: EngineKind::Other }
    }

    /// The kind of input method that the header names.
    pub const fn engine_kind(self, engine_kind: EngineKind) -> Self {
        Self { engine_kind }
    }
}
