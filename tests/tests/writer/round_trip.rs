//! Any names come back from either layout.

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::Layout;
use shapedex_tests::seeded;
use shapedex_writer::{Builder, Format, Options, Stage};

use crate::lists::{LAYOUTS, build, products, round_trip};

fn not_blank(name: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    name.prop_filter("blank", |name| !name.trim().is_empty())
}

/// Any characters, with white space of every kind among them.
fn any_name(max_chars: usize) -> impl Strategy<Value = String> {
    let space =
        prop::sample::select(&[' ', '\t', '\n', '\r', '\x0B', '\x0C', '\u{A0}', '\u{3000}']);
    let character = prop_oneof![5 => any::<char>(), 1 => space];
    not_blank(vec(character, 1..=max_chars).prop_map(String::from_iter))
}

/// Names made of a few syllables, so that there are tokens to learn.
fn repetitive_names() -> impl Strategy<Value = Vec<String>> {
    vec(any_name(4), 1..12).prop_flat_map(|mut syllables| {
        syllables.push(" ".into());
        let name = vec(prop::sample::select(syllables), 1..20).prop_map(|parts| parts.concat());
        vec(not_blank(name), 0..60)
    })
}

proptest! {
    #![proptest_config(seeded::cases(128))]

    #[test]
    fn short_lists_of_any_characters_fit_both_layouts(names in vec(any_name(16), 0..16)) {
        prop_assert_eq!(round_trip(&names, Format::Wpv3).layout(), Layout::Wpv3);
        prop_assert_eq!(round_trip(&names, Format::Wide).layout(), Layout::Wide);
    }

    #[test]
    fn repetitive_names_come_back_from_both_layouts(names in repetitive_names()) {
        for format in LAYOUTS {
            round_trip(&names, format);
        }
    }

    #[test]
    fn auto_is_wide_exactly_when_wpv3_is_refused(names in vec(any_name(60), 0..30)) {
        let auto = round_trip(&names, Format::Auto).into_inner();
        let reason = auto.wide_reason().cloned();
        let same = if reason.is_some() { Format::Wide } else { Format::Wpv3 };
        prop_assert_eq!(build(&names, Format::Wpv3).err(), reason.map(Into::into));
        prop_assert_eq!(auto.into_bytes(), build(&names, same).unwrap().into_bytes());
    }

    #[test]
    fn wide_runs_are_sorted_by_text(names in repetitive_names()) {
        for run in round_trip(&names, Format::Wide).runs() {
            prop_assert!(run.records().map(|record| record.to_string()).is_sorted());
        }
    }
}

#[test]
fn the_empty_list_gives_an_empty_index() {
    for format in [Format::Auto, Format::Wpv3, Format::Wide] {
        assert!(round_trip(&[""; 0], format).is_empty());
    }
}

#[test]
fn only_edges_and_ascii_white_space_are_tidied() {
    let names = ["\u{3000}Té  VERDE\t1\r\nl ", "no\u{A0}\u{A0}break", "e\u{301}\0"];
    for format in LAYOUTS {
        let index = round_trip(&names, format);
        assert!(index.records().any(|record| record == *"Té VERDE 1 l"));
        assert_eq!(index.into_inner().names_tidied(), 1);
    }
}

#[test]
fn equal_names_keep_their_input_order() {
    for format in LAYOUTS {
        let built = round_trip(&vec!["Whole milk 1 l"; 70_000], format).into_inner();
        assert!(built.positions().is_sorted());
        assert!(built.as_bytes().len() < 5 * 70_000, "{built:?}");
    }
}

#[test]
fn periodic_text_is_spelled_in_long_tokens() {
    for period in ["a", "ab", "abc "] {
        let built = round_trip(&[period.repeat(10_001)], Format::Wide).into_inner();
        assert!(built.as_bytes().len() < period.len() * 1_000, "{period:?}: {built:?}");
    }
}

#[test]
fn the_code_width_grows_with_the_list() {
    assert_eq!(round_trip(&products(20), Format::Wide).code_bits(), 8);
    assert!(round_trip(&products(5_000), Format::Wide).code_bits() > 8);
}

#[test]
fn progress_passes_through_each_stage_within_its_total() {
    let mut builder = Builder::new();
    products(3_000).iter().for_each(|name| builder.push(name).unwrap());
    for (format, own_stage) in [(Format::Wpv3, Stage::Fitting), (Format::Wide, Stage::Packing)] {
        let mut reports = Vec::new();
        let options = Options::new().format(format);
        let built = builder.build_with_progress(&options, |progress| reports.push(progress));
        assert_eq!(built.unwrap().positions().len(), 3_000);
        assert!(reports.iter().all(|progress| progress.done() <= progress.total()));
        for stage in [Stage::Learning, Stage::Encoding, own_stage] {
            assert!(reports.iter().any(|progress| progress.stage() == stage), "{stage}");
        }
    }
}
