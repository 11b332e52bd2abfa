//! Writes the word index: the tiers, each name's letter count, and the trie of all terms.

mod postings;
mod trie;

use std::collections::HashMap;

use rayon::prelude::*;
use shapedex_reader::format::word_index::{Header, PADDING_LEN, TierEntry};
use shapedex_reader::word_index::{self, Origin, RULES};
use zerocopy::IntoBytes;

use self::postings::{Encoder, PostingList};
use super::bits;

/// The section for `records`, which are in file order. Each is a name and its searched values.
pub(super) fn write<'a>(
    records: impl ExactSizeIterator<Item = (&'a str, impl Iterator<Item = &'a str>)>,
    tiers: &[TierEntry],
    has_infixes: bool,
) -> Vec<u8> {
    let encoder = Encoder::new(records.len());
    let (mut terms, mut letters) = (HashMap::<Box<[u8]>, PostingList>::new(), Vec::new());
    for (position, (name, values)) in (0..u32::MAX).zip(records) {
        let mut list = |text, origin| {
            word_index::postings(text, origin, has_infixes, |term, place| {
                match terms.get_mut(term) {
                    Some(list) => list.push(position, place),
                    None => terms.entry(term.into()).or_default().push(position, place),
                }
            })
        };
        letters.push(list(name, Origin::Name));
        values.for_each(|value| _ = list(value, Origin::Field));
    }
    let mut entries = Vec::from_iter(terms);
    entries.par_sort_unstable_by(|a, b| a.0.cmp(&b.0));

    let mut out = Vec::from(Header { rules: RULES.into() }.as_bytes());
    out.extend(tiers.as_bytes());
    bits::column(&mut out, letters.iter().map(|&count| count.into()));
    out.extend(trie::write(&entries, encoder));
    out.extend([0; PADDING_LEN]);
    out
}
