//! Lists of names, and the check that a file holds one.

use shapedex_reader::Index;
use shapedex_tests::data;
use shapedex_writer::{Built, Error, Format, Options};

pub(crate) const LAYOUTS: [Format; 2] = [Format::Wpv3, Format::Wide];

pub(crate) fn build(names: &[impl AsRef<str>], format: Format) -> Result<Built, Error> {
    shapedex_writer::build(names, &Options::new().format(format))
}

/// Builds `names`, and checks that each comes back from where it was said to go.
#[track_caller]
pub(crate) fn round_trip(names: &[impl AsRef<str>], format: Format) -> Index<Built> {
    let built = build(names, format).unwrap();
    let (positions, layout) = (built.positions().to_vec(), built.layout());
    let index = Index::new(built).unwrap();
    assert_eq!((index.len(), positions.len(), index.layout()), (names.len(), names.len(), layout));

    let mut unclaimed: Vec<_> = index.records().map(|record| Some(record.to_string())).collect();
    for (name, position) in names.iter().zip(positions) {
        assert_eq!(unclaimed[position.index()].take(), Some(tidied(name.as_ref())));
    }
    index
}

/// What the writer promises to make of a name.
fn tidied(name: &str) -> String {
    let pieces = name.trim().split([' ', '\t', '\n', '\x0C', '\r']);
    pieces.filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Names of two to seven words from the sample catalogue. Three thousand need shape fitting.
pub(crate) fn products(count: usize) -> Vec<String> {
    let catalogue = data::lines(&data::bundled("catalogue.txt"));
    let words: Vec<_> = catalogue.iter().flat_map(|name| name.split_whitespace()).collect();
    let mut numbers = scattered();
    let mut name = |len| {
        let chosen = numbers.by_ref().take(len).map(|number| words[number % words.len()]);
        chosen.collect::<Vec<_>>().join(" ")
    };
    (0..count).map(|nth| name(2 + nth % 6)).collect()
}

/// The first small and capital letters of each.
pub(crate) const CYRILLIC_AND_GREEK: [(char, char); 2] = [('а', 'А'), ('α', 'Α')];

/// Swaps each ASCII letter for the one at the same place in another alphabet.
pub(crate) fn transliterated(names: &[String], (small, capital): (char, char)) -> Vec<String> {
    let letter = |latin: char| match latin {
        'a'..='z' => (small..).nth(latin as usize - 'a' as usize).unwrap(),
        'A'..='Z' => (capital..).nth(latin as usize - 'A' as usize).unwrap(),
        other => other,
    };
    names.iter().map(|name| name.chars().map(letter).collect()).collect()
}

/// A fixed sequence of 31-bit numbers with no pattern for the writer to learn.
pub(crate) fn scattered() -> impl Iterator<Item = usize> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(1), next).skip(1).map(|state| (state >> 33) as usize)
}

/// Characters that all differ, none of them white space.
pub(crate) fn distinct_characters(count: usize) -> Vec<char> {
    ('\u{4E00}'..).take(count).collect()
}
