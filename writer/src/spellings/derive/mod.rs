//! Spellings that are derived from a text itself: in Latin letters, by initials, and in the other
//! form of Chinese.

mod alphabets;
mod han;
mod initials;
mod kana;
mod latin;
mod pinyin;
mod words;

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use shapedex_reader::fold::fold;

/// A kind of spelling that the writer can derive from each name, so that typing it finds the name.
///
/// ```
/// use shapedex_writer::Derive;
///
/// let kinds: Vec<Derive> = "latin,han".split(',').map(str::parse).collect::<Result<_, _>>()?;
/// assert_eq!(kinds, [Derive::Latin, Derive::Han]);
/// assert_eq!(Derive::Initials.to_string(), "initials");
/// # Ok::<(), shapedex_writer::ParseDeriveError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Derive {
    /// The name in Latin letters.
    ///
    /// | Script | Someone types | And finds |
    /// |---|---|---|
    /// | Chinese, as pinyin without tones | `jisuanqi`, `yinhang`, `lvcha` or `lucha` | 计算器, 银行, 绿茶 |
    /// | Kana, as Hepburn romaji | `kamera`, `tokyo` or `toukyou` | カメラ, とうきょう |
    /// | Hangul | `seoul` | 서울 |
    /// | Cyrillic | `moskva`, `kyiv`, `nis` or `nish` | Москва, Київ, Ниш |
    /// | Greek, Armenian and Georgian | `thessaloniki` | Θεσσαλονίκη |
    ///
    /// A Chinese character with several common readings is found by each. Japanese kanji are read
    /// as Chinese, since their Japanese readings need a dictionary.
    Latin,
    /// The first letters of the name's words or syllables, from its start.
    ///
    /// | Someone types | And finds |
    /// |---|---|
    /// | `vsc`, `vs code` | Visual Studio Code |
    /// | `usa` | United States of America |
    /// | `ps` | `PowerShell` |
    /// | `bjdx` | 北京大学 |
    /// | `ㄱㅊㅉㄱ` | 김치찌개 |
    ///
    /// Chinese and Korean are also found by the initials of a later word.
    Initials,
    /// Simplified Chinese for traditional, and traditional for simplified: `图书馆` finds 圖書館,
    /// and `電腦` finds 电脑. The traditional forms are those of Taiwan and of Hong Kong.
    Han,
}

impl Derive {
    pub(super) const ALL: [Self; 3] = [Self::Latin, Self::Initials, Self::Han];

    const fn name(self) -> &'static str {
        match self {
            Self::Latin => "latin",
            Self::Initials => "initials",
            Self::Han => "han",
        }
    }
}

impl fmt::Display for Derive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Derive {
    type Err = ParseDeriveError;

    fn from_str(name: &str) -> Result<Self, ParseDeriveError> {
        let known = Self::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| ParseDeriveError(name.to_owned()))
    }
}

/// A text that names no kind of [`Derive`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cannot derive {0:?}; the kinds are latin, initials and han")]
pub struct ParseDeriveError(String);

/// Pushes at most one text for each of `kinds`, whatever their order. No word is pushed twice, nor
/// one that `text` has.
pub(crate) fn spellings(text: &str, kinds: &[Derive], out: &mut Vec<String>) {
    let words = words::split(text);
    let folded = |word: &String| word.chars().flat_map(fold).collect::<String>();
    let mut seen: Option<HashSet<String>> = None;
    for kind in Derive::ALL.into_iter().filter(|kind| kinds.contains(kind)) {
        let mut derived = match kind {
            Derive::Latin => latin::spellings(&words),
            Derive::Initials => initials::spellings(&words),
            Derive::Han => han::spellings(&words),
        };
        derived.retain(|word| {
            let seen = seen.get_or_insert_with(|| words.iter().map(folded).collect());
            !word.is_empty() && seen.insert(folded(word))
        });
        if !derived.is_empty() {
            out.push(derived.join(" "));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Derive, spellings};

    fn derived(text: &str, kinds: &[Derive]) -> Vec<String> {
        let mut out = Vec::new();
        spellings(text, kinds, &mut out);
        out
    }

    /// Checks pairs of a text and all that `kind` derives from it.
    #[track_caller]
    pub(super) fn assert_derives(kind: Derive, cases: &[(&str, &str)]) {
        let actual =
            |&(text, _): &(&str, _)| format!("{text}: {}", derived(text, &[kind]).concat());
        let expected = cases.iter().map(|(text, spellings)| format!("{text}: {spellings}"));
        assert_eq!(Vec::from_iter(cases.iter().map(actual)), Vec::from_iter(expected));
    }

    #[test]
    fn each_kind_gives_one_text_whatever_the_order() {
        let kinds = [Derive::Han, Derive::Initials, Derive::Latin, Derive::Han];
        assert_eq!(derived("计算器", &kinds), ["JiSuanQi", "jsq", "計算器"]);
    }

    #[test]
    fn a_text_with_nothing_to_derive_gives_nothing() {
        for text in ["", " - ", "Café", "42", "😀", "\u{301}", "ー"] {
            assert!(derived(text, &Derive::ALL).is_empty(), "{text}");
        }
        assert!(derived("计算器", &[]).is_empty());
    }

    #[test]
    fn any_character_is_accepted_alone_and_among_others() {
        let scripts =
            ('\u{80}'..='\u{3400}').chain('\u{F900}'..='\u{F910}').chain('\u{FF00}'..='\u{FFFF}');
        for c in scripts {
            for text in derived(&format!("{c} き{c}a α{c} б{c}"), &Derive::ALL) {
                assert!(!text.is_empty() && !text.contains(char::is_control), "{c:?}: {text:?}");
            }
        }
    }

    #[test]
    fn names_round_trip_and_an_unknown_one_lists_the_kinds() {
        for kind in Derive::ALL {
            assert_eq!(kind.to_string().parse(), Ok(kind));
            assert!("pinyin".parse::<Derive>().unwrap_err().to_string().contains(kind.name()));
        }
    }
}
