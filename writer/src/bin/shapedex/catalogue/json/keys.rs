//! Which column each key of a JSON record is, and each path into it.

use std::collections::HashMap;

use super::members::Members;
use crate::catalogue::options::Options;
use crate::tabular::heading::normalised;
use crate::tabular::{CellKind, Row, Selector};

/// In an object of records, the column of each record's key.
pub(super) const KEY_COLUMN: &str = "key";
/// Takes the place of [`KEY_COLUMN`] if the records have a member of that name.
pub(super) const SPARE_KEY_COLUMN: &str = "_key";
/// In an object of records, the column of a record that is not itself an object.
pub(super) const VALUE_COLUMN: &str = "value";

/// Paths that become columns though no flag names them. An object whose keys are ids has no end.
const MAX_UNASKED_PATHS: usize = 256;

/// The columns of a file of objects: the keys, and after them the paths.
#[derive(Default)]
pub(super) struct Keys {
    top: Numbering,
    paths: Numbering,
}

impl Keys {
    /// Adds the keys and the paths of these records.
    pub(super) fn learn(&mut self, sample: &[Members<'_>], options: &Options) {
        sample.iter().for_each(|record| self.top.learn(record));
        for record in sample {
            let Members(mut nested) = record.nested();
            let mut room = MAX_UNASKED_PATHS.saturating_sub(self.paths.len());
            // A key that has a dot in it wins over the path that is spelled the same.
            nested.retain(|(path, _)| self.top.number(path).is_none());
            nested.retain(|(path, _)| {
                let is_new = self.paths.number(path).is_none();
                let fits = !is_new || room > 0;
                room = room.saturating_sub(is_new.into());
                fits || options.selectors().any(|selector| selector.names(path))
            });
            self.paths.learn(&Members(nested));
        }
    }

    /// Whether `selector` is a name that no key or path has.
    pub(super) fn lacks(&self, selector: &Selector) -> bool {
        let mut known = self.top.exact.keys().chain(self.paths.exact.keys());
        selector.number().is_none() && !known.any(|key| selector.names(key))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.top.len() == 0
    }

    pub(super) fn column_of_key(&self, key: &str) -> Option<usize> {
        self.top.number(key)
    }

    pub(super) fn column_of_path(&self, path: &str) -> Option<usize> {
        Some(self.top.len() + self.paths.number(path)?)
    }

    /// Whether a flag may point to a path.
    pub(super) fn needs_paths(&self, options: &Options) -> bool {
        options.selectors().any(|selector| {
            selector.number().is_some_and(|number| number > self.top.len())
                || self.paths.exact.keys().any(|path| selector.names(path))
        })
    }

    pub(super) fn header(&self) -> Option<Row> {
        let mut header = Row::new();
        for (first, numbering) in [(0, &self.top), (self.top.len(), &self.paths)] {
            for (key, number) in &numbering.exact {
                header.set(first + number, key, CellKind::Text);
            }
        }
        (!self.is_empty()).then_some(header)
    }
}

/// Numbers keys from 0, in order of first appearance.
#[derive(Default)]
struct Numbering {
    exact: HashMap<String, usize>,
    normalised: HashMap<String, usize>,
}

impl Numbering {
    /// `Name` gets the number of `name`, unless one object has both.
    fn learn(&mut self, Members(members): &Members<'_>) {
        let mut taken: Vec<usize> =
            members.iter().filter_map(|(key, _)| self.exact.get(key).copied()).collect();
        for (key, _) in members {
            let is_known = self.exact.contains_key(key)
                || self.number(key).is_some_and(|number| !taken.contains(&number));
            if !is_known {
                let number = self.len();
                self.exact.insert(key.clone(), number);
                self.normalised.entry(normalised(key)).or_insert(number);
                taken.push(number);
            }
        }
    }

    fn len(&self) -> usize {
        self.exact.len()
    }

    fn number(&self, key: &str) -> Option<usize> {
        self.exact.get(key).or_else(|| self.normalised.get(&normalised(key))).copied()
    }
}
