//! One example of each rule of typing.

use shapedex_reader::keyboard::{Dictionary, Fuzzy, Keyboard, SpellingRules};
use shapedex_tests::keyboard::{dictionary, offers, push_all};

use crate::samples::{PINYIN, texts, typed};

fn first(dictionary: &Dictionary<Vec<u8>>, spellings: SpellingRules, keys: &str) -> String {
    let mut keyboard = Keyboard::new(dictionary, spellings);
    push_all(&mut keyboard, keys);
    keyboard.composed().to_string()
        + &keyboard.keys()[offers(&keyboard).first().map_or(0, |it| it.1)..]
}

#[track_caller]
fn gives(dictionary: &Dictionary<Vec<u8>>, spellings: SpellingRules, cases: &[(&str, &str)]) {
    for (keys, text) in cases {
        assert_eq!(first(dictionary, spellings, keys), *text, "{keys}");
    }
}

#[test]
fn the_sentence_comes_first_and_then_the_words_for_leading_parts() {
    let keyboard = typed("womenquzhongguo");
    let expected = [("我们去中国", 15), ("我们", 5), ("我", 2)].map(|it| (it.0.to_owned(), it.1));
    assert_eq!(offers(&keyboard), expected);
    let sentence = keyboard.page::<1>(0)[0];
    assert_eq!(keyboard.code(sentence).to_string(), "wo men qu zhong guo");
    assert!(keyboard.log_prior(sentence).get() < 185);
    assert_eq!(keyboard.log_prior(keyboard.page::<1>(1)[0]).get(), 190);
}

#[test]
fn sentences_can_be_turned_off() {
    let mut keyboard = typed("womenqu");
    keyboard.offer_sentences(false);
    assert_eq!(texts(&keyboard), "我们 我");
}

#[test]
fn short_syllables_separators_and_capitals_work_inside_a_sentence() {
    let cases = [
        ("wmshizgr", "我们是中国人"),
        ("wo'aizhguo", "我爱中国"),
        ("woquzhonggu", "我去中国"),
        ("woquxian", "我去先"),
        ("woquxi'an", "我去西安"),
        ("'wo qu  xi an'", "我去西安"),
        ("NihaoMA", "你好吗"),
    ];
    gives(&PINYIN, SpellingRules::new(), &cases);
}

#[test]
fn a_vowel_is_an_initial_only_beside_a_key_that_is_left_over() {
    assert!(texts(&typed("xaqu")).contains("西安") && !texts(&typed("xiaqu")).contains("西安"));
}

#[test]
fn a_syllable_with_no_vowel_yields_to_initials() {
    assert_eq!(texts(&typed("n")), "你 嗯 尼");
}

#[test]
fn the_sentence_stops_at_keys_that_nothing_spells() {
    gives(
        &PINYIN,
        SpellingRules::new(),
        &[("nihao,ma", "你好,ma"), ("ini", "ini"), ("ni好", "你好")],
    );
}

#[test]
fn v_spells_u_with_an_umlaut_however_the_dictionary_writes_it() {
    gives(
        &PINYIN,
        SpellingRules::new(),
        &[("celve", "策略"), ("celue", "策略"), ("jv", "句"), ("xve", "学")],
    );
    let others =
        dictionary(&[("nve", "虐", 9), ("lü", "绿", 9), ("lu", "路", 99), ("nü ren", "女人", 9)]);
    let cases =
        [("nue", "虐"), ("nve", "虐"), ("lv", "绿"), ("lü", "绿"), ("lu", "路"), ("nvren", "女人")];
    gives(&others, SpellingRules::new(), &cases);
}

#[test]
fn a_table_by_shape_gets_no_rules_of_pinyin() {
    let wubi =
        dictionary(&[("ju", "暗", 99), ("k", "中", 9), ("khlg", "中国", 99), ("'a", "乙", 9)]);
    gives(
        &wubi,
        SpellingRules::new(),
        &[("jv", "暗v"), ("k", "中"), ("kh", "中国"), ("khlg'a", "中国乙")],
    );
}

#[test]
fn kana_are_keys_like_any_other() {
    let kana = dictionary(&[("かい", "会", 50), ("かいしゃ", "会社", 60), ("いん", "員", 40)]);
    gives(&kana, SpellingRules::new(), &[("かいしゃいん", "会社員"), ("かいし", "会社")]);
}

#[test]
fn tone_digits_may_be_left_out() {
    let jyutping = dictionary(&[
        ("nei5 hou2", "你好", 90),
        ("si1", "詩", 50),
        ("si6", "事", 80),
        ("m4 goi1", "唔該", 80),
    ]);
    let cases = [
        ("neihou", "你好"),
        ("nei5hou", "你好"),
        ("si", "事"),
        ("si1", "詩"),
        ("mgoinei5hou2", "唔該你好"),
    ];
    gives(&jyutping, SpellingRules::new(), &cases);
}

#[test]
fn a_keypad_takes_digits_and_letters() {
    let cases =
        [("96636789426", "我们去先"), ("94126", "西安"), ("ni426", "你好"), ("23583", "策略")];
    gives(&PINYIN, SpellingRules::new().keypad(true), &cases);
    assert_eq!(texts(&typed("64426")), "");
}

#[test]
fn each_merged_sound_can_be_turned_on_alone() {
    let pairs = [
        (Fuzzy::Z_ZH, "zu", "zhu"),
        (Fuzzy::C_CH, "cu", "chu"),
        (Fuzzy::S_SH, "su", "shu"),
        (Fuzzy::N_L, "nu", "lu"),
        (Fuzzy::AN_ANG, "ban", "bang"),
        (Fuzzy::EN_ENG, "ben", "beng"),
        (Fuzzy::IN_ING, "bin", "bing"),
    ];
    for (pair, a, b) in pairs {
        for (stored, keys) in [(a, b), (b, a)] {
            let dictionary = dictionary(&[(format!("{stored} ya"), "字", 9)]);
            for (other, ..) in pairs {
                let found =
                    first(&dictionary, SpellingRules::new().fuzzy(other), &format!("{keys}ya"));
                assert_eq!(found == "字", other == pair, "{keys} for {stored} with {other:?}");
            }
        }
    }
}

#[test]
fn an_exact_spelling_stays_ahead_of_a_likelier_fuzzy_one() {
    let mut keyboard = Keyboard::new(&PINYIN, SpellingRules::new().fuzzy(Fuzzy::ALL));
    push_all(&mut keyboard, "si");
    assert_eq!(texts(&keyboard), "四 是");
    gives(
        &PINYIN,
        SpellingRules::new().fuzzy(Fuzzy::ALL),
        &[("wosizongguoreng", "我是中国人"), ("xian", "先")],
    );
}
