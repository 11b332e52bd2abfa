//! Queries drawn from a corpus with a fixed seed.

use std::collections::BTreeMap;
use std::iter::repeat_with;

use anyhow::{Result, ensure};
use fastrand::Rng;

use crate::SEED;
use crate::corpus::Corpus;

const SEARCHES_PER_CLASS: usize = 32;
const LOOKUPS_PER_CLASS: usize = 256;
/// Bytes in a word worth searching for: three Latin letters or one Han character, and up.
const WORD_LEN: std::ops::RangeInclusive<usize> = 3..=48;
/// A rare word occurs at most this many times.
const RARE: usize = 3;
/// Common words are drawn from this many of the most frequent.
const COMMON: usize = 100;
/// Keeps a key within the limit of a query.
const MAX_KEY_LEN: usize = 120;

/// Equally many queries of each class, class after class.
pub(crate) struct Queries {
    pub(crate) classes: &'static [&'static str],
    pub(crate) texts: Vec<String>,
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| WORD_LEN.contains(&word.len()))
}

impl Queries {
    /// Words as the corpus spells them, so that peers that cannot fold case find them too.
    pub(crate) fn words(corpus: &Corpus) -> Result<Self> {
        let mut counts = BTreeMap::<&str, usize>::new();
        let mut pairs = Vec::new();
        for name in &corpus.names {
            words(name).for_each(|word| *counts.entry(word).or_default() += 1);
            let adjacent = words(name).zip(words(name).skip(1)).map(|(a, b)| format!("{a} {b}"));
            pairs.extend(adjacent.filter(|pair| name.contains(pair)));
        }
        let mut by_count: Vec<_> = counts.keys().copied().collect();
        by_count.sort_by_key(|word| counts[word]);
        let rare = &by_count[..by_count.partition_point(|word| counts[word] <= RARE)];
        let common = &by_count[by_count.len().saturating_sub(COMMON)..];
        ensure!(!rare.is_empty() && !pairs.is_empty(), "too few words to draw queries from");

        let mut random = Rng::with_seed(SEED);
        let mut texts = draw(&mut random, rare, SEARCHES_PER_CLASS);
        texts.extend(draw(&mut random, common, SEARCHES_PER_CLASS));
        texts.extend(draw(&mut random, &pairs, SEARCHES_PER_CLASS));

        // Halves of real words make an absent one that no filter on letters can dismiss.
        let folded = super::folded(&corpus.text);
        let spliced = repeat_with(|| {
            let [a, b] = [(); 2].map(|()| by_count[random.usize(..by_count.len())]);
            format!("{}{}", &a[..middle(a)], &b[b.floor_char_boundary(b.len() / 2)..])
        });
        let absent = spliced.take(100_000).filter(|word| !folded.contains(&super::folded(word)));
        texts.extend(absent.take(SEARCHES_PER_CLASS));
        ensure!(texts.len() == 4 * SEARCHES_PER_CLASS, "too few words to draw queries from");
        Ok(Self { classes: &["Rare", "Common", "Two words", "Absent"], texts })
    }

    /// Swaps two letters in the middle of each query's last word, if it has four.
    pub(crate) fn mistyped(mut self) -> Self {
        for text in &mut self.texts {
            let mut letters: Vec<char> = text.chars().collect();
            let start = letters.iter().rposition(|c| *c == ' ').map_or(0, |space| space + 1);
            let word = &mut letters[start..];
            if word.len() >= 4 {
                word.swap(word.len() / 2 - 1, word.len() / 2);
            }
            *text = letters.into_iter().collect();
        }
        self
    }

    /// The first three characters of names, and their first halves.
    pub(crate) fn prefixes(names: &[String]) -> Result<Self> {
        let keys = keys(names)?;
        let (short, long) = keys.split_at(LOOKUPS_PER_CLASS);
        let short = short.iter().map(|name| name.chars().take(3).collect());
        let long = long.iter().map(|name| name[..middle(name)].to_owned());
        Ok(Self { classes: &["3 characters", "Half a name"], texts: short.chain(long).collect() })
    }

    /// Whole names, and names whose last character is wrong.
    pub(crate) fn names(names: &[String]) -> Result<Self> {
        let mut texts = keys(names)?;
        for text in &mut texts[LOOKUPS_PER_CLASS..] {
            text.pop();
            text.push('~');
        }
        Ok(Self { classes: &["Present", "Absent"], texts })
    }
}

/// Where the first half of `text` ends. That half is never empty.
fn middle(text: &str) -> usize {
    text.ceil_char_boundary(text.len().div_ceil(2))
}

fn draw(random: &mut Rng, from: &[impl AsRef<str>], count: usize) -> Vec<String> {
    repeat_with(|| from[random.usize(..from.len())].as_ref().to_owned()).take(count).collect()
}

fn keys(names: &[String]) -> Result<Vec<String>> {
    let names: Vec<_> = names.iter().filter(|name| name.len() <= MAX_KEY_LEN).collect();
    ensure!(!names.is_empty(), "every name is too long for a query");
    Ok(draw(&mut Rng::with_seed(SEED), &names, 2 * LOOKUPS_PER_CLASS))
}
