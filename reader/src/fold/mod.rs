//! Folds text so that search can ignore case and accents, and tells where its words end.
//!
//! ```
//! use shapedex_reader::fold::fold;
//!
//! let folded: String = "Łódź Straße ΟΔΌΣ".chars().flat_map(fold).collect();
//! assert_eq!(folded, "lodz strasse οδοσ");
//! ```
//!
//! The tables follow Unicode 16.0, whichever compiler builds them.
//!
//! # What folds
//!
//! | Text | Folds to |
//! |---|---|
//! | Cased letters | One case, by Unicode's full case folding: `ß` to `ss`, `ς` to `σ`, `ﬁ` to `fi` |
//! | Accented Latin, Greek and Cyrillic | The base letter: `ệ` to `e`, `ᾄ` to `α`, `й` to `и` |
//! | Latin letters with a stroke or hook, and the like | What people type: `ł` to `l`, `ɗ` to `d`, `æ` to `ae`, `þ` to `th` |
//! | Combining diacritics, soft hyphen, zero-width joiners, variation selectors | Nothing |
//! | Full-width ASCII, half-width katakana | The usual width |
//! | No-break, fixed-width and ideographic spaces | A space |
//! | `‘`, `’`, `‛`, `ʻ` and `ʼ` | `'` |
//! | Other composed characters, such as voiced kana, Hangul, Arabic and Indic letters | Their canonical decomposition, marks included |
//!
//! # What does not
//!
//! - Beyond U+FFFF, nothing folds but the variation selectors. Adlam and Deseret keep their case.
//! - These stay apart from their canonical decompositions: CJK compatibility ideographs
//!   (U+F900 to U+FAFF), Hebrew presentation forms (U+FB1D to U+FB4F), Tibetan, Balinese, and
//!   arrows, mathematical and technical signs such as `≠` (U+2190 to U+23FF, and U+2ADC).
//! - Marks that are kept, such as Arabic and Hebrew vowels, are not put in canonical order.
//! - Other compatibility forms (`²`, `™`, `㈱`, Arabic presentation forms, Hangul compatibility
//!   jamo) are not spelled out, and hiragana stays apart from katakana.

mod divide;
mod folded;
mod hangul;
mod kana;
mod kind;
mod latin;
mod span;
#[rustfmt::skip]
mod tables;

pub use folded::Folded;
pub(crate) use kind::is_mark;
pub use kind::{Kind, kind};

/// The characters that `c` is searched as.
///
/// There are at most three, and never more than `c` has bytes in UTF-8. Each of them folds to
/// itself.
#[inline]
pub fn fold(c: char) -> Folded {
    if c.is_ascii() { Folded::one(c.to_ascii_lowercase()) } else { fold_beyond_ascii(c) }
}

#[inline(never)]
fn fold_beyond_ascii(c: char) -> Folded {
    let Ok(code) = u16::try_from(c) else {
        let is_variation_selector = matches!(c, '\u{E0100}'..='\u{E01EF}');
        return if is_variation_selector { Folded::NOTHING } else { Folded::one(c) };
    };
    if let Some(folded) = latin::fold(code) {
        return folded;
    }
    Folded::from_codes(match code {
        kana::FIRST..=kana::LAST => kana::decompose(code),
        // Small Russian letters and Han are common and do not fold, so spare them the search.
        0x0430..=0x0438 | 0x043A..=0x044F | 0x3400..=0x9FFF => [code, 0, 0],
        hangul::FIRST..=hangul::LAST => hangul::decompose(code),
        _ => span::fold(code),
    })
}
