//! Splits Hangul syllables into jamo.

use super::folded::Codes;

pub(super) const FIRST: u16 = 0xAC00;
pub(super) const LAST: u16 = 0xD7A3;

const FIRST_INITIAL: u16 = 0x1100;
const FIRST_VOWEL: u16 = 0x1161;
/// Finals count from one, since zero stands for a syllable that has none.
const BEFORE_FIRST_FINAL: u16 = 0x11A7;

/// Syllables are ordered by initial, then by their 21 vowels, then by their 28 endings.
pub(super) fn decompose(syllable: u16) -> Codes {
    let (open_syllable, ending) = divide::<28>(syllable.wrapping_sub(FIRST));
    let (initial, vowel) = divide::<21>(open_syllable);
    [
        FIRST_INITIAL.wrapping_add(initial),
        FIRST_VOWEL.wrapping_add(vowel),
        if ending == 0 { 0 } else { BEFORE_FIRST_FINAL.wrapping_add(ending) },
    ]
}

/// Quotient and remainder, for processors that cannot divide. Exact while `n * BY` is below 2^20.
fn divide<const BY: u16>(n: u16) -> (u16, u16) {
    let reciprocal = const { (1_u32 << 20).div_ceil(BY as u32) };
    let quotient = u32::from(n).wrapping_mul(reciprocal).wrapping_shr(20) as u16;
    (quotient, n.wrapping_sub(quotient.wrapping_mul(BY)))
}
