//! Works out a token's cover: the positions of a pattern that the token could supply.
//!
//! Slide the token along a window. Wherever they overlap without a difference, the overlap is part
//! of the cover. For the window `choco`, the token `lecho` covers `cho`, `oc` covers `oc` and the
//! first `c`, and `cha` covers nothing. A token that folds to nothing covers everything, so that
//! it never breaks a chain.

use super::pattern::{Edges, MAX_LEN, Pattern, Positions, Symbol, each};
use super::place::{FoldedText, starts_word};
use crate::codes::Code;
use crate::fold::kind;
use crate::text::Text;
use crate::view::View;

/// Covers that are worked out from the file's dictionary whenever they are asked for.
#[derive(Clone)]
pub(super) struct Covers {
    /// By hash, the positions that hold it.
    positions: [Positions; 128],
    edges: Edges,
    word_start: Positions,
}

impl Covers {
    pub(super) fn new(pattern: &Pattern) -> Self {
        let mut positions = [0; 128];
        for (hash, position) in pattern.hashes.into_iter().zip(each(Positions::MAX)) {
            if hash != Symbol::NONE.0
                && let Some(slot) = positions.get_mut(usize::from(hash))
            {
                *slot |= position;
            }
        }
        Self { positions, edges: pattern.edges, word_start: pattern.word_start }
    }

    pub(super) fn of(&self, view: View<'_>, code: Code) -> Positions {
        let mut slide = Slide { alive: Positions::MAX, cover: 0, len: 0, previous: ' ' };
        let piece = view.piece(code, 0);
        if piece.is_last && piece.bytes.iter().all(u8::is_ascii) {
            for byte in piece.bytes {
                slide.step(self, byte.to_ascii_lowercase().into());
            }
        } else {
            self.slide_folding(&mut slide, view, code);
        }
        slide.cover | self.overlap(slide.alive, slide.len)
    }

    #[inline(never)]
    fn slide_folding(&self, slide: &mut Slide, view: View<'_>, code: Code) {
        for folded in FoldedText::new(Text::of_token(view, code)) {
            slide.step(self, folded);
        }
    }

    /// The positions under a token of `len` characters whose last lies at one of `ends`.
    #[inline]
    fn overlap(&self, mut ends: Positions, len: usize) -> Positions {
        let mut overlap = ends;
        for _ in 1..len.min(MAX_LEN) {
            ends = (ends & !self.edges.firsts) >> 1;
            if ends == 0 {
                break;
            }
            overlap |= ends;
        }
        overlap
    }
}

/// A token's characters so far, tried at every offset at once (the shift-and method).
struct Slide {
    /// Where the last character can lie, with no difference before it.
    alive: Positions,
    /// The overlaps that have reached the end of a window.
    cover: Positions,
    len: usize,
    previous: char,
}

impl Slide {
    #[inline(always)]
    fn step(&mut self, covers: &Covers, folded: char) {
        let holding = covers.positions.get(usize::from(Symbol::hash(folded))).unwrap_or(&0);
        self.alive = (self.alive << 1 | covers.edges.firsts) & holding;
        self.len = self.len.wrapping_add(1);
        if self.alive & (covers.word_start | covers.edges.lasts) != 0 {
            self.pass_edge(covers, folded);
        }
        self.previous = folded;
    }

    #[inline]
    fn pass_edge(&mut self, covers: &Covers, folded: char) {
        if self.alive & covers.word_start != 0 && !starts_word(kind(self.previous), kind(folded)) {
            self.alive &= !covers.word_start;
        }
        self.cover |= covers.overlap(self.alive & covers.edges.lasts, self.len);
    }
}
