//! Collects records and chooses the layout.

use std::fmt;

use shapedex_reader::Layout;

use crate::built::Packed;
use crate::field::Fields;
use crate::limits::MAX_NAME_LEN;
use crate::names::{self, Names};
use crate::progress::Report;
use crate::table::Table;
use crate::{
    Built, Entry, Error, ErrorKind, FieldSpec, Format, Options, Progress, Synonyms, WideReason,
    Wpv3Limit, fit, spellings, wide,
};

/// Collects records, and builds an index of them.
///
/// ```
/// use shapedex_writer::{Builder, Entry, Options, reader::Layout};
///
/// let mut builder = Builder::new();
/// builder.push(Entry::new("Green tea").id(17).weight(40))?;
/// builder.push(Entry::new("Brown rice").id(23))?;
/// let built = builder.build(&Options::new())?;
/// assert_eq!(built.layout(), Layout::Wide);
/// # Ok::<(), shapedex_writer::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Builder {
    table: Table,
    names_tidied: usize,
    synonyms: Option<Synonyms>,
}

impl Builder {
    /// A builder with no records.
    pub fn new() -> Self {
        Self::default()
    }

    /// A builder with no records, whose entries may have these [fields](Entry::field).
    ///
    /// # Errors
    ///
    /// If two fields have the same name, or they pass a [limit](crate::limits).
    pub fn with_fields(fields: impl IntoIterator<Item = FieldSpec>) -> Result<Self, Error> {
        let table = Table { fields: Fields::new(fields)?, ..Table::default() };
        Ok(Self { table, ..Self::default() })
    }

    /// Adds a record. The edges of its name are trimmed, as by [`str::trim`], and each run of ASCII
    /// white space becomes one space. All else is kept exactly.
    ///
    /// # Errors
    ///
    /// If the name is blank, if the entry passes a [limit](crate::limits) or has a field that was not
    /// declared, or if only some records have ids. The builder is then unchanged, so the caller may skip the record and go on.
    pub fn push<'a>(&mut self, entry: impl Into<Entry<'a>>) -> Result<(), Error> {
        let entry = entry.into();
        let name = names::tidy(&entry.name);
        let pushed = match name.len() {
            0 => Err(ErrorKind::BlankName),
            len if len > MAX_NAME_LEN => Err(ErrorKind::NameTooLong { len }),
            _ => self.table.push(&name, &entry),
        };
        pushed.map_err(|kind| kind.at(self.len()))?;
        self.names_tidied += usize::from(name != entry.name);
        Ok(())
    }

    /// Sets the synonyms by which `suggest` also finds a record, for its name and its searched values.
    /// They are applied when the index is built, and only the wide layout can hold them.
    ///
    /// ```
    /// use shapedex_writer::reader::{Index, suggest::Query};
    ///
    /// let mut builder = shapedex_writer::Builder::new();
    /// builder.set_synonyms("rd, road".parse()?);
    /// builder.push("Mill Road")?;
    /// let index = Index::new(builder.build(&Default::default())?)?;
    /// assert_eq!(index.suggest(&Query::new("rd")).top::<1>()[0], "Mill Road");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_synonyms(&mut self, synonyms: Synonyms) {
        self.synonyms = Some(synonyms);
    }

    /// The number of records added.
    pub fn len(&self) -> usize {
        self.table.names.len()
    }

    /// Whether no record was added. That builds a valid, empty index.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Builds the index, on the current [rayon](https://docs.rs/rayon) thread pool.
    ///
    /// # Errors
    ///
    /// If the records pass a limit of the layout.
    pub fn build(&self, options: &Options) -> Result<Built, Error> {
        self.build_with_progress(options, |_| {})
    }

    /// Like [`build`](Self::build), and calls `report` now and then on the calling thread.
    ///
    /// # Errors
    ///
    /// If the records pass a limit of the layout.
    pub fn build_with_progress(
        &self,
        options: &Options,
        mut report: impl FnMut(Progress),
    ) -> Result<Built, Error> {
        self.run(options, &mut report)
    }

    fn run(&self, options: &Options, report: Report<'_>) -> Result<Built, Error> {
        let mut records: Vec<u32> = (0..self.len() as u32).collect();
        let repeats = if options.unique { self.table.drop_repeats(&mut records) } else { vec![] };
        let names = Names { all: &self.table.names, records: &records };

        let spellings = spellings::of_table(&self.table, self.synonyms.as_ref(), options.derived)?;
        let wide =
            |report: Report<'_>| wide::write(&self.table, names, &spellings, options, report);
        let (layout, packed, wide_reason) = match options.format {
            Format::Wpv3 => (Layout::Wpv3, self.write_wpv3(names, options, report)?, None),
            Format::Wide => (Layout::Wide, wide(report)?, None),
            Format::Auto => match self.write_wpv3(names, options, report) {
                Ok(packed) => (Layout::Wpv3, packed, None),
                Err(reason) => (Layout::Wide, wide(report)?, Some(reason)),
            },
            Format::Smallest => match (self.write_wpv3(names, options, report), wide(report)) {
                (Ok(wpv3), Ok(wide)) if wide.bytes.len() < wpv3.bytes.len() => {
                    (Layout::Wide, wide, None)
                }
                (Ok(wpv3), _) => (Layout::Wpv3, wpv3, None),
                (Err(reason), wide) => (Layout::Wide, wide?, Some(reason)),
            },
        };

        let mut built = Built::new(layout, packed, self.len());
        for repeat in &repeats {
            built.positions[repeat.record as usize] = built.positions[repeat.twin as usize];
        }
        let (repeats_dropped, names_tidied) = (repeats.len(), self.names_tidied);
        Ok(Built { wide_reason, repeats_dropped, names_tidied, ..built })
    }

    fn write_wpv3(
        &self,
        names: Names<'_>,
        options: &Options,
        report: Report<'_>,
    ) -> Result<Packed, WideReason> {
        let limit = match self.table {
            Table { ids: Some(_), .. } => Wpv3Limit::Ids,
            Table { weights: Some(_), .. } => Wpv3Limit::Weights,
            _ if !self.table.fields.0.is_empty() => Wpv3Limit::Fields,
            _ if options.infix => Wpv3Limit::Infix,
            _ if !options.derived.is_empty() || self.synonyms.is_some() => Wpv3Limit::Spellings,
            _ if self.table.spellings.values.len() > 0 => Wpv3Limit::Spellings,
            _ if options.word_index => Wpv3Limit::WordIndex,
            _ => return fit::write(names, report),
        };
        Err(WideReason { limit, record: None })
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Builder").field("len", &self.len()).finish_non_exhaustive()
    }
}
