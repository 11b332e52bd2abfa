//! The nodes of a word index, and lookup by term.

use zerocopy::{FromBytes, Immutable, IntoBytes};

use super::WordIndex;
use crate::base::utf8::letter_bit;
use crate::format::word_index::{
    HAS_CHILDREN, INITIALS_PER_SHORTCUT, LONG_POSTINGS, MAX_LABEL_LEN, POSTINGS_LEN_SHIFT,
    PREFIX_LIST_LABEL,
};

/// A set that holds every byte with which a label may start, and perhaps a few more.
#[derive(Clone, Copy, Default)]
pub(crate) struct Initials {
    letter_set: u32,
    greatest: u8,
}

impl Initials {
    pub(crate) const ANY: Self = Self { letter_set: u32::MAX, greatest: u8::MAX };

    #[inline]
    pub(crate) fn with(self, byte: u8) -> Self {
        Self { letter_set: self.letter_set | letter_bit(byte), greatest: self.greatest.max(byte) }
    }
}

/// Bytes of the file. Unless they are a node's postings, they hold a range of terms, node by node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, FromBytes, IntoBytes, Immutable)]
#[repr(C)]
pub(crate) struct Span {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    #[inline]
    pub(crate) const fn len(self) -> u32 {
        self.end.saturating_sub(self.start)
    }

    #[inline]
    pub(crate) const fn is_empty(self) -> bool {
        self.start >= self.end
    }
}

pub(crate) struct Node<'a> {
    start: u32,
    /// What the node adds to the term of its parent. Never empty.
    pub(crate) label: &'a [u8],
    pub(super) postings: Span,
    pub(crate) children: Span,
}

/// What the trie has under some key. Either part may be empty.
#[derive(Clone, Copy, Default)]
pub(crate) struct Found {
    /// The term that is the key.
    pub(crate) whole: Span,
    /// The longer terms that start with the key.
    pub(crate) longer: Span,
}

impl Found {
    /// Every term that starts with the key.
    #[inline]
    pub(crate) const fn all(self) -> Span {
        Span { start: self.whole.start, end: self.longer.end }
    }
}

impl<'a> WordIndex<'a> {
    /// The term of `node`, and those below it.
    ///
    /// Where very many terms lie below a node, its first child lists all their postings at once, and
    /// stands for them. So no span has more than about a thousand lists, however long the file is.
    #[cfg_attr(small_code, inline(never))]
    pub(crate) fn terms_at(&self, node: &Node<'_>) -> Found {
        let mut longer = node.children;
        if !longer.is_empty()
            && self.file.get((longer.start as usize).wrapping_add(1)) == Some(&PREFIX_LIST_LABEL)
        {
            longer.end = self.node(longer).map_or(longer.end, |list| list.postings.end);
        }
        let start = if node.postings.is_empty() { longer.start } else { node.start };
        Found { whole: Span { start, end: longer.start }, longer }
    }

    /// The one term whose node starts at `start`, unless that is 0.
    pub(crate) fn term_at(&self, start: u32) -> Option<Span> {
        let node = (start != 0).then(|| self.node(Span { start, end: self.roots.end }))??;
        Some(Span { start, end: node.postings.end })
    }

    /// Visits each list that must have the postings of `term`: its own, and the prefix lists above it.
    pub(crate) fn each_list_of(&self, mut term: &[u8], visit: &mut dyn FnMut(Span)) {
        let mut siblings = self.roots_from(term.first());
        while let Some(node) = term.first().and_then(|initial| self.sibling(siblings, *initial))
            && let Some(rest) = term.strip_prefix(node.label)
        {
            let Found { whole, longer } = self.terms_at(&node);
            if rest.is_empty() {
                return visit(whole);
            } else if longer != node.children {
                visit(longer);
            }
            (siblings, term) = (node.children, rest);
        }
        visit(Span::default());
    }

    /// Whether `terms` has a single list of postings.
    pub(crate) fn is_one_list(&self, terms: Span) -> bool {
        self.node(terms).is_some_and(|node| node.postings.end == terms.end)
    }

    /// The node that starts `span`, unless its label or postings pass the end.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline(always))]
    pub(crate) fn node(&self, span: Span) -> Option<Node<'a>> {
        Node::read(self.head_at(span)?, span.start).filter(|node| node.postings.end <= span.end)
    }

    /// The bytes that hold all of the first node of `span` but its postings and children.
    #[inline(always)]
    fn head_at(&self, span: Span) -> Option<&'a Head> {
        self.file.get(span.start as usize..)?.first_chunk().filter(|_| !span.is_empty())
    }

    /// Takes `siblings` up to the first whose label starts with one of `initials`.
    ///
    /// A node that passes the end of `siblings` ends them.
    #[inline(always)]
    pub(crate) fn next_sibling(&self, siblings: &mut Span, initials: Initials) -> Option<Node<'a>> {
        loop {
            let head @ &[_, initial, ..] = self.head_at(*siblings)?;
            if initial > initials.greatest {
                return None;
            }
            let node = Node::read(head, siblings.start)?;
            siblings.start = node.children.end;
            if initials.letter_set & letter_bit(initial) != 0 {
                return (node.children.end <= siblings.end).then_some(node);
            }
        }
    }

    /// The one of `siblings` whose label starts with `initial`.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline(always))]
    fn sibling(&self, mut siblings: Span, initial: u8) -> Option<Node<'a>> {
        loop {
            let node = self.next_sibling(&mut siblings, Initials::default().with(initial))?;
            if node.label.first() == Some(&initial) {
                return Some(node);
            }
        }
    }

    /// The nodes at the top of the trie, without most of those that come before `initial`.
    #[inline]
    pub(crate) fn roots_from(&self, initial: Option<&u8>) -> Span {
        let shortcut =
            initial.and_then(|at| self.shortcuts.get(usize::from(at / INITIALS_PER_SHORTCUT)));
        let skipped = shortcut.map_or(0, |skipped| skipped.get());
        Span { start: self.roots.start.saturating_add(skipped), ..self.roots }
    }

    /// The terms that are, or start with, `stem` followed by `ending`.
    pub(crate) fn find(&self, stem: &[u8], ending: &[u8]) -> Found {
        self.descend(stem, ending, &mut |_, _| {})
    }

    /// As [`Self::find`], and visits each shorter term that the key starts with, with its length.
    #[inline(never)]
    pub(crate) fn descend(
        &self,
        stem: &[u8],
        ending: &[u8],
        visit: &mut dyn FnMut(usize, Span),
    ) -> Found {
        let mut key = stem.iter().chain(ending);
        let (mut wanted, mut len) = (key.next(), 0_usize);
        let mut siblings = self.roots_from(wanted);
        while let Some(node) = wanted.and_then(|initial| self.sibling(siblings, *initial)) {
            for byte in node.label {
                match wanted {
                    Some(wanted) if wanted != byte => return Found::default(),
                    Some(_) => wanted = key.next(),
                    None => {
                        let longer = self.terms_at(&node).all();
                        return Found { whole: Span { end: longer.start, ..longer }, longer };
                    }
                }
            }
            if wanted.is_none() {
                return self.terms_at(&node);
            }
            (siblings, len) = (node.children, len.wrapping_add(node.label.len()));
            if !node.postings.is_empty() {
                visit(len, Span { start: node.start, end: node.postings.end });
            }
        }
        Found::default()
    }
}

/// Enough bytes for a node's first byte, its label and its two lengths.
type Head = [u8; HEAD_LEN];
const HEAD_LEN: usize = 32;

impl<'a> Node<'a> {
    /// The node that lies at byte `start` of the file and has this head.
    #[inline(always)]
    fn read(head: &'a Head, start: u32) -> Option<Self> {
        let [first, rest @ ..] = head;
        let label = rest.get(..=usize::from(*first) % MAX_LABEL_LEN)?;
        let mut at = (label.len() as u32).wrapping_add(1);
        let postings_len = match first >> POSTINGS_LEN_SHIFT {
            LONG_POSTINGS => varuint(head, &mut at),
            len => len.into(),
        };
        let children_len = if first & HAS_CHILDREN == 0 { 0 } else { varuint(head, &mut at) };
        let postings_at = start.wrapping_add(at);
        let children_at = postings_at.checked_add(postings_len)?;
        Some(Self {
            start,
            label,
            postings: Span { start: postings_at, end: children_at },
            children: Span { start: children_at, end: children_at.checked_add(children_len)? },
        })
    }
}

/// Reads the varuint of up to five bytes at `at`, and moves `at` past it.
#[inline(always)]
fn varuint(head: &Head, at: &mut u32) -> u32 {
    let mut next = || {
        let byte = head.get(*at as usize % HEAD_LEN).copied().unwrap_or_default();
        *at = at.wrapping_add(1);
        u32::from(byte)
    };
    let (mut value, mut shift) = (next(), 7_u32);
    // The bit that says a byte follows is cleared by the bits of that byte.
    while shift < u32::BITS && value >> shift != 0 {
        value ^= (next() ^ 1) << shift;
        shift = shift.wrapping_add(7);
    }
    value
}
