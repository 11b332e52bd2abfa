//! From a regex to a DFA over bytes that accepts its whole matches.

use std::collections::HashMap;

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, MatchKind};

use super::{Error, Options};

/// The state from which nothing matches.
pub(super) const DEAD: u32 = 0;

/// States are numbered from 0, without gaps.
pub(super) struct ByteDfa {
    /// Bytes that the regex does not tell apart share a class.
    classes: [u8; 256],
    class_count: usize,
    /// For each state, a target for each class.
    targets: Vec<u32>,
    finals: Vec<bool>,
    pub(super) initial: u32,
}

impl ByteDfa {
    pub(super) fn new(regex: &str, options: &Options) -> Result<Self, Error> {
        Ok(Self::renumbered(&determinise(regex, options.max_regex_memory)?).without_twins())
    }

    fn renumbered(dfa: &dense::DFA<Vec<u32>>) -> Self {
        let classes = std::array::from_fn(|byte| dfa.byte_classes().get(byte as u8));
        let mut samples: Vec<u8> = (0..=u8::MAX).collect();
        samples.dedup_by_key(|byte| classes[usize::from(*byte)]);
        let start = (dfa.start_state(&start::Config::new().anchored(Anchored::Yes)))
            .expect("the DFA is anchored and has no quit bytes");

        let (mut targets, mut finals) = (vec![DEAD; samples.len()], vec![false]);
        let (mut found, mut numbers) = (vec![start], HashMap::from([(start, 1)]));
        while let Some(&state) = found.get(finals.len() - 1) {
            // The DFA reports a match one step late, so only the end of input shows a whole one.
            finals.push(dfa.is_match_state(dfa.next_eoi_state(state)));
            targets.extend(samples.iter().map(|&byte| match dfa.next_state(state, byte) {
                target if dfa.is_dead_state(target) => DEAD,
                target => *numbers.entry(target).or_insert_with(|| {
                    found.push(target);
                    found.len() as u32
                }),
            }));
        }
        Self { classes, class_count: samples.len(), targets, finals, initial: 1 }
    }

    /// Merges states that have the same targets and finality.
    ///
    /// The late report splits a state in two by whether the text one byte earlier was a match. Each
    /// twin would cost a row of tokens.
    fn without_twins(self) -> Self {
        let (mut targets, mut finals, mut seen) = (Vec::new(), Vec::new(), HashMap::new());
        let number = |(row, &is_final): (_, &bool)| {
            *seen.entry((row, is_final)).or_insert_with(|| {
                targets.extend_from_slice(row);
                finals.push(is_final);
                finals.len() as u32 - 1
            })
        };
        let numbers: Vec<u32> =
            self.targets.chunks(self.class_count).zip(&self.finals).map(number).collect();
        targets.iter_mut().for_each(|target| *target = numbers[*target as usize]);
        Self { targets, finals, initial: numbers[self.initial as usize], ..self }
    }

    pub(super) fn len(&self) -> usize {
        self.finals.len()
    }

    pub(super) fn is_final(&self, state: u32) -> bool {
        self.finals[state as usize]
    }

    #[inline]
    pub(super) fn next(&self, state: u32, byte: u8) -> u32 {
        let class = usize::from(self.classes[usize::from(byte)]);
        self.targets[state as usize * self.class_count + class]
    }
}

fn determinise(regex: &str, limit: usize) -> Result<dense::DFA<Vec<u32>>, Error> {
    let hir = syntax::parse(regex).map_err(|error| Error::Syntax(error.to_string()))?;
    if hir.properties().look_set().contains_word_unicode() {
        return Err(Error::UnicodeWordBoundary);
    }
    // Time follows the working memory more than the DFA's size, so that gets the tighter limit.
    let working_limit = Some(limit / 4);
    let nfa_config =
        thompson::Config::new().which_captures(WhichCaptures::None).nfa_size_limit(working_limit);
    let dfa_config = dense::Config::new()
        // Leftmost-first matching would let `a` hide `ab` in `a|ab`.
        .match_kind(MatchKind::All)
        .start_kind(StartKind::Anchored)
        .accelerate(false)
        .determinize_size_limit(working_limit)
        .dfa_size_limit(Some(limit));
    // With the syntax and the word boundaries checked, only size is left to fail on.
    let nfa = thompson::Compiler::new().configure(nfa_config).build_from_hir(&hir).ok();
    nfa.and_then(|nfa| dense::Builder::new().configure(dfa_config).build_from_nfa(&nfa).ok())
        .ok_or(Error::RegexTooLarge { limit })
}
