//! What to build, and with how much memory.

/// The settings of a build.
///
/// ```
/// use shapedex_writer::s3id::{Options, Tier, build};
///
/// # let folder = tempfile::tempdir()?;
/// let options = Options::new().max_depth(Some(1)).memory_budget(16 << 20);
/// let built = build([("a/b/c/d.txt", 1, Tier::Standard)], folder.path().join("idx"), &options)?;
/// assert_eq!(built.prefix_count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) memory_budget: usize,
    pub(super) max_depth: Option<u32>,
}

impl Options {
    /// A budget of 256 MiB, and prefixes of every depth.
    pub const fn new() -> Self {
        Self { memory_budget: 256 << 20, max_depth: None }
    }

    /// Sets how many bytes a build keeps in memory before it uses the disk. The files do not change.
    ///
    /// The perfect hash needs half a byte for each prefix, whatever the budget.
    pub const fn memory_budget(self, memory_budget: usize) -> Self {
        Self { memory_budget, ..self }
    }

    /// Leaves out prefixes with more slashes than this. Their objects still count in those above.
    pub const fn max_depth(self, max_depth: Option<u32>) -> Self {
        Self { max_depth, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
