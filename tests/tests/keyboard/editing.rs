//! What each call does to the state of a keyboard.

use std::fmt::{self, Write};

use shapedex_reader::heapless;
use shapedex_reader::keyboard::{Candidate, Dictionary, Keyboard, Learned, SpellingRules};
use shapedex_tests::allocations::{Counting, count};
use shapedex_tests::keyboard::{dictionary, push_all};

use crate::samples::{PINYIN, choose, commit, texts, typed};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn screen(keyboard: &Keyboard<'_>) -> String {
    format!("{}{}", keyboard.chosen(), keyboard.keys())
}

#[test]
fn a_choice_for_a_leading_part_leaves_the_rest() {
    let mut keyboard = typed("ni'haoma");
    choose(&mut keyboard, "尼");
    assert_eq!((screen(&keyboard), texts(&keyboard)), ("尼haoma".into(), "好吗 好 号 昊".into()));
    choose(&mut keyboard, "号");
    push_all(&mut keyboard, "de");
    assert_eq!(commit(&mut keyboard), "尼号吗的");
    assert!(keyboard.is_empty());
}

#[test]
fn backspace_takes_back_a_key_and_then_the_choice_that_held_it() {
    let mut keyboard = typed("nih好");
    choose(&mut keyboard, "尼");
    for expected in ["尼h", "尼", "n", ""] {
        assert!(keyboard.backspace());
        assert_eq!(screen(&keyboard), expected);
    }
    assert!(!keyboard.backspace());
}

#[test]
fn a_choice_is_undone_a_word_at_a_time() {
    let mut keyboard = typed("womenqu");
    choose(&mut keyboard, "我们去");
    for expected in ["我们qu", "womenqu"] {
        assert!(keyboard.undo_choice());
        assert_eq!(screen(&keyboard), expected);
    }
    assert!(!keyboard.undo_choice());
}

#[test]
fn a_key_too_many_is_refused_and_changes_nothing() {
    let mut keyboard = typed(&("wo".repeat(31) + "a"));
    assert!(
        keyboard.push('é').is_err() && keyboard.push('a').is_ok() && keyboard.push('a').is_err()
    );
    assert_eq!(commit(&mut keyboard), "我".repeat(31) + "啊啊");
}

#[test]
fn a_stale_candidate_has_no_text_and_is_refused() {
    let mut keyboard = typed("ni");
    let stale = keyboard.page::<1>(0)[0];
    push_all(&mut keyboard, "hao");
    for candidate in [stale, Candidate::default()] {
        assert!(
            keyboard.text(candidate).to_string().is_empty() && keyboard.choose(candidate).is_err()
        );
    }
    assert_eq!(screen(&keyboard), "nihao");
}

#[test]
fn a_commit_loses_nothing() {
    let mut keyboard = typed("nihao,ma");
    assert_eq!(keyboard.commit(&mut heapless::String::<5>::new()), Err(fmt::Error));
    assert_eq!(screen(&keyboard), "nihao,ma");
    assert_eq!((commit(&mut keyboard), keyboard.keys()), ("你好".into(), ",ma"));
}

#[test]
fn longer_phrases_continue_a_commit() {
    let mut keyboard = typed("woaizhongguo");
    commit(&mut keyboard);
    assert_eq!(texts(&keyboard), "人 队 家");
    choose(&mut keyboard, "队");
    assert!(keyboard.backspace());
    choose(&mut keyboard, "人");
    assert_eq!(commit(&mut keyboard), "人");

    push_all(&mut keyboard, "zhong");
    commit(&mut keyboard);
    assert_eq!(texts(&keyboard), "国 国人 国队");
    choose(&mut keyboard, "国");
    commit(&mut keyboard);
    assert_eq!(texts(&keyboard), "人 队 家");
    assert!(!keyboard.backspace());
    assert_eq!(texts(&keyboard), "");
}

#[test]
fn continuations_go_by_text_in_a_table_by_shape() {
    let wubi = dictionary(&[("khlg", "中国", 99), ("klww", "中国人", 50), ("k", "中", 120)]);
    let mut keyboard = Keyboard::new(&wubi, SpellingRules::new());
    push_all(&mut keyboard, "khlg");
    commit(&mut keyboard);
    assert_eq!(texts(&keyboard), "人");
}

#[test]
fn nothing_allocates() {
    let file = PINYIN.as_bytes();
    let allocations = count(|| {
        let (dictionary, mut buffer) = (Dictionary::new(file).unwrap(), [0; 64]);
        let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new());
        let mut text = heapless::String::<64>::new();
        keyboard.set_learned(Learned::new(&mut buffer).ok());
        push_all(&mut keyboard, "nihaozg");
        keyboard.choose(keyboard.page::<1>(2)[0]).unwrap();
        keyboard.commit(&mut text).unwrap();
        write!(text, "{}", keyboard.text(keyboard.page::<9>(0)[0])).unwrap();
        assert_eq!(text, "你好中国人");
    });
    assert_eq!(allocations, 0);
}
