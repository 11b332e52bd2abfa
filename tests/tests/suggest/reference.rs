//! `suggest` and the word index on real lists.

use shapedex_tests::data;

use crate::files::{LISTED, WIDE, best, open};
use crate::model::{assert_searches_alike, assert_suggests_as_modelled};

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn real_queries_find_what_shoppers_meant() {
    let titles = data::lines(&data::reference("relevance/titles.txt"));
    let index = open(titles.iter().map(String::as_str), &LISTED);
    let queries = data::lines(&data::reference("relevance/queries.tsv"));
    let (mut empty, mut found, mut reciprocal) = (0.0, 0.0, 0.0);
    for (typed, lines) in queries.iter().map(|row| row.split_once('\t').unwrap()) {
        let relevant =
            Vec::from_iter(lines.split(',').map(|n| &*titles[n.parse::<usize>().unwrap() - 1]));
        let best = best(&index, typed, 10);
        empty += f64::from(best.is_empty());
        if let Some(at) =
            best.iter().position(|record| relevant.iter().any(|title| record == title))
        {
            (found, reciprocal) = (found + 1.0, reciprocal + 1.0 / (at + 1) as f64);
        }
    }
    let [empty, found, reciprocal] =
        [empty, found, reciprocal].map(|sum| sum / queries.len() as f64);
    assert!(empty <= 0.01 && found >= 0.73 && reciprocal >= 0.456, "{empty} {found} {reciprocal}");
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_word_index_of_real_products_is_small_and_changes_no_answer() {
    let names = data::lines(&data::reference("corpora/products-es.txt"));
    let [scanned, listed] =
        [WIDE, LISTED].map(|options| open(names.iter().map(String::as_str), &options));
    assert!(listed.as_bytes().len() <= 337_000, "{}", listed.as_bytes().len());
    listed.verify_word_index().unwrap();
    for (number, name) in names.iter().step_by(1_250).enumerate() {
        let typed = String::from_iter(name.chars().take(1 + 4 * number));
        assert_suggests_as_modelled(&listed, &typed);
        assert_searches_alike(&scanned, &listed, &typed);
    }
}
