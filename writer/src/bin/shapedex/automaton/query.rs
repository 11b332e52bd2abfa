//! `shapedex automaton walk` and `allowed`.

use std::collections::BTreeSet;

use anyhow::Result;
use shapedex_reader::automaton::{Guide, StateId, TokenId};

use super::File;
use crate::console::Console;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;

/// Print the state after each token, and exit with 1 at a token that is refused
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex automaton walk date.bin 1238 1731 12")]
pub(super) struct Walk {
    #[command(flatten)]
    file: StoredFile,

    /// The token ids, from the initial state on
    #[arg(value_name = "TOKEN", required = true)]
    tokens: Vec<u32>,
}

impl Walk {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let automaton = File::open(&self.file)?.automaton;
        let mut guide = Guide::new(&automaton);
        for (step, &token) in (1..).zip(&self.tokens) {
            match guide.advance(token) {
                Ok(state) if output.is_json() => output.object([
                    ("token", token.into()),
                    ("state", state.get().into()),
                    ("final", guide.is_finished().into()),
                ])?,
                Ok(state) => output.line(state)?,
                Err(refusal) => {
                    output.flush()?;
                    console.note(format_args!("step {step}: {refusal}"));
                    return Ok(Outcome::NoMatch);
                }
            }
        }
        output.flush()?;
        let kind = if guide.is_finished() { "final" } else { "not final" };
        console.summary(format_args!("state {} is {kind}", guide.state()));
        Ok(Outcome::Done)
    }
}

/// Print the ids of the tokens that a state allows, in ascending order
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex automaton allowed date.bin 0")]
pub(super) struct Allowed {
    #[command(flatten)]
    file: StoredFile,

    /// A state that `walk` printed, or the initial one that `inspect` names
    state: u32,
}

impl Allowed {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let (automaton, state) = (File::open(&self.file)?.automaton, StateId::new(self.state));
        let tokens: BTreeSet<TokenId> = automaton.allowed_tokens(state).collect();
        if tokens.is_empty() {
            let initial = automaton.initial_state();
            console.note(match automaton.get(state) {
                Some(_) => format!("state {state} allows no token"),
                None => format!("there is no state {state}; the initial state is {initial}"),
            });
            return Ok(Outcome::NoMatch);
        }
        for token in tokens {
            if output.is_json() {
                output.object([("token", token.get().into())])?;
            } else {
                output.line(token)?;
            }
        }
        Ok(Outcome::Done)
    }
}
