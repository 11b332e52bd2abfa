//! Learns a dictionary from a sample.
//!
//! Each round parses the sample optimally, removes the tokens that it would miss least, and adds
//! the repeated sequences of codes that promise most. All arithmetic is on integers and every tie
//! is broken by position, so the result does not depend on the machine or its threads.

mod grow;
mod prune;
mod queue;
mod sample;
mod survey;

use std::collections::HashSet;

use sample::UNIT_SCALE;
pub(crate) use sample::{Sample, Weighted};
use survey::Survey;

/// Bytes of sample that are enough to find the first tokens.
const WARM_UP_BYTES: usize = 64 << 10;
const WARM_UP_TOKENS: usize = 1024;
/// Tokens on trial in a round of refining, in percent of the budget. The share falls evenly.
const FIRST_TRIAL_SHARE: usize = 45;
const LAST_TRIAL_SHARE: usize = 5;
/// With fewer codes than this, handing work to another thread takes longer than doing it.
const PARALLEL_CODES: usize = 4096;

/// How many tokens a layout holds, and what it spends on them.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub(crate) tokens: usize,
    pub(crate) code_bits: u8,
    /// Bytes that a token takes beyond its text.
    pub(crate) token_overhead: usize,
}

/// What codes and tokens add to the file, in bits times [`UNIT_SCALE`].
#[derive(Clone, Copy)]
struct Prices {
    budget: Budget,
    scale: u64,
}

impl Prices {
    /// For codes counted in the sample.
    fn of_codes(self, codes: u64) -> u64 {
        codes * u64::from(self.budget.code_bits) * self.scale
    }

    fn of_token(self, bytes: usize) -> u64 {
        // A token was picked because the sample has it, so one of its uses there says nothing
        // about the texts outside.
        let luck = u64::from(self.budget.code_bits) * (self.scale - UNIT_SCALE);
        8 * (bytes + self.budget.token_overhead) as u64 * UNIT_SCALE + luck
    }

    /// The net saving from a token of `bytes` bytes that saves `codes` codes.
    fn worth(self, codes: u64, bytes: usize) -> i64 {
        self.of_codes(codes) as i64 - self.of_token(bytes) as i64
    }
}

/// Distinct tokens, among them every character of the names.
#[derive(Clone)]
pub(crate) struct Dictionary {
    tokens: Vec<String>,
    /// How many of the first tokens are never removed.
    fixed: usize,
}

impl Dictionary {
    pub(crate) fn of_characters(characters: impl IntoIterator<Item = char>) -> Self {
        let tokens: Vec<_> = characters.into_iter().map(String::from).collect();
        Self { fixed: tokens.len(), tokens }
    }

    pub(crate) fn tokens(&self) -> &[String] {
        &self.tokens
    }

    pub(crate) fn fixed_len(&self) -> usize {
        self.fixed
    }

    /// Adds a token that is never removed.
    pub(crate) fn pin(&mut self, token: &str) {
        if !self.tokens[..self.fixed].iter().any(|fixed| fixed == token) {
            self.tokens.retain(|learned| learned != token);
            self.tokens.insert(self.fixed, token.to_owned());
            self.fixed += 1;
        }
    }

    /// Adds tokens for up to `rounds` rounds, to at most those of `budget`.
    pub(crate) fn grow(&mut self, sample: &Sample<'_>, budget: Budget, rounds: usize) {
        if self.tokens.len() == self.fixed && sample.bytes() > 2 * WARM_UP_BYTES {
            // Spelled in single characters, the whole sample would take most time and memory.
            let tokens = budget.tokens.min(self.fixed + WARM_UP_TOKENS);
            self.grow(&sample.thinned(WARM_UP_BYTES), Budget { tokens, ..budget }, 2);
        }
        for _ in 0..rounds {
            let additions = budget.tokens.saturating_sub(self.tokens.len());
            if !self.round(sample, budget, additions, &mut HashSet::new()).grew {
                break;
            }
        }
    }

    /// Removes tokens until `budget` holds them, at most half at a time.
    pub(crate) fn shrink(&mut self, sample: &Sample<'_>, budget: Budget) {
        while self.tokens.len() > budget.tokens.max(self.fixed) {
            let tokens = budget.tokens.max(self.tokens.len() / 2);
            self.prune(sample, Budget { tokens, ..budget });
        }
    }

    /// Trades tokens for better ones for up to `rounds` rounds, and ends within `budget`.
    pub(crate) fn refine(&mut self, sample: &Sample<'_>, budget: Budget, rounds: usize) {
        let mut barred = HashSet::new();
        for left in (1..=rounds).rev() {
            let share = LAST_TRIAL_SHARE + (FIRST_TRIAL_SHARE - LAST_TRIAL_SHARE) * left / rounds;
            let vacant = budget.tokens.saturating_sub(self.tokens.len());
            if !self.round(sample, budget, vacant + budget.tokens * share / 100, &mut barred).grew {
                return;
            }
        }
        self.prune(sample, budget);
    }

    /// Prunes to `budget` in one step. Returns the codes that the sample took before.
    pub(crate) fn prune(&mut self, sample: &Sample<'_>, budget: Budget) -> u64 {
        self.round(sample, budget, 0, &mut HashSet::new()).codes
    }

    /// Prunes to `budget`, and adds up to `additions` tokens beyond it. What it prunes is `barred`
    /// from coming back.
    fn round(
        &mut self,
        sample: &Sample<'_>,
        budget: Budget,
        additions: usize,
        barred: &mut HashSet<String>,
    ) -> Outcome {
        let prices = Prices { budget, scale: sample.scale };
        let survey = Survey::new(sample, &self.tokens, self.fixed);
        let prune = || prune::prune(&survey, &self.tokens, self.fixed, budget.tokens, prices);
        let propose = || grow::propose(&survey.steps, &self.tokens, barred, additions, prices);
        let (removed, proposals) = match additions {
            0 => (prune(), Vec::new()),
            _ if survey.steps.len() < PARALLEL_CODES => (prune(), propose()),
            _ => rayon::join(prune, propose),
        };
        let outcome = Outcome { codes: survey.codes, grew: !proposals.is_empty() };
        let mut removed = removed.into_iter();
        barred.extend(self.tokens.extract_if(.., |_| removed.next() == Some(true)));
        self.tokens.extend(proposals);
        outcome
    }

    /// The expected size of the dictionary and all codes, in bits times [`UNIT_SCALE`].
    pub(crate) fn size(&self, codes: u64, sample: &Sample<'_>, budget: Budget) -> u64 {
        let prices = Prices { budget, scale: sample.scale };
        let tokens = self.tokens.iter().map(|token| prices.of_token(token.len()));
        prices.of_codes(codes) + tokens.sum::<u64>()
    }
}

struct Outcome {
    /// Codes in the sample before the round.
    codes: u64,
    grew: bool,
}
