//! What to build.

use shapedex_reader::automaton::LoadOptions;

/// The settings of a build.
///
/// ```
/// use shapedex_writer::automaton::{Error, Options, Vocabulary, build};
///
/// let vocabulary = Vocabulary::new([(0, "a")], 1)?;
/// let options = Options::new().gzip(false).max_payload_len(1000);
/// assert!(build("a{10}", &vocabulary, &options).is_ok());
/// let error = build("a{99}", &vocabulary, &options).unwrap_err();
/// assert_eq!(error, Error::PayloadTooLarge { limit: 1000 });
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) gzip: bool,
    pub(super) max_payload_len: usize,
    pub(super) max_regex_memory: usize,
}

impl Options {
    /// The default of [`Self::max_payload_len`]: as much as a reader inflates by default.
    pub const DEFAULT_MAX_PAYLOAD_LEN: usize = LoadOptions::DEFAULT_MAX_INFLATED_LEN;
    /// The default of [`Self::max_regex_memory`]: 32 MiB.
    pub const DEFAULT_MAX_REGEX_MEMORY: usize = 32 << 20;

    /// Gzip, and the default limits.
    pub const fn new() -> Self {
        Self {
            gzip: true,
            max_payload_len: Self::DEFAULT_MAX_PAYLOAD_LEN,
            max_regex_memory: Self::DEFAULT_MAX_REGEX_MEMORY,
        }
    }

    /// Whether to gzip the payload, as the format asks. A plain one is read in place.
    pub const fn gzip(self, gzip: bool) -> Self {
        Self { gzip, ..self }
    }

    /// Sets the most bytes in the payload, where a transition takes 8. Dead ends count towards
    /// the limit, since they are found last.
    pub const fn max_payload_len(self, max_payload_len: usize) -> Self {
        Self { max_payload_len, ..self }
    }

    /// Sets the most bytes in a regex's DFA. Each step towards the DFA may take a quarter of that.
    pub const fn max_regex_memory(self, max_regex_memory: usize) -> Self {
        Self { max_regex_memory, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
