//! Finds every token in a text in one pass: an Aho-Corasick automaton over characters.
//!
//! The learner builds one each round, so it is laid out for quick construction: the trie is a
//! single hash table, and a node's number is its slot.

const NONE: u32 = u32::MAX;
const ROOT: u32 = 0;

#[derive(Clone, Copy)]
struct Node {
    /// [`NONE`] marks a free slot.
    parent: u32,
    label: char,
    /// The node of the longest proper suffix that is in the trie.
    fallback: u32,
    /// The longest token that ends here.
    token: u32,
}

#[derive(Clone, Copy)]
struct Token {
    chars: u16,
    /// The longest token that is a proper suffix of this one.
    shorter: u32,
}

/// What the matcher remembers of the text so far.
#[derive(Clone, Copy)]
pub(super) struct State(u32);

impl State {
    pub(super) const START: Self = Self(ROOT);
}

pub(crate) struct Matcher {
    nodes: Vec<Node>,
    hash_shift: u32,
    tokens: Vec<Token>,
}

impl Matcher {
    /// The tokens must be distinct and not empty.
    pub(crate) fn new(tokens: &[String]) -> Self {
        let char_count = |token: &String| token.chars().count();
        let slots = (2 * tokens.iter().map(char_count).sum::<usize>() + 2).next_power_of_two();
        let free = Node { parent: NONE, label: '\0', fallback: ROOT, token: NONE };
        let unlinked = |token| Token { chars: char_count(token) as u16, shorter: NONE };
        let mut matcher = Self {
            nodes: vec![free; slots],
            hash_shift: u64::BITS - slots.ilog2(),
            tokens: tokens.iter().map(unlinked).collect(),
        };
        // Occupies the root's slot with a parent that no lookup asks for.
        matcher.nodes[ROOT as usize].parent = NONE - 1;

        // Level by level, so that a node's fallback is complete before the node needs it.
        let mut open: Vec<_> = (0..).zip(tokens).map(|(id, t)| (id, t.chars(), ROOT)).collect();
        while !open.is_empty() {
            open.retain_mut(|(id, rest, node)| {
                let Some(label) = rest.next() else { return false };
                *node = matcher.insert(*node, label);
                if rest.as_str().is_empty() {
                    let longest = &mut matcher.nodes[*node as usize].token;
                    matcher.tokens[*id as usize].shorter = std::mem::replace(longest, *id);
                }
                true
            });
        }
        matcher
    }

    /// The state after one more character.
    #[inline]
    pub(super) fn next(&self, state: State, label: char) -> State {
        State(self.advance(state.0, label))
    }

    /// The tokens that end where `state` was reached, longest first, with their characters.
    #[inline]
    pub(super) fn matches(&self, state: State) -> impl Iterator<Item = (u32, u16)> {
        let mut next = self.nodes[state.0 as usize].token;
        std::iter::from_fn(move || {
            let token = self.tokens.get(next as usize)?;
            Some((std::mem::replace(&mut next, token.shorter), token.chars))
        })
    }

    fn insert(&mut self, parent: u32, label: char) -> u32 {
        self.child(parent, label).unwrap_or_else(|slot| {
            let fallback = match parent {
                ROOT => ROOT,
                _ => self.advance(self.nodes[parent as usize].fallback, label),
            };
            let token = self.nodes[fallback as usize].token;
            self.nodes[slot as usize] = Node { parent, label, fallback, token };
            slot
        })
    }

    #[inline]
    fn advance(&self, mut node: u32, label: char) -> u32 {
        loop {
            match self.child(node, label) {
                Ok(child) => return child,
                Err(_) if node == ROOT => return ROOT,
                Err(_) => node = self.nodes[node as usize].fallback,
            }
        }
    }

    /// The child's slot, or else the free slot where it belongs.
    #[inline]
    fn child(&self, parent: u32, label: char) -> Result<u32, u32> {
        let key = u64::from(parent) << 21 | u64::from(label);
        let mut slot = (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> self.hash_shift) as usize;
        loop {
            let node = &self.nodes[slot];
            if node.parent == parent && node.label == label {
                return Ok(slot as u32);
            }
            if node.parent == NONE {
                return Err(slot as u32);
            }
            slot = (slot + 1) & (self.nodes.len() - 1);
        }
    }
}
