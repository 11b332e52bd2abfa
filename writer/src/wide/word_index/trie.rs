//! Lays out sorted terms as a trie whose nodes hold their postings.

use rayon::prelude::*;
use shapedex_reader::format::word_index::{
    HAS_CHILDREN, INITIALS_PER_SHORTCUT, LONG_POSTINGS, MARK_PREFIX, MAX_LABEL_LEN,
    POSTINGS_LEN_SHIFT, PREFIX_LIST_LABEL, Shortcuts,
};

use zerocopy::IntoBytes;

use super::postings::{Encoder, PostingList};
use crate::varuint;

/// A node with more terms than this below it gets a prefix list. That bounds the lists which a search
/// opens for a short prefix, and it costs small lists, such as those of firmware, nothing.
const MAX_TERMS_BELOW: usize = 1024;

/// A term and its postings.
pub(super) type Entry = (Box<[u8]>, PostingList);

/// The shortcuts and the trie for `entries`, which are sorted.
pub(super) fn write(mut entries: &[Entry], encoder: Encoder) -> Vec<u8> {
    let (mut shortcuts, mut trie) = (Shortcuts::default(), Vec::new());
    for (number, shortcut) in (0..).zip(&mut shortcuts) {
        // A trie that is too long for this makes a file that is refused for its size.
        shortcut.set(trie.len() as u32);
        let count = entries.partition_point(|entry| entry.0[0] / INITIALS_PER_SHORTCUT <= number);
        trie.extend(siblings(&entries[..count], 0, encoder));
        entries = &entries[count..];
    }
    [shortcuts.as_bytes(), &trie].concat()
}

/// The nodes for `entries`, which are sorted, share `depth` bytes and have more.
///
/// It calls itself at most once for each byte of a term, and terms are short.
fn siblings(entries: &[Entry], depth: usize, encoder: Encoder) -> Vec<u8> {
    let is_same_node = |a: &Entry, b: &Entry| a.0[depth] == b.0[depth];
    let subtree = |group| subtree(group, depth, encoder);
    if entries.len() > MAX_TERMS_BELOW {
        Vec::from_par_iter(entries.par_chunk_by(is_same_node).map(subtree)).concat()
    } else {
        Vec::from_iter(entries.chunk_by(is_same_node).map(subtree)).concat()
    }
}

/// The one node for `entries`, which share more than `depth` bytes, and all below it.
fn subtree(entries: &[Entry], depth: usize, encoder: Encoder) -> Vec<u8> {
    let ((first, list), (last, _)) = (&entries[0], &entries[entries.len() - 1]);
    let shared = first.iter().zip(last).take_while(|(a, b)| a == b).count();
    let end = shared.min(depth + MAX_LABEL_LEN);
    let (own, longer) =
        if end == first.len() { (list.to_vec(), &entries[1..]) } else { (vec![], entries) };

    let mut children = Vec::new();
    if longer.len() > MAX_TERMS_BELOW && (depth + 1..=end).any(|len| may_be_typed(&first[..len])) {
        let all = Vec::from_iter(longer.iter().flat_map(|(_, list)| list.to_vec()));
        children = node(&[PREFIX_LIST_LABEL], &encoder.encode(all), &[]);
    }
    children.extend(siblings(longer, end, encoder));
    node(&first[depth..end], &encoder.encode(own), &children)
}

/// Whether a search may ask for all terms that start with `prefix`. It asks for whole characters,
/// and for the first byte of a Hangul letter that the next key may change.
fn may_be_typed(prefix: &[u8]) -> bool {
    match prefix {
        [..b' '] | [MARK_PREFIX, ..] => false,
        [.., 0xE1] => true,
        _ => str::from_utf8(prefix).is_ok(),
    }
}

fn node(label: &[u8], postings: &[u8], children: &[u8]) -> Vec<u8> {
    let short_len = postings.len().min(LONG_POSTINGS.into()) as u8;
    let has_children = if children.is_empty() { 0 } else { HAS_CHILDREN };
    let mut out = vec![short_len << POSTINGS_LEN_SHIFT | has_children | (label.len() - 1) as u8];
    out.extend(label);
    if short_len == LONG_POSTINGS {
        varuint::push(&mut out, postings.len());
    }
    if !children.is_empty() {
        varuint::push(&mut out, children.len());
    }
    [&out, postings, children].concat()
}
