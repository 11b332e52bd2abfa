//! Opens a token automaton, and follows it with a guide.

use firmware_link::{any, keep};
use shapedex_reader::automaton::{Automaton, Guide, StateId};

use crate::probe::{or_show, walk};

pub fn use_all() {
    let Some(automaton) = or_show(Automaton::with_options(any::<&[u8]>(), any())) else { return };
    keep((automaton.vocab_size(), automaton.len(), automaton.as_bytes()));
    walk(automaton.final_states(), keep);
    walk(automaton.states(), |state| walk(state.transitions(), keep));

    let mut guide = Guide::with_history(&automaton, any::<&mut [StateId]>());
    while any() {
        keep(or_show(guide.advance(any::<u32>())));
        keep(or_show(guide.rollback(any())));
        keep(or_show(guide.fill_mask(any())));
        keep((guide.is_finished(), guide.accepts_tokens(any::<&[u32]>().iter().copied())));
        walk(guide.allowed_tokens(), keep);
    }
    guide.reset();
    keep(Guide::new(&automaton).advance(any::<u32>()));
}
