//! fst, which sorts the names and drops repeats.

use std::cell::RefCell;

use anyhow::Result;
use fst::{Map, Set, Streamer};

use super::Rows;

pub(crate) const LABEL: &str = "fst";

/// The names as fst holds them.
pub(crate) fn distinct(names: &[String]) -> Vec<&str> {
    let mut names: Vec<_> = names.iter().map(String::as_str).collect();
    names.sort_unstable();
    names.dedup();
    names
}

pub(crate) fn set(names: &[String]) -> Result<Set<Vec<u8>>> {
    Ok(Set::from_iter(distinct(names))?)
}

/// A set cannot give its nth name, so `get` goes through a map from each name to its rank.
pub(crate) struct Reader<'a> {
    set: &'a Set<Vec<u8>>,
    ranks: Map<Vec<u8>>,
    key: RefCell<Vec<u8>>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(set: &'a Set<Vec<u8>>) -> Result<Self> {
        let ranks = Map::from_iter(set.stream().into_bytes().into_iter().zip(0..))?;
        Ok(Self { set, ranks, key: RefCell::default() })
    }
}

impl Rows for Reader<'_> {
    fn get<'b>(&self, position: usize, buffer: &'b mut [u8]) -> &'b [u8] {
        let mut key = self.key.borrow_mut();
        key.clear();
        self.ranks.as_fst().get_key_into(position as u64, &mut key);
        buffer[..key.len()].copy_from_slice(&key);
        &buffer[..key.len()]
    }

    fn for_each(&self, _: &mut [u8], mut visit: impl FnMut(&[u8])) {
        let mut names = self.set.stream();
        while let Some(name) = names.next() {
            visit(name);
        }
    }

    fn all<'b>(&self, buffer: &'b mut [u8]) -> &'b [u8] {
        let mut len = 0;
        self.for_each(&mut [], |name| {
            buffer[len..][..name.len()].copy_from_slice(name);
            len += name.len();
        });
        &buffer[..len]
    }
}
