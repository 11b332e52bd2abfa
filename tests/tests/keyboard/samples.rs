//! The dictionaries that several tests use.

use std::sync::LazyLock;

use shapedex_reader::keyboard::{Dictionary, Keyboard, SpellingRules};
use shapedex_tests::keyboard::{candidates, dictionary, mend, offers, push_all};
use shapedex_tests::tagged::Tagged;

pub(crate) const ENTRIES: &[(&str, &str, i16)] = &[
    ("ai", "爱", 170),
    ("a", "啊", 160),
    ("an", "安", 140),
    ("ce", "测", 100),
    ("ce lue", "策略", 120),
    ("de", "的", 240),
    ("guo", "国", 170),
    ("guo", "过", 180),
    ("guo jia", "国家", 165),
    ("hao", "好", 195),
    ("hao", "号", 150),
    ("hao", "昊", 40),
    ("ju", "句", 140),
    ("lv", "绿", 130),
    ("ma", "吗", 180),
    ("men", "门", 150),
    ("meng", "梦", 140),
    ("n", "嗯", 150),
    ("ni", "你", 210),
    ("ni", "尼", 120),
    ("ni hao", "你好", 160),
    ("qu", "去", 190),
    ("ren", "人", 200),
    ("shi", "是", 220),
    ("si", "四", 150),
    ("wo", "我", 220),
    ("wo men", "我们", 190),
    ("xi", "西", 140),
    ("xi an", "西安", 130),
    ("xian", "先", 170),
    ("xiang", "想", 190),
    ("xue", "学", 160),
    ("zhang", "张", 160),
    ("zhong", "中", 190),
    ("zhong guo", "中国", 185),
    ("zhong guo dui", "中国队", 110),
    ("zhong guo ren", "中国人", 140),
];

pub(crate) static PINYIN: LazyLock<Dictionary<Vec<u8>>> = LazyLock::new(|| dictionary(ENTRIES));

/// [`ENTRIES`] as a table for `shapedex idf build`.
pub(crate) fn table() -> String {
    let count = |prior: i16| (f64::from(prior) / 16.0).exp_m1().round();
    ENTRIES
        .iter()
        .map(|(code, word, prior)| format!("{word}\t{code}\t{}\n", count(*prior)))
        .collect()
}

pub(crate) fn typed(keys: &str) -> Keyboard<'static> {
    let mut keyboard = Keyboard::new(&PINYIN, SpellingRules::new());
    push_all(&mut keyboard, keys);
    keyboard
}

/// The text of every candidate, between spaces.
pub(crate) fn texts(keyboard: &Keyboard<'_>) -> String {
    Vec::from_iter(offers(keyboard).into_iter().map(|offer| offer.0)).join(" ")
}

#[track_caller]
pub(crate) fn choose(keyboard: &mut Keyboard<'_>, text: &str) {
    let found = candidates(keyboard).into_iter().find(|it| keyboard.text(*it).to_string() == text);
    keyboard.choose(found.unwrap_or_else(|| panic!("no {text} in {}", texts(keyboard)))).unwrap();
}

pub(crate) fn commit(keyboard: &mut Keyboard<'_>) -> String {
    let mut text = String::new();
    keyboard.commit(&mut text).unwrap();
    text
}

pub(crate) const BY_HAND: [(&str, &str, i16); 4] =
    [("guo", "国", 100), ("zhong", "中", 110), ("zhong", "种", 90), ("zhong guo", "中国", 105)];

pub(crate) fn numbers(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

/// A blocked column of one block.
pub(crate) fn column(base: u8, width: u8, bits: u32) -> Vec<u8> {
    let mut block = bits.to_le_bytes().to_vec();
    block.resize(4 * usize::from(width), 0);
    [vec![0, 0, 0, base, 0, 0, width, 0, 0], block].concat()
}

/// The file of [`BY_HAND`], from the specification.
pub(crate) fn by_hand() -> Tagged {
    Tagged::new()
        .field("magic", b"SDXK")
        .field("version", [1])
        .field("engine", [4])
        .field("flags", [0])
        .field("depth", [2])
        .field("highest prior", [110, 0])
        .field("prior step", [1, 0])
        .field("least cost", [15, 0])
        .field("words", numbers(&[4]))
        .field("syllable bytes", numbers(&[8]))
        .field("piece bytes", numbers(&[9]))
        .field("level 1", numbers(&[0, 0, 0]))
        .field("level 2", numbers(&[2, 3, 0]))
        .field("totals", numbers(&[3, 4, 2]))
        .field("syllable starts", [0x30, 0x08]) // 0, 3, 8
        .field("syllables", "guozhong")
        .field("labels", [0])
        .field("first children", column(2, 1, 0b1100)) // 2, 2, 3, 3
        .field("first entries", column(0, 3, 0o4310)) // 0, 1, 3, 4
        .field("priors", [10, 0, 20, 5])
        .field("piece starts", column(0, 4, 0x9630)) // 0, 3, 6, 9
        .field("pieces", "国中种")
        .field("piece numbers", column(0, 0, 0)) // 0, 0
        .field("checksum", [0; 4])
}

pub(crate) fn sealed(file: &Tagged) -> Vec<u8> {
    let mut bytes = file.bytes();
    mend(&mut bytes);
    bytes
}

/// Two learned words, from the specification. The checksum is still to be set.
pub(crate) fn learned_by_hand() -> Tagged {
    Tagged::new()
        .field("magic", b"SDXL")
        .field("checksum", [0; 4])
        .field("version", [1, 0, 0, 0])
        .field("record bytes", numbers(&[28]))
        .field("first", [2, 160, 3, 3])
        .field("first code", "hao")
        .field("first text", "昊")
        .field("second", [1, 160, 8, 6])
        .field("second code", "ni zhang")
        .field("second text", "尼张")
}
