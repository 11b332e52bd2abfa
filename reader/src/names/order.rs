//! Compares and hashes text where it lies.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::text::Text;

/// Where a text stands relative to a key, in the order of sorted texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Relation {
    Before,
    Equal,
    /// The key is a proper prefix of the text.
    Extends,
    After,
}

impl Text<'_> {
    /// How the text relates to `key`, byte for byte. It is decoded only up to the first difference.
    #[inline]
    pub(crate) fn relate(mut self, mut key: &[u8]) -> Relation {
        while let Some(piece) = self.next_piece() {
            if let Some((byte, wanted)) = piece.iter().zip(key).find(|(a, b)| a != b) {
                return if byte < wanted { Relation::Before } else { Relation::After };
            }
            let Some(unmatched) = key.get(piece.len()..) else { return Relation::Extends };
            key = unmatched;
        }
        if key.is_empty() { Relation::Equal } else { Relation::Before }
    }
}

/// Orders texts as `str` does, byte for byte.
impl Ord for Text<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        Iterator::cmp(self.bytes(), other.bytes())
    }
}

impl PartialOrd for Text<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Equal texts hash alike, however their indexes encode them. The hash is not that of a `str`.
impl Hash for Text<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bytes().for_each(|byte| state.write_u8(byte));
        // No UTF-8 has this byte, so no text hashes as the start of another.
        state.write_u8(0xFF);
    }
}

impl PartialEq<str> for Text<'_> {
    fn eq(&self, other: &str) -> bool {
        self.relate(other.as_bytes()) == Relation::Equal
    }
}

impl PartialEq for Text<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes().eq(other.bytes())
    }
}

impl Eq for Text<'_> {}

/// Given `PartialEq<str>`, adds `==` with `&str` and with the string on the left.
macro_rules! compares_with_str {
    ($type:ident) => {
        impl PartialEq<&str> for $type<'_> {
            fn eq(&self, other: &&str) -> bool {
                *self == **other
            }
        }

        impl PartialEq<$type<'_>> for str {
            fn eq(&self, other: &$type<'_>) -> bool {
                *other == *self
            }
        }

        impl PartialEq<$type<'_>> for &str {
            fn eq(&self, other: &$type<'_>) -> bool {
                *other == **self
            }
        }
    };
}

pub(crate) use compares_with_str;
compares_with_str!(Text);
