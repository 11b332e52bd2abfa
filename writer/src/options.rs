//! What to build.

#[cfg(feature = "derive")]
use crate::Derive;
use crate::spellings::DeriveSet;

/// Which layout to write.
///
/// ```
/// use shapedex_writer::{Format, Options, build, reader::Layout};
///
/// let built = build(["Tea", "Rice"], &Options::new().format(Format::Wide))?;
/// assert_eq!(built.layout(), Layout::Wide);
/// # Ok::<(), shapedex_writer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// WPV3IDX1 if the names fit and need nothing that only the wide layout has, and otherwise wide.
    #[default]
    Auto,
    /// WPV3IDX1, or an error that names the limit.
    Wpv3,
    /// The wide layout, which is smaller for all but short lists.
    Wide,
    /// Whichever layout gives the smaller file, and WPV3IDX1 if they tie. It builds both.
    Smallest,
}

/// The settings of a build.
///
/// ```
/// use shapedex_writer::{Format, Options, build};
///
/// let options = Options::new().format(Format::Wide).unique(true);
/// let built = build(["Tea", "Rice", "Tea"], &options)?;
/// assert_eq!(built.repeats_dropped(), 1);
/// # Ok::<(), shapedex_writer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(crate) format: Format,
    pub(crate) unique: bool,
    pub(crate) id_order: bool,
    pub(crate) word_index: bool,
    pub(crate) infix: bool,
    pub(crate) derived: DeriveSet,
}

impl Options {
    /// [`Format::Auto`], with repeats kept, ids ordered and no word index.
    pub const fn new() -> Self {
        Self {
            format: Format::Auto,
            unique: false,
            id_order: true,
            word_index: false,
            infix: false,
            derived: DeriveSet::EMPTY,
        }
    }

    /// Sets the layout.
    pub const fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Whether to drop a record whose name, id, weight and fields all equal those of an earlier one.
    pub const fn unique(self, unique: bool) -> Self {
        Self { unique, ..self }
    }

    /// Whether a file with ids also lists its records by id. That takes one position a record, and
    /// turns a lookup by id from a scan into a binary search.
    pub const fn id_order(self, id_order: bool) -> Self {
        Self { id_order, ..self }
    }

    /// Whether to add a [word index](shapedex_reader::word_index), which only the wide layout has.
    /// It nearly doubles the file, and makes the time of a search follow its matches.
    pub const fn word_index(self, word_index: bool) -> Self {
        Self { word_index, ..self }
    }

    /// Whether `suggest` also finds a word or a number by its inside, as `saft` finds Orangensaft.
    /// Only the wide layout can say so. It makes a word index two to three times as large.
    pub const fn infix(self, infix: bool) -> Self {
        Self { infix, ..self }
    }

    /// Adds a kind of spelling to derive from each name and each searched value, by which `suggest`
    /// then finds the record too. Only the wide layout can hold those.
    ///
    /// ```
    /// use shapedex_writer::reader::{Index, suggest::Query};
    /// use shapedex_writer::{Derive, Options, build};
    ///
    /// let options = Options::new().derive(Derive::Latin).derive(Derive::Initials);
    /// let index = Index::new(build(["上海", "北京大学"], &options)?)?;
    /// assert_eq!(index.suggest(&Query::new("beijing")).top::<1>()[0], "北京大学");
    /// assert_eq!(index.suggest(&Query::new("bjdx")).top::<1>()[0], "北京大学");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "derive")]
    pub const fn derive(self, kind: Derive) -> Self {
        Self { derived: self.derived.with(kind), ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
