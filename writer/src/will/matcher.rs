//! Splits atoms into the longest templates that match them.

use super::numbering::AtomNumber;

const ROOT: u32 = u32::MAX;
const VACANT: Cell = Cell { parent: u32::MAX - 1, atom: 0, template: None };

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
    /// A power of two in number, and never more than half full.
    cells: Vec<Cell>,
}

#[derive(Clone, Copy)]
struct Cell {
    parent: u32,
    atom: AtomNumber,
    template: Option<u32>,
}

impl Matcher {
    /// Of two equal templates the later wins, and an empty one never matches.
    pub(super) fn new(templates: &[Vec<AtomNumber>]) -> Self {
        let most_edges: usize = templates.iter().map(Vec::len).sum();
        let mut matcher = Self { cells: vec![VACANT; (2 * most_edges).next_power_of_two()] };
        for (template, atoms) in (0..).zip(templates) {
            let mut parent = ROOT;
            for &atom in atoms {
                let place = matcher.find(parent, atom).unwrap_or_else(|vacant| {
                    matcher.cells[vacant] = Cell { parent, atom, template: None };
                    vacant
                });
                parent = place as u32;
            }
            if parent != ROOT {
                matcher.cells[parent as usize].template = Some(template);
            }
        }
        matcher
    }

    /// The place of an edge, or else the vacant place where it belongs.
    #[inline]
    fn find(&self, parent: u32, atom: AtomNumber) -> Result<usize, usize> {
        let key = u64::from(parent) << AtomNumber::BITS | u64::from(atom);
        let mut place = (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize;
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
        let (mut longest, mut node) = (Token { template: None, len: 1 }, ROOT);
        for (len, &atom) in (1..).zip(atoms) {
            let Ok(place) = self.find(node, atom) else { break };
            let template = self.cells[place].template;
            let here = Token { template, len };
            longest = std::hint::select_unpredictable(template.is_some(), here, longest);
            node = place as u32;
        }
        longest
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
