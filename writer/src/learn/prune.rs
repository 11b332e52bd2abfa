//! Removes the tokens that are worth least.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Prices;
use super::survey::Survey;

/// Marks tokens to remove until at most `capacity` are left and each of those pays for its bytes.
///
/// Two tokens that stand in for each other both look worthless, so each removal raises the loss of
/// the tokens linked to it. That keeps the estimates good enough to remove many in one round.
pub(super) fn prune(
    survey: &Survey,
    tokens: &[String],
    fixed: usize,
    capacity: usize,
    prices: Prices,
) -> Vec<bool> {
    let neighbours = Neighbours::new(survey);
    let mut losses = survey.losses.clone();
    let worth = |token: usize, losses: &[u64]| prices.worth(losses[token], tokens[token].len());
    let mut queue: BinaryHeap<_> =
        (fixed..tokens.len()).map(|token| Reverse((worth(token, &losses), token))).collect();

    let mut removed = vec![false; tokens.len()];
    let mut left = tokens.len();
    while let Some(Reverse((queued_worth, token))) = queue.pop() {
        let current_worth = worth(token, &losses);
        if current_worth > queued_worth {
            queue.push(Reverse((current_worth, token)));
            continue;
        }
        if left <= capacity && current_worth > 0 {
            break;
        }
        removed[token] = true;
        left -= 1;
        for &(neighbour, weight) in neighbours.of(token) {
            losses[neighbour as usize] += u64::from(weight);
        }
    }
    removed
}

/// The links of a survey, grouped by token.
struct Neighbours {
    starts: Vec<usize>,
    weighted: Vec<(u32, u32)>,
}

impl Neighbours {
    fn new(survey: &Survey) -> Self {
        let mut starts = vec![0; survey.losses.len() + 1];
        for token in survey.links.iter().flat_map(|link| link.tokens) {
            starts[token as usize] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut weighted = vec![(0, 0); total];
        for link in &survey.links {
            let [a, b] = link.tokens;
            for (token, neighbour) in [(a, b), (b, a)] {
                starts[token as usize] -= 1;
                weighted[starts[token as usize]] = (neighbour, link.weight);
            }
        }
        Self { starts, weighted }
    }

    fn of(&self, token: usize) -> &[(u32, u32)] {
        &self.weighted[self.starts[token]..self.starts[token + 1]]
    }
}
