//! Rewrites a payload in ascending order.

use std::vec::Vec;

use zerocopy::IntoBytes;
use zerocopy::little_endian::U32;

use crate::automaton::Automaton;
use crate::automaton::frame::Frame;
use crate::format::automaton::{Header, INDEX_TYPE, StateHeader};

/// A sorted payload that answers every lookup as `automaton` does.
pub(super) fn sorted_payload(automaton: &Automaton<impl AsRef<[u8]>>) -> (Vec<u8>, Frame) {
    let finals = automaton.final_states().map(|id| U32::new(id.get()));
    let finals = last_of_each(finals, |id| id.get());
    let states = last_of_each(automaton.states(), |state| state.id().get());
    // No count can have grown, so each still fits 32 bits.
    let header = Header { final_count: U32::new(finals.len() as u32), ..automaton.frame.header };
    let state_count = states.len() as u32;

    let mut bytes = Vec::with_capacity(automaton.as_bytes().len());
    bytes.extend_from_slice(header.as_bytes());
    bytes.extend_from_slice(finals.as_bytes());
    bytes.push(INDEX_TYPE);
    bytes.extend_from_slice(&state_count.to_le_bytes());
    let states_at = bytes.len();
    for state in states {
        let row = last_of_each(state.transitions.iter().copied(), |entry| entry.token.get());
        let (id, transition_count) = (U32::new(state.id().get()), U32::new(row.len() as u32));
        bytes.extend_from_slice(StateHeader { id, transition_count }.as_bytes());
        bytes.extend_from_slice(row.as_bytes());
    }
    let end = bytes.len();
    (bytes, Frame { header, state_count, states_at, end })
}

/// The last item that has each key, in the order of the keys.
fn last_of_each<T>(items: impl Iterator<Item = T>, key: impl Fn(&T) -> u32) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.reverse();
    items.sort_by_key(&key);
    items.dedup_by_key(|item| key(item));
    items
}
