//! How far a build has come.

use std::fmt;

/// A part of a build. A stage may come more than once, as when `Auto` tries both layouts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Learning the dictionary.
    Learning,
    /// Choosing the shapes of a WPV3IDX1 file.
    Fitting,
    /// Spelling every name with the dictionary.
    Encoding,
    /// Sorting the records and packing them.
    Packing,
}

impl fmt::Display for Stage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Learning => "learning tokens",
            Self::Fitting => "fitting shapes",
            Self::Encoding => "encoding names",
            Self::Packing => "packing records",
        })
    }
}

/// What [`Builder::build_with_progress`](crate::Builder::build_with_progress) reports.
///
/// ```
/// use shapedex_writer::{Builder, Options};
///
/// let mut builder = Builder::new();
/// builder.push("Green tea")?;
/// let built = builder.build_with_progress(&Options::new(), |progress| {
///     eprintln!("{}: {} of {}", progress.stage(), progress.done(), progress.total());
/// })?;
/// # Ok::<(), shapedex_writer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Progress {
    stage: Stage,
    done: usize,
    total: usize,
}

impl Progress {
    pub(crate) fn new(stage: Stage, done: usize, total: usize) -> Self {
        Self { stage, done, total }
    }

    /// The stage under way.
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// Steps of the stage that are done, at most [`total`](Self::total).
    pub fn done(&self) -> usize {
        self.done
    }

    /// Steps in the stage. It may end before they are all done.
    pub fn total(&self) -> usize {
        self.total
    }
}

pub(crate) type Report<'a> = &'a mut dyn FnMut(Progress);
