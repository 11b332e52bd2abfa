//! The result of folding one character.

use core::iter::FusedIterator;

/// Up to three code points from U+0001 to U+FFFF, padded with zeros.
pub(super) type Codes = [u16; 3];

/// An iterator over the zero to three characters that [`fold`](super::fold) makes of one.
///
/// ```
/// use shapedex_reader::fold::fold;
///
/// assert!(fold('Æ').eq(['a', 'e']));
/// assert_eq!(fold('\u{301}').next(), None);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Folded {
    first: Option<char>,
    /// Padded with zeros.
    rest: [u16; 2],
}

impl Folded {
    pub(super) const NOTHING: Self = Self { first: None, rest: [0, 0] };

    #[inline]
    pub(super) fn one(c: char) -> Self {
        Self { first: Some(c), rest: [0, 0] }
    }

    #[inline]
    pub(super) fn from_codes([first, second, third]: Codes) -> Self {
        let first = if first == 0 { None } else { char::from_u32(first.into()) };
        Self { first, rest: [second, third] }
    }
}

impl Iterator for Folded {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let Self { first, rest: [second, third] } = *self;
        *self = Self::from_codes([second, third, 0]);
        first
    }
}

impl FusedIterator for Folded {}
