//! Splits voiced kana into the plain kana and a voicing mark.

use super::folded::Codes;

pub(super) const FIRST: u16 = 0x3040;
pub(super) const LAST: u16 = 0x30FF;

pub(super) const VOICED: u16 = 0x3099;
pub(super) const SEMI_VOICED: u16 = 0x309A;

/// Katakana repeats the order of hiragana, this much later.
const BLOCK_LEN: u16 = 0x60;

pub(super) fn decompose(kana: u16) -> Codes {
    let is_katakana = kana >= FIRST + BLOCK_LEN;
    let hiragana = if is_katakana { kana.wrapping_sub(BLOCK_LEN) } else { kana };
    let (distance_to_plain, mark) = match hiragana {
        0x304C..=0x3062 if hiragana & 1 == 0 => (1, VOICED), // が to ぢ
        0x3065 | 0x3067 | 0x3069 => (1, VOICED),             // づでど
        0x3070 | 0x3073 | 0x3076 | 0x3079 | 0x307C => (1, VOICED), // ばびぶべぼ
        0x3071 | 0x3074 | 0x3077 | 0x307A | 0x307D => (2, SEMI_VOICED), // ぱぴぷぺぽ
        0x3094 => (0x4E, VOICED),                            // ゔ
        0x3097..=0x309A if is_katakana => (8, VOICED),       // ヷヸヹヺ
        0x309E => (1, VOICED),                               // ゞ
        _ => (0, 0),
    };
    [kana.wrapping_sub(distance_to_plain), mark, 0]
}
