//! Files and vocabularies that several tests use.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use shapedex_reader::automaton::{Automaton, StateId};
use shapedex_tests::tagged::Tagged;
use shapedex_writer::automaton::{Options, Vocabulary, build};

pub(crate) const EOS: u32 = 1000;
pub(crate) const START: StateId = StateId::new(16);
pub(crate) const END: StateId = StateId::new(8);

pub(crate) fn words(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

/// Unsorted, with ids past `vocab_size`. Token 70 loops at [`START`], and 5 leads to [`END`].
pub(crate) fn small() -> Tagged {
    Tagged::new()
        .field("vocab size", words(&[3]))
        .field("eos", words(&[EOS]))
        .field("initial state", words(&[16]))
        .field("final count", words(&[1]))
        .field("final states", words(&[8]))
        .field("type", [1])
        .field("state count", words(&[2]))
        .field("start", words(&[16]))
        .field("start's count", words(&[2]))
        .field("start's transitions", words(&[70, 16, 5, 8]))
        .field("end", words(&[8]))
        .field("end's count", words(&[1]))
        .field("end's transitions", words(&[EOS, 8]))
}

pub(crate) fn gzip(content: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(content.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// Each byte is the token of its number.
pub(crate) fn bytes_as_tokens() -> Vocabulary {
    Vocabulary::new((0..=u8::MAX).map(|byte| (u32::from(byte), [byte])), EOS).unwrap()
}

pub(crate) fn plain() -> Options {
    Options::new().gzip(false)
}

pub(crate) fn compiled(regex: &str, vocabulary: &Vocabulary) -> Automaton<Vec<u8>> {
    Automaton::new(build(regex, vocabulary, &plain()).unwrap().into_bytes()).unwrap()
}

/// Whether `tokens` lead from the initial state to a final one.
pub(crate) fn accepts(
    automaton: &Automaton<Vec<u8>>,
    tokens: impl IntoIterator<Item = u32>,
) -> bool {
    let step = |state, token| automaton.next_state(state, token);
    let end = tokens.into_iter().try_fold(automaton.initial_state(), step);
    end.is_some_and(|state| automaton.is_final(state))
}

/// Each transition as state, token and target, in file order.
pub(crate) fn triples(automaton: &Automaton<impl AsRef<[u8]>>) -> Vec<[u32; 3]> {
    let rows = automaton.states().flat_map(|state| {
        state.transitions().map(move |(token, to)| [state.id().get(), token.get(), to.get()])
    });
    rows.collect()
}
