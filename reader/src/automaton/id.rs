//! The two kinds of number in an automaton.

use core::fmt;

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name(u32);

        impl $name {
            /// The id with this number.
            pub const fn new(number: u32) -> Self {
                Self(number)
            }

            /// The number.
            pub const fn get(self) -> u32 {
                self.0
            }
        }

        impl From<u32> for $name {
            #[inline]
            fn from(number: u32) -> Self {
                Self(number)
            }
        }

        impl From<$name> for u32 {
            #[inline]
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

id! {
    /// A state. Its number means nothing outside its file, and numbers may have gaps.
    StateId
}

id! {
    /// A token of a language model, by the number that its tokenizer gives it.
    TokenId
}

impl TokenId {
    /// The word of a mask that holds this token, and the token's bit in it.
    #[inline]
    pub(super) const fn place_in_mask(self) -> (usize, u32) {
        ((self.0 / u32::BITS) as usize, 1 << (self.0 % u32::BITS))
    }
}
