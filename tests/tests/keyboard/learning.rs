//! What a keyboard learns, and what it forgets.

use shapedex_reader::keyboard::{Keyboard, Learned, SpellingRules};
use shapedex_tests::keyboard::{dictionary, mend_learned, push_all};

use crate::samples::{PINYIN, choose, commit, learned_by_hand, texts};

fn learning(buffer: &mut [u8]) -> Keyboard<'_> {
    let mut keyboard = Keyboard::new(&PINYIN, SpellingRules::new());
    keyboard.set_learned(Some(Learned::new(buffer).unwrap()));
    keyboard
}

fn enter(keyboard: &mut Keyboard<'_>, keys: &str, choices: &str) {
    push_all(keyboard, keys);
    choices.split_whitespace().for_each(|text| choose(keyboard, text));
    commit(keyboard);
}

fn offered(keyboard: &mut Keyboard<'_>, keys: &str) -> String {
    push_all(keyboard, keys);
    let texts = texts(keyboard);
    keyboard.clear();
    texts
}

#[test]
fn a_chosen_word_comes_first_next_time_and_the_most_used_stays_there() {
    let mut buffer = [0; 256];
    let keyboard = &mut learning(&mut buffer);
    for (choice, expected) in
        [("昊", "昊 好 号"), ("号", "号 昊 好"), ("昊", "昊 号 好"), ("好", "昊 好 号")]
    {
        enter(keyboard, "hao", choice);
        assert_eq!(offered(keyboard, "hao"), expected);
    }
}

#[test]
fn a_new_phrase_is_typed_whole_by_initials_and_inside_a_sentence() {
    let mut buffer = [0; 256];
    let keyboard = &mut learning(&mut buffer);
    assert!(offered(keyboard, "woshizhanghao").starts_with("我是张好 "));
    enter(keyboard, "zhanghao", "张 昊");
    for (keys, first) in
        [("zhanghao", "张昊 "), ("zhh", "张昊 "), ("woshizhanghao", "我是张昊 "), ("hao", "昊 ")]
    {
        assert!(offered(keyboard, keys).starts_with(first), "{keys}");
    }
    // One choice of a rare character does not spoil the sentences that had the common one.
    assert!(offered(keyboard, "haoma").starts_with("好吗 "));
}

#[test]
fn saved_words_serve_a_larger_buffer_and_another_dictionary() {
    let mut buffer = [0; 64];
    let mut keyboard = learning(&mut buffer);
    enter(&mut keyboard, "nihao", "尼");
    let mut saved = keyboard.learned().unwrap().as_bytes().to_vec();
    saved.resize(4096, 0xFF);

    let other = dictionary(&[("ni", "泥", 200), ("hao", "耗", 200)]);
    let mut keyboard = Keyboard::new(&other, SpellingRules::new());
    keyboard.set_learned(Some(Learned::open(&mut saved).unwrap()));
    assert_eq!(offered(&mut keyboard, "nihao"), "尼好 尼 泥");
    assert_eq!(keyboard.set_learned(None).unwrap().len(), 2);
    assert_eq!(offered(&mut keyboard, "nihao"), "泥耗 泥");
}

#[test]
fn the_buffer_follows_the_specification() {
    let mut expected = learned_by_hand().bytes();
    mend_learned(&mut expected);
    let mut buffer = [0; 64];
    let mut keyboard = learning(&mut buffer);
    let rare =
        dictionary(&[("ni", "尼", 0), ("zhang", "张", 0), ("hao", "昊", 0), ("de", "的", 200)]);
    let learned = keyboard.set_learned(None);
    let mut keyboard = Keyboard::new(&rare, SpellingRules::new());
    keyboard.set_learned(learned);
    ["hao", "nizhang", "hao"].into_iter().for_each(|keys| enter(&mut keyboard, keys, ""));
    assert_eq!(keyboard.learned().unwrap().as_bytes(), expected);
}

#[test]
fn a_full_buffer_forgets_the_least_used() {
    // This has room for two of these words.
    let mut buffer = [0; Learned::MIN_BYTES + 20];
    let keyboard = &mut learning(&mut buffer);
    for (keys, choice) in [("hao", "昊"), ("hao", "昊"), ("ni", "尼"), ("guo", "国")] {
        enter(keyboard, keys, choice);
    }
    assert_eq!(
        ["hao", "ni", "guo"].map(|keys| offered(keyboard, keys)),
        ["昊 好 号", "你 尼", "国 过"]
    );
    enter(keyboard, "womenquzhongguo", "");
    assert_eq!(offered(keyboard, "guo"), "国 过", "a sentence that cannot fit pushes nothing out");
}

#[test]
fn counts_that_reach_their_limit_keep_their_order() {
    let mut buffer = [0; 64];
    let keyboard = &mut learning(&mut buffer);
    (0..900).for_each(|round| enter(keyboard, "hao", if round % 3 == 2 { "号" } else { "昊" }));
    assert_eq!(offered(keyboard, "hao"), "昊 号 好");
}

#[test]
fn open_or_new_keeps_sound_words_and_drops_damaged_ones() {
    let mut buffer = learned_by_hand().bytes();
    mend_learned(&mut buffer);
    assert_eq!(Learned::open_or_new(&mut buffer).unwrap().len(), 2);
    buffer[20] ^= 1;
    assert!(Learned::open_or_new(&mut buffer).unwrap().is_empty());
    assert!(Learned::open(&mut buffer).unwrap().is_empty());
}

#[test]
fn a_buffer_too_small_for_its_header_is_refused() {
    assert_eq!(Learned::new(&mut [0; 15]).unwrap_err().needed, Learned::MIN_BYTES);
}
