//! What each mode promises, case by case.

use shapedex_reader::Index;
use shapedex_reader::search::{Mode, Query, QueryError, Searcher};

use crate::paths::{MODES, both_layouts, search_each};

#[track_caller]
fn check(mode: Mode, query: &str, found: &[&str], not_found: &[&str]) {
    let mut expected = found.to_vec();
    expected.sort_unstable();
    for index in both_layouts(&[found, not_found].concat()) {
        search_each(&index, [Query::new(query, mode).unwrap()], |_, records| {
            let mut names: Vec<_> = records.iter().map(ToString::to_string).collect();
            names.sort_unstable();
            assert_eq!(names, expected, "{query:?}");
        });
    }
}

#[test]
fn words_begin_words_in_any_order() {
    check(Mode::Words, "tin vino", &["Vino tinto", "Tinto (vino)"], &["Vino", "Latino vino"]);
}

#[test]
fn words_split_at_anything_but_letters_and_digits() {
    check(Mode::Words, "coca-cola", &["Coca Cola", "cola/coca", "coca\0cola"], &["Cocacola"]);
    check(Mode::Words, "500", &["Agua 500ml", "1.500"], &["1500"]);
}

#[test]
fn a_word_may_start_anywhere_in_a_script_without_spaces() {
    check(Mode::Words, "タワー", &["東京タワー"], &["タワ"]);
    check(Mode::Words, "usb", &["高速USBケーブル"], &["ausb"]);
    check(Mode::Words, "เขียว", &["ชาเขียว"], &["ชา"]);
}

#[test]
fn a_plain_kana_does_not_match_the_voiced_one() {
    check(Mode::Contains, "すいか", &["すいか"], &["すいが", "すいか\u{3099}"]);
}

#[test]
fn a_query_of_symbols_is_looked_for_anywhere() {
    check(Mode::Words, " % ", &["Cacao 70%"], &["Cacao"]);
}

#[test]
fn an_empty_query_matches_everything_but_exactly_nothing() {
    for mode in [Mode::Words, Mode::Contains, Mode::Prefix, Mode::Fuzzy] {
        check(mode, "", &["a", "b c"], &[]);
    }
    check(Mode::Exact, "", &[], &["a"]);
}

#[test]
fn case_accents_width_and_composition_are_ignored() {
    let pairs = [
        ("guenon", "Guénon"),
        ("GUÉNON", "Gue\u{301}non"),
        ("lodz", "Łódź"),
        ("strasse", "Straße"),
        ("οδος", "ΟΔΟΣ"),
        ("елка", "Ёлка"),
        ("duong pho", "Đường phở"),
        ("usb", "ＵＳＢ"),
    ];
    for (query, name) in pairs {
        for mode in [Mode::Words, Mode::Contains, Mode::Fuzzy] {
            check(mode, query, &[name], &["other"]);
        }
    }
}

#[test]
fn contains_crosses_words_in_order() {
    check(Mode::Contains, "no tin", &["Vino tinto"], &["Tinto vino", "Vino-tinto"]);
}

#[test]
fn prefix_and_exact_go_byte_for_byte() {
    check(Mode::Prefix, "Café", &["Café", "Café solo"], &["café", "Cafe", "Un Café", "Caf"]);
    check(Mode::Exact, "Café", &["Café", "Café"], &["Café solo", "Cafe\u{301}", "Caf"]);
}

#[test]
fn fuzzy_forgives_one_edit_of_each_kind() {
    for query in ["hcocolate", "chocoalte", "chocolte", "choccolate", "chocolqte", "xhocolate"] {
        check(Mode::Fuzzy, query, &["Tarta de chocolate"], &["Choco late", "Pchpchocolate"]);
    }
    check(Mode::Fuzzy, "hcocolte", &[], &["chocolate"]);
}

#[test]
fn fuzzy_counts_characters_and_not_bytes() {
    check(Mode::Fuzzy, "чаи", &["чай"], &["час"]);
    check(Mode::Fuzzy, "сахр", &["сахар"], &["сыр"]);
    check(Mode::Fuzzy, "がぎぐ", &["がぎぐ"], &["がさぐ"]);
    check(Mode::Fuzzy, "がぎぐげ", &["がさぐげ"], &["がささげ"]);
    check(Mode::Fuzzy, "대한민국", &["대학민국", "대서민국"], &["대서양국"]);
}

#[test]
fn a_query_may_reach_each_limit_but_not_pass_it() {
    let words = "a ".repeat(Query::MAX_WORDS);
    check(Mode::Words, &words, &["a"], &["b"]);
    assert_eq!(Query::new(&(words + "a"), Mode::Fuzzy).unwrap_err(), QueryError::TooManyWords);

    let longest = "ab ".repeat(Query::MAX_FOLDED_LEN / 3);
    check(Mode::Contains, &longest, &[&format!("{longest}c")], &[longest.trim()]);
    assert_eq!(Query::new(&(longest + "c"), Mode::Contains).unwrap_err(), QueryError::TooLong);
}

#[test]
fn any_128_bytes_fit() {
    for c in '\0'..='\u{FFFF}' {
        assert!(
            Query::new(&c.to_string().repeat(128 / c.len_utf8()), Mode::Contains).is_ok(),
            "{c:?}"
        );
    }
}

#[test]
fn a_literal_query_has_no_limit() {
    let name = "ab cd ".repeat(200) + "e";
    check(Mode::Exact, &name, &[&name], &[&name[..600 - 1]]);
}

#[test]
fn an_empty_index_finds_nothing() {
    for index in both_layouts(&[""; 0]) {
        let queries = ["", "abcd"]
            .into_iter()
            .flat_map(|text| MODES.map(|mode| Query::new(text, mode).unwrap()));
        search_each(&index, queries, |_, found| assert!(found.is_empty()));
    }
}

#[test]
fn a_searcher_says_how_much_memory_it_needs() {
    let built = shapedex_writer::build(["a"], &Default::default()).unwrap();
    let index = Index::new(built.as_bytes()).unwrap();
    let needed = Searcher::memory_len(&index);
    assert_eq!(Searcher::new(&index, &mut vec![0; needed - 1]).unwrap_err().needed, needed);
}
