//! Size and accuracy with real dictionaries, from the Debian packages that `.ci/install` installs.

use std::collections::HashSet;

use shapedex_reader::keyboard::{Dictionary, Fuzzy, Keyboard, SpellingRules};
use shapedex_tests::command::Folder;
use shapedex_tests::data::{lines, reference};
use shapedex_tests::keyboard::{fields, push_all};

use crate::samples::{commit, texts};

fn build(name: &str, flags: &str) -> Dictionary<Vec<u8>> {
    let folder = Folder::new();
    let source = format!("/usr/share/rime-data/{name}.dict.yaml");
    folder.run(&format!("idf build {source} --format compact {flags} -o out")).succeeds();
    Dictionary::new(folder.read("out")).unwrap()
}

fn typed<'a>(
    dictionary: &'a Dictionary<Vec<u8>>,
    spellings: SpellingRules,
    keys: &str,
) -> Keyboard<'a> {
    let mut keyboard = Keyboard::new(dictionary, spellings);
    push_all(&mut keyboard, keys);
    keyboard
}

fn edit_distance(found: &str, wanted: &str) -> usize {
    let mut row = Vec::from_iter(0..=wanted.chars().count());
    for (line, a) in found.chars().enumerate() {
        let above = std::mem::replace(&mut row, vec![line + 1]);
        for (at, b) in wanted.chars().enumerate() {
            row.push((above[at] + usize::from(a != b)).min(above[at + 1] + 1).min(row[at] + 1));
        }
    }
    row[row.len() - 1]
}

/// The percentage of characters that the best sentences have right.
fn accuracy(dictionary: &Dictionary<Vec<u8>>, keypad: bool, fuzzy: Fuzzy) -> f64 {
    let digit = |key: u8| b"22233344455566677778889999"[usize::from(key - b'a')];
    let (mut wrong, mut all) = (0, 0);
    for line in lines(&reference("fixtures/idf/sentences.tsv")) {
        let columns = Vec::from_iter(line.split('\t'));
        let keys = columns[0].bytes().map(|key| char::from(if keypad { digit(key) } else { key }));
        let spellings = SpellingRules::new().keypad(keypad).fuzzy(fuzzy);
        let found = commit(&mut typed(dictionary, spellings, &String::from_iter(keys)));
        wrong += edit_distance(&found, columns[1]);
        all += columns[1].chars().count();
    }
    100.0 - 100.0 * wrong as f64 / all as f64
}

#[test]
#[ignore = "needs Debian's rime-data-pinyin-simp"]
fn pinyin_simp_fits_400_kb_and_answers() {
    let whole = build("pinyin_simp", "");
    assert!(whole.len() == 65_123 && whole.as_bytes().len() <= 400_000);
    for (keys, text) in
        [("celve", "策略"), ("Nihao", "你好"), ("wmshizgr", "我们是中国人"), ("n", "你")]
    {
        assert_eq!(commit(&mut typed(&whole, SpellingRules::new(), keys)), text);
    }
    let mut keyboard = typed(&whole, SpellingRules::new(), "zhongguo");
    commit(&mut keyboard);
    assert!(texts(&keyboard).starts_with("人 "));
}

#[test]
#[ignore = "needs Debian's rime-data-pinyin-simp"]
fn pinyin_simp_keeps_the_common_characters_in_128_kib() {
    let small = build("pinyin_simp", "--max-bytes 128KiB");
    let words = HashSet::<_>::from_iter(fields(&small).into_iter().map(|entry| entry.1));
    // Level 1 of GB 2312, which the command decodes as it reads this table.
    let codes =
        (0xB0A1..=0xD7F9_u16).map(u16::to_be_bytes).filter(|[_, low]| (0xA1..=0xFE).contains(low));
    let folder = Folder::with(
        "common",
        Vec::from_iter(codes.flat_map(|[high, low]| [high, low, b'\t', b'a', b'\n'])),
    );
    folder.run("idf build common --encoding GBK --format compact -o out").succeeds();
    let common = fields(&Dictionary::new(folder.read("out")).unwrap());
    let kept = common.iter().filter(|entry| words.contains(&entry.1)).count();
    assert!(small.as_bytes().len() <= 128 << 10 && common.len() == 3755 && kept >= 3730, "{kept}");
}

#[test]
#[ignore = "needs Debian's rime-data-pinyin-simp and the reference data"]
fn sentences_are_accurate() {
    let (whole, small) = (build("pinyin_simp", ""), build("pinyin_simp", "--max-bytes 128KiB"));
    let cases = [
        (&whole, false, Fuzzy::NONE, 81.0),
        (&whole, true, Fuzzy::NONE, 67.5),
        (&whole, false, Fuzzy::ALL, 79.5),
        (&small, false, Fuzzy::NONE, 76.0),
    ];
    for (dictionary, keypad, fuzzy, least) in cases {
        let found = accuracy(dictionary, keypad, fuzzy);
        println!("{found:.1}% with {} entries, keypad {keypad}, {fuzzy:?}", dictionary.len());
        assert!(found >= least, "{found} is below {least}");
    }
}

#[test]
#[ignore = "needs Debian's rime-data-wubi"]
fn wubi_types_by_shape() {
    let wubi = build("wubi86", "");
    for (keys, text) in [("khlg", "中国"), ("r", "的"), ("q j khlg w", "我是中国人")] {
        assert_eq!(commit(&mut typed(&wubi, SpellingRules::new(), keys)), text);
    }
}
