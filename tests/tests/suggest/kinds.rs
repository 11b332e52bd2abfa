//! What `suggest` forgives and what it prefers, a kind at a time.

use shapedex_reader::suggest::Query;
use shapedex_writer::Entry;

use crate::files::{LISTED, WIDE, best, each_kind, open};

/// Asserts that `typed` gives just the `expected` names, in that order, in every file.
#[track_caller]
fn assert_entries(typed: &str, entries: &[Entry<'_>], expected: &[&str]) {
    for index in each_kind(&Vec::from_iter(entries.iter().rev().cloned())) {
        assert_eq!(best(&index, typed, 20), expected, "{typed:?} in {index:?}");
    }
}

#[track_caller]
fn assert_suggests(typed: &str, expected: &[&str], others: &[&str]) {
    assert_entries(
        typed,
        &Vec::from_iter([expected, others].concat().into_iter().map(Entry::new)),
        expected,
    );
}

#[track_caller]
fn assert_weighted(typed: &str, expected: &[(&str, u32)]) {
    let entries =
        Vec::from_iter(expected.iter().map(|&(name, weight)| Entry::new(name).weight(weight)));
    assert_entries(typed, &entries, &Vec::from_iter(expected.iter().map(|entry| entry.0)));
}

#[test]
fn words_may_be_joined_or_split() {
    assert_suggests("icecream", &["Ice-cream, tub", "Ice cream", "Cream ice"], &["Ice tea"]);
    assert_suggests("icecr", &["Ice cream cone", "Ice tea"], &[]);
    assert_suggests("note book", &["Notebook, ruled, A5", "Book"], &[]);
    assert_suggests("led", &["L.E.D. strip"], &["L shaped E desk D"]);
}

#[test]
fn apostrophes_may_be_left_out_or_added() {
    assert_suggests("dangelos", &["D’Angelo's pizza"], &["D sauce"]);
    assert_suggests("kid's", &["Kids bike", "Kid gloves"], &[]);
}

#[test]
fn letters_and_digits_are_words_of_their_own() {
    assert_suggests("330ml", &["Cola 330 ml can", "330 g", "5ml"], &["33 cl"]);
    assert_suggests("rtx 4070", &["RTX4070 card", "RTX-4080"], &[]);
}

#[test]
fn either_decimal_mark_will_do_and_numbers_get_no_edits() {
    assert_suggests("2.5 kg", &["Flour, sack of 2,5 kg", "5 x 2 kg", "25 kg"], &[]);
    assert_suggests("12345 ", &["12345", "123456"], &["12346", "1234"]);
    assert_weighted("1/2 pipe", &[("Pipe 1/2", 1), ("Pipe 2 x 1", 900)]);
}

#[test]
fn plural_endings_go_both_ways() {
    assert_suggests("cherries ", &["Cherries, dried", "Cherry", "Cherrywood"], &[]);
    assert_suggests("nuez moscada", &["Nueces"], &["Nube"]);
    assert_suggests("fox ", &["Red foxes", "Foxy"], &[]);
}

#[test]
fn umlauts_may_be_spelled_out_on_either_side() {
    assert_suggests("oel", &["Öl", "Ol"], &[]);
    assert_suggests("müller ", &["Müller Milch", "Mueller Milch", "Miller"], &[]);
    assert_suggests("baer", &["Ba\u{308}r"], &[]);
}

#[test]
fn longer_words_are_forgiven_more_typos() {
    assert_suggests("tae ", &["Tea"], &["Eta"]);
    assert_suggests("tz ", &[], &["Te"]);
    assert_suggests("sisors", &["Scissors"], &[]);
    assert_suggests("red sisors", &["Red pen", "Red scissors"], &[]);
    assert_suggests("mlik", &["Milk"], &["Mile", "Slik"]);
    assert_suggests("xanana", &["Banana"], &[]);
    assert_suggests("avocdoo ", &["Avocado"], &[]);
    assert_suggests("evocadu ", &[], &["Avocado"]);
    assert_suggests("strwb", &["Strawberry"], &[]);
    assert_suggests("малако ", &["Малеко", "Молоко"], &["Колоко"]);
}

#[test]
fn a_word_may_differ_in_its_ending() {
    assert_suggests("wooden ", &["Wooden spoon", "Wood glue"], &["Wool"]);
}

#[test]
fn a_word_that_matches_nothing_is_forgiven_but_not_all_of_them() {
    assert_suggests("best qqq coffee", &["Coffee"], &["Tea"]);
    assert_suggests("qqq zzz", &[], &["Coffee", "Tea"]);
}

#[test]
fn parts_of_an_unspaced_word_may_come_in_any_order() {
    assert_suggests("緑茶アイス", &["緑茶アイス", "あいす緑茶", "緑茶"], &["紅茶"]);
    assert_suggests("茶", &["茶", "緑茶", "茶碗"], &["米"]);
    assert_suggests("か", &["かき"], &["がき"]);
}

#[test]
fn korean_is_found_at_every_key() {
    for typed in ["ㄷ", "다", "달", "닭", "달갸", "달걀"] {
        assert_suggests(typed, &["달걀"], &["우유"]);
    }
}

#[test]
fn a_typed_accent_or_symbol_comes_first() {
    assert_suggests("peña", &["PEÑA del Águila", "Pena"], &[]);
    assert_suggests("peña", &["Pen\u{303}a del mar", "Pena de niño"], &[]);
    assert_suggests("phở", &["Phở bò tái", "Phố"], &[]);
    assert_suggests("f#", &["F# in action", "F"], &[]);
    assert_suggests("pena", &["Peña", "Pena alta"], &[]);
}

#[test]
fn weight_counts_after_the_match_and_before_whole_words() {
    assert_weighted("ber", &[("Berlin", 900), ("Ber", 1), ("Ber river", 80), ("Bern", 70)]);
    assert_weighted("bern ", &[("Bern", 1), ("Bern West", 2), ("Bernau", 900), ("Born", 9_000)]);
    assert_weighted("red wine", &[("Wine, red", 2), ("Red wine, dry", 1), ("Wine", 900)]);
}

#[test]
fn whole_words_then_order_then_short_names_come_first() {
    assert_suggests("oat bar", &["Oat bar", "Oat bar mix", "Bar of oat", "Oat barley"], &[]);
}

#[test]
fn one_word_of_a_name_counts_for_one_of_the_query() {
    assert_weighted("4 x 4", &[("Post 4 x 4", 1), ("Post 2 x 4", 900)]);
}

#[test]
fn a_name_repeats_only_under_another_id_and_keeps_its_highest_weight() {
    let entries = [(1, 5), (1, 9), (2, 7), (1, 9)]
        .map(|(id, weight)| Entry::new("Tea").id(id).weight(weight));
    for index in each_kind(&entries) {
        let found = best(&index, "tea", 3).into_iter().map(|r| (r.position().get(), r.weight()));
        assert_eq!(Vec::from_iter(found), [(1, Some(9)), (2, Some(7))]);
    }
}

#[test]
fn a_query_with_no_word_gives_the_heaviest_names_that_have_its_symbol() {
    assert_weighted(" ", &[("Tea", 9), ("Oil", 5), ("Brown rice", 5)]);
    assert_suggests("%", &["Cocoa 70%"], &["Cocoa"]);
}

#[test]
fn an_empty_query_goes_by_weight_even_if_a_name_has_no_letters() {
    let names = Vec::from_iter((0..300).map(|number| format!("item {number}")));
    let heavier = (2..).zip(&names).map(|(weight, name)| Entry::new(name.as_str()).weight(weight));
    let entries = Vec::from_iter(heavier.chain([Entry::new("%%").weight(1)]));
    for index in each_kind(&entries) {
        assert_eq!(best(&index, "", 2), ["item 299", "item 298"]);
    }
}

#[test]
fn poor_matches_are_found_when_the_many_good_ones_are_repeats() {
    let names = [["green tea"; 200].as_slice(), &["grean leaf", "tean"]].concat();
    for index in each_kind(&Vec::from_iter(names.into_iter().map(Entry::new))) {
        assert_eq!(best(&index, "green tea ", 3), ["green tea", "grean leaf", "tean"]);
    }
}

#[test]
fn a_query_beyond_the_limits_is_cut_and_still_finds() {
    for typed in
        ["tea ".repeat(17), "tea ".to_owned() + &"é".repeat(9_000), "-".repeat(200) + "tea"]
    {
        assert!(Query::new(&typed).is_cut());
        assert_suggests(&typed, &["Tea"], &["Oil"]);
    }
    assert!(!Query::new(&"tea ".repeat(16)).is_cut() && !Query::new(&"é".repeat(64)).is_cut());
}

#[test]
fn a_name_that_the_query_begins_word_for_word_does_not_drop() {
    assert_weighted("sea s", &[("Sea salt", 1), ("Seas", 900), ("Sea", 800)]);
}

#[test]
fn among_equals_a_name_that_starts_with_the_query_comes_first() {
    assert_suggests("ter", &["Terminal emulator", "X term"], &[]);
    assert_weighted("ter", &[("X term", 2), ("Terminal emulator", 1)]);
}

#[test]
fn an_equal_name_yields_to_a_far_heavier_one_until_the_word_is_finished() {
    assert_weighted("rom", &[("Rome", 2_000_000), ("Rom", 900), ("Roman", 50_000)]);
    assert_weighted("rom ", &[("Rom", 900), ("Rome", 2_000_000)]);
}

#[test]
fn a_typo_in_a_whole_word_comes_before_one_in_a_prefix() {
    assert_weighted("printr", &[("Printer", 1), ("Printing paper", 900)]);
}

#[test]
fn camel_case_is_found_from_each_inner_capital() {
    assert_suggests("office", &["LibreOffice"], &["Backoffice", "BACKOFFICE"]);
    assert_suggests("parser", &["XMLParser"], &[]);
    assert_suggests("iPhone", &["iphone"], &["Pho"]);
}

#[test]
fn a_long_word_may_join_many() {
    assert_suggests("lordoftherings", &["The Lord of the Rings", "Rings, the Lord of"], &[]);
    assert_suggests("outofstoc", &["Out of stock"], &["Stock of out"]);
}

#[test]
fn digits_match_however_they_are_grouped() {
    assert_suggests("0612345678", &["06 12 34 56 78"], &["78 56 34 12 06"]);
    assert_suggests("0207 946 0321", &["020 7946 0321", "0207 1"], &[]);
    assert_suggests("1,500 w", &["1500 W", "500 W"], &[]);
    assert_suggests("track 7 ", &["Track 07", "Track 1.07"], &[]);
    assert_suggests("0042", &["No. 42"], &[]);
}

#[test]
fn a_minus_sign_and_a_fraction_sign_count() {
    assert_suggests("-18", &["Frozen at −18", "A-18", "Age 18"], &[]);
    assert_suggests("3/4", &["Bolt 1¾ in", "4 x 3"], &[]);
    assert_suggests("⅜", &["Drill 3/8", "8 x 3"], &[]);
}

#[test]
fn a_word_of_the_name_is_found_inside_a_longer_one() {
    assert_suggests("evlerimizden", &[], &["ev"]);
    assert_suggests("kinderbettdecke", &["Decke", "Kinder", "Bett"], &["Ecken"]);
}

#[test]
fn other_spellings_are_found_both_ways() {
    for (one, other) in [
        ("مدرسة", "المدرسة"),
        ("गंगा", "गङ्गा"),
        ("Ålesund", "Aalesund"),
        ("四ッ谷", "四ツ谷"),
        ("chat", "𝕔𝕙𝕒𝕥"),
    ] {
        for (typed, name) in [(one, other), (other, one)] {
            let query = Query::new(typed);
            for index in each_kind(&[name.into()]) {
                assert_eq!(index.suggest(&query).min_score(90).top::<1>()[..], [name], "{typed}");
            }
        }
    }
    assert_suggests("khoẻ", &["Khỏe mạnh", "Khóe", "Khoe mẽ"], &[]);
}

#[test]
fn an_emoji_sequence_is_matched_whole() {
    assert_suggests("🇫🇷", &["Brie 🇫🇷"], &["🇫🇮 Rye", "🇦🇫🇷🇸"]);
    assert_suggests("👍", &["Agreed 👍", "Ok 👍🏽"], &[]);
    assert_suggests("👍🏽", &["Ok 👍🏽"], &["👍", "👍🏿"]);
}

#[test]
fn infixes_are_found_only_in_a_file_that_was_built_with_them() {
    for options in [WIDE, LISTED] {
        let names = ["Handball", "Ball pump", "Bell", "EAN 4001234"];
        let [plain, infixed] =
            [false, true].map(|infix| open(names, &options.clone().infix(infix)));
        assert_eq!(best(&plain, "ball", 9), ["Ball pump", "Bell"]);
        assert_eq!(best(&infixed, "ball", 9), ["Ball pump", "Handball", "Bell"]);
        assert_eq!(best(&infixed, "1234", 9), ["EAN 4001234"]);
        assert!(Query::new("dbal").ranges(best(&infixed, "dbal", 1)[0]).eq(std::iter::once(3..7)));
    }
}

#[test]
fn keypad_digits_stand_for_letters_and_for_themselves() {
    for index in each_kind(&["Anna Berg", "Bob", "Flat 2662", "Unit 101"].map(Entry::new)) {
        let found = |keys| index.suggest(&Query::keypad(keys)).top::<5>();
        assert_eq!(found("2662")[..], ["Anna Berg", "Flat 2662"]);
        assert_eq!(found("2374026")[..1], ["Anna Berg"]);
        assert_eq!(found("101")[..], ["Unit 101"]);
    }
}

#[test]
fn the_loosest_rules_are_for_queries_of_up_to_three_words() {
    assert_suggests("q r xanana", &["Banana"], &[]);
    assert_suggests("p q r xanana", &[], &["Banana"]);
    assert_suggests("p q r bxnana", &["Banana"], &[]);
}
