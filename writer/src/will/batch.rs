//! Turns text into atom numbers and slots, a stretch at a time.

use std::ops::Range;

use super::Error;
use super::atomise::{Spans, kind_of};
use super::numbering::{AtomNumber, Numbering, UNKNOWN};
use super::slots::{Slots, WINDOW_LEN};
use super::stop_words::Key;

/// A full batch has this many atoms, which stay in the processor's cache.
const FULL_LEN: usize = 2048;

/// The next atoms of a text.
///
/// Half of all atoms are one space or one mark. A first pass numbers those and lists the others,
/// so that neither pass has to guess which sort comes next.
pub(super) struct Batch<'a> {
    text: &'a str,
    spans: Spans<'a>,
    atoms: Box<[AtomNumber; FULL_LEN]>,
    len: usize,
    /// Each atom that the first pass leaves: its place in `atoms`, and its span.
    others: Vec<(usize, Range<usize>)>,
}

impl<'a> Batch<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let others = vec![(0, 0..0); FULL_LEN.min(text.len())];
        Self { text, spans: Spans::new(text), atoms: Box::new([UNKNOWN; _]), len: 0, others }
    }

    pub(super) fn atoms(&self) -> &[AtomNumber] {
        &self.atoms[..self.len]
    }

    /// Whether more atoms may follow.
    pub(super) fn is_full(&self) -> bool {
        self.len == FULL_LEN
    }

    /// Drops the first `count` atoms.
    pub(super) fn advance(&mut self, count: usize) {
        self.atoms.copy_within(count..self.len, 0);
        self.len -= count;
    }

    /// Reads on until the batch is full or the text ends.
    pub(super) fn fill(&mut self, numbering: &Numbering, slots: &mut Slots) -> Result<(), Error> {
        let other_count = self.number_single_bytes(numbering);
        for (place, span) in &self.others[..other_count] {
            self.atoms[*place] = match usual_word(self.text, span, numbering, slots) {
                Some(number) => number,
                None => any_atom(self.text, span, numbering, slots)?,
            };
        }
        Ok(())
    }

    /// Returns how many atoms it has listed in `others`.
    #[inline(never)]
    fn number_single_bytes(&mut self, numbering: &Numbering) -> usize {
        let (text, others) = (self.text.as_bytes(), self.others.as_mut_slice());
        // A copy can stay in registers.
        let (mut spans, mut len, mut other_count) = (self.spans.clone(), self.len, 0);
        while let Some(atom) = self.atoms.get_mut(len)
            && let Some(span) = spans.next()
        {
            *atom = numbering.get_single_byte(text[span.start], span.end - span.start);
            others[other_count] = (len, span);
            other_count += usize::from(*atom == UNKNOWN);
            len += 1;
        }
        (self.spans, self.len) = (spans, len);
        other_count
    }
}

#[inline]
fn usual_word(
    text: &str,
    span: &Range<usize>,
    numbering: &Numbering,
    slots: &mut Slots,
) -> Option<AtomNumber> {
    let len = Some(span.end - span.start).filter(|&len| len <= WINDOW_LEN)?;
    let window = text.as_bytes()[span.start..].first_chunk::<WINDOW_LEN>()?;
    let word = numbering.get_usual_word(Key::new(window.first_chunk()?, len))?;
    slots.push_short_if(word.takes_slot, window, len);
    Some(word.number)
}

#[inline(never)]
fn any_atom(
    text: &str,
    span: &Range<usize>,
    numbering: &Numbering,
    slots: &mut Slots,
) -> Result<AtomNumber, Error> {
    let atom = &text[span.clone()];
    let kind = kind_of(atom);
    let number = numbering.get(kind, atom);
    if kind.is_slot() || number == UNKNOWN {
        slots.push(atom).ok_or(Error::SlotTooLong { offset: span.start })?;
    }
    Ok(number)
}
