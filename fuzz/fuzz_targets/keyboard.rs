//! Opens any bytes as a compact dictionary and as learned words, and types with each. The same
//! bytes are also read as lines of `code<TAB>word`, which must come back from the writer, and the
//! last line is typed as keys.

#![no_main]

use std::collections::BTreeSet;
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::corpus;
use shapedex_reader::keyboard::{Dictionary, Fuzzy, Keyboard, Learned, SpellingRules};
use shapedex_tests::keyboard::{
    exercise, fields, mend, mend_learned, open_and_use, open_and_use_learned,
};
use shapedex_writer::keyboard::{Builder, LogPrior, Options};

const TABLES: [&str; 4] = [
    "guo\t国\nzhong\t中\nzhong\t种\nzhong guo\t中国\nxi an\t西安\nxian\t先\nZhongguoxi'anzg",
    "",
    "nei5 hou2\t你好\nlü\t绿\nlue\t略\nng\t嗯\nin\t因\na b c\tx\nneihoulvelv46464",
    "'a\t乙\nかい\t会\nかいしゃ\t会社\nかいし'a",
];

static PINYIN: LazyLock<Dictionary<Vec<u8>>> = LazyLock::new(|| round_trip(TABLES[0]));

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), seeds()), |input: &[u8]| {
    let (mut file, mut learned) = (input.to_vec(), input.to_vec());
    mend(&mut file);
    mend_learned(&mut learned);
    for bytes in [input, &file, &learned] {
        open_and_use(bytes);
        open_and_use_learned(&PINYIN, bytes, "zhongguoxian");
    }
    if let Ok(table) = str::from_utf8(input) {
        type_last_line(table);
    }
});

/// Returns what was learned.
fn type_last_line(table: &str) -> Vec<u8> {
    let (dictionary, mut buffer) = (round_trip(table), [0; 96]);
    let fuzzy = if table.len() & 2 == 0 { Fuzzy::NONE } else { Fuzzy::ALL };
    let spellings = SpellingRules::new().keypad(table.len() & 1 == 1).fuzzy(fuzzy);
    let mut keyboard = Keyboard::new(&dictionary, spellings);
    keyboard.set_learned(Learned::new(&mut buffer).ok());
    (0..2).for_each(|_| exercise(&mut keyboard, table.lines().last().unwrap_or_default(), true));
    keyboard.learned().expect("the buffer holds a header").as_bytes().to_vec()
}

fn round_trip(table: &str) -> Dictionary<Vec<u8>> {
    let (mut builder, mut expected) = (Builder::new(), BTreeSet::new());
    for (code, word) in table.lines().filter_map(|line| line.split_once('\t')) {
        if builder.push(code, word, LogPrior::new(word.len() as i16)).is_ok() {
            let syllables = Vec::from_iter(code.split(' ').filter(|it| !it.is_empty()));
            expected.insert((syllables.join(" "), word.to_owned()));
        }
    }
    let file = builder.build(&Options::new()).expect("the table is small").into_bytes();
    let dictionary = Dictionary::new(file).expect("the writer's file is valid");
    assert_eq!(
        BTreeSet::from_iter(fields(&dictionary).into_iter().map(|it| (it.0, it.1))),
        expected
    );
    dictionary
}

fn seeds() -> impl Iterator<Item = Vec<u8>> {
    TABLES
        .into_iter()
        .flat_map(|table| [table.into(), round_trip(table).into_inner(), type_last_line(table)])
}
