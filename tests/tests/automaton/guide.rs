//! The guide of a decoding loop.

use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::automaton::{Automaton, Guide, StateId};
use shapedex_tests::seeded;

use crate::samples::*;

const A: u32 = b'a' as u32;

#[test]
fn a_refused_token_changes_nothing() {
    let mut guide = Guide::new(Arc::new(Automaton::new(small().bytes()).unwrap()));
    assert_eq!(guide.advance(6).unwrap_err().to_string(), "token 6 is not allowed in state 16");
    assert_eq!((guide.state(), guide.allowed_rollback(), guide.is_finished()), (START, 0, false));
    assert_eq!(guide.advance(5), Ok(END));
    assert!(guide.advance(EOS).unwrap_err().is_eos);
    assert_eq!((guide.state(), guide.allowed_rollback(), guide.is_finished()), (END, 1, true));
}

#[test]
fn accepted_tokens_need_not_finish_and_may_not_hold_the_end_of_sequence() {
    let automaton = Automaton::new(small().bytes()).unwrap();
    let mut guide = Guide::new(&automaton);
    assert!(guide.accepts_tokens([70, 70]) && guide.accepts_tokens([70, 5]));
    assert!(!guide.accepts_tokens([5, 70]) && !guide.accepts_tokens([5, EOS]));
    guide.advance(5).unwrap();
    assert!(!guide.accepts_tokens([70]) && guide.accepts_tokens([0; 0]));
}

#[test]
fn the_default_history_holds_32_steps() {
    let automaton = compiled("a*", &bytes_as_tokens());
    let mut guide = Guide::new(&automaton);
    (0..40).try_for_each(|_| guide.advance(A).map(drop)).unwrap();
    let error = guide.rollback(33).unwrap_err();
    assert_eq!(error.to_string(), "cannot roll back by 33, since the history holds 32");
}

proptest! {
    #![proptest_config(seeded::cases(64))]

    #[test]
    fn the_history_behaves_as_a_bounded_stack(capacity in 0..6usize, moves in vec(0..20usize, 0..60)) {
        let automaton = compiled("a{60}", &bytes_as_tokens());
        let mut guide = Guide::with_history(&automaton, vec![StateId::default(); capacity]);
        // In this automaton a state's id is the number of tokens before it.
        let (mut depth, mut remembered) = (0, 0);
        for choice in moves {
            match choice {
                steps @ 0..6 => {
                    prop_assert_eq!(guide.rollback(steps).is_ok(), steps <= remembered);
                    if steps <= remembered {
                        (depth, remembered) = (depth - steps, remembered - steps);
                    }
                }
                6 => {
                    guide.reset();
                    (depth, remembered) = (0, 0);
                }
                _ => {
                    guide.advance(A).unwrap();
                    (depth, remembered) = (depth + 1, capacity.min(remembered + 1));
                }
            }
            prop_assert_eq!(guide.state().get() as usize, depth);
            prop_assert_eq!(guide.allowed_rollback(), remembered);
        }
    }
}
