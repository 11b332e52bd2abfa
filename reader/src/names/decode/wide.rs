//! The inner loop of the wide layout.

use super::loops::{Loop, Output, Source, load};
use super::tokens::TokenSource;
use crate::base::bits::locate;
use crate::layout::shape::ShapeEntry;

/// A constant code width makes every shift and mask an immediate.
pub(super) struct Wide<const BITS: u8>;

impl<const BITS: u8> Wide<BITS> {
    const MASK: usize = (1 << BITS) - 1;
    /// Codes that a 64-bit load is sure to hold, wherever in a byte the first one starts.
    const PER_LOAD: u32 = (64 - 7) / BITS as u32;

    /// Appends the `count` codes from `index` on, which one load must hold.
    #[inline(always)]
    fn push_load(
        source: &Source<'_, impl TokenSource>,
        index: u32,
        count: u32,
        output: &mut Output<'_>,
    ) -> Option<()> {
        let (tokens, (byte, shift)) = (source.tokens.up_to(Self::MASK)?, locate(index, BITS));
        let mut codes = u64::from_le_bytes(load(source.content, byte)?).wrapping_shr(shift);
        // The constant bound has the loop unrolled.
        for number in 0..Self::PER_LOAD {
            if number == count {
                break;
            }
            output.push_token(tokens, codes as usize & Self::MASK)?;
            codes = codes.wrapping_shr(BITS.into());
        }
        Some(())
    }
}

impl<const BITS: u8, T: TokenSource> Loop<T> for Wide<BITS> {
    #[inline(always)]
    fn push(
        source: &Source<'_, T>,
        shape: ShapeEntry,
        first_code: u32,
        output: &mut Output<'_>,
    ) -> Option<()> {
        let (mut index, mut left) = (first_code, shape.code_count);
        while left > Self::PER_LOAD {
            Self::push_load(source, index, Self::PER_LOAD, output)?;
            index = index.wrapping_add(Self::PER_LOAD);
            left = left.wrapping_sub(Self::PER_LOAD);
        }
        Self::push_load(source, index, left, output)
    }
}
