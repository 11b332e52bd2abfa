//! Ids, weights and the dropping of repeats.

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::{Id, Index, Layout};
use shapedex_tests::seeded;
use shapedex_writer::{Builder, Built, Entry, Error, ErrorKind, Format, Options, Wpv3Limit};

use crate::lists::LAYOUTS;

/// A name, an id and a weight, from so few values that rows repeat.
type Row = (String, String, Option<u32>);

fn rows(id: impl Strategy<Value = String>) -> impl Strategy<Value = Vec<Row>> {
    let weight = prop::option::of(prop_oneof![0..2_u32, any::<u32>(), Just(u32::MAX)]);
    vec((prop_oneof!["[añ]", "\\S{1,6}"], id, weight), 1..40)
}

fn number() -> impl Strategy<Value = String> {
    prop_oneof![0..2_u64, any::<u64>(), Just(u64::MAX)].prop_map(|number| number.to_string())
}

fn number_or_text() -> impl Strategy<Value = String> {
    prop_oneof![number(), "[0+ -]?[01]?", "(?s).{0,6}"]
}

fn build<'a>(
    entries: impl IntoIterator<Item = Entry<'a>>,
    options: &Options,
) -> Result<Built, Error> {
    let mut builder = Builder::new();
    entries.into_iter().try_for_each(|entry| builder.push(entry))?;
    builder.build(options)
}

/// Builds `rows`, and checks that each is at its position and is found by its id.
fn round_trip(rows: &[Row], options: &Options) -> Index<Built> {
    let entries = rows.iter().map(|(name, id, weight)| match weight {
        Some(weight) => Entry::new(name).id(id).weight(*weight),
        None => Entry::new(name).id(id),
    });
    let built = build(entries, options).unwrap();
    let positions = built.positions().to_vec();
    let index = Index::new(built).unwrap();
    let default_weight = rows.iter().any(|row| row.2.is_some()).then_some(0);
    for ((name, id, weight), position) in rows.iter().zip(positions) {
        let record = index.get(position.index()).unwrap();
        assert_eq!((&record.to_string(), &record.id().unwrap().to_string()), (name, id));
        assert_eq!(record.weight(), weight.or(default_weight));
        assert!(index.find_by_id(id.as_str()).any(|found| found.position() == position));
    }
    index
}

proptest! {
    #![proptest_config(seeded::cases(128))]

    #[test]
    fn plain_numbers_are_stored_as_numbers(rows in rows(number()), id_order: bool) {
        let index = round_trip(&rows, &Options::new().id_order(id_order));
        prop_assert_eq!(index.len(), rows.len());
        prop_assert!(index.records().all(|record| matches!(record.id(), Some(Id::Number(_)))));
    }

    #[test]
    fn any_ids_come_back_exactly(rows in rows(number_or_text()), id_order: bool) {
        prop_assert_eq!(round_trip(&rows, &Options::new().id_order(id_order)).len(), rows.len());
    }

    #[test]
    fn unique_drops_only_rows_equal_in_every_column(rows in rows(number_or_text())) {
        let mut distinct: Vec<_> = rows.iter().map(|(a, b, c)| (a, b, c.unwrap_or(0))).collect();
        distinct.sort_unstable();
        distinct.dedup();
        let index = round_trip(&rows, &Options::new().unique(true));
        prop_assert_eq!(index.len(), distinct.len());
        prop_assert_eq!(index.into_inner().repeats_dropped(), rows.len() - distinct.len());
    }
}

#[test]
fn unique_compares_tidied_names_and_points_a_repeat_at_its_twin() {
    for format in LAYOUTS {
        let options = Options::new().format(format).unique(true);
        let built = build(["Green tea", "green tea", " Green  tea"].map(Entry::new), &options);
        let built = built.unwrap();
        assert_eq!(built.positions()[2], built.positions()[0]);
        assert_eq!(Index::new(built).unwrap().len(), 2);
    }
}

#[test]
fn one_id_that_is_not_a_plain_number_makes_all_text() {
    for odd in ["0012", "+7", "-1", "", "18446744073709551616", "AB-123"] {
        let rows = ["5", odd, "6"].map(|id| ("Tea".to_owned(), id.to_owned(), None));
        let index = round_trip(&rows, &Options::new());
        assert_eq!(index.get(0).unwrap().id(), Some(Id::Text("5")), "{odd:?}");
    }
}

#[test]
fn a_column_makes_auto_wide_and_wpv3_an_error() {
    let tea = Entry::new("Tea");
    for (entry, limit) in [(tea.clone().id(1), Wpv3Limit::Ids), (tea.weight(1), Wpv3Limit::Weights)]
    {
        let built = build([entry.clone()], &Options::new()).unwrap();
        assert_eq!((built.layout(), built.wide_reason().unwrap().limit()), (Layout::Wide, &limit));
        let error = build([entry], &Options::new().format(Format::Wpv3)).unwrap_err();
        assert_eq!((error.kind(), error.record()), (&ErrorKind::Wpv3(limit), None));
    }
}

#[test]
fn every_record_has_an_id_or_none_has() {
    let (with, without) = (Entry::new("Tea").id(1), Entry::new("Rice"));
    let missing = build([with.clone(), without.clone()], &Options::new()).unwrap_err();
    assert_eq!((missing.kind(), missing.record()), (&ErrorKind::MissingId, Some(1)));
    let unexpected = build([without, with], &Options::new()).unwrap_err();
    assert_eq!((unexpected.kind(), unexpected.record()), (&ErrorKind::UnexpectedId, Some(1)));
}

#[test]
fn a_refused_record_leaves_the_builder_unchanged() {
    let mut builder = Builder::new();
    builder.push(Entry::new("Tea").id(1)).unwrap();
    let before = builder.build(&Options::new()).unwrap();
    builder.push(Entry::new(" ").id("text").weight(3)).unwrap_err();
    builder.push(Entry::new("No  id").weight(3)).unwrap_err();
    let after = builder.build(&Options::new()).unwrap();
    assert_eq!((after.as_bytes(), after.names_tidied()), (before.as_bytes(), 0));
}
