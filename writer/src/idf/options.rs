//! Choices for a build.

use shapedex_reader::idf::EngineKind;

/// What a dictionary says about itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(super) engine_kind: EngineKind,
}

impl Options {
    /// A dictionary for [`EngineKind::Other`].
    pub fn new() -> Self {
        Self::default()
    }

    /// The kind of input method that the header names.
    pub fn engine_kind(mut self, engine_kind: EngineKind) -> Self {
        self.engine_kind = engine_kind;
        self
    }
}
