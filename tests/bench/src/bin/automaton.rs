//! Measures token automata beside outlines-core, on a model's vocabulary.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use outlines_core::prelude as peer;
use shapedex_bench::machine;
use shapedex_bench::table::Table;
use shapedex_bench::timing::{Race, time};
use shapedex_bench::units::Count;
use shapedex_reader::automaton::{LoadOptions, StateId};
use shapedex_writer::automaton::{Options, Vocabulary, build};

type Automaton = shapedex_reader::automaton::Automaton<Vec<u8>>;

const REGEXES: [(&str, &str); 3] = [
    ("date", "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"),
    (
        "JSON object",
        r#"\{[ ]?"name"[ ]?:[ ]?"([^"\\\x00-\x1F\x7F-\x9F]|\\["\\/bfnrt])*"[ ]?,[ ]?"age"[ ]?:[ ]?(0|[1-9][0-9]*)[ ]?\}"#,
    ),
    ("quoted string", r#""[^"\\]{0,20}""#),
];
/// Steps in one timed batch of lookups.
const STEPS: usize = 20_000;
/// A walk starts again after this many tokens, so that a loop does not take up the whole batch.
const MAX_WALK: usize = 30;

/// Measures token automata beside outlines-core
#[derive(Parser)]
struct Arguments {
    /// A model's tokenizer.json
    tokenizer: PathBuf,

    /// The token that ends a sequence. The default is that of GPT-2
    #[arg(long, default_value_t = 50_256)]
    eos: u32,

    /// How long each race repeats its measurements
    #[arg(long, default_value_t = 2.0)]
    seconds: f64,
}

fn main() -> Result<()> {
    let Arguments { tokenizer, eos, seconds } = Arguments::parse();
    let json = std::fs::read(&tokenizer).with_context(|| tokenizer.display().to_string())?;
    let (reading, ours) = time(|| Vocabulary::from_tokenizer_json(&json, eos));
    let (ours, mut theirs) = (ours?, peer::Vocabulary::new(eos));
    ours.tokens().try_for_each(|(id, text)| theirs.try_insert(text, id.get()))?;
    println!("{}", machine::description());
    println!("{} tokens, read in {reading}\n", Count(ours.vocab_size() as usize));

    let budget = Duration::try_from_secs_f64(seconds)?;
    for (name, regex) in REGEXES {
        let contest = Contest::new(regex, &ours, &theirs)?;
        let mut table =
            Table::new(name, ["Operation", "outlines-core", "shapedex", "Times as fast"]);
        for (race, labels, per) in [contest.builds(), contest.masks(), contest.lookups()] {
            let times = race.run(budget);
            for (label, ours) in labels.iter().zip(&times[1..]) {
                let (theirs, ours) = (times[0][0].per(per), ours[0].per(per));
                table.row(label).cell(theirs).cell(ours).cell(theirs / ours);
            }
        }
        table.note(contest.sizes()?);
        println!("{table}");
    }
    Ok(())
}

/// A race that the peer enters first, the labels of our entries, and the operations in a turn.
type Event<'a> = (Race<'a>, &'static [&'static str], usize);

/// One regex, as each side builds it.
struct Contest<'a> {
    regex: &'a str,
    vocabulary: &'a Vocabulary,
    peer_vocabulary: &'a peer::Vocabulary,
    loaded: Automaton,
    in_place: Automaton,
    peer: peer::Index,
    steps: Vec<Step>,
}

/// A token, and the state of each side before it.
struct Step {
    token: u32,
    ours: StateId,
    theirs: u32,
}

/// From a regex to an automaton that is ready for lookups, as the peer's constructor gives.
fn build_and_load(regex: &str, vocabulary: &Vocabulary) -> Result<Automaton> {
    let built = build(regex, vocabulary, &Options::new().gzip(false))?;
    Ok(Automaton::load_bytes(built, LoadOptions::new())?)
}

impl<'a> Contest<'a> {
    fn new(
        regex: &'a str,
        vocabulary: &'a Vocabulary,
        peer_vocabulary: &'a peer::Vocabulary,
    ) -> Result<Self> {
        let loaded = build_and_load(regex, vocabulary)?;
        let in_place = Automaton::new(loaded.as_bytes().to_vec())?;
        let peer = peer::Index::new(regex, peer_vocabulary)?;
        let steps = random_walks(&loaded, &peer)?;
        Ok(Self { regex, vocabulary, peer_vocabulary, loaded, in_place, peer, steps })
    }

    fn builds(&self) -> Event<'_> {
        let mut race = Race::new(1);
        race.enter(|_| peer::Index::new(self.regex, self.peer_vocabulary));
        race.enter(|_| build_and_load(self.regex, self.vocabulary));
        race.enter(|_| build(self.regex, self.vocabulary, &Options::new()));
        (race, &["build and load", "build and gzip"], 1)
    }

    fn masks(&self) -> Event<'_> {
        let (mut race, len) = (Race::new(1), self.loaded.mask_len());
        let densest = self.peer.transitions().iter().max_by_key(|(_, row)| row.len());
        let (state, mut mask) = (densest.map_or(0, |(&state, _)| state), vec![0; len]);
        race.enter(move |_| fill_peer_mask(&self.peer, state, std::hint::black_box(&mut mask)));
        for automaton in [&self.loaded, &self.in_place] {
            let densest = automaton.states().max_by_key(|state| state.len());
            let (state, mut mask) = (densest.map(|s| s.id()).unwrap_or_default(), vec![0; len]);
            race.enter(move |_| automaton.fill_mask(state, std::hint::black_box(&mut mask)));
        }
        (race, &["densest mask, loaded", "densest mask, in place"], 1)
    }

    fn lookups(&self) -> Event<'_> {
        let mut race = Race::new(1);
        race.enter(|_| self.sum_over_steps(|step| self.peer.next_state(&step.theirs, &step.token)));
        for automaton in [&self.loaded, &self.in_place] {
            let next = |step: &Step| automaton.next_state(step.ours, step.token).map(u32::from);
            race.enter(move |_| self.sum_over_steps(next));
        }
        (race, &["next state, loaded", "next state, in place"], self.steps.len())
    }

    fn sum_over_steps(&self, next: impl Fn(&Step) -> Option<u32>) -> u32 {
        self.steps.iter().filter_map(next).fold(0, u32::wrapping_add)
    }

    fn sizes(&self) -> Result<String> {
        let rows = self.peer.transitions();
        Ok(format!(
            "{} states and {} transitions, gzipped to {} bytes. outlines-core has {} and {}.",
            Count(self.loaded.len()),
            Count(self.loaded.transition_count()),
            Count(build(self.regex, self.vocabulary, &Options::new())?.as_bytes().len()),
            Count(rows.len()),
            Count(rows.values().map(|row| row.len()).sum()),
        ))
    }
}

/// The peer fills masks only in its Python binding, which clears the mask and sets a bit a token.
fn fill_peer_mask(index: &peer::Index, state: u32, mask: &mut [u32]) {
    mask.fill(0);
    let Some(tokens) = index.allowed_tokens_iter(&state) else { return };
    for &token in tokens {
        if let Some(word) = mask.get_mut(token as usize / 32) {
            *word |= 1 << (token % 32);
        }
    }
}

/// Seeded walks over the tokens that we allow, which the peer must allow too.
fn random_walks(automaton: &Automaton, peer: &peer::Index) -> Result<Vec<Step>> {
    let (mut random, mut steps) = (fastrand::Rng::with_seed(1), Vec::new());
    while steps.len() < STEPS {
        let (mut ours, mut theirs) = (automaton.initial_state(), peer.initial_state());
        for _ in 0..MAX_WALK {
            let allowed: Vec<u32> = automaton.allowed_tokens(ours).map(u32::from).collect();
            let token = random.choice(allowed).context("a state allows no token")?;
            let Some(next) = automaton.next_state(ours, token) else { break };
            steps.push(Step { token, ours, theirs });
            theirs = peer.next_state(&theirs, &token).context("the peer refuses a token")?;
            ours = next;
            ensure!(automaton.is_final(ours) == peer.is_final_state(&theirs), "finality differs");
        }
    }
    Ok(steps)
}
