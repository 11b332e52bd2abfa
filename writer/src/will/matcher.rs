//! Splits atoms into the longest templates that match them.

use super::numbering::AtomNumber;
use super::stop_words::GOLDEN_RATIO;

const ROOT: u32 = u32::MAX;
/// Each collision costs a mispredicted branch, and a table of this size still fits a cache.
const MIN_CELLS: usize = 1 << 14;
const VACANT: Cell = Cell { parent: u32::MAX - 1, atom: 0, longest_len: 1 };

/// The atoms that one id stands for.
#[derive(Clone, Copy)]
pub(super) struct Token {
    /// `None` for a single atom that starts no matching template.
    pub(super) template: Option<u32>,
    pub(super) len: usize,
}

/// A trie of templates, kept as a hash table of its edges.
///
/// A node is known by the place of the edge that leads to it. The next place can then be worked
/// out before the last cell has loaded, which a general map does not allow.
#[derive(Clone)]
pub(super) struct Matcher {
    /// A power of two in number, and never more than a quarter full.
    cells: Vec<Cell>,
    /// For each cell, the longest template that its path starts with.
    templates: Vec<Option<u32>>,
}

#[derive(Clone, Copy)]
struct Cell {
    parent: u32,
    atom: AtomNumber,
    /// The length of the longest token that the path to here starts with.
    longest_len: u8,
}

/// The number of distinct starts that `templates` have.
fn count_edges(templates: &[Vec<AtomNumber>]) -> usize {
    let mut sorted = Vec::from_iter(templates);
    sorted.sort_unstable();
    let shared = |pair: &[&Vec<_>]| pair[0].iter().zip(pair[1]).take_while(|(a, b)| a == b).count();
    sorted.iter().map(|atoms| atoms.len()).sum::<usize>()
        - sorted.windows(2).map(shared).sum::<usize>()
}

impl Matcher {
    /// Of two equal templates the later wins, and an empty one never matches. None may pass
    /// [`MAX_TEMPLATE_LEN`](super::limits::MAX_TEMPLATE_LEN).
    pub(super) fn new(templates: &[Vec<AtomNumber>]) -> Self {
        let len = (4 * count_edges(templates)).max(MIN_CELLS).next_power_of_two();
        let mut matcher = Self { cells: vec![VACANT; len], templates: vec![None; len] };
        // Shorter ones go first, so that a new cell can take over the longest token of its parent.
        let mut by_len: Vec<_> = (0..).zip(templates).collect();
        by_len.sort_by_key(|(_, atoms)| atoms.len());
        for (template, atoms) in by_len {
            let (mut parent, mut longest) = (ROOT, (None, 1));
            for &atom in atoms {
                let place = matcher.find(parent, atom).unwrap_or_else(|vacant| {
                    matcher.cells[vacant] = Cell { parent, atom, longest_len: longest.1 };
                    matcher.templates[vacant] = longest.0;
                    vacant
                });
                longest = (matcher.templates[place], matcher.cells[place].longest_len);
                parent = place as u32;
            }
            if parent != ROOT {
                matcher.cells[parent as usize].longest_len = atoms.len() as u8;
                matcher.templates[parent as usize] = Some(template);
            }
        }
        matcher
    }

    /// The place of an edge, or else the vacant place where it belongs.
    #[inline]
    fn find(&self, parent: u32, atom: AtomNumber) -> Result<usize, usize> {
        let key = u64::from(parent) << AtomNumber::BITS | u64::from(atom);
        let mut place = (key.wrapping_mul(GOLDEN_RATIO)
            >> (u64::BITS - self.cells.len().trailing_zeros())) as usize;
        loop {
            place &= self.cells.len() - 1;
            let cell = &self.cells[place];
            if (cell.parent, cell.atom) == (parent, atom) {
                return Ok(place);
            }
            if cell.parent == VACANT.parent {
                return Err(place);
            }
            place += 1;
        }
    }

    /// The token that starts `atoms`, which must not be empty.
    #[inline]
    pub(super) fn longest(&self, atoms: &[AtomNumber]) -> Token {
        let (mut node, mut len) = (ROOT, 1);
        for &atom in atoms {
            let Ok(place) = self.find(node, atom) else { break };
            (node, len) = (place as u32, self.cells[place].longest_len);
        }
        Token { template: self.templates.get(node as usize).copied().flatten(), len: len.into() }
    }

    /// Each token of `atoms`, with the position of its first atom.
    #[inline]
    pub(super) fn split(&self, atoms: &[AtomNumber]) -> impl Iterator<Item = (usize, Token)> {
        let mut next = 0;
        std::iter::from_fn(move || {
            let start = next;
            let token = (start < atoms.len()).then(|| self.longest(&atoms[start..]))?;
            next += token.len;
            Some((start, token))
        })
    }
}
