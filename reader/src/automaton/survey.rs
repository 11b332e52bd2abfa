//! What one pass over a payload learns, so that lookups need not read all of it.

use super::frame::Frame;
use super::id::{StateId, TokenId};

/// The format has no offset table, so the places of this many evenly spaced records are kept.
const LANDMARKS: usize = 32;

#[derive(Clone)]
pub(super) struct Survey {
    /// Whether final states, states and each state's tokens all ascend, with no repeat.
    pub(super) is_sorted: bool,
    pub(super) transition_count: usize,
    pub(super) mask_len: usize,
    landmarks: heapless::Vec<(StateId, usize), LANDMARKS>,
}

impl Survey {
    pub(super) fn new(bytes: &[u8], frame: &Frame) -> Self {
        let mut survey = Self {
            is_sorted: frame.final_states(bytes).is_sorted_by(|a, b| a.get() < b.get()),
            transition_count: 0,
            mask_len: frame.header.vocab_size.get().div_ceil(u32::BITS) as usize,
            landmarks: heapless::Vec::new(),
        };
        let spacing = (frame.state_count as usize).div_ceil(LANDMARKS);
        let (mut offset, mut previous) = (frame.states_at, None);
        for (number, state) in frame.states_from(bytes, offset).enumerate() {
            if number == survey.landmarks.len().wrapping_mul(spacing) {
                // The spacing is rounded up, so there is always room.
                let _ = survey.landmarks.push((state.id(), offset));
            }
            let tokens = state.transitions().map(|(token, _)| token);
            let ascends = tokens.clone().is_sorted_by(|a, b| a < b);
            let highest = if ascends { tokens.last() } else { tokens.max() };
            survey.is_sorted &= ascends && previous < Some(state.id());
            survey.mask_len = survey.mask_len.max(words_to_hold(highest));
            survey.transition_count = survey.transition_count.wrapping_add(state.len());
            (offset, previous) = (offset.wrapping_add(state.size()), Some(state.id()));
        }
        survey
    }

    /// In a sorted payload, the offset of a record at or shortly before that of `state`.
    pub(super) fn offset_before(&self, state: StateId) -> Option<usize> {
        let after = self.landmarks.partition_point(|&(id, _)| id <= state);
        self.landmarks.get(after.checked_sub(1)?).map(|&(_, offset)| offset)
    }
}

/// The length of the shortest mask that has a bit for `token`.
pub(super) fn words_to_hold(token: Option<TokenId>) -> usize {
    token.map_or(0, |token| token.place_in_mask().0.wrapping_add(1))
}
