//! Tells the two layouts apart.

use core::convert::Infallible;
use core::fmt;

use crate::cursor::Cursor;
use crate::open::OpenOptions;
use crate::problem::{Error, Problem, Section};
use crate::{format, wide, wpv3};

/// How a name index is laid out on disk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Layout {
    /// WPV3IDX1: at most 255 tokens and 255 shapes, and nothing but names.
    Wpv3,
    /// The wide layout: up to 65,536 tokens, sorted runs, ids, weights and a checksum.
    Wide,
}

impl Layout {
    /// The layout whose magic starts `bytes`, if any.
    pub fn detect(bytes: &[u8]) -> Option<Self> {
        if bytes.starts_with(&format::wpv3::MAGIC) {
            Some(Self::Wpv3)
        } else {
            bytes.starts_with(&format::wide::MAGIC).then_some(Self::Wide)
        }
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Wpv3 => "WPV3IDX1",
            Self::Wide => "wide",
        })
    }
}

/// A type that has a value only if a layout's feature is on.
///
/// Where it has none, the compiler drops every `match` arm for that layout, so no other module
/// needs a `cfg`.
pub(crate) trait Switch: Sized {
    const ON: Option<Self>;
}

impl Switch for () {
    const ON: Option<Self> = Some(());
}

impl Switch for Infallible {
    const ON: Option<Self> = None;
}

#[cfg(feature = "wpv3")]
type Wpv3Switch = ();
#[cfg(not(feature = "wpv3"))]
type Wpv3Switch = Infallible;
#[cfg(feature = "wide")]
type WideSwitch = ();
#[cfg(not(feature = "wide"))]
type WideSwitch = Infallible;

/// What is learned about a file when it is opened: offsets, never references.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is no heap to box a variant in")]
pub(crate) enum Tables {
    Wpv3(wpv3::Tables, Wpv3Switch),
    Wide(wide::Tables, WideSwitch),
}

impl Tables {
    /// Blank tables of the layout that `file` has.
    ///
    /// They are filled in place by [`Self::read`], which spares a small stack some copies.
    #[inline]
    pub(crate) fn blank_for(file: &[u8]) -> Result<Self, Error> {
        let at_start = |problem| Error::new(Section::Header, 0, problem);
        let found = *Cursor::new(file, Section::Header).read()?;
        let layout = Layout::detect(file).ok_or(at_start(Problem::BadMagic { found }))?;
        match (layout, Wpv3Switch::ON, WideSwitch::ON) {
            (Layout::Wpv3, Some(on), _) => Ok(Self::Wpv3(wpv3::Tables::blank(), on)),
            (Layout::Wide, _, Some(on)) => Ok(Self::Wide(wide::Tables::blank(), on)),
            _ => Err(at_start(Problem::LayoutDisabled { layout })),
        }
    }

    pub(crate) fn read(&mut self, file: &[u8], options: OpenOptions) -> Result<(), Error> {
        match self {
            Self::Wpv3(tables, _) => tables.read(file, options),
            Self::Wide(tables, _) => tables.read(file, options),
        }
    }
}

/// Reads the magic and the version byte after it, before anything that a version could move.
pub(crate) fn check_version(file: &[u8], expected: u8) -> Result<(), Error> {
    const VERSION_AT: usize = 8;
    let mut header = Cursor::at(file, VERSION_AT, Section::Header);
    match header.byte()? {
        found if found == expected => Ok(()),
        found => Err(header.error_at(VERSION_AT, Problem::UnsupportedVersion { expected, found })),
    }
}

/// Refuses bytes after the end of the index, unless the caller allows them.
pub(crate) fn check_end(after: &Cursor<'_, Section>, options: OpenOptions) -> Result<(), Error> {
    match after.rest().len() {
        count @ 1.. if !options.allow_trailing_bytes => {
            Err(after.error(Problem::TrailingBytes { count }))
        }
        _ => Ok(()),
    }
}

/// Refuses a section that is longer than its entries.
pub(crate) fn check_used_up(section: &Cursor<'_, Section>) -> Result<(), Error> {
    match section.rest().len() {
        0 => Ok(()),
        count => Err(section.error(Problem::LeftoverBytes { count })),
    }
}
