//! A sorted automaton, and its payload.

use shapedex_reader::format::automaton::{Header, INDEX_TYPE, StateHeader, Transition};
use zerocopy::IntoBytes;
use zerocopy::little_endian::U32;

use super::{Error, Options, StateId, TokenId};

/// An automaton that is ready to be written.
pub(super) struct Table {
    pub(super) vocab_size: u32,
    pub(super) eos: TokenId,
    pub(super) initial: StateId,
    /// In the order of their ids.
    pub(super) rows: Vec<Row>,
}

pub(super) struct Row {
    pub(super) id: StateId,
    pub(super) is_final: bool,
    /// In the order of their tokens, without the end of sequence.
    pub(super) transitions: Vec<Transition>,
}

pub(super) fn transition(token: TokenId, target: StateId) -> Transition {
    Transition { token: token.get().into(), target: target.get().into() }
}

/// The length of a payload, added up row by row so that a build can stop early.
pub(super) struct PayloadLen {
    len: usize,
    limit: usize,
}

impl PayloadLen {
    pub(super) fn new(options: &Options) -> Self {
        // Below this, every count fits its 32 bits.
        let countable = (u32::MAX as usize).saturating_mul(size_of::<Transition>());
        let len = size_of::<Header>() + size_of_val(&INDEX_TYPE) + size_of::<U32>();
        Self { len, limit: options.max_payload_len.min(countable) }
    }

    pub(super) fn add(&mut self, row: &Row) -> Result<(), Error> {
        self.len += size_of::<StateHeader>() + row.transitions.as_bytes().len();
        if row.is_final {
            self.len += size_of::<U32>() + size_of::<Transition>();
        }
        if self.len > self.limit {
            Err(Error::PayloadTooLarge { limit: self.limit })
        } else {
            Ok(())
        }
    }
}

impl Row {
    /// The transitions that are stored, among them a final state's loop.
    pub(super) fn stored_len(&self) -> usize {
        self.transitions.len() + usize::from(self.is_final)
    }
}

impl Table {
    pub(super) fn payload(&self, options: &Options) -> Result<Vec<u8>, Error> {
        let mut size = PayloadLen::new(options);
        self.rows.iter().try_for_each(|row| size.add(row))?;
        let finals: Vec<U32> =
            self.rows.iter().filter(|row| row.is_final).map(|row| row.id.get().into()).collect();
        let header = Header {
            vocab_size: self.vocab_size.into(),
            eos_token: self.eos.get().into(),
            initial_state: self.initial.get().into(),
            final_count: U32::new(finals.len() as u32),
        };

        let mut bytes = Vec::with_capacity(size.len);
        bytes.extend_from_slice(header.as_bytes());
        bytes.extend_from_slice(finals.as_bytes());
        bytes.push(INDEX_TYPE);
        bytes.extend_from_slice(U32::new(self.rows.len() as u32).as_bytes());
        for row in &self.rows {
            let (id, transition_count) = (row.id.get().into(), U32::new(row.stored_len() as u32));
            bytes.extend_from_slice(StateHeader { id, transition_count }.as_bytes());
            let eos_at =
                row.transitions.partition_point(|entry| entry.token.get() < self.eos.get());
            bytes.extend_from_slice(row.transitions[..eos_at].as_bytes());
            if row.is_final {
                bytes.extend_from_slice(transition(self.eos, row.id).as_bytes());
            }
            bytes.extend_from_slice(row.transitions[eos_at..].as_bytes());
        }
        Ok(bytes)
    }
}
