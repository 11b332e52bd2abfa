//! The most that a record can score, from its postings alone.
//!
//! The postings of each clause give a score and a set of places. For `4 x 4` and the name
//! `4 ft x 8 ft`, the two fours of the query have one posting between them, so only one can be
//! credited. The `x` has the place 2, which does not follow 0, so it is not in order.

#![expect(clippy::arithmetic_side_effects, reason = "`query` checks that every score fits")]

use zerocopy::{FromBytes, Immutable, IntoBytes};

use super::query_term::QueryTerm;
use super::score::Score;
use crate::format::word_index::{PLACE_CYCLE, Place};

/// Where in a record a clause may match, and how often.
///
/// Bit 0 stands for the first word, and bits 1 to 12 for the cycle of places after it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, FromBytes, IntoBytes, Immutable)]
#[repr(transparent)]
pub(super) struct Places(u16);

impl Places {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ANY: Self = Self(u16::MAX);
    const FIRST: u16 = 1;
    const LATER: u16 = ((1 << PLACE_CYCLE) - 1) << 1;
    const IN_FIELD: u16 = 1 << (PLACE_CYCLE + 1);
    /// The top two bits count the matches.
    const ONCE: u16 = Self::IN_FIELD << 1;
    /// The count for three matches or more, or for an unknown number.
    const MANY: u16 = Self::ONCE * 3;

    /// The places that a posting stands for.
    #[inline]
    pub(super) const fn of(place: Place) -> Self {
        Self(match place {
            Place::LATER => Self::MANY | Self::LATER,
            Place::FIRST => Self::ONCE | Self::FIRST,
            Place::FIELD_LATER => Self::MANY | Self::IN_FIELD | Self::LATER,
            Place::FIELD_FIRST => Self::MANY | Self::IN_FIELD | Self::FIRST,
            _ => Self::ONCE | 1 << (place.code() - Place::FIELD_FIRST.code()),
        })
    }

    /// These places of a posting, and the others that a match with this reach may have.
    #[inline]
    pub(super) const fn reaching(self, reach: Reach) -> Self {
        Self(match reach {
            Reach::ONE_WORD => self.0,
            Reach::FIRST_OF_SEVERAL => self.0 | Self::MANY,
            Reach::LATER_OF_SEVERAL => self.0 | Self::MANY | self.next().0,
            _ => self.0 | !Self::IN_FIELD,
        })
    }

    #[inline]
    pub(super) fn add(&mut self, more: Self) {
        self.0 = self.0.checked_add(more.0 & Self::MANY).unwrap_or(self.0 | Self::MANY)
            | more.0 & !Self::MANY;
    }

    /// Whether one of these places may come right after one of `before`.
    #[inline]
    pub(super) const fn may_follow(self, before: Self) -> bool {
        self.0 & before.next().0 != 0
    }

    /// The place after each of these.
    #[inline]
    const fn next(self) -> Self {
        let wrapped = self.0 >> PLACE_CYCLE & 1;
        Self((self.0 | wrapped) << 1 & Self::LATER)
    }

    #[inline]
    pub(super) const fn has_first(self) -> bool {
        self.0 & Self::FIRST != 0
    }

    #[inline]
    pub(super) const fn is_in_field(self) -> bool {
        self.0 & Self::IN_FIELD != 0
    }

    /// The most matches that there can be.
    const fn count(self) -> u16 {
        if self.0 >= Self::MANY { u16::MAX } else { self.0 / Self::ONCE }
    }
}

/// How much the place of a posting says about a match. A greater reach includes the smaller ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, FromBytes, IntoBytes, Immutable)]
#[repr(transparent)]
pub(super) struct Reach(u16);

impl Reach {
    /// One word of the query matches one term.
    pub(super) const ONE_WORD: Self = Self(0);
    /// Several words match one term, and this is the first, as `tooth` is for Toothpaste.
    pub(super) const FIRST_OF_SEVERAL: Self = Self(1);
    /// This is a later one, which counts as following the word before it.
    pub(super) const LATER_OF_SEVERAL: Self = Self(2);
    /// The match starts at an earlier word of the record, as `icecream` does in Ice cream.
    pub(super) const ANYWHERE: Self = Self(3);
}

/// What the postings of one clause say about one record.
#[derive(Clone, Copy, Debug, Default, FromBytes, IntoBytes, Immutable)]
#[repr(C, align(4))]
pub(super) struct Hit {
    pub(super) score: Score,
    pub(super) places: Places,
}

/// The most that the words of a query can score together, given the hit of each.
#[inline]
pub(super) fn of_words(words: &[QueryTerm], hits: &[Hit]) -> Score {
    let (mut score, mut in_order, mut before) = (Score::NONE, 0, Places::NONE);
    let (mut lost, mut is_copy) = (Score::NONE, 0_u16);
    for (word, hit) in words.iter().zip(hits) {
        score += hit.score;
        in_order += usize::from(hit.places.may_follow(before));
        if word.next_copy != 0 {
            let is_first = is_copy >> word.first_word & 1 == 0;
            lost += if is_first { lost_to_copies(words, hits, word, hit) } else { Score::NONE };
            is_copy |= 1 << word.next_copy;
        }
        before = hit.places;
    }
    let starts_text =
        in_order + 1 == hits.len() && hits.first().is_some_and(|hit| hit.places.has_first());
    score - lost + Score::IN_ORDER.times(in_order as u32 + u32::from(starts_text))
}

/// The least that a word and its later copies in the query lose, if they have too few matches.
fn lost_to_copies<'w>(
    words: &'w [QueryTerm],
    hits: &[Hit],
    mut word: &'w QueryTerm,
    hit: &Hit,
) -> Score {
    let (mut credited, mut matches, mut least) = (1, hit.places.count(), hit.score);
    let mut lost = Score::NONE;
    while let number @ 1.. = usize::from(word.next_copy)
        && let (Some(copy), Some(hit)) = (words.get(number), hits.get(number))
    {
        (word, matches, least) = (copy, matches.max(hit.places.count()), least.min(hit.score));
        if credited < matches {
            credited += 1;
        } else {
            lost += least;
        }
    }
    lost
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::suggest::Query;

    /// The bound for `typed`, whose words are each worth 10 points and stand at these places.
    fn bound(typed: &str, places: &[&[Place]]) -> Score {
        let hits = places.iter().map(|places| {
            let mut hit = Hit { score: Score::new(10, 0), places: Places::NONE };
            places.iter().for_each(|place| hit.places.add(Places::of(*place)));
            hit
        });
        of_words(Query::new(typed).words(), &Vec::from_iter(hits))
    }

    #[test]
    fn only_neighbouring_places_earn_the_order_bonus() {
        let bonus = |a, b| bound("a b", &[&[Place::of_word(a)], &[Place::of_word(b)]]).bonus();
        assert!((1..40).all(|word| bonus(word, word + 1) == 1));
        assert_eq!([bonus(2, 1), bonus(1, 3), bonus(12, 0)], [0; 3]);
        assert_eq!([bonus(0, 1), bonus(0, 2)], [2, 0]);
        assert_eq!(bound("a b", &[&[Place::of_word(7)], &[Place::LATER]]).bonus(), 1);
    }

    #[test]
    fn a_repeated_word_scores_once_for_each_of_its_matches() {
        let twice = [Place::of_word(2), Place::of_word(14)];
        assert_eq!(bound("a a a", &[&twice[..]; 3]).points(), 20);
        assert_eq!(bound("a b c", &[&twice[..]; 3]).points(), 30);
        assert_eq!(bound("a a a", &[&[Place::LATER][..]; 3]).points(), 30);
        let once = [Place::of_word(2)];
        assert_eq!(bound("a a a", &[&once, &once, &[Place::LATER]]).points(), 20);
    }

    #[test]
    fn words_that_match_one_term_follow_each_other_but_not_any_word() {
        let at = |word, reach| Places::of(Place::of_word(word)).reaching(reach);
        let (first, later) = (at(5, Reach::FIRST_OF_SEVERAL), at(5, Reach::LATER_OF_SEVERAL));
        assert!(later.may_follow(first) && first.may_follow(at(4, Reach::ONE_WORD)));
        assert!(at(6, Reach::ONE_WORD).may_follow(later));
        assert!(!first.may_follow(at(2, Reach::ONE_WORD)) && !first.has_first());
        assert!(at(5, Reach::ANYWHERE).may_follow(at(2, Reach::ONE_WORD)));
    }
}
