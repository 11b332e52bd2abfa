//! Dictionaries that several tests use.

use proptest::prelude::*;
use shapedex_reader::idf::{self, Flags, LogPrior, MatchType};
use shapedex_tests::tagged::Tagged;
use shapedex_writer::idf::{Builder, Built, Entry, Options};

/// The code, word, prior and frequency of each entry of [`by_hand`].
pub(crate) const PINYIN: [(&str, &str, i16, u32); 4] =
    [("na", "那", 99, 500), ("ni", "你", 110, 1000), ("ni", "尼", 74, 100), ("nin", "您", 85, 200)];

pub(crate) fn row(word: u8, code: u8, log_prior: i16, raw_freq: u32) -> Vec<u8> {
    let offsets = [word, 0, 0, code, 0, 0];
    [&offsets[..], &log_prior.to_le_bytes(), &[0, 0], &raw_freq.to_le_bytes(), &[0, 0]].concat()
}

/// A file whose hash is still to be filled in, by [`sealed`].
pub(crate) fn by_hand() -> Tagged {
    let number = u32::to_le_bytes;
    Tagged::new()
        .field("magic", b"IDFv")
        .field("version", [1])
        .field("engine", [0])
        .field("flags", [0, 0])
        .field("entry count", number(4))
        .field("pool offset", number(96))
        .field("pool size", number(26))
        .field("entries offset", number(128))
        .field("index offset", number(192))
        .field("index size", number(37))
        .field("word index", [number(229), number(0)].concat())
        .field("bigrams", [0; 8])
        .field("embeddings", [0; 7])
        .field("unused", [0; 9])
        .field("sha256", [0; 32])
        .field("na", "na\0")
        .field("ni", "ni\0")
        .field("nin", "nin\0")
        .field("words", "你\0尼\0您\0那")
        .field("last nul", [0])
        .field("padding", [0; 6])
        .field("entry 0", row(22, 0, 99, 500))
        .field("entry 1", row(10, 3, 110, 1000))
        .field("entry 2", row(14, 3, 74, 100))
        .field("entry 3", row(18, 6, 85, 200))
        .field("index magic", b"IXFA")
        .field("index version", [3])
        .field("value width", [1])
        .field("code count", number(3))
        .field("root", number(13))
        .field("state count", number(4))
        .field("leaf", [1, 0])
        .field("after ni", [3, b'n', 2])
        .field("after n", [0, 2])
        .field("edge a", [b'a', 5, 1])
        .field("edge i", [b'i', 3, 2])
        .field("root state", [2, b'n', 8])
        .field("values", [0, 1, 3])
}

pub(crate) fn sealed(file: &Tagged) -> Vec<u8> {
    let mut bytes = file.bytes();
    shapedex_tests::idf::mend(&mut bytes);
    bytes
}

pub(crate) fn build<'a>(entries: impl IntoIterator<Item = impl Into<Entry<'a>>>) -> Built {
    build_with(entries, &Options::new())
}

pub(crate) fn build_with<'a>(
    entries: impl IntoIterator<Item = impl Into<Entry<'a>>>,
    options: &Options,
) -> Built {
    let mut builder = Builder::new();
    entries.into_iter().for_each(|entry| builder.push(entry).unwrap());
    builder.build(options).unwrap()
}

/// Every field of an entry, owned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fields {
    pub(crate) code: String,
    pub(crate) word: String,
    pub(crate) log_prior: i16,
    pub(crate) raw_freq: u32,
    pub(crate) match_type: MatchType,
    pub(crate) flags: u8,
}

pub(crate) const MATCH_TYPES: [MatchType; 4] =
    [MatchType::Exact, MatchType::Prefix, MatchType::Fuzzy, MatchType::Composed];

pub(crate) fn fields<'a>(entries: impl IntoIterator<Item = idf::Entry<'a>>) -> Vec<Fields> {
    let own = |entry: idf::Entry<'_>| Fields {
        code: entry.code().into(),
        word: entry.word().into(),
        log_prior: entry.log_prior().get(),
        raw_freq: entry.raw_freq(),
        match_type: entry.match_type(),
        flags: entry.flags().bits(),
    };
    entries.into_iter().map(own).collect()
}

impl<'a> From<&'a Fields> for Entry<'a> {
    fn from(fields: &'a Fields) -> Self {
        Entry::new(&fields.code, &fields.word)
            .log_prior(LogPrior::new(fields.log_prior))
            .raw_freq(fields.raw_freq)
            .match_type(fields.match_type)
            .flags(Flags::from_bits(fields.flags))
    }
}

/// Few letters, so that prefixes, suffixes and whole strings are often shared.
pub(crate) fn any_string() -> impl Strategy<Value = String> {
    let letter = prop::sample::select(&['a', 'b', 'c', '\u{1}', 'é', '中'][..]);
    prop::collection::vec(letter, 0..5).prop_map(String::from_iter)
}

pub(crate) fn any_entries() -> impl Strategy<Value = Vec<Fields>> {
    let prior = prop_oneof![-2..3_i16, any::<i16>()];
    let numbers = (prior, any::<u32>(), prop::sample::select(&MATCH_TYPES[..]), any::<u8>());
    let entry = (any_string(), any_string(), numbers).prop_map(|(code, word, numbers)| {
        let (log_prior, raw_freq, match_type, flags) = numbers;
        Fields { code, word, log_prior, raw_freq, match_type, flags }
    });
    let entry = entry.boxed();
    prop_oneof![prop::collection::vec(entry.clone(), 0..8), prop::collection::vec(entry, 0..400)]
}
