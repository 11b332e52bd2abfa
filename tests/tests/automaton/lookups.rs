//! Lookups and masks: in place, sorted and prepared.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::automaton::{Automaton, StateId};
use shapedex_tests::seeded;

use crate::samples::*;

type Records = Vec<(u32, Vec<(u32, u32)>)>;

fn payload(finals: &[u32], records: &Records) -> Vec<u8> {
    let mut bytes = [words(&[40, EOS, 0, finals.len() as u32]), words(finals), vec![1]].concat();
    bytes.extend(words(&[records.len() as u32]));
    for (state, row) in records {
        bytes.extend(words(&[*state, row.len() as u32]));
        bytes.extend(row.iter().flat_map(|&(token, target)| words(&[token, target])));
    }
    bytes
}

/// The payload as it is, sorted, and prepared.
fn each_way(payload: Vec<u8>) -> [Automaton<Vec<u8>>; 3] {
    let stored = Automaton::new(payload).unwrap();
    let prepared = stored.prepare();
    [stored, Automaton::new(prepared.as_bytes().to_vec()).unwrap(), prepared]
}

#[test]
fn the_end_of_sequence_is_allowed_at_a_final_state_but_leads_nowhere() {
    for automaton in each_way(small().bytes()) {
        assert!(automaton.allowed_tokens(END).map(u32::from).eq([EOS]));
        assert_eq!(automaton.next_state(END, EOS), None);
    }
}

#[test]
fn a_mask_must_hold_ids_past_the_vocabulary_size() {
    for automaton in each_way(small().bytes()) {
        let mut mask = [7; 32];
        let error = automaton.fill_mask(START, &mut mask[..31]).unwrap_err();
        assert_eq!((error.needed, error.capacity, mask), (32, 31, [7; 32]));
        automaton.fill_mask(END, &mut mask).unwrap();
        assert_eq!((&mask[..31], mask[31]), (&[0; 31][..], 1 << 8));
    }
}

#[test]
fn a_mask_must_hold_the_vocabulary_size() {
    let automaton = Automaton::new(small().with("vocab size", words(&[50_257])).bytes()).unwrap();
    assert_eq!(automaton.mask_len(), 1571);
}

#[test]
fn rows_too_sparse_for_tables_are_still_found() {
    let far = 20_000_000;
    let records = vec![(0, vec![(far, 7), (3, 0)]), (u32::MAX, vec![(1, 0)])];
    for automaton in each_way(payload(&[], &records)) {
        assert_eq!(automaton.next_state(StateId::new(0), far), Some(StateId::new(7)));
        assert_eq!(automaton.next_state(StateId::new(u32::MAX), 1), Some(StateId::new(0)));
        let mut mask = vec![1; automaton.mask_len()];
        automaton.fill_mask(StateId::new(0), &mut mask).unwrap();
        assert_eq!((mask[0], mask[far as usize / 32], mask.iter().sum()), (8, 1, 9));
    }
}

#[test]
fn any_disorder_or_repeat_makes_a_payload_unsorted() {
    let is_sorted = |finals: &[u32], states: [u32; 2], tokens: [u32; 2]| {
        let records = states.map(|state| (state, tokens.map(|token| (token, 0)).into())).into();
        Automaton::new(payload(finals, &records)).unwrap().is_sorted()
    };
    assert!(is_sorted(&[0, 1], [0, 1], [0, 1]));
    for wrong in [[1, 0], [1, 1]] {
        assert!(!is_sorted(&wrong, [0, 1], [0, 1]));
        assert!(!is_sorted(&[0, 1], wrong, [0, 1]));
        assert!(!is_sorted(&[0, 1], [0, 1], wrong));
    }
}

proptest! {
    #![proptest_config(seeded::cases(64))]

    #[test]
    fn lookups_agree_with_a_map_in_which_the_last_repeat_wins(
        spacing in prop::sample::select(vec![1, 16, 1001]),
        finals in vec(0..90u32, 0..9),
        mut records in vec((0..90u32, vec((0..100u32, any::<u32>()), 0..60)), 0..120),
    ) {
        records.iter_mut().for_each(|record| record.0 *= spacing);
        let model: BTreeMap<u32, BTreeMap<u32, u32>> =
            records.iter().map(|(state, row)| (*state, row.iter().copied().collect())).collect();
        for automaton in each_way(payload(&finals, &records)) {
            for number in (0..=90).flat_map(|n| [n * spacing, n * spacing + 1]) {
                let (state, row) = (StateId::new(number), model.get(&number));
                prop_assert_eq!(automaton.is_final(state), finals.contains(&number));
                prop_assert_eq!(automaton.get(state).is_some(), row.is_some());
                let mut mask = [u32::MAX; 5];
                automaton.fill_mask(state, &mut mask).unwrap();
                let allowed: Vec<u32> = automaton.allowed_tokens(state).map(u32::from).collect();
                for token in 0..160 {
                    let target = row.and_then(|row| row.get(&token).copied());
                    let bit = mask[token as usize / 32] >> (token % 32) & 1;
                    prop_assert_eq!(automaton.next_state(state, token).map(u32::from), target);
                    prop_assert_eq!([bit == 1, allowed.contains(&token)], [target.is_some(); 2]);
                }
            }
        }
    }
}
