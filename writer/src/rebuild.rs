//! Builds an existing index again, in today's format.

use shapedex_reader::word_index::Status;
use shapedex_reader::{Field, Id, Index, Layout, Record, Section};

use crate::{Builder, Built, Entry, Error, FieldSpec, Format, Options};

/// Builds `index` again with its names, ids, weights, fields and options.
///
/// This renews a word index that an earlier release made, which readers would otherwise ignore.
///
/// ```
/// use shapedex_writer::reader::{Index, word_index::Status};
///
/// # let old = std::fs::read("../tests/golden/wide-word-index.idx")?;
/// let old = Index::new(old)?;
/// assert_eq!(old.word_index(), Status::OtherRules(1));
/// let new = Index::new(shapedex_writer::rebuild(&old)?)?;
/// assert_eq!((new.word_index(), new.len()), (Status::Used, old.len()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If a record passes a limit of the writer, as one from another program may.
pub fn rebuild(index: &Index<impl AsRef<[u8]>>) -> Result<Built, Error> {
    Builder::from_index(index)?.build(&Options::from_index(index))
}

impl Builder {
    /// A builder that has the fields and the records of `index`, in file order. More can be added.
    ///
    /// # Errors
    ///
    /// If a record passes a limit of the writer, as one from another program may.
    pub fn from_index(index: &Index<impl AsRef<[u8]>>) -> Result<Self, Error> {
        let fields = Vec::from_iter(index.fields());
        let mut builder = Self::with_fields(fields.iter().map(|field| FieldSpec {
            name: field.name().into(),
            is_searched: field.is_searched(),
            is_list: field.is_list(),
        }))?;
        index.records().try_for_each(|record| builder.push(entry_of(record, &fields)))?;
        Ok(builder)
    }
}

fn entry_of<'a>(record: Record<'a>, fields: &[Field<'a>]) -> Entry<'a> {
    let mut entry = match record.id() {
        Some(Id::Number(number)) => Entry::new(record.to_string()).id(number),
        Some(Id::Text(text)) => Entry::new(record.to_string()).id(text),
        None => Entry::new(record.to_string()),
    };
    entry.weight = record.weight();
    for field in fields {
        let values = record.field_values(field);
        entry = values.fold(entry, |entry, value| entry.field(field.name(), value.to_string()));
    }
    record.spellings().fold(entry, |entry, spelling| entry.spelling(spelling.to_string()))
}

impl Options {
    /// The options that `index` was built with, as far as the file shows them.
    pub fn from_index(index: &Index<impl AsRef<[u8]>>) -> Self {
        let has_id_order = index.sections().any(|(section, _)| section == Section::IdOrder);
        Self::new()
            .format(if index.layout() == Layout::Wide { Format::Wide } else { Format::Auto })
            .id_order(has_id_order || !index.has_ids())
            .word_index(index.word_index() != Status::Absent)
            .infix(index.has_infixes())
    }
}
