//! Writes the binary form of a lexicon, with the maps and the trie that only other programs read.

use std::collections::BTreeMap;

use foldhash::HashMap;
use shapedex_reader::format::will::{AtomEntry, AtomMapEntry, TrieEdge, TrieNode};
use shapedex_reader::will::Atom;
use zerocopy::little_endian::U32;
use zerocopy::{Immutable, IntoBytes};

const FROZEN: u8 = 1;

#[derive(Default)]
struct File(Vec<u8>);

impl File {
    fn count(&mut self, count: usize) {
        self.0.extend((count as u64).to_le_bytes());
    }

    fn list<T: IntoBytes + Immutable>(&mut self, items: impl IntoIterator<Item = T>) {
        let items: Vec<T> = items.into_iter().collect();
        self.count(items.len());
        self.0.extend(items.as_bytes());
    }
}

/// The atoms and templates must be within the limits, which keep each count inside its field.
pub(super) fn write(atoms: &[Atom<'_>], templates: &[Vec<u32>]) -> Vec<u8> {
    let (texts, entries) = share_texts(atoms);
    let mut file = File::default();

    file.count(texts.len());
    for (number, text) in (0_u32..).zip(&texts) {
        file.list(text.bytes());
        file.0.extend(number.to_le_bytes());
    }
    file.count(texts.len());
    texts.iter().for_each(|text| file.list(text.bytes()));

    file.list(
        (0..).map(U32::new).zip(&entries).map(|(number, &atom)| AtomMapEntry { atom, number }),
    );
    file.list(entries);
    file.0.push(FROZEN);

    file.count(templates.len());
    for template in templates {
        let kinds = template.iter().map(|&number| atoms[number as usize].kind());
        let slots = kinds.filter(|kind| kind.is_slot()).map(|kind| U32::new(kind.code()));
        file.list(template.iter().copied().map(U32::new));
        file.0.push(slots.clone().count() as u8);
        file.list(slots);
    }

    let (nodes, edges) = trie(templates);
    file.list(nodes);
    file.list(edges);
    file.0
}

/// The distinct texts in order of first use, and an entry for each atom.
fn share_texts<'a>(atoms: &[Atom<'a>]) -> (Vec<&'a str>, Vec<AtomEntry>) {
    let (mut texts, mut numbers) = (Vec::new(), HashMap::default());
    let entry = |atom: &Atom<'a>| {
        let text = *numbers.entry(atom.text()).or_insert_with(|| {
            texts.push(atom.text());
            U32::new(texts.len() as u32 - 1)
        });
        AtomEntry { kind: atom.kind().code().into(), text }
    };
    let entries = atoms.iter().map(entry).collect();
    (texts, entries)
}

fn trie(templates: &[Vec<u32>]) -> (Vec<TrieNode>, Vec<TrieEdge>) {
    let leaf = TrieNode { template: (-1).into(), first_edge: 0.into(), edge_count: 0.into() };
    let (mut nodes, mut children) = (vec![leaf], BTreeMap::new());
    for (template, atoms) in (0..).zip(templates).filter(|(_, atoms)| !atoms.is_empty()) {
        let end = atoms.iter().fold(0, |parent, &atom| {
            *children.entry((parent, atom)).or_insert_with(|| {
                nodes[parent].edge_count += 1;
                nodes.push(leaf);
                nodes.len() - 1
            })
        });
        nodes[end].template.set(template);
    }
    let mut first_edge = 0;
    for node in &mut nodes {
        node.first_edge.set(first_edge);
        first_edge += u32::from(node.edge_count.get());
    }
    let edge = |((_, atom), node)| TrieEdge { atom: U32::new(atom), node: U32::new(node as u32) };
    (nodes, children.into_iter().map(edge).collect())
}
