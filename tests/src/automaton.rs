//! Uses every operation of a token automaton, for tests of corrupt files and for fuzzing.

use shapedex_reader::automaton::{Automaton, Guide, LoadOptions, StateId, TokenId, inflate};

/// Keeps each input quick. A header alone can ask for a mask of 512 MiB.
const MAX_BYTES: usize = 1 << 16;
/// States and tokens that are looked up, since a lookup in an unsorted file is a scan.
const MAX_PROBES: usize = 40;

/// Whether `file` opens, gzipped or plain.
///
/// Panics unless it gives the same answers in place as it does once it is prepared.
pub fn open_and_use(file: &[u8]) -> bool {
    let options = LoadOptions::new().max_inflated_len(MAX_BYTES);
    let loaded = Automaton::load_bytes(file, options).map_err(|error| error.to_string());
    let stored = inflate(file, options).ok().and_then(|payload| Automaton::new(payload).ok());
    assert_eq!(loaded.is_ok(), stored.is_some());
    let (Ok(loaded), Some(stored)) = (loaded, stored) else { return false };

    let sorted = Automaton::new(loaded.as_bytes()).expect("a prepared payload is valid");
    assert!(sorted.is_sorted());
    let mask_len = Some(stored.mask_len()).filter(|&len| len <= MAX_BYTES);
    for state in stored.states().take(MAX_PROBES) {
        let tokens: Vec<TokenId> = state.transitions().take(MAX_PROBES).map(|(t, _)| t).collect();
        for id in [state.id(), StateId::new(state.id().get() ^ 1), stored.initial_state()] {
            let expected = (answers(&stored, id, &tokens), mask(&stored, id, mask_len));
            assert_eq!((answers(&sorted, id, &tokens), mask(&sorted, id, mask_len)), expected);
            assert_eq!((answers(&loaded, id, &tokens), mask(&loaded, id, mask_len)), expected);
        }
    }
    advance_and_roll_back(&loaded);
    true
}

/// Whether `state` is final, and where `tokens` and their neighbours lead from it.
fn answers(
    automaton: &Automaton<impl AsRef<[u8]>>,
    state: StateId,
    tokens: &[TokenId],
) -> (bool, Vec<Option<StateId>>) {
    let tokens = tokens.iter().flat_map(|token| [token.get(), token.get() ^ 1]);
    (automaton.is_final(state), tokens.map(|token| automaton.next_state(state, token)).collect())
}

fn mask(
    automaton: &Automaton<impl AsRef<[u8]>>,
    state: StateId,
    len: Option<usize>,
) -> Option<Vec<u32>> {
    let mut mask = vec![u32::MAX; len?];
    automaton.fill_mask(state, &mut mask).expect("the mask is long enough");
    Some(mask)
}

fn advance_and_roll_back(automaton: &Automaton<Vec<u8>>) {
    let mut guide = Guide::new(automaton);
    let mut trail = vec![guide.state()];
    for _ in 0..MAX_PROBES {
        let token = guide.allowed_tokens().find(|&token| token != automaton.eos_token());
        let Some(token) = token else { break };
        trail.push(guide.advance(token).expect("an allowed token has a target"));
    }
    let steps = guide.allowed_rollback();
    assert_eq!(guide.rollback(steps), Ok(trail[trail.len() - 1 - steps]));
}
