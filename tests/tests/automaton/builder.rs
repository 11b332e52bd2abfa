//! Automata from explicit transitions.

use shapedex_reader::automaton::{Automaton, LoadOptions, inflate};
use shapedex_writer::automaton::{Builder, Error, Options, StateId};

use crate::samples::*;

fn builder(transitions: &[[u32; 3]]) -> Builder {
    let mut builder = Builder::new(3, EOS, START);
    builder.push_final(END);
    for &[state, token, target] in transitions {
        builder.push(state.into(), token, target.into()).unwrap();
    }
    builder
}

#[test]
fn the_payload_is_sorted_whatever_the_order_of_pushes() {
    let expected = Automaton::new(small().bytes()).unwrap().prepare();
    let orders: [&[[u32; 3]]; 2] =
        [&[[16, 5, 8], [16, 70, 16]], &[[8, EOS, 8], [16, 70, 16], [16, 5, 8], [16, 70, 16]]];
    for transitions in orders {
        assert_eq!(builder(transitions).build(&plain()).unwrap().as_bytes(), expected.as_bytes());
    }
}

#[test]
fn the_end_of_sequence_takes_its_place_among_the_tokens_and_every_target_has_a_record() {
    let built = builder(&[[8, EOS + 1, 9], [8, EOS - 1, 8]]).build(&plain()).unwrap();
    let automaton = Automaton::new(built).unwrap();
    assert_eq!(triples(&automaton), [[8, EOS - 1, 8], [8, EOS, 8], [8, EOS + 1, 9]]);
    assert!(automaton.states().map(|state| state.id().get()).eq([8, 9, 16]));
}

#[test]
fn gzip_holds_the_plain_payload_with_no_name_and_no_time() {
    let build = |options| builder(&[[16, 5, 8]]).build(&options).unwrap().into_bytes();
    let file = build(Options::new());
    assert_eq!(file[..10], [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
    assert_eq!(inflate(&file, LoadOptions::new()).unwrap(), build(plain()));
}

#[test]
fn a_second_target_for_a_token_is_refused() {
    let error = builder(&[[16, 5, 8]]).push(START, 5, StateId::new(9));
    assert_eq!(error, Err(Error::ConflictingTransitions { state: START, token: 5.into() }));
}

#[test]
fn the_end_of_sequence_may_only_loop_at_a_final_state() {
    for [state, target] in [[16, 16], [8, 16]] {
        let error = builder(&[[state, EOS, target]]).build(&plain()).unwrap_err();
        assert_eq!(error, Error::MisplacedEos { state: state.into() });
    }
}

#[test]
fn the_size_limit_allows_its_value_and_refuses_one_more() {
    let build = |limit| builder(&[[16, 5, 8], [16, 70, 16]]).build(&plain().max_payload_len(limit));
    let len = small().bytes().len();
    assert_eq!(build(len).unwrap().payload_len(), len);
    assert_eq!(build(len - 1).unwrap_err(), Error::PayloadTooLarge { limit: len - 1 });
}
