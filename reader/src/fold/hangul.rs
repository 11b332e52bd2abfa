//! Splits Hangul syllables into jamo.

use super::divide::divide;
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
