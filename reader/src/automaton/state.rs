//! The records of states.

use core::fmt;
use core::iter::FusedIterator;

use zerocopy::FromBytes;

use super::id::{StateId, TokenId};
use crate::format::automaton::{StateHeader, Transition};

/// A state and the transitions that are stored for it.
#[derive(Clone, Copy)]
pub struct State<'a> {
    id: StateId,
    pub(super) transitions: &'a [Transition],
}

impl<'a> State<'a> {
    /// The state's id.
    pub fn id(&self) -> StateId {
        self.id
    }

    /// The number of transitions.
    pub fn len(&self) -> usize {
        self.transitions.len()
    }

    /// Whether no token is allowed.
    pub fn is_empty(&self) -> bool {
        self.transitions.is_empty()
    }

    /// Each token and its target in file order, with the loop on end of sequence of a final state.
    pub fn transitions(
        &self,
    ) -> impl ExactSizeIterator<Item = (TokenId, StateId)> + Clone + use<'a> {
        self.transitions.iter().map(|entry| (entry.token.get().into(), entry.target.get().into()))
    }

    /// The size of the record in bytes.
    pub(super) fn size(&self) -> usize {
        size_of_val(self.transitions).wrapping_add(size_of::<StateHeader>())
    }

    #[inline]
    pub(super) fn find(&self, token: TokenId, is_sorted: bool) -> Option<&'a Transition> {
        let (entries, token) = (self.transitions, token.get());
        if is_sorted {
            entries.get(entries.binary_search_by_key(&token, |entry| entry.token.get()).ok()?)
        } else {
            // Of a repeated token, the last counts.
            entries.iter().rfind(|entry| entry.token.get() == token)
        }
    }

    /// Sets the bit of each token.
    pub(super) fn mark(&self, mask: &mut [u32]) {
        for (token, _) in self.transitions() {
            let (word, bit) = token.place_in_mask();
            if let Some(word) = mask.get_mut(word) {
                *word |= bit;
            }
        }
    }
}

impl fmt::Debug for State<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("State").field("id", &self.id).field("len", &self.len()).finish()
    }
}

/// The states of an automaton, in file order.
#[derive(Clone)]
#[must_use]
pub struct States<'a> {
    records: &'a [u8],
}

impl<'a> States<'a> {
    pub(super) const fn new(records: &'a [u8]) -> Self {
        Self { records }
    }
}

impl<'a> Iterator for States<'a> {
    type Item = State<'a>;

    #[inline]
    fn next(&mut self) -> Option<State<'a>> {
        let (header, rest) = StateHeader::ref_from_prefix(self.records).ok()?;
        let count = header.transition_count.get() as usize;
        let (transitions, rest) = <[Transition]>::ref_from_prefix_with_elems(rest, count).ok()?;
        self.records = rest;
        Some(State { id: header.id.get().into(), transitions })
    }
}

impl FusedIterator for States<'_> {}

impl fmt::Debug for States<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
