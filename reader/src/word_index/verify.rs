//! Checks a word index against the records.

use core::cmp::Reverse;

use super::listing::{Origin, list};
use crate::format::fields::FLAG_SEARCHED;
use crate::format::problem::Error;
use crate::format::word_index::{FIRST_TIER_LEN, Place, TIER_GROWTH};
use crate::layout::fields::FieldTables;
use crate::layout::word_index::{Span, WordIndex};
use crate::names::index::Index;
use crate::terms::Source;

impl<B: AsRef<[u8]>> Index<B> {
    /// Checks a word index that is used against every record, which [`Index::new`] does not.
    ///
    /// # Errors
    ///
    /// If a search through it could miss a record that a scan finds.
    pub fn verify_word_index(&self) -> Result<(), Error> {
        let view = self.view();
        let Some(index) = WordIndex::open(view)? else { return Ok(()) };
        for record in self.records() {
            let (position, mut agrees) = (record.position().get(), true);
            let mut check = |text, origin| {
                list(text, origin, view.has_infixes(), &mut |term, place| {
                    let mut check_list =
                        |terms| agrees &= has_posting(&index, terms, position, place);
                    index.each_list_of(term, &mut check_list);
                })
            };
            let letters = u32::from(check(Source::of_pieces(record.pieces()), Origin::Name));
            let mut fields = FieldTables::of(view);
            while let Some(field) = fields.next_with(FLAG_SEARCHED) {
                for number in field.numbers_of(position) {
                    check(Source::of_pieces(field.value(number)), Origin::Field);
                }
            }
            let is_within = |(weight, least)| {
                (view.weight(position), Reverse(letters)) <= (weight, Reverse(least))
            };
            let later_tiers =
                core::iter::successors(Some(FIRST_TIER_LEN), |at| at.checked_mul(TIER_GROWTH));
            let mut tiers =
                [0].into_iter().chain(later_tiers).take_while(|start| *start <= position);
            agrees &= tiers.all(|start| is_within(index.best_from(start)));
            if !agrees || index.letters(position) != letters {
                return Err(index.disagreement(position));
            }
        }
        Ok(())
    }
}

fn has_posting(index: &WordIndex<'_>, mut term: Span, position: u32, place: Place) -> bool {
    let Some(mut list) = index.next_list(&mut term) else { return false };
    while list.position < position
        || list.position == position && list.place() != place && list.place() != place.rough()
    {
        list.advance(position);
    }
    list.position == position
}
