//! Builds an automaton from explicit transitions.

use std::collections::{BTreeMap, BTreeSet};

use super::table::{Row, Table, transition};
use super::{Built, Error, Options, StateId, TokenId};

/// Collects transitions and final states, in any order.
///
/// States keep their ids, and none is dropped. Each final state gets its loop on the end of
/// sequence, whether or not that is pushed.
///
/// ```
/// use shapedex_writer::automaton::{Builder, Options, StateId};
/// use shapedex_writer::reader::automaton::Automaton;
///
/// let (start, end) = (StateId::new(8), StateId::new(16));
/// let mut builder = Builder::new(3, 2, start);
/// builder.push(start, 1, end)?;
/// builder.push_final(end);
/// let automaton = Automaton::new(builder.build(&Options::new().gzip(false))?)?;
/// assert_eq!(automaton.next_state(start, 1), Some(end));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder {
    vocab_size: u32,
    eos: TokenId,
    initial: StateId,
    finals: BTreeSet<StateId>,
    /// Every state that has been named.
    states: BTreeMap<StateId, BTreeMap<TokenId, StateId>>,
}

impl Builder {
    /// An automaton with only its initial state. `vocab_size` counts the token ids and `eos`.
    pub fn new(vocab_size: u32, eos: impl Into<TokenId>, initial: StateId) -> Self {
        let states = [(initial, BTreeMap::new())].into();
        Self { vocab_size, eos: eos.into(), initial, finals: BTreeSet::new(), states }
    }

    /// Lets `token` lead from `state` to `target`. An exact repeat changes nothing.
    ///
    /// # Errors
    ///
    /// If the token already leads elsewhere from that state. The builder is then as it was.
    pub fn push(
        &mut self,
        state: StateId,
        token: impl Into<TokenId>,
        target: StateId,
    ) -> Result<(), Error> {
        let token = token.into();
        if *self.states.entry(state).or_default().entry(token).or_insert(target) != target {
            return Err(Error::ConflictingTransitions { state, token });
        }
        self.states.entry(target).or_default();
        Ok(())
    }

    /// Lets the text end in `state`.
    pub fn push_final(&mut self, state: StateId) {
        self.finals.insert(state);
        self.states.entry(state).or_default();
    }

    /// Writes the automaton.
    ///
    /// # Errors
    ///
    /// If a transition on the end of sequence is not the loop of a final state, or the payload
    /// passes [`Options::max_payload_len`].
    pub fn build(&self, options: &Options) -> Result<Built, Error> {
        let Self { vocab_size, eos, initial, .. } = *self;
        let row = |(&id, targets): (&StateId, &BTreeMap<TokenId, StateId>)| {
            let is_final = self.finals.contains(&id);
            if targets.get(&eos).is_some_and(|&target| target != id || !is_final) {
                return Err(Error::MisplacedEos { state: id });
            }
            let others = targets.iter().filter(|&(&token, _)| token != eos);
            let transitions = others.map(|(&token, &target)| transition(token, target));
            Ok(Row { id, is_final, transitions: transitions.collect() })
        };
        let rows = self.states.iter().map(row).collect::<Result<_, _>>()?;
        Built::new(&Table { vocab_size, eos, initial, rows }, options)
    }
}
