//! Finds the terms that are a typo or two away from a typed word.
//!
//! [`Typos::of`] tests one term, and [`Typos::find`] walks the trie. Both step the automaton of
//! [`edits`](super::edits). For `mlik`, the walk enters `m`, `mi` and `mil`, and leaves `mo` at its
//! next letter unless that is `l` or `i`, since one edit is spent by then.

use super::edits::Edits;
use crate::base::sizes::MAX_WALK_DEPTH;
use crate::base::utf8::{self, is_first_byte};
use crate::layout::word_index::{Initials, Span, WordIndex};

/// The typos that a word is forgiven. The word has at most
/// [`MAX_EDITED_CHARS`](super::edits::MAX_EDITED_CHARS) characters, all of one class.
#[derive(Clone, Copy)]
pub(crate) struct Typos {
    /// Two edits are forgiven if so many letters at the start are right, and never if this is 0.
    pub(crate) right_for_two_edits: u8,
    /// Whether one edit may be in the first letter.
    pub(crate) in_first_letter: bool,
    /// Whether a term may go on after the part that is one edit away.
    pub(crate) in_prefix: bool,
}

/// How far a term is from a word, nearest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Typo {
    OneEdit,
    OneEditInPrefix,
    TwoEdits,
}

/// The siblings that are left at one level of the walk, and what led to them.
struct Level {
    siblings: Span,
    /// The first bytes with which a sibling can be near.
    initials: Initials,
    edits: Edits,
    /// Bytes that the last character still lacks, since a label may end inside one.
    lacking: u8,
    /// Whether all these terms were already visited as [`Typo::OneEditInPrefix`].
    is_visited: bool,
}

impl Typos {
    /// How far `term` is from `word`, which has `len` characters, if that is forgiven.
    pub(crate) fn of(self, word: &[u8], len: u8, mut term: &[u8]) -> Option<Typo> {
        let starts_alike =
            utf8::split_off_char(&mut { word }) == utf8::split_off_char(&mut { term });
        if !starts_alike && !self.in_first_letter {
            return None;
        }
        let (mut edits, end) =
            (Edits::start(self.right_for_two_edits > 0), 1_u32.wrapping_shl(len.into()));
        let mut in_prefix = None;
        while let Some(written) = utf8::split_off_char(&mut term) {
            let (mut typed, mut holding, mut bit) = (word, 0, 1_u32);
            while let Some(c) = utf8::split_off_char(&mut typed) {
                bit <<= 1;
                holding |= if c == written { bit } else { 0 };
            }
            edits = edits.step(holding, self.right_for_two_edits);
            if !edits.is_alive() {
                return in_prefix;
            }
            if self.in_prefix && edits.is_within_one(end) {
                in_prefix = Some(Typo::OneEditInPrefix);
            }
        }
        if edits.is_within_one(end) {
            return Some(Typo::OneEdit);
        }
        in_prefix.or(edits.is_within_two(end).then_some(Typo::TwoEdits))
    }

    /// Visits ranges that hold every term of `index` near `word`, each with its distance or a smaller one.
    #[inline(never)]
    pub(crate) fn find(
        self,
        word: &[u8],
        index: &WordIndex<'_>,
        visit: &mut dyn FnMut(Span, Typo),
    ) {
        // Characters go by their last byte here. Those that share it only let more terms through.
        let (mut holding, mut len, mut lacking) = ([0_u32; 32], 0_u32, 0);
        for byte in word {
            len = len.wrapping_add(is_first_byte(*byte).into());
            lacking = lacking_after(*byte, lacking);
            if let (0, Some(bits)) = (lacking, holding.get_mut(usize::from(byte & 31))) {
                *bits |= 1_u32.wrapping_shl(len);
            }
        }
        let (is_ascii, end) = (len as usize == word.len(), 1_u32.wrapping_shl(len));
        let first = word.first().copied().unwrap_or_default();

        let mut levels = heapless::Vec::<Level, MAX_WALK_DEPTH>::new();
        let (siblings, initials) = if self.in_first_letter {
            (index.roots, Initials::ANY)
        } else {
            (index.roots_from(Some(&first)), Initials::default().with(first))
        };
        let _ = levels.push(Level {
            siblings,
            initials,
            edits: Edits::start(self.right_for_two_edits > 0),
            lacking: 0,
            is_visited: false,
        });
        'nodes: while let Some(level) = levels.last_mut() {
            let Some(node) = index.next_sibling(&mut level.siblings, level.initials) else {
                levels.truncate(levels.len().wrapping_sub(1));
                continue;
            };
            let Level { mut edits, mut lacking, mut is_visited, .. } = *level;
            // A term of another class is never near. Numbers, Han and what is no word are most such.
            let is_foreign = match node.label {
                [..b' ', ..] => true,
                [initial, ..] if levels.len() == 1 => {
                    initial.is_ascii_digit() != first.is_ascii_digit()
                        || matches!(initial, 0xE4..=0xE9)
                }
                _ => false,
            };
            if is_foreign {
                continue;
            }
            for byte in node.label {
                if !byte.is_ascii() {
                    lacking = lacking_after(*byte, lacking);
                    if lacking > 0 {
                        continue;
                    }
                }
                edits = edits.step(
                    holding.get(usize::from(byte & 31)).copied().unwrap_or(0),
                    self.right_for_two_edits,
                );
                if !edits.is_alive() {
                    continue 'nodes;
                }
                if self.in_prefix && !is_visited && edits.is_within_one(end) {
                    visit(index.terms_at(&node).all(), Typo::OneEditInPrefix);
                    (is_visited, edits) = (true, edits.without_second());
                }
            }
            if edits.is_within_one(end) {
                visit(index.terms_at(&node).whole, Typo::OneEdit);
            } else if edits.is_within_two(end) {
                visit(index.terms_at(&node).whole, Typo::TwoEdits);
            }
            if !node.children.is_empty() {
                let needed = edits.needed().filter(|_| is_ascii && lacking == 0);
                let initials = needed.map_or(Initials::ANY, |needed| letters_at(word, needed));
                let level = Level { siblings: node.children, initials, edits, lacking, is_visited };
                if levels.push(level).is_err() {
                    visit(index.terms_at(&node).longer, Typo::OneEdit);
                }
            }
        }
    }
}

/// Bytes that a character lacks after `byte`, if it lacked `lacking` before.
#[inline]
const fn lacking_after(byte: u8, lacking: u8) -> u8 {
    match byte {
        ..0xC0 => lacking.saturating_sub(1),
        0xC0..0xE0 => 1,
        0xE0..0xF0 => 2,
        0xF0.. => 3,
    }
}

/// The letters of an ASCII word that have their bits in `holding`.
#[inline]
fn letters_at(word: &[u8], mut holding: u32) -> Initials {
    let (mut letters, mut word) = (Initials::default(), word.iter());
    while holding > 1
        && let Some(byte) = word.next()
    {
        holding >>= 1;
        if holding & 1 == 1 {
            letters = letters.with(*byte);
        }
    }
    letters
}

#[cfg(test)]
mod tests {
    use super::*;

    const ALL: Typos = Typos { right_for_two_edits: 1, in_first_letter: true, in_prefix: true };

    fn typo(typos: Typos, word: &str, term: &str) -> Option<Typo> {
        typos.of(word.as_bytes(), word.chars().count() as u8, term.as_bytes())
    }

    #[test]
    fn a_wrong_missing_extra_or_swapped_letter_is_one_edit() {
        for term in ["milk", "mlk", "mlick", "mlix", "xlik", "mliя"] {
            assert_eq!(typo(ALL, "mlik", term), Some(Typo::OneEdit), "{term}");
        }
    }

    #[test]
    fn each_further_typo_needs_its_own_permission() {
        assert_eq!(typo(ALL, "mlik", "milkshake"), Some(Typo::OneEditInPrefix));
        assert_eq!(typo(Typos { in_prefix: false, ..ALL }, "mlik", "milkshake"), None);
        assert_eq!(typo(ALL, "avocdoo", "avocado"), Some(Typo::TwoEdits));
        assert_eq!(typo(Typos { right_for_two_edits: 0, ..ALL }, "avocdoo", "avocado"), None);
        assert_eq!(typo(Typos { right_for_two_edits: 2, ..ALL }, "afocadu", "avocado"), None);
        assert_eq!(typo(Typos { in_first_letter: false, ..ALL }, "milk", "silk"), None);
        assert_eq!(typo(ALL, "evocadu", "avocado"), None);
    }
}
