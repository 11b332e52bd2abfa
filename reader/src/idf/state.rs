//! One state of the code index's automaton.

use crate::format::idf::{STATE_ENDS_CODE, STATE_ONE_EDGE};

/// A state as some prefix reaches it. Codes are numbered in sorted order, so those that start
/// with the prefix have the numbers `first_code..end_code`.
#[derive(Clone, Copy)]
pub(super) struct State {
    /// Bytes from the first state.
    pub(super) position: u32,
    pub(super) first_code: u32,
    pub(super) end_code: u32,
}

struct Edge {
    label: u8,
    /// How far before its source the target lies.
    distance: u32,
    /// How many codes lie beyond the edge.
    weight: u32,
}

impl State {
    /// Whether the prefix is itself a code, which then has the number `first_code`.
    #[inline]
    pub(super) fn ends_code(self, states: &[u8]) -> bool {
        states.get(self.position as usize).is_some_and(|head| head & STATE_ENDS_CODE != 0)
    }

    /// The state that `label` leads to. Its codes are always among this one's.
    #[inline]
    pub(super) fn follow(self, states: &[u8], label: u8) -> Option<Self> {
        let (first_code, mut edges) = self.open(states)?;
        let mut first_code = first_code.wrapping_add(edges.skip_below(label));
        loop {
            let edge = edges.next()?;
            let end_code = first_code.wrapping_add(edge.weight);
            if edge.label == label {
                let position = self.position.checked_sub(edge.distance)?;
                let is_within = self.first_code <= first_code
                    && first_code < end_code
                    && end_code <= self.end_code;
                return is_within.then_some(Self { position, first_code, end_code });
            }
            first_code = end_code;
        }
    }

    /// Whether the edges are whole and in order, lead backwards, and share out the state's codes.
    pub(super) fn is_sound(self, states: &[u8]) -> bool {
        let Some((mut next_code, mut edges)) = self.open(states) else { return false };
        let mut previous = None;
        while let Some(Edge { label, distance, weight }) = edges.next() {
            let is_in_order = previous.replace(label) < Some(label);
            let leads_back = (1..=self.position).contains(&distance);
            match next_code.checked_add(weight) {
                Some(end_code) if is_in_order && leads_back && weight > 0 => next_code = end_code,
                _ => return false,
            }
        }
        edges.left == 0 && next_code == self.end_code
    }

    /// The number of the first code beyond the edges, and the edges.
    #[inline]
    fn open(self, states: &[u8]) -> Option<(u32, Edges<'_>)> {
        let (head, mut bytes) = states.get(self.position as usize..)?.split_first()?;
        let first_code = self.first_code.checked_add((head & STATE_ENDS_CODE).into())?;
        let (left, only_weight) = match head & STATE_ONE_EDGE {
            0 => (varint(&mut bytes)?, None),
            _ => (1, Some(self.end_code.checked_sub(first_code)?)),
        };
        Some((first_code, Edges { bytes, left, only_weight }))
    }
}

struct Edges<'a> {
    bytes: &'a [u8],
    left: u32,
    /// The weight of a state's only edge, which is not stored.
    only_weight: Option<u32>,
}

impl Edges<'_> {
    /// Passes edges whose label is below `label`, and returns their weight. It spares decoding
    /// their distances, and stops early at an edge with unusually long numbers.
    #[inline]
    fn skip_below(&mut self, label: u8) -> u32 {
        let mut skipped = 0_u32;
        // The last edge is left, as it may be the only one and so have no weight.
        while self.left > 1
            && let Some(&[found, a, b, c, d, e]) = self.bytes.first_chunk::<6>()
            && found < label
        {
            let (len, low, high) = match (a, b, c) {
                (..0x80, ..) => (3_usize, b, c),
                (_, ..0x80, _) => (4, c, d),
                (.., ..0x80) => (5, d, e),
                _ => break,
            };
            let (len, weight) = match (low, high) {
                (..0x80, _) => (len, u32::from(low)),
                (_, ..0x80) => (len.wrapping_add(1), u32::from(low & 0x7F) | u32::from(high) << 7),
                _ => break,
            };
            skipped = skipped.wrapping_add(weight);
            self.bytes = self.bytes.get(len..).unwrap_or_default();
            self.left = self.left.wrapping_sub(1);
        }
        skipped
    }

    /// `None` after the last edge, and at a malformed one, which is still counted in `left`.
    #[inline]
    fn next(&mut self) -> Option<Edge> {
        let left = self.left.checked_sub(1)?;
        let label = *self.bytes.split_off_first()?;
        let distance = varint(&mut self.bytes)?;
        let weight = self.only_weight.or_else(|| varint(&mut self.bytes))?;
        self.left = left;
        Some(Edge { label, distance, weight })
    }
}

/// Takes an unsigned LEB128 number of up to 32 bits.
#[inline]
fn varint(bytes: &mut &[u8]) -> Option<u32> {
    let mut value = 0;
    for shift in [0, 7, 14, 21] {
        let byte = *bytes.split_off_first()?;
        value |= u32::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(value);
        }
    }
    let last = bytes.split_off_first().filter(|last| **last < 0x10)?;
    Some(value | u32::from(*last) << 28)
}
