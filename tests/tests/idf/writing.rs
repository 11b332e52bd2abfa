//! What the writer makes, keeps and refuses.

use std::collections::BTreeMap;

use proptest::prelude::*;
use shapedex_reader::format::idf::MAX_POOL_LEN;
use shapedex_reader::idf::{Dictionary, EngineKind, Flags, LogPrior};
use shapedex_tests::seeded;
use shapedex_writer::idf::{Builder, Entry, Error, Options, log_prior};

use crate::samples::{Fields, PINYIN, any_entries, build, build_with, by_hand, fields, sealed};

#[test]
fn writes_the_file_that_is_built_by_hand() {
    let entries = PINYIN.iter().rev().map(|&(code, word, prior, raw_freq)| {
        Entry::new(code, word).log_prior(LogPrior::new(prior)).raw_freq(raw_freq)
    });
    let built = build_with(entries, &Options::new().engine_kind(EngineKind::Pinyin));
    assert_eq!(built.as_bytes(), sealed(&by_hand()));
}

#[test]
fn no_entries_make_an_empty_dictionary() {
    let dictionary = Dictionary::new(Builder::new().build(&Options::new()).unwrap()).unwrap();
    assert_eq!((dictionary.as_bytes().len(), dictionary.is_empty()), (116, true));
    assert_eq!(dictionary.starting_with("").len(), 0);
}

#[test]
fn the_prior_follows_the_frequency_unless_it_is_given() {
    let [a, b] = ["a", "b"].map(|code| Entry::new(code, "x"));
    let built = build([a.raw_freq(100), b.log_prior(LogPrior::new(-5)).raw_freq(100)]);
    assert!(Dictionary::new(built).unwrap().entries().map(|e| e.log_prior().get()).eq([74, -5]));
    assert_eq!(log_prior(u64::MAX).get(), 710);
}

#[test]
fn of_repeats_the_highest_prior_is_kept_then_the_highest_frequency_then_the_first() {
    let repeats = [(1, 99, 0), (7, 5, 1), (7, 6, 2), (7, 6, 3), (-9, 99, 4)];
    let built = build(repeats.map(|(prior, raw_freq, mark)| {
        let entry = Entry::new("a", "x").log_prior(LogPrior::new(prior));
        entry.raw_freq(raw_freq).flags(Flags::from_bits(mark))
    }));
    assert_eq!(built.repeats_dropped(), 4);
    assert!(Dictionary::new(built).unwrap().entries().map(|entry| entry.flags().bits()).eq([2]));
}

#[test]
fn a_nul_is_refused_and_leaves_no_trace() {
    let mut builder = Builder::new();
    assert_eq!(builder.push(Entry::new("a\0", "x")), Err(Error::NulInCode));
    assert_eq!(builder.push(Entry::new("a", "\0x")), Err(Error::NulInWord));
    assert_eq!(builder.build(&Options::new()).unwrap().as_bytes().len(), 116);
}

#[test]
fn the_pool_may_have_16_mib_and_no_more() {
    let filler = "b".repeat(MAX_POOL_LEN - "a\0\0z\0".len());
    let mut builder = Builder::new();
    builder.push(Entry::new("a", &filler)).unwrap();
    assert_eq!(builder.push(Entry::new("y", "z")), Err(Error::PoolTooLarge));
    builder.push(Entry::new("z", "z")).unwrap();
    assert_eq!(builder.push(Entry::new("a", "")), Err(Error::PoolTooLarge));
    builder.push(Entry::new("z", "a")).unwrap();

    let dictionary = Dictionary::new(builder.build(&Options::new()).unwrap()).unwrap();
    assert!(dictionary.lookup("z").map(|entry| entry.word()).eq(["a", "z"]));
    assert_eq!(dictionary.find_by_word("z").count(), 1);
}

#[test]
fn a_very_long_code_needs_no_deep_stack() {
    let code = "ab".repeat(100_000);
    let dictionary = Dictionary::new(build([Entry::new(&code, "x")])).unwrap();
    assert_eq!((dictionary.lookup(&code).len(), dictionary.lookup(&code[2..]).len()), (1, 0));
}

proptest! {
    #![proptest_config(seeded::cases(96))]

    #[test]
    fn the_best_of_each_code_and_word_comes_back_whatever_the_order(entries in any_entries()) {
        let mut best = BTreeMap::new();
        for entry in &entries {
            let kept: &mut &Fields = best.entry((&entry.code, &entry.word)).or_insert(entry);
            if (entry.log_prior, entry.raw_freq) > (kept.log_prior, kept.raw_freq) {
                *kept = entry;
            }
        }
        let built = build(&entries);
        prop_assert_eq!(built.repeats_dropped(), entries.len() - best.len());
        let found = fields(&Dictionary::new(&built).unwrap());
        prop_assert_eq!(Vec::from_iter(&found), Vec::from_iter(best.into_values()));
        prop_assert_eq!(build(found.iter().rev()).into_bytes(), built.into_bytes());
    }
}
