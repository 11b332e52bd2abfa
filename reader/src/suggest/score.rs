//! Scores: what the matches of a record add up to.

#![expect(clippy::arithmetic_side_effects, reason = "`query` checks the widths as it compiles")]

use core::ops::{Add, AddAssign, Sub};

/// What a rule gives a word. [`rules`](super::rules) explains the parts.
#[derive(Clone, Copy)]
// Unaligned constants that end in a zero byte count as C strings, and GNU ld then keeps every other
// string too: 2 KB of firmware.
#[repr(align(4))]
pub(super) struct Points {
    pub(super) per_size: u8,
    pub(super) less: u8,
    pub(super) bonus: u8,
}

/// A word's size is this much, plus its letters. So a short word counts too, but a long one more.
const BASE_SIZE: u8 = 4;
/// Letters beyond these say no more about what is meant.
pub(super) const MAX_COUNTED_LETTERS: u8 = 8;

impl Points {
    /// The score for a word of so many letters.
    #[inline]
    pub(super) const fn for_word(self, letters: u8) -> Score {
        let counted = if letters < MAX_COUNTED_LETTERS { letters } else { MAX_COUNTED_LETTERS };
        Score::new(
            (BASE_SIZE + counted) as u16 * self.per_size as u16 - self.less as u16,
            self.bonus,
        )
    }
}

/// Points in the high bits, and below them a bonus, which only counts among records of equal points
/// and weight. Adding two scores adds both parts.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    zerocopy::FromBytes,
    zerocopy::IntoBytes,
    zerocopy::Immutable,
)]
#[repr(transparent)]
pub(super) struct Score(u16);

impl Score {
    pub(super) const BONUS_BITS: u32 = 6;
    pub(super) const POINT_BITS: u32 = u16::BITS - Self::BONUS_BITS;

    pub(super) const NONE: Self = Self(0);
    /// Masks for the points of a score, and for all of it.
    pub(super) const POINTS: Self = Self(u16::MAX << Self::BONUS_BITS);
    pub(super) const WHOLE: Self = Self(u16::MAX);
    /// For an accent or a symbol that was typed. It decides only between equally good matches.
    pub(super) const MARK: Self = Self::new(1, 0);
    /// For the symbol of a query that has no word, and for any record if the query is empty.
    pub(super) const WORDLESS: Self = Self::new(2, 0);
    /// For a sequence of emoji that only starts with that symbol, as 👍🏽 does with 👍.
    pub(super) const LONGER_SYMBOL: Self = Self::new(1, 0);
    /// For a word that follows the one before it in the record as it does in the query, and once more
    /// if the record starts with all the words in that order.
    pub(super) const IN_ORDER: Self = Self::new(0, 1);
    /// What a word loses by matching a field, so that the same match in a name comes first.
    pub(super) const FIELD_PENALTY: Self = Self::new(1, 0);

    pub(super) const fn new(points: u16, bonus: u8) -> Self {
        Self(points << Self::BONUS_BITS | bonus as u16)
    }

    #[inline]
    pub(super) const fn points(self) -> u16 {
        self.0 >> Self::BONUS_BITS
    }

    #[inline]
    pub(super) const fn bonus(self) -> u8 {
        (self.0 % (1 << Self::BONUS_BITS)) as u8
    }

    /// The bits of this score that `mask` has.
    #[inline]
    pub(super) const fn part(self, mask: Self) -> Self {
        Self(self.0 & mask.0)
    }

    #[inline]
    pub(super) const fn times(self, count: u32) -> Self {
        Self(self.0 * count as u16)
    }

    /// How much higher this is than `other`, or nothing if it is not.
    #[inline]
    pub(super) const fn gain_over(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Add for Score {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Score {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Score {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}
