//! Character properties from Unicode libraries, never from the compiler's own tables.

use regex_syntax::hir::{Class, HirKind};
use std::sync::LazyLock;

/// The characters of the version that the tables follow. Later ones count as unassigned, so that
/// the libraries may move on.
pub(crate) static ASSIGNED: LazyLock<Set> = LazyLock::new(|| Set::new(r"[\p{Age=16.0}--\p{Cn}]"));

/// A set of characters, written as a class of a regular expression.
pub(crate) struct Set(Vec<bool>);

impl Set {
    pub(crate) fn new(class: &str) -> Self {
        let HirKind::Class(Class::Unicode(ranges)) =
            regex_syntax::parse(class).unwrap().into_kind()
        else {
            panic!("{class} is not a class of characters");
        };
        let mut members = vec![false; char::MAX as usize + 1];
        for range in ranges.iter() {
            members[range.start() as usize..=range.end() as usize].fill(true);
        }
        Self(members)
    }

    pub(crate) fn contains(&self, c: char) -> bool {
        self.0[c as usize]
    }
}

pub(crate) fn scalars() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}

pub(crate) fn assigned() -> impl Iterator<Item = char> {
    scalars().filter(|&c| ASSIGNED.contains(c))
}
