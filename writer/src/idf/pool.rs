//! Collects the distinct codes and words, and lays them out in sorted order.

use std::collections::HashMap;

use shapedex_reader::format::idf::{MAX_POOL_LEN, PoolOffset};

use super::Error;

/// A string's number, in the order of first appearance.
#[derive(Clone, Copy)]
pub(super) struct StringId(u32);

/// The strings so far. Each is kept once, so that the limit is met as soon as it is passed.
#[derive(Clone, Default)]
pub(super) struct Strings {
    ids: HashMap<Box<str>, StringId>,
    pool_len: usize,
}

impl Strings {
    /// Adds both strings, or changes nothing.
    pub(super) fn add(&mut self, code: &str, word: &str) -> Result<[StringId; 2], Error> {
        let [code_id, word_id] = [code, word].map(|string| self.ids.get(string).copied());
        let growth = |string: &str, is_new| if is_new { string.len() + 1 } else { 0 };
        let pool_len = self.pool_len
            + growth(code, code_id.is_none())
            + growth(word, word_id.is_none() && word != code);
        if pool_len > MAX_POOL_LEN {
            return Err(Error::PoolTooLarge);
        }
        self.pool_len = pool_len;
        Ok([(code_id, code), (word_id, word)].map(|(id, string)| {
            let next = StringId(self.ids.len() as u32);
            id.unwrap_or_else(|| *self.ids.entry(string.into()).or_insert(next))
        }))
    }

    pub(super) fn lay_out(&self) -> Pool {
        let mut sorted: Vec<_> =
            self.ids.iter().map(|(string, id)| (leading_bytes(string), &**string, id.0)).collect();
        sorted.sort_unstable();
        let mut pool =
            Pool { bytes: Vec::with_capacity(self.pool_len), offsets: vec![0; sorted.len()] };
        for (_, string, id) in sorted {
            pool.offsets[id as usize] = pool.bytes.len() as u32;
            pool.bytes.extend_from_slice(string.as_bytes());
            pool.bytes.push(0);
        }
        pool
    }
}

/// A number that sorts as the string's start does, which spares most comparisons a pointer.
fn leading_bytes(string: &str) -> u64 {
    let mut start = [0; 8];
    start.iter_mut().zip(string.bytes()).for_each(|(slot, byte)| *slot = byte);
    u64::from_be_bytes(start)
}

/// The string pool. As its strings are sorted and distinct, their offsets compare as they do.
pub(super) struct Pool {
    pub(super) bytes: Vec<u8>,
    offsets: Vec<u32>,
}

impl Pool {
    pub(super) fn offset(&self, id: StringId) -> PoolOffset {
        PoolOffset::new(self.offsets[id.0 as usize]).expect("`Strings::add` keeps to the limit")
    }

    pub(super) fn string(&self, offset: PoolOffset) -> &[u8] {
        self.bytes[offset.get() as usize..].split(|&byte| byte == 0).next().unwrap_or_default()
    }
}
