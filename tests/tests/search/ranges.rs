//! The bytes that are highlighted.

use proptest::prelude::*;
use proptest::sample::select;
use shapedex_reader::search::{Mode, Query};
use shapedex_tests::seeded;

use crate::paths::{MODES, both_layouts};

/// Checks that the query matches the parts of `marked` that are in brackets.
#[track_caller]
fn check(mode: Mode, query: &str, marked: &str) {
    let name = marked.replace(['[', ']'], "");
    for index in both_layouts(&[&name]) {
        let query = Query::new(query, mode).unwrap();
        let mut highlighted = name.clone();
        for range in Vec::from_iter(query.ranges(index.get(0).unwrap())).into_iter().rev() {
            highlighted.insert(range.end, ']');
            highlighted.insert(range.start, '[');
        }
        assert_eq!(highlighted, marked);
    }
}

#[test]
fn every_occurrence_of_every_word_is_marked() {
    check(Mode::Words, "tin vi", "[Vi]no [tin]to latino [vi]ejo");
}

#[test]
fn ranges_that_overlap_or_touch_are_joined() {
    check(Mode::Contains, "ana", "B[anana]s");
    check(Mode::Words, "東 京", "[東京]都");
}

#[test]
fn a_range_takes_in_whole_characters_with_their_accents() {
    check(Mode::Words, "cafe", "[Cafe\u{301}]s y [café]");
    check(Mode::Contains, "as", "Str[aß]e");
    check(Mode::Contains, "se", "Stra[ße]");
}

#[test]
fn a_fuzzy_range_is_the_names_own_spelling() {
    check(Mode::Fuzzy, "chocolte", "Tarta [chocolate]s");
    check(Mode::Fuzzy, "vion", "[Vino] tinto");
}

#[test]
fn a_literal_query_marks_the_start_of_a_match_only() {
    check(Mode::Prefix, "Té", "[Té] Té");
    check(Mode::Exact, "Té", "Té verde");
}

proptest! {
    #![proptest_config(seeded::cases(128))]

    #[test]
    fn a_match_has_ordered_ranges_of_whole_characters(
        name in "[asßが][asßáが\u{301} -]{0,12}",
        text in "[asが]{1,5}( s)?",
        mode in select(&MODES),
    ) {
        let ([_, index], query) = (both_layouts(&[name]), Query::new(&text, mode).unwrap());
        let record = index.get(0).unwrap();
        let (name, ranges) = (record.to_string(), Vec::from_iter(query.ranges(record)));
        prop_assert!(!query.matches(record) || !ranges.is_empty());
        prop_assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start));
        prop_assert!(ranges.into_iter().all(|range| name.get(range).is_some_and(|part| !part.is_empty())));
    }
}
