//! All the ways to spell one text, as a graph whose shortest path has the fewest codes.

use super::Matcher;

/// One place where a token matches. Offsets count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    pub(crate) start: u16,
    pub(crate) end: u16,
    pub(crate) token: u32,
}

/// Holds one text at a time and reuses its memory for the next.
#[derive(Default)]
pub(crate) struct Lattice {
    /// In order of `end`.
    edges: Vec<Edge>,
    /// For each offset, the codes still needed (high half) and the complement of the edge to take
    /// (low half), so that one `min` picks the shortest path and breaks ties for the longer token.
    onward: Vec<u64>,
}

impl Lattice {
    /// Finds the tokens in `text`, each of whose characters must be a token.
    pub(crate) fn parse(&mut self, matcher: &Matcher, text: &str) {
        self.edges.clear();
        let chars = matcher.scan(text, |start, end, token| {
            self.edges.push(Edge { start, end, token });
        });

        self.onward.clear();
        self.onward.resize(chars.into(), u64::MAX);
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
        self.onward.len() - 1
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
    fn passes_over_the_longest_match_when_that_saves_a_code() {
        let tokens = ["a", "b", "c", "d", "e", "ab", "bcde"].map(String::from);
        let mut lattice = Lattice::default();
        lattice.parse(&Matcher::new(&tokens), "abcde");
        assert_eq!(lattice.shortest_path().map(|edge| edge.token).collect::<Vec<_>>(), [0, 6]);
        assert_eq!(lattice.codes_from(0), 2);
    }
}
