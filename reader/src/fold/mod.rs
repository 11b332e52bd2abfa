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
//! | Cased letters up to U+FFFF | One case, by Unicode's full case folding: `ß` to `ss`, `ς` to `σ`, `ﬁ` to `fi` |
//! | Accented Latin, Greek and Cyrillic | The base letter: `ệ` to `e`, `ᾄ` to `α`, `й` to `и` |
//! | Latin letters with a stroke or hook, and the like | What people type: `ł` to `l`, `ɗ` to `d`, `æ` to `ae`, `þ` to `th` |
//! | Combining diacritics, soft hyphen, zero-width joiners, variation selectors | Nothing |
//! | Full-width ASCII, half-width katakana | The usual width |
//! | No-break, fixed-width and ideographic spaces | A space |
//! | `‘`, `’`, `‛`, `ʻ` and `ʼ` | `'` |
//! | Arabic vowel and Quranic marks, tatweel, Hebrew points and cantillation, Indic nukta | Nothing |
//! | Arabic letters that carry a hamza, madda or wasla | The bare alef, waw or ya |
//! | Alef maksura and Persian ya; Persian kaf; ta marbuta and the Persian, Urdu and Kurdish heh | Arabic ya; kaf; heh |
//! | Arabic and Hebrew presentation forms, lam-alef, Yiddish digraphs | The plain letters |
//! | Hebrew geresh and gershayim | `'` and `"` |
//! | Decimal digits of any script below U+10000 | `0` to `9` |
//! | Superscript and subscript digits and small Latin letters, `⓪` to `⑳`, circled Latin letters, Roman numerals, `ℓ` | ASCII: `²` to `2`, `Ⅻ` to `xii` |
//! | Styled Latin letters and digits: mathematical bold, italic, script and the like, small capitals, and squared and black circled capitals | The plain ones: `𝐌`, `𝓶`, `ℳ`, `ᴍ` and `🅼` to `m`, `𝟚` to `2` |
//! | Devanagari chandrabindu | Anusvara: `हँस` to `हंस` |
//! | Katakana | Hiragana |
//! | Small tsu, ka and ke | The large ones: `ッ` to `つ`, `ヶ` to `け` |
//! | Lone Hangul letters (U+3131 to U+3163) | A vowel or an initial, as in a syllable. `ㄳ` and the like give two initials |
//! | Other composed characters, such as voiced kana, Hangul syllables and Indic vowels | Their canonical decomposition, marks included |
//!
//! # What does not
//!
//! | Text that stays as it is | Why |
//! |---|---|
//! | Signs such as `™`, `№`, `℃`, `㈱` and `⒜`, and the letters of flags | They separate words. Spelled out, they would join two words and hide the start of the second |
//! | The zero-width space and the bidirectional marks | Dropping them would also join two words |
//! | `½` and the other fractions, `ⅷ`, and the ligature of Allah (U+FDF2) | One character may only fold to a few: see [`fold`] |
//! | Letters of another script that look Latin, such as Cyrillic `а`, and upside-down letters | They are letters in their own right |
//! | Small kana other than `っ`, `ゕ` and `ゖ`, the long vowel mark `ー`, and kana voicing marks | They tell words apart |
//! | Vowel signs, tones and viramas of Indic and South-East Asian scripts | They tell words apart. They are also not put in canonical order |
//! | Hebrew final letters | People type them as they are written |
//! | Simplified and traditional Chinese, and CJK compatibility ideographs (U+F900 to U+FAFF) | The tables would take too much flash |
//! | Composed Tibetan and Balinese letters, and composed arrows and mathematical signs such as `≠` (U+2190 to U+23FF, and U+2ADC) | Rare, and not worth the flash |
//! | Arabic ligatures other than lam-alef, and half-width and archaic Hangul letters | The same |
//! | Enclosed, raised, styled and letterlike forms that the first table does not name, such as `㉑`, `❷`, `⑴`, `ᴹ`, `𝛂`, `𝚤`, `ⅆ` and `ℵ` | The same |
//! | All beyond U+FFFF but the styled letters and digits above and the variation selectors. Adlam and Deseret keep their case, and the digits of scripts there are not made ASCII | The same |

mod clusters;
mod divide;
mod folded;
mod hangul;
mod kana;
mod kind;
mod latin;
mod span;
mod styled;
#[rustfmt::skip]
mod tables;

pub(crate) use clusters::Clusters;
pub use folded::Folded;
pub(crate) use hangul::{Towards, settled_bytes, split_unsettled, typed_towards};
pub(crate) use kind::is_mark;
pub use kind::{Kind, kind};

/// The characters that `c` is searched as.
///
/// There are at most three, and never more than `c` has bytes in UTF-8. Each of them folds to
/// itself. Together they take at most three times the bytes of `c`.
#[inline]
pub fn fold(c: char) -> Folded {
    if c.is_ascii() { Folded::one(c.to_ascii_lowercase()) } else { fold_beyond_ascii(c) }
}

#[inline(never)]
fn fold_beyond_ascii(c: char) -> Folded {
    let Ok(code) = u16::try_from(c) else {
        let is_variation_selector = matches!(c, '\u{E0100}'..='\u{E01EF}');
        let plain = styled::plain(c).map_or(c, char::from);
        return if is_variation_selector { Folded::NOTHING } else { Folded::one(plain) };
    };
    if let Some(folded) = latin::fold(code) {
        return folded;
    }
    Folded::from_codes(match code {
        kana::FIRST..=kana::LAST => kana::fold(code),
        // Small Russian letters and Han are common and do not fold, so spare them the search.
        0x0430..=0x0438 | 0x043A..=0x044F | 0x3400..=0x9FFF => [code, 0, 0],
        hangul::FIRST..=hangul::LAST => hangul::decompose(code),
        _ => span::fold(code),
    })
}
