//! `automaton`, in both crates.

use std::sync::Arc;

use shapedex_reader::automaton::{
    Automaton, Error, Guide, LoadError, LoadOptions, Problem, RollbackTooFar, Section, State,
    StateId, States, TokenId, TokenRefused, inflate,
};
use shapedex_reader::{MappedFile, OpenOptions};
use shapedex_writer::automaton as writer;

use crate::{Outcome, golden, message, shareable};

const PLAIN: &[u8] = include_bytes!("../../golden/automaton/decimal-plain.bin");
const GZIPPED: &[u8] = include_bytes!("../../golden/automaton/decimal-gzip.bin");

#[test]
fn an_automaton_opens_in_each_way() -> Outcome {
    const LOAD: LoadOptions = LoadOptions::new().max_inflated_len(999).allow_trailing_bytes(true);
    let path = golden("automaton/decimal-plain.bin");
    let loaded: [Automaton<Vec<u8>>; 4] = shareable([
        Automaton::load(&path)?,
        Automaton::load_with(&path, OpenOptions::new().into())?,
        Automaton::load_bytes(GZIPPED, LOAD)?,
        Automaton::with_options(PLAIN, OpenOptions::new())?.prepare(),
    ]);
    assert_eq!(loaded.map(Automaton::into_inner), [PLAIN; 4]);
    let mapped: [Automaton<MappedFile>; 2] =
        [Automaton::open_mmap(&path)?, Automaton::open_mmap_with(&path, OpenOptions::new())?];
    assert!(mapped.iter().all(|automaton| automaton.as_bytes() == PLAIN));
    assert_eq!(inflate(GZIPPED, LoadOptions::default())?, PLAIN);

    let error: Error = Automaton::new(GZIPPED).unwrap_err();
    assert_eq!((error.section(), error.problem()), (Section::Header, Problem::Gzipped));
    let error: LoadError = inflate(GZIPPED, LOAD.max_inflated_len(9)).unwrap_err();
    assert!(matches!(error, LoadError::TooLarge { limit: 9 }) && message(error).contains("limit"));
    Ok(())
}

#[test]
fn an_automaton_is_looked_up() -> Outcome {
    let automaton = Automaton::new(PLAIN)?;
    let (start, digit): (StateId, _) = (automaton.initial_state(), StateId::new(1));
    assert_eq!((automaton.vocab_size(), automaton.eos_token()), (5_u32, TokenId::new(40)));
    assert_eq!((automaton.len(), automaton.is_empty(), automaton.is_sorted()), (4, false, true));
    assert_eq!((automaton.transition_count(), automaton.final_states().len()), (8, 2));
    assert_eq!((automaton.next_state(start, 0), automaton.is_final(digit)), (Some(digit), true));
    assert!(automaton.allowed_tokens(digit).map(TokenId::get).eq([0, 1, 40, 70]));
    let mut mask = vec![0_u32; automaton.mask_len()];
    automaton.fill_mask(digit, &mut mask)?;
    assert_eq!(mask, [3, 1 << 8, 1 << 6]);

    let (states, state): (States<'_>, State<'_>) =
        (automaton.states(), automaton.get(start).ok_or("no start")?);
    assert_eq!((states.count(), state.id(), state.len(), state.is_empty()), (4, start, 1, false));
    assert!(state.transitions().eq([(TokenId::from(0), digit)]));
    Ok(())
}

#[test]
fn a_guide_follows_a_sequence() -> Outcome {
    let automaton = Arc::new(Automaton::new(PLAIN)?);
    let mut guide = shareable(Guide::new(Arc::clone(&automaton)));
    assert!(guide.accepts_tokens([0, 70]) && guide.allowed_tokens().map(u32::from).eq([0]));
    assert!(matches!(
        guide.advance(40),
        Err(TokenRefused { is_eos: true, state: _, token: _, .. })
    ));
    assert_eq!((guide.advance(0)?, guide.state()), (StateId::new(1), StateId::new(1)));
    assert_eq!((guide.is_finished(), guide.allowed_rollback()), (true, 1));
    assert_eq!(guide.rollback(1)?, guide.automaton().initial_state());
    guide.fill_mask(&mut [0; 3])?;

    let mut short = Guide::with_history(&*automaton, [StateId::default(); 1]);
    short.advance(0)?;
    short.reset();
    assert!(matches!(short.rollback(1), Err(RollbackTooFar { steps: 1, allowed: 0, .. })));
    Ok(())
}

#[test]
fn an_automaton_is_written() -> Outcome {
    let json = r#"{"decoder": {"type": "ByteLevel"}, "model": {"vocab": {"a": 0}}}"#;
    let vocabulary: writer::Vocabulary = writer::Vocabulary::from_tokenizer_json(json, 1)?;
    assert!(vocabulary.tokens().eq(writer::Vocabulary::new([(0, "a")], 1)?.tokens()));
    assert_eq!((vocabulary.vocab_size(), vocabulary.eos_token()), (2, writer::TokenId::new(1)));
    assert_eq!(vocabulary.text(0), Some(&b"a"[..]));
    let options = (writer::Options::new().gzip(false))
        .max_payload_len(writer::Options::DEFAULT_MAX_PAYLOAD_LEN)
        .max_regex_memory(writer::Options::DEFAULT_MAX_REGEX_MEMORY);
    let built: writer::Built = shareable(writer::build("a", &vocabulary, &options)?);
    assert_eq!((built.state_count(), built.transition_count(), built.payload_len()), (2, 2, 57));
    assert_eq!(writer::build("b", &vocabulary, &options).err(), Some(writer::Error::NoMatch));

    let [start, end] = [0, 1].map(writer::StateId::new);
    let mut builder = writer::Builder::new(2, 1, start);
    builder.push(start, 0, end)?;
    builder.push_final(end);
    assert_eq!(builder.build(&options)?.into_bytes(), built.as_bytes());
    Ok(())
}
