//! The order of suggestions.

use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

use super::score::Score;
use crate::base::bits::low_bits;
use crate::base::position::Position;
use crate::format::word_index::MAX_LETTERS;

/// What decides the order of a record among the suggestions, from first to last.
#[derive(Clone, Copy)]
pub(super) struct Standing {
    /// Its points count first, and its bonus after the weight.
    pub(super) score: Score,
    /// Whether the name, or a searched value, is the query word for word.
    pub(super) is_equal: bool,
    pub(super) weight: u32,
    /// Fewer are better.
    pub(super) letters: u32,
    pub(super) position: u32,
}

/// A [`Standing`] in a form that is quick to compare. The smaller is the better.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    FromBytes,
    IntoBytes,
    Immutable,
    KnownLayout,
)]
#[repr(C)]
pub(super) struct Key {
    /// The halves of a 64-bit number, which a 32-bit processor would have to align.
    high: u32,
    low: u32,
    pub(super) position: u32,
}

/// While the last word is unfinished, an equal name counts as 2 to the power of this times its weight.
/// So `york` gives York before New York, but `pari` gives Paris before the village of Pari.
const EQUAL_WEIGHT_SHIFT: u32 = 6;
const WEIGHT_BITS: u32 = u32::BITS + EQUAL_WEIGHT_SHIFT;
const LETTER_BITS: u32 = 7;
/// The bits below the points: whether the record equals a finished query, its weight, its bonus,
/// whether it is equal, and its letters.
const POINTS_SHIFT: u32 = 1 + WEIGHT_BITS + Score::BONUS_BITS + 1 + LETTER_BITS;
const _: () = assert!(Score::POINT_BITS + POINTS_SHIFT <= u64::BITS);
const _: () = assert!(MAX_LETTERS as u32 >> LETTER_BITS == 0);

impl Key {
    /// No part of a standing can improve and make the key worse. So the key of the best that a record
    /// may have is a bound on its true key.
    #[inline]
    pub(super) fn of(standing: Standing, is_finished: bool) -> Self {
        let Standing { score, is_equal, weight, letters, position } = standing;
        let merit = u64::from(score.points()) << 1 | u64::from(is_equal && is_finished);
        // The low bits are set so that a weight of 0 grows too.
        let weight =
            if is_equal { !(!u64::from(weight) << EQUAL_WEIGHT_SHIFT) } else { weight.into() };
        let merit = (merit << WEIGHT_BITS | weight) << Score::BONUS_BITS | u64::from(score.bonus());
        let merit = merit << 1 | u64::from(is_equal);
        let shortness = u32::from(MAX_LETTERS).saturating_sub(letters);
        Self::of_merit(merit << LETTER_BITS | u64::from(shortness), position)
    }

    /// A key that a record beats if, and only if, it has at least these points.
    pub(super) fn last_with(points: u16) -> Self {
        Self::of_merit(u64::from(points) << POINTS_SHIFT, u32::MAX)
    }

    #[inline]
    const fn of_merit(merit: u64, position: u32) -> Self {
        Self { high: !(merit >> 32) as u32, low: !merit as u32, position }
    }

    #[inline]
    pub(super) const fn score(&self) -> Score {
        let bonus = !self.low >> (1 + LETTER_BITS) & low_bits(Score::BONUS_BITS);
        Score::new((!self.high >> (POINTS_SHIFT - 32)) as u16, bonus as u8)
    }
}

/// How good a suggestion is, from [`Query::rank`](super::Query::rank). The smaller is the better,
/// and no two records of an index rank the same.
///
/// Ranks for one query also compare across indexes, so the suggestions of several can be merged.
/// The default rank only serves to fill a slice for
/// [`Suggestions::top_into`](super::Suggestions::top_into).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rank {
    pub(super) key: Key,
    /// The points of a record that matches the query in every way.
    pub(super) most_points: u16,
    /// All zero, except while a collector works in the caller's slice.
    pub(super) links: Links,
}

/// The collector's tables, which need an entry for each rank and have nowhere else to live.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Links {
    /// The hash of the record in this slot.
    pub(super) hash: u32,
    /// The next slot in the same bucket of the hash table.
    pub(super) next: u32,
    /// The first slot of the bucket that has this slot's number.
    pub(super) bucket: u32,
    /// The worst slot below the node of the tournament tree that has this slot's number.
    pub(super) worst: u32,
}

impl Rank {
    /// The position of the record that was ranked.
    pub const fn position(self) -> Position {
        Position::new(self.key.position)
    }

    /// The record's share of the points that the query could earn, from 0 to 100, rounded down.
    ///
    /// It is 100 if every word matches the name whole or as it has been typed so far. It depends on
    /// no other record, so the scores of one query compare across indexes.
    pub fn score(self) -> u8 {
        let hundredfold = u32::from(self.key.score().points()).wrapping_mul(100);
        hundredfold.checked_div(self.most_points.into()).unwrap_or(0) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_part_of_a_standing_outweighs_all_later_ones() {
        let worst = Standing {
            score: Score::new(7, 0),
            is_equal: false,
            weight: 0,
            letters: 200,
            position: 9,
        };
        let first = Standing { position: 0, ..worst };
        let short = Standing { letters: 0, ..first };
        let bonus = Standing { score: Score::new(7, 63), ..short };
        let heavy = Standing { weight: u32::MAX, ..bonus };
        for (better, worse) in [
            (first, worst),
            (Standing { letters: 126, ..worst }, first),
            (Standing { score: Score::new(7, 1), ..worst }, short),
            (Standing { weight: 1, ..worst }, bonus),
            (Standing { is_equal: true, ..worst }, heavy),
            (Standing { score: Score::new(8, 0), ..worst }, Standing { is_equal: true, ..heavy }),
        ] {
            assert!(Key::of(better, true) < Key::of(worse, true));
            assert!(
                Key::last_with(8) < Key::of(worse, true)
                    && Key::of(worse, true) < Key::last_with(7)
            );
        }
    }

    #[test]
    fn while_the_query_is_unfinished_an_equal_name_has_64_times_its_weight() {
        let key = |is_equal, weight| {
            Key::of(
                Standing { score: Score::new(7, 0), is_equal, weight, letters: 4, position: 0 },
                false,
            )
        };
        assert!(key(true, 100) < key(false, 6_400) && key(false, 6_464) < key(true, 100));
    }
}
