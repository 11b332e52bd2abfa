//! The inner loops of WPV3IDX1.

use super::loops::{Lines, Loop, Output, Source, lines_by, load};
use super::tokens::TokenSource;
use crate::layout::shape::{Shape, ShapeEntry};
use crate::names::record::Record;

/// Word sizes that a 64-bit load holds in either class of shape.
const SIZES_PER_LOAD: u32 = 16;

/// The most codes in a record that is copied in one go.
const MAX_FLAT_CODES: usize = 64;

pub(super) struct Wpv3;

impl<T: TokenSource> Loop<T> for Wpv3 {
    #[inline(always)]
    fn push(
        source: &Source<'_, T>,
        shape: ShapeEntry,
        first_code: u32,
        output: &mut Output<'_>,
    ) -> Option<()> {
        let tokens = source.tokens.up_to(u8::MAX.into())?;
        let mut codes = source.content.get(first_code as usize..)?;
        let bits = shape.class?.bits_per_word();
        let (mut number, mut sizes) = (0_u32, 0);
        loop {
            if number.is_multiple_of(SIZES_PER_LOAD) {
                let at = shape.sizes_at.wrapping_add((number / u8::BITS).wrapping_mul(bits));
                sizes = u64::from_be_bytes(load(source.file, at as usize)?);
            }
            let size = (sizes.wrapping_shr(u64::BITS.wrapping_sub(bits)) as usize).wrapping_add(1);
            sizes = sizes.wrapping_shl(bits);

            let word = codes.split_off(..size)?;
            if output.push_short(tokens, word.iter().map(|code| (*code, 0))).is_none() {
                for code in word {
                    output.push_token(tokens, (*code).into())?;
                }
            }
            number = number.wrapping_add(1);
            if number >= shape.word_count {
                return Some(());
            }
            output.push_byte(b' ')?;
        }
    }

    /// A run has one shape, so its spaces are placed once, and a record needs no loop over words.
    #[inline(always)]
    fn lines(source: &Source<'_, T>, first: &Record<'_>, count: u32, buffer: &mut [u8]) -> Lines {
        let all_spaces = spaces(first.shape());
        let spaces = all_spaces.get(..first.shape().code_count());
        lines_by(
            first,
            count,
            buffer,
            #[inline(always)]
            |first_code, output| {
                push_flat(source, spaces, first_code, output)
                    .or_else(|| push_by_words(source, first.shape, first_code, output))
            },
        )
    }
}

/// For each code of a shape, the number of spaces after it.
fn spaces(shape: Shape<'_>) -> [u32; MAX_FLAT_CODES] {
    let (mut spaces, mut end) = ([0; MAX_FLAT_CODES], 0_usize);
    for size in shape.word_sizes() {
        end = end.wrapping_add(size);
        if let Some(after_word) = spaces.get_mut(end.wrapping_sub(1)) {
            *after_word = (end < shape.code_count()).into();
        }
    }
    spaces
}

#[inline(always)]
fn push_flat(
    source: &Source<'_, impl TokenSource>,
    spaces: Option<&[u32]>,
    first_code: u32,
    output: &mut Output<'_>,
) -> Option<()> {
    let (tokens, spaces) = (source.tokens.up_to(u8::MAX.into())?, spaces?);
    let codes = source.content.get(first_code as usize..)?.get(..spaces.len())?;
    output.push_short(tokens, codes.iter().zip(spaces).map(|(code, spaces)| (*code, *spaces)))
}

/// Kept out of line, which leaves the registers to [`push_flat`].
#[cold]
#[inline(never)]
fn push_by_words(
    source: &Source<'_, impl TokenSource>,
    shape: ShapeEntry,
    first_code: u32,
    output: &mut Output<'_>,
) -> Option<()> {
    Wpv3::push(source, shape, first_code, output)
}
