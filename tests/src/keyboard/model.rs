//! The rules of typing, by exhaustive search: every spelling of every syllable is written out, and
//! every split and every sentence is tried.

use std::collections::{BTreeSet, HashSet};

use shapedex_reader::keyboard::{Dictionary, EngineKind, Fuzzy, Keyboard, SpellingRules};

use super::{fields, offers, push_all};

const FUZZY: u32 = 32;
const SHORT: u32 = 64;
const KEYPAD: &[u8; 26] = b"22233344455566677778889999";
const ONSETS: [(Fuzzy, &str, &str); 4] = [
    (Fuzzy::Z_ZH, "zh", "z"),
    (Fuzzy::C_CH, "ch", "c"),
    (Fuzzy::S_SH, "sh", "s"),
    (Fuzzy::N_L, "n", "l"),
];
const FINALS: [(Fuzzy, &str, &str); 3] =
    [(Fuzzy::AN_ANG, "ang", "an"), (Fuzzy::EN_ENG, "eng", "en"), (Fuzzy::IN_ING, "ing", "in")];

/// A way to spell something up to the key `end`. The derived order puts the least penalty first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Way {
    penalty: u32,
    is_short: bool,
    end: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Whole,
    Vowelless,
    Unfinished,
    Initial,
}

struct Model {
    /// The code, the word and the cost of each entry.
    entries: Vec<(String, String, u32)>,
    keys: Vec<char>,
    keypad: bool,
    fuzzy: Fuzzy,
    is_phonetic: bool,
    cuts: BTreeSet<usize>,
    initials: BTreeSet<usize>,
}

impl Model {
    fn is_separator(&self, at: usize) -> bool {
        self.keys.get(at).is_some_and(|key| matches!(key, ' ' | '\'') || self.keypad && *key == '1')
    }

    fn skip(&self, at: usize) -> usize {
        (at..).find(|at| !self.is_separator(*at)).unwrap()
    }

    /// Where `text` ends if the keys from `start` spell it.
    fn typed(&self, text: &str, start: usize) -> Option<usize> {
        let accepts = |key: char, letter: char| match key {
            '1'..='9' if self.keypad => {
                letter.is_ascii_lowercase() && KEYPAD[letter as usize - 'a' as usize] == key as u8
            }
            _ => key == letter || key.to_ascii_lowercase() == letter,
        };
        let end = start + text.chars().count();
        let keys = self.keys.get(start..end)?;
        keys.iter().zip(text.chars()).all(|(key, letter)| accepts(*key, letter)).then_some(end)
    }

    /// Every text that stands for `syllable`, with its penalty.
    fn forms(&self, syllable: &str) -> Vec<(String, u32, Form)> {
        let letters = syllable.trim_end_matches(|c: char| c.is_ascii_digit());
        let tone = &syllable[letters.len()..];
        let mut plain = vec![letters.to_owned(), letters.replace('ü', "v")];
        let either = ["ju", "qu", "xu", "yu"].iter().any(|it| letters.starts_with(it))
            || ["lue", "nue", "lve", "nve", "lüe", "nüe"].contains(&letters);
        if either && self.is_phonetic {
            plain.extend(["u", "v"].map(|letter| letters.replacen(['u', 'v', 'ü'], letter, 1)));
        }

        let has_vowel = !letters.is_ascii() || letters.contains(['a', 'e', 'i', 'o', 'u', 'v']);
        let mut forms = Vec::new();
        for plain in plain {
            let mut onsets = vec![(plain.clone(), 0, 1)];
            for (_, a, b) in
                ONSETS.iter().filter(|it| self.fuzzy.contains(it.0) && syllable.len() > 1)
            {
                let swap = |from: &str, to: &str| {
                    Some((format!("{to}{}", plain.strip_prefix(from)?), FUZZY, to.len()))
                };
                onsets.extend(swap(a, b).or_else(|| swap(b, a)));
            }
            for (text, penalty, least) in onsets {
                let ends = text.char_indices().skip(least).map(|(end, _)| end);
                forms.extend(
                    ends.map(|end| (text[..end].into(), penalty + SHORT, Form::Unfinished)),
                );
                let mut wholes = vec![match has_vowel || !self.is_phonetic {
                    true => (text.clone(), penalty, Form::Whole),
                    false => (text.clone(), penalty + SHORT, Form::Vowelless),
                }];
                for (_, a, b) in FINALS.iter().filter(|it| self.fuzzy.contains(it.0)) {
                    let swap =
                        |from: &str, to: &str| Some(format!("{}{to}", text.strip_suffix(from)?));
                    wholes.extend(
                        swap(a, b)
                            .or_else(|| swap(b, a))
                            .map(|it| (it, penalty + FUZZY, Form::Whole)),
                    );
                }
                for (text, penalty, form) in wholes {
                    forms.extend([(text.clone() + tone, penalty, form), (text, penalty, form)]);
                }
            }
        }
        forms.push((syllable.chars().take(1).collect(), SHORT, Form::Initial));
        let double = ["zh", "ch", "sh"].into_iter().filter(|it| syllable.starts_with(it));
        forms.extend(double.map(|it| (it.into(), SHORT, Form::Initial)));
        forms
    }

    /// The end, the penalty and the form of each way to spell `syllable`, wherever the cuts are.
    fn spellings(&self, syllable: &str, start: usize) -> Vec<(usize, u32, Form)> {
        let spelled = |(text, penalty, form): (String, u32, Form)| {
            let end = self.typed(&text, start)?;
            (form != Form::Unfinished || end == self.keys.len())
                .then(|| (self.skip(end), penalty, form))
        };
        self.forms(syllable).into_iter().filter_map(spelled).collect()
    }

    /// Every split of the keys from `start`, as the start, the end and the cost of each part.
    fn splits(parts: &[BTreeSet<(usize, u32)>], start: usize) -> Vec<Vec<(usize, usize, u32)>> {
        let Some(firsts) = parts.get(start) else { return vec![Vec::new()] };
        let then = |&(end, cost): &(usize, u32)| {
            Self::splits(parts, end)
                .into_iter()
                .map(move |rest| [vec![(start, end, cost)], rest].concat())
        };
        firsts.iter().flat_map(then).collect()
    }

    fn find_cuts(&mut self) {
        let (stray, unfinished) = (2, 1);
        let syllables = BTreeSet::from_iter(self.entries.iter().flat_map(|it| it.0.split(' ')));
        let parts = Vec::from_iter((0..self.keys.len()).map(|start| {
            let is_initial = self.skip(start + 1) == self.keys.len()
                || ["zh", "ch", "sh"]
                    .iter()
                    .any(|it| self.typed(it, start) == Some(self.keys.len()));
            let spellings = syllables.iter().flat_map(|it| self.spellings(it, start));
            let parts = spellings.filter_map(|(end, _, form)| match form {
                Form::Whole => Some((end, 0)),
                Form::Unfinished if !is_initial => Some((end, unfinished)),
                _ => None,
            });
            parts.chain([(self.skip(start + 1), stray)]).collect()
        }));
        let splits = Self::splits(&parts, 0);
        let cost = |split: &Vec<(usize, usize, u32)>| split.iter().map(|part| part.2).sum::<u32>();
        let least = splits.iter().map(cost).min();
        let best = Vec::from_iter(splits.iter().filter(|it| Some(cost(it)) == least).flatten());
        self.cuts = best.iter().flat_map(|part| [part.0, part.1]).collect();
        for &&(start, end, _) in best.iter().filter(|part| part.2 == stray) {
            let before = self.cuts.iter().copied().filter(|cut| self.skip(cut + 1) == start);
            self.initials.extend(Vec::from_iter(before.chain([start, end])));
        }
    }

    /// Every way to spell `code` from `start`.
    fn ways(&self, code: &str, start: usize) -> Vec<Way> {
        code.split(' ').fold(vec![Way { end: start, ..Way::default() }], |ways, syllable| {
            let then = |way: Way| {
                let allowed =
                    self.spellings(syllable, way.end).into_iter().filter(|(end, _, form)| {
                        self.cuts.contains(end)
                            && (*form != Form::Initial || self.initials.contains(&way.end))
                    });
                let mut next = Vec::from_iter(allowed.map(|(end, penalty, form)| Way {
                    penalty: way.penalty + penalty,
                    is_short: way.is_short || form != Form::Whole,
                    end,
                }));
                next.sort_by_key(|way| (way.end, *way));
                next.dedup_by_key(|way| way.end);
                next
            };
            ways.into_iter().flat_map(then).collect()
        })
    }

    /// The number of each entry that is spelled from `start`, with the way and the whole cost.
    fn words(&self, start: usize) -> Vec<(usize, Way, u32)> {
        let ways = |(number, (code, _, cost)): (usize, &(String, String, u32))| {
            Vec::from_iter(
                self.ways(code, start).into_iter().map(|way| (number, way, cost + way.penalty)),
            )
        };
        self.entries.iter().enumerate().flat_map(ways).collect()
    }

    /// The end, the cost, the exactness and the text of every sentence from `start`.
    fn sentences(
        &self,
        words: &[Vec<(usize, Way, u32)>],
        start: usize,
    ) -> Vec<(usize, u32, bool, String)> {
        let mut all = vec![(start, 0, true, String::new())];
        for (number, way, cost) in words.get(start).into_iter().flatten() {
            for (end, more, is_exact, rest) in self.sentences(words, way.end) {
                let text = format!("{}{rest}", self.entries[*number].1);
                all.push((end, cost + more, is_exact && way.penalty == 0, text));
            }
        }
        all
    }

    fn bytes(&self, keys: usize) -> usize {
        self.keys[..keys].iter().map(|key| key.len_utf8()).sum()
    }
}

/// Types `keys`, and panics unless the sentence and the words after it are those of the model.
///
/// The time grows exponentially, so `keys` should be short. No code may hold a `'`.
pub fn check(dictionary: &Dictionary<Vec<u8>>, keys: &str, keypad: bool, fuzzy: Fuzzy) {
    let mut keyboard = Keyboard::new(dictionary, SpellingRules::new().keypad(keypad).fuzzy(fuzzy));
    push_all(&mut keyboard, keys);
    let found = offers(&keyboard);

    let entries = fields(dictionary);
    let total = entries.iter().map(|it| (f64::from(it.2) / 16.0).exp()).sum::<f64>();
    let total = (16.0 * total.ln()).round() as i16;
    let mut model = Model {
        is_phonetic: dictionary.engine_kind() == EngineKind::Pinyin
            || entries.iter().any(|it| it.0.contains(' ')),
        entries: entries.into_iter().map(|it| (it.0, it.1, (total - it.2) as u32)).collect(),
        keys: keyboard.keys().chars().collect(),
        keypad,
        fuzzy,
        cuts: BTreeSet::new(),
        initials: BTreeSet::new(),
    };
    model.find_cuts();
    let mut words = Vec::from_iter((0..model.keys.len()).map(|start| model.words(start)));
    let sentences = model.sentences(&words, 0);
    let end = sentences.iter().map(|it| it.0).max().unwrap_or(0);
    if end == 0 {
        return assert_eq!(found, [], "{keys}");
    }

    let mut words = words.swap_remove(0);
    words.sort_by_key(|(number, way, cost)| (usize::MAX - way.end, *cost, *number));
    let is_exact = |way: &Way| way.end == model.keys.len() && way.penalty == 0;
    let exact_words = Vec::from_iter(words.iter().filter(|it| is_exact(&it.1)));
    let longest = sentences.iter().filter(|it| it.0 == end);
    let least = longest.clone().map(|it| it.1).min();
    // Sentences of equal cost are equally right.
    let mut firsts = longest.filter(|it| Some(it.1) == least).map(|(_, _, is_exact, text)| {
        let word = exact_words.first().filter(|_| !is_exact);
        (word.map_or(text, |it| &model.entries[it.0].1).clone(), model.bytes(end))
    });
    assert!(firsts.any(|first| Some(&first) == found.first()), "{keys}: {found:?}");

    let whole_ends =
        HashSet::<_>::from_iter(words.iter().filter(|it| !it.1.is_short).map(|it| it.1.end));
    let offered = words.iter().filter(|it| !it.1.is_short || !whole_ends.contains(&it.1.end));
    let offered = offered.map(|it| (model.entries[it.0].1.clone(), model.bytes(it.1.end)));
    let mut seen = HashSet::from([found[0].0.clone()]);
    assert_eq!(
        found[1..],
        Vec::from_iter(offered.filter(|it| seen.insert(it.0.clone()))),
        "{keys}"
    );
}
