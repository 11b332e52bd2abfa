//! Files that outlines-core saved, with what it answers for them.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use shapedex_reader::automaton::{Automaton, LoadOptions, StateId, inflate};
use shapedex_tests::data;

use crate::samples::*;

fn numbers(list: &Value) -> impl Iterator<Item = u32> {
    list.as_array().unwrap().iter().map(|number| number.as_u64().unwrap() as u32)
}

fn check_header(automaton: &Automaton<Vec<u8>>, expected: &Value) {
    let mut finals: Vec<u32> = automaton.final_states().map(u32::from).collect();
    finals.sort_unstable();
    let found = json!({
        "vocab_size": automaton.vocab_size(),
        "eos_token_id": automaton.eos_token().get(),
        "initial_state": automaton.initial_state().get(),
        "final_states": finals,
        "num_states": automaton.len(),
        "num_transitions": automaton.transition_count(),
        "uncompressed_size": automaton.as_bytes().len(),
    });
    for (key, value) in found.as_object().unwrap() {
        assert_eq!(*value, expected[key], "{key}");
    }
}

fn check_state(automaton: &Automaton<Vec<u8>>, expected: &Value) {
    let state = StateId::new(expected["state"].as_u64().unwrap() as u32);
    let mut pairs: Vec<[u64; 2]> = (automaton.get(state).unwrap().transitions())
        .map(|(token, target)| [token.get().into(), target.get().into()])
        .collect();
    pairs.sort_unstable();
    let mut mask = vec![u32::MAX; automaton.mask_len()];
    automaton.fill_mask(state, &mut mask).unwrap();
    let hash: String = Sha256::digest(words(&mask)).iter().map(|b| format!("{b:02x}")).collect();
    let found = json!({
        "state": state.get(),
        "transition_count": automaton.allowed_tokens(state).len(),
        "token_id_sum": pairs.iter().map(|pair| pair[0]).sum::<u64>(),
        "next_state_sum": pairs.iter().map(|pair| pair[1]).sum::<u64>(),
        "transitions": pairs,
        "mask": mask,
        "mask_sha256": hash,
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(found[key], *value, "{key} of state {state}");
    }
}

fn check_walk(automaton: &Automaton<Vec<u8>>, expected: &Value) {
    let states = numbers(&expected["tokens"]).scan(Some(automaton.initial_state()), |at, token| {
        *at = automaton.next_state((*at)?, token);
        Some(at.map(u32::from))
    });
    assert_eq!(states.collect::<Value>(), expected["states"]);
    assert_eq!(accepts(automaton, numbers(&expected["tokens"])), expected["ends_in_final_state"]);
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn every_fixture_gives_its_states_masks_and_walks() {
    for name in ["tiny", "gpt2-date", "gpt2-json"] {
        let path = data::reference(&format!("fixtures/automaton/{name}.bin"));
        let expected = std::fs::read(path.with_extension("expected.json")).unwrap();
        let expected: Value = serde_json::from_slice(&expected).unwrap();
        let file = std::fs::read(&path).unwrap();
        let stored = inflate(&file, LoadOptions::new()).unwrap().into_owned();
        let loaded = Automaton::load(&path).unwrap();
        let [stored, sorted] =
            [stored, loaded.as_bytes().into()].map(|b| Automaton::new(b).unwrap());
        assert!(!stored.is_sorted() && sorted.is_sorted());
        for automaton in [stored, sorted, loaded] {
            check_header(&automaton, &expected);
            expected["states"].as_array().unwrap().iter().for_each(|s| check_state(&automaton, s));
            expected["walks"].as_array().unwrap().iter().for_each(|w| check_walk(&automaton, w));
        }
    }
}
