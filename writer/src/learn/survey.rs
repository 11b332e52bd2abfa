//! Parses a sample and measures what each token is worth.

use rayon::prelude::*;

use super::sample::{Sample, Weighted};
use crate::parse::{Edge, Lattice, Matcher};

/// Follows each text in [`Survey::steps`].
pub(super) const END: u32 = u32::MAX;

/// Texts in one parallel task, and tasks whose results are in memory at once.
const TASK_TEXTS: usize = 128;
const BATCH_TASKS: usize = 128;

/// One code of the parsed sample.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) token: u32,
    /// The weight of its text.
    pub(super) weight: u32,
}

/// A place where one token would stand in for another, so that they cannot both go cheaply.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) tokens: [u32; 2],
    pub(super) weight: u32,
}

#[derive(Default)]
pub(super) struct Survey {
    /// The shortest spelling of each text.
    pub(super) steps: Vec<Step>,
    /// Codes in the sample, counting repeats.
    pub(super) codes: u64,
    /// For each token, how many more codes the sample would need without it.
    pub(super) losses: Vec<u64>,
    pub(super) links: Vec<Link>,
}

impl Survey {
    /// The first `fixed` tokens are never removed, so their worth is not measured.
    pub(super) fn new(sample: &Sample<'_>, tokens: &[String], fixed: usize) -> Self {
        let matcher = Matcher::new(tokens);
        let mut survey = Self { losses: vec![0; tokens.len()], ..Self::default() };
        for batch in sample.texts.chunks(TASK_TEXTS * BATCH_TASKS) {
            let tasks = batch.par_chunks(TASK_TEXTS);
            let parts: Vec<_> = tasks.map(|texts| Part::new(texts, &matcher, fixed)).collect();
            for part in parts {
                for (step, &loss) in part.steps.iter().zip(&part.losses) {
                    if step.token != END {
                        survey.codes += u64::from(step.weight);
                        survey.losses[step.token as usize] +=
                            u64::from(loss) * u64::from(step.weight);
                    }
                }
                survey.steps.extend(part.steps);
                survey.links.extend(part.links);
            }
        }
        survey
    }
}

/// The survey of a few texts.
#[derive(Default)]
struct Part {
    steps: Vec<Step>,
    /// One for each step.
    losses: Vec<u32>,
    links: Vec<Link>,
}

impl Part {
    fn new(texts: &[Weighted<'_>], matcher: &Matcher, fixed: usize) -> Self {
        let is_learned = |token: u32| token as usize >= fixed;
        let mut part = Self::default();
        let mut lattice = Lattice::new(matcher);
        let mut detours = Detours::default();
        for &Weighted { text, weight } in texts {
            lattice.parse(text);
            detours.find(&lattice);
            for (edge, &detour) in detours.path.iter().zip(&detours.best) {
                part.steps.push(Step { token: edge.token, weight });
                if !is_learned(edge.token) {
                    part.losses.push(0);
                    continue;
                }
                let mut loss = (detour >> 32) as u32 - lattice.codes_from(0);
                let first = lattice.edges()[!(detour as u32) as usize];
                let second = lattice.edge_from(first.end).filter(|next| next.start < edge.end);
                for stand_in in std::iter::once(first).chain(second) {
                    if stand_in.token == edge.token {
                        // In periodic text the detour only shifts the token, so it still needs it.
                        loss = loss.max(1);
                    } else if is_learned(stand_in.token) {
                        part.links.push(Link { tokens: [edge.token, stand_in.token], weight });
                    }
                }
                part.losses.push(loss);
            }
            part.steps.push(Step { token: END, weight: 0 });
            part.losses.push(0);
        }
        part
    }
}

/// For each edge of a shortest path, the shortest path that avoids it.
///
/// Such a path covers the edge's first character with some other edge, so it is enough to know the
/// length of the best path through every edge.
#[derive(Default)]
struct Detours {
    path: Vec<Edge>,
    /// For each edge of `path`: the detour's codes (high half), and the complement of the edge that
    /// it takes instead (low half).
    best: Vec<u64>,
    /// For each offset, how many edges of `path` start before it.
    rank: Vec<u16>,
    /// For each offset, the fewest codes that reach it.
    reach: Vec<u32>,
}

impl Detours {
    fn find(&mut self, lattice: &Lattice<'_>) {
        self.path.clear();
        self.path.extend(lattice.shortest_path());
        self.best.clear();
        self.best.resize(self.path.len(), u64::MAX);
        self.rank.clear();
        self.rank.push(0);
        for (rank, edge) in (1..=u16::MAX).zip(&self.path) {
            self.rank.resize(usize::from(edge.end) + 1, rank);
        }
        self.reach.clear();
        self.reach.resize(lattice.char_count() + 1, u32::MAX);
        self.reach[0] = 0;

        for (index, edge) in lattice.edges().iter().enumerate() {
            let (start, end) = (usize::from(edge.start), usize::from(edge.end));
            let reach = self.reach[start] + 1;
            self.reach[end] = self.reach[end].min(reach);
            let codes = reach + lattice.codes_from(edge.end);
            let detour = u64::from(codes) << 32 | u64::from(!(index as u32));
            for covered in usize::from(self.rank[start])..usize::from(self.rank[end]) {
                let detour = if self.path[covered] == *edge { u64::MAX } else { detour };
                self.best[covered] = self.best[covered].min(detour);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loss_counts_the_best_detour_rather_than_the_tokens_own_parts() {
        let tokens = ["a", "b", "c", "d", "abc", "ab", "cd"].map(String::from);
        let sample = Sample::draw(["abcd", "abc", "abc"].into_iter(), 100);
        let survey = Survey::new(&sample, &tokens, 4);
        assert_eq!(survey.codes, 4);
        // Without "abc", "ab" + "cd" is as short, and each "abc" alone takes one code more.
        assert_eq!(survey.losses[4..], [2, 0, 0]);
    }
}
