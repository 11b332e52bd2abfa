//! Writes the code index: the smallest automaton that accepts the codes, and their first entries.

use std::collections::HashMap;

use shapedex_reader::format::idf::{
    INDEX_MAGIC, INDEX_VERSION, IndexHeader, STATE_ENDS_CODE, STATE_ONE_EDGE, VALUE_WIDTHS,
};
use zerocopy::IntoBytes;

/// The index of `codes`, which are sorted and distinct, each with the position of its first entry.
pub(super) fn write(codes: &[(&[u8], u32)]) -> Vec<u8> {
    let mut states = States::default();
    let root = states.add_all(codes.iter().map(|&(code, _)| code));

    let largest = codes.last().map_or(0, |&(_, entry)| u64::from(entry));
    let value_width = (VALUE_WIDTHS.into_iter().find(|width| largest >> (8 * width) == 0))
        .expect("four bytes hold any position");
    let header = IndexHeader {
        magic: INDEX_MAGIC,
        version: INDEX_VERSION,
        value_width,
        code_count: (codes.len() as u32).into(),
        root: root.into(),
        state_count: (states.positions.len() as u32).into(),
    };
    let mut index = [header.as_bytes(), &states.bytes].concat();
    for (_, entry) in codes {
        index.extend_from_slice(&entry.to_le_bytes()[..value_width.into()]);
    }
    index
}

#[derive(Default, PartialEq, Eq, Hash)]
struct State {
    ends_code: bool,
    edges: Vec<Edge>,
}

#[derive(PartialEq, Eq, Hash)]
struct Edge {
    label: u8,
    target: u32,
    /// How many codes lie beyond the edge.
    weight: u32,
}

/// The states that are written. Each follows its targets, and equal ones are written once.
///
/// There is at most one for each byte of the string pool, so positions fit 32 bits.
#[derive(Default)]
struct States {
    bytes: Vec<u8>,
    positions: HashMap<State, u32>,
}

impl States {
    /// Returns the position of the root.
    fn add_all<'a>(&mut self, codes: impl Iterator<Item = &'a [u8]>) -> u32 {
        // The states along the previous code. Only they can still gain edges.
        let (mut path, mut previous) = (vec![State::default()], &[][..]);
        for code in codes {
            let shared = previous.iter().zip(code).take_while(|(a, b)| a == b).count();
            self.close(&mut path, &previous[shared..]);
            path.resize_with(code.len() + 1, State::default);
            path[code.len()].ends_code = true;
            previous = code;
        }
        self.close(&mut path, previous);
        self.add(path.swap_remove(0))
    }

    /// Writes the states at the end of `path` that `labels` lead to, deepest first.
    fn close(&mut self, path: &mut Vec<State>, labels: &[u8]) {
        for &label in labels.iter().rev() {
            let state = path.pop().expect("each label leads to a state");
            let beyond: u32 = state.edges.iter().map(|edge| edge.weight).sum();
            let weight = beyond + u32::from(state.ends_code);
            let edge = Edge { label, weight, target: self.add(state) };
            path.last_mut().expect("no label leads to the root").edges.push(edge);
        }
    }

    fn add(&mut self, state: State) -> u32 {
        *self.positions.entry(state).or_insert_with_key(|state| state.write(&mut self.bytes))
    }
}

impl State {
    /// Returns the state's position.
    fn write(&self, bytes: &mut Vec<u8>) -> u32 {
        let position = bytes.len() as u32;
        let head = if self.ends_code { STATE_ENDS_CODE } else { 0 };
        if let [only] = &self.edges[..] {
            bytes.extend([head | STATE_ONE_EDGE, only.label]);
            write_varint(position - only.target, bytes);
            return position;
        }
        bytes.push(head);
        write_varint(self.edges.len() as u32, bytes);
        for edge in &self.edges {
            bytes.push(edge.label);
            write_varint(position - edge.target, bytes);
            write_varint(edge.weight, bytes);
        }
        position
    }
}

/// Unsigned LEB128, in its shortest form.
fn write_varint(mut number: u32, bytes: &mut Vec<u8>) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}
