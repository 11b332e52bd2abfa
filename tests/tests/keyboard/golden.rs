//! Files that 0.3.0 wrote, which every later release must read.

use std::fs;
use std::path::Path;

use shapedex_reader::keyboard::{Dictionary, Keyboard, Learned, SpellingRules};
use shapedex_tests::keyboard::{fields, push_all};

use crate::samples::texts;

fn read(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("golden/keyboard").join(name)).unwrap()
}

#[test]
fn each_dictionary_holds_the_entries_of_its_list() {
    for name in ["pinyin", "irregular"] {
        let entries = fields(&Dictionary::new(read(&format!("{name}.dic"))).unwrap());
        let lines =
            entries.iter().map(|(code, word, prior)| format!("{word}\t{code}\t{prior}\t0\n"));
        assert_eq!(String::from_iter(lines).as_bytes(), read(&format!("{name}.tsv")), "{name}");
    }
}

#[test]
fn the_learned_words_are_still_offered() {
    let (dictionary, mut saved) =
        (Dictionary::new(read("pinyin.dic")).unwrap(), read("learned.bin"));
    let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new());
    keyboard.set_learned(Some(Learned::open(&mut saved).unwrap()));
    push_all(&mut keyboard, "zhanghao");
    assert_eq!((keyboard.learned().unwrap().len(), texts(&keyboard)), (3, "张昊 张".into()));
}
