//! All the ways to spell one text, as a graph whose shortest path has the fewest codes.

use super::matcher::{Matcher, State};

/// One place where a token matches. Offsets count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    pub(crate) start: u16,
    pub(crate) end: u16,
    pub(crate) token: u32,
}

/// Holds one text at a time. Its memory, and its matches in a shared prefix, serve the next.
pub(crate) struct Lattice<'a> {
    matcher: &'a Matcher,
    /// Each character of the text, and the matcher's state after it.
    trail: Vec<(char, State)>,
    /// In order of `end`.
    edges: Vec<Edge>,
    /// For each offset, the codes still needed (high half) and the complement of the edge to take
    /// (low half), so that one `min` picks the shortest path and breaks ties for the longer token.
    onward: Vec<u64>,
}

impl<'a> Lattice<'a> {
    pub(crate) fn new(matcher: &'a Matcher) -> Self {
        Self { matcher, trail: Vec::new(), edges: Vec::new(), onward: Vec::new() }
    }

    /// Finds the tokens in `text`, each of whose characters must be a token.
    pub(crate) fn parse(&mut self, text: &str) {
        let shared =
            self.trail.iter().zip(text.chars()).take_while(|(old, new)| old.0 == *new).count();
        self.trail.truncate(shared);
        self.edges.truncate(self.edges.partition_point(|edge| usize::from(edge.end) <= shared));

        let mut state = self.trail.last().map_or(State::START, |&(_, state)| state);
        for character in text.chars().skip(shared) {
            state = self.matcher.next(state, character);
            self.trail.push((character, state));
            let end = self.trail.len() as u16;
            for (token, chars) in self.matcher.matches(state) {
                self.edges.push(Edge { start: end - chars, end, token });
            }
        }

        self.onward.clear();
        self.onward.resize(self.trail.len(), u64::MAX);
        self.onward.push(0);
        for (index, edge) in self.edges.iter().enumerate().rev() {
            let codes = (self.onward[usize::from(edge.end)] >> 32) + 1;
            let best = &mut self.onward[usize::from(edge.start)];
            *best = (*best).min(codes << 32 | u64::from(!(index as u32)));
        }
    }

    pub(crate) fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub(crate) fn char_count(&self) -> usize {
        self.trail.len()
    }

    /// The fewest codes that spell the text from `offset` on.
    pub(crate) fn codes_from(&self, offset: u16) -> u32 {
        (self.onward[usize::from(offset)] >> 32) as u32
    }

    /// The first edge of the shortest path from `offset`, unless that is the end of the text.
    pub(crate) fn edge_from(&self, offset: u16) -> Option<Edge> {
        self.edges.get(!(self.onward[usize::from(offset)] as u32) as usize).copied()
    }

    pub(crate) fn shortest_path(&self) -> impl Iterator<Item = Edge> {
        std::iter::successors(self.edge_from(0), |edge| self.edge_from(edge.end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_overlapping_tokens_whatever_was_parsed_before() {
        let matcher = Matcher::new(&["ñ", "a", "b", "ñab", "ab", "ba"].map(String::from));
        let mut lattice = Lattice::new(&matcher);
        for before in ["b", "ñaa", "ñabab"] {
            lattice.parse(before);
            lattice.parse("ñaba");
            let found: Vec<_> = lattice.edges().iter().map(|e| (e.start, e.token)).collect();
            assert_eq!(found, [(0, 0), (1, 1), (0, 3), (1, 4), (2, 2), (2, 5), (3, 1)]);
        }
    }

    #[test]
    fn passes_over_the_longest_match_when_that_saves_a_code() {
        let tokens = ["a", "b", "c", "d", "e", "ab", "bcde"].map(String::from);
        let matcher = Matcher::new(&tokens);
        let mut lattice = Lattice::new(&matcher);
        lattice.parse("abcde");
        assert_eq!(lattice.shortest_path().map(|edge| edge.token).collect::<Vec<_>>(), [0, 6]);
        assert_eq!(lattice.codes_from(0), 2);
    }
}
