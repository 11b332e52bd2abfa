//! Turns a name into further texts by which it is found.
//!
//! The texts are stored in the file and searched beside the name, so a reader needs no tables.

#[cfg(feature = "derive")]
mod derive;
mod synonyms;

use std::borrow::Cow;

use rayon::prelude::*;

#[cfg(feature = "derive")]
pub use derive::{Derive, ParseDeriveError};
pub use synonyms::{Synonyms, SynonymsError};

use crate::Error;
use crate::field::Lists;
use crate::table::Table;

/// The kinds of spelling to derive, with a bit for each. Without the feature `derive` it is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct DeriveSet(u8);

impl DeriveSet {
    pub(crate) const EMPTY: Self = Self(0);

    pub(crate) fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    #[cfg(feature = "derive")]
    pub(crate) const fn with(self, kind: Derive) -> Self {
        Self(self.0 | 1 << kind as u8)
    }

    #[cfg(feature = "derive")]
    fn contains(self, kind: Derive) -> bool {
        self.with(kind) == self
    }
}

/// The spellings of each record: those that its entry gave, and those that follow from its name and
/// its searched values.
pub(crate) fn of_table<'t>(
    table: &'t Table,
    synonyms: Option<&Synonyms>,
    derived: DeriveSet,
) -> Result<Cow<'t, Lists>, Error> {
    if synonyms.is_none() && derived.is_empty() {
        return Ok(Cow::Borrowed(&table.spellings));
    }
    #[cfg(feature = "derive")]
    let kinds = Vec::from_iter(Derive::ALL.into_iter().filter(|kind| derived.contains(*kind)));
    let of_record = |record: u32| {
        let mut found = Vec::from_iter(table.spellings.get(record).map(String::from));
        let searched = table.fields.0.iter().filter(|(spec, _)| spec.is_searched);
        for text in [table.names.get(record)]
            .into_iter()
            .chain(searched.flat_map(|(_, lists)| lists.get(record)))
        {
            synonyms.inspect(|synonyms| synonyms.alternatives(text, &mut found));
            #[cfg(feature = "derive")]
            derive::spellings(text, &kinds, &mut found);
        }
        found.retain(|text| !text.is_empty());
        found.sort_unstable();
        found.dedup();
        found
    };
    let all: Vec<_> = (0..table.names.len() as u32).into_par_iter().map(of_record).collect();
    let mut lists = Lists::default();
    for (record, found) in all.iter().enumerate() {
        let texts = found.iter().map(String::as_str);
        lists.check("spellings", texts.clone()).map_err(|kind| kind.at(record))?;
        lists.push(record, texts);
    }
    Ok(Cow::Owned(lists))
}
