//! Compact dictionaries and the keyboard.

use std::fs;

use shapedex_reader::keyboard::{
    Candidate, Dictionary, EngineKind, Entry, Error, Fuzzy, Keyboard, KeysFull, Learned, LogPrior,
    Problem, Section, SpellingRules, StaleCandidate,
};
use shapedex_reader::{BufferTooSmall, OpenOptions, heapless};
use shapedex_tests::command::Folder;
use shapedex_writer::keyboard::{self as writer, Builder, Built, Options};

use crate::{Outcome, golden, message, shareable};

const FILE: &[u8] = include_bytes!("../../../golden/keyboard/pinyin.dic");

#[test]
fn a_dictionary_opens_and_lists_its_entries() -> Outcome {
    let dictionary: Dictionary<&[u8]> = shareable(Dictionary::new(FILE)?);
    Dictionary::new_header_only(FILE)?.verify_checksum()?;
    Dictionary::with_options(FILE, OpenOptions::new())?;
    Dictionary::open_mmap(golden("keyboard/pinyin.dic"))?;
    let facts: (usize, bool, usize, u16, EngineKind) = (
        dictionary.len(),
        dictionary.is_empty(),
        dictionary.syllable_count(),
        dictionary.prior_step(),
        dictionary.engine_kind(),
    );
    assert_eq!(facts, (37, false, 28, 1, EngineKind::Pinyin));
    let entry: Entry<'_> = shareable(dictionary.entries().next().ok_or("there is no entry")?);
    assert_eq!(format!("{} {} {}", entry.word(), entry.code(), entry.log_prior()), "啊 a 160");
    assert_eq!(dictionary.sections().next(), Some((Section::Header, 0..74)));
    assert_eq!(dictionary.as_bytes(), dictionary.clone().into_inner());

    let error: Error = Dictionary::new(b"IDFv\x01").unwrap_err();
    assert!(matches!(error.problem(), Problem::BadMagic { .. }) && !message(error).is_empty());
    Ok(())
}

#[test]
fn a_keyboard_types_chooses_and_learns() -> Outcome {
    let (dictionary, mut buffer) = (Dictionary::new(FILE)?, [0; 64]);
    let pairs = [
        Fuzzy::Z_ZH,
        Fuzzy::C_CH,
        Fuzzy::S_SH,
        Fuzzy::N_L,
        Fuzzy::AN_ANG,
        Fuzzy::EN_ENG,
        Fuzzy::IN_ING,
    ];
    assert_eq!(pairs.map(Fuzzy::bits), [1, 2, 4, 8, 16, 32, 64]);
    assert!(Fuzzy::ALL.contains(pairs[0] | pairs[1]) && Fuzzy::from_bits(0) == Some(Fuzzy::NONE));

    let spellings: SpellingRules = shareable(SpellingRules::new().keypad(false).fuzzy(Fuzzy::Z_ZH));
    let mut keyboard: Keyboard<'_> = Keyboard::new(&dictionary, spellings);
    let learned: Result<Learned<'_>, BufferTooSmall> = Learned::new(&mut buffer);
    let previous: Option<Learned<'_>> = keyboard.set_learned(Some(learned?));
    keyboard.offer_sentences(true);
    let pushed: Result<(), KeysFull> = "nizongguox".chars().try_for_each(|key| keyboard.push(key));
    assert!(
        previous.is_none() && pushed.is_ok() && keyboard.backspace() && !keyboard.undo_choice()
    );

    let page: heapless::Vec<Candidate, 9> = shareable(keyboard.page::<9>(0));
    let mut slots = [Candidate::default(); 2];
    let last: Candidate = keyboard.page_into(1, &mut slots)[0];
    let facts: (usize, LogPrior) = (last.keys_used(), keyboard.log_prior(last));
    assert_eq!((last, facts), (page[2], (2, LogPrior::new(120))));
    assert_eq!(format!("{} {}", keyboard.text(last), keyboard.code(last)), "尼 ni");
    let chosen: Result<(), StaleCandidate> = keyboard.choose(last);
    chosen?;
    assert_eq!(
        format!("{} {} {}", keyboard.chosen(), keyboard.keys(), keyboard.composed()),
        "尼 zongguo 尼中国"
    );

    let mut text = String::new();
    keyboard.commit(&mut text)?;
    keyboard.clear();
    assert!(text == "尼中国" && keyboard.is_empty());
    let mut saved: Vec<u8> = keyboard.learned().ok_or("it learns")?.as_bytes().to_vec();
    let opened: Learned<'_> = Learned::open(&mut saved)?;
    assert_eq!((opened.len(), opened.is_empty()), (2, false));
    assert_eq!(Learned::open_or_new(&mut saved)?.len(), 2);
    assert_eq!((Keyboard::MAX_KEYS, Learned::MIN_BYTES), (64, 16));
    Ok(())
}

#[test]
fn the_writer_builds() -> Outcome {
    let (options, prior) =
        (Options::new().engine_kind(writer::EngineKind::Wubi), writer::LogPrior::new(1));
    let mut builder: Builder = shareable(Builder::new());
    builder.push("k", "中", prior)?;
    let refused: Result<(), writer::Error> = Builder::check("", "中");
    let built: Built = shareable(builder.build(&options)?);
    assert!(
        refused.is_err()
            && builder.len() == 1
            && !builder.is_empty()
            && built.repeats_dropped() == 0
    );
    assert_eq!(writer::build([("k", "中", prior)], &options)?.into_bytes(), built.as_bytes());
    Ok(())
}

#[test]
fn the_commands_print_the_same() -> Outcome {
    let folder = Folder::with("p.dic", FILE);
    folder.write("user.bin", fs::read(golden("keyboard/learned.bin"))?);
    folder.write("t.tsv", "你\tni\t1000\n");
    for (arguments, expected) in [
        ("idf build t.tsv --format idfv1 --max-bytes 1KiB -o t.idf", ""),
        ("idf build t.idf --format compact -o t.dic", ""),
        ("dump t.dic", "你\tni\t111\t0\n"),
        ("idf type p.dic --sentences womenqu --limit 2", "我们去\two men qu\t"),
        (
            "idf type p.dic --keypad --fuzzy=z-zh,c-ch,s-sh,n-l,an-ang,en-eng,in-ing 9664486",
            "中国\tzhong guo\t185\t0\n",
        ),
        ("idf type p.dic --sentences --fuzzy --learned user.bin --choose 2 zhanghao", "昊\thao\t"),
    ] {
        assert!(folder.run(arguments).succeeds().starts_with(expected), "{arguments}");
    }
    Ok(())
}
