//! Uses of a compact dictionary and of learned words, for the tests and the fuzzer.

pub mod model;

use std::collections::HashSet;

use shapedex_reader::keyboard::{Candidate, Dictionary, Fuzzy, Keyboard, Learned, SpellingRules};
use shapedex_writer::keyboard::{LogPrior, Options, build};

/// A dictionary of entries that are each a code, a word and a prior.
pub fn dictionary(entries: &[(impl AsRef<str>, impl AsRef<str>, i16)]) -> Dictionary<Vec<u8>> {
    let entries = entries.iter().map(|it| (it.0.as_ref(), it.1.as_ref(), LogPrior::new(it.2)));
    let built = build(entries, &Options::new()).expect("the entries are valid");
    Dictionary::new(built.into_bytes()).expect("the writer's file is valid")
}

/// The code, the word and the prior of each entry, in file order.
pub fn fields(dictionary: &Dictionary<impl AsRef<[u8]>>) -> Vec<(String, String, i16)> {
    let entries = dictionary.entries();
    entries.map(|it| (it.code().to_string(), it.word().to_string(), it.log_prior().get())).collect()
}

/// Pushes each of `keys` that fits.
pub fn push_all(keyboard: &mut Keyboard<'_>, keys: &str) {
    keys.chars().for_each(|key| _ = keyboard.push(key));
}

/// The first thousand candidates.
pub fn candidates(keyboard: &Keyboard<'_>) -> Vec<Candidate> {
    keyboard.page_into(0, &mut vec![Candidate::default(); 1000]).to_vec()
}

/// The text of each of [`candidates`], and the bytes of keys that it uses.
pub fn offers(keyboard: &Keyboard<'_>) -> Vec<(String, usize)> {
    let offer = |it: Candidate| (keyboard.text(it).to_string(), it.keys_used());
    candidates(keyboard).into_iter().map(offer).collect()
}

/// Gives a dictionary the checksum of its other bytes.
pub fn mend(file: &mut [u8]) {
    if let Some((content, checksum)) = file.split_last_chunk_mut() {
        *checksum = crc32fast::hash(content).to_le_bytes();
    }
}

/// Gives a buffer of learned words the checksum of all that follows that field.
pub fn mend_learned(buffer: &mut [u8]) {
    if let Some((start, content)) = buffer.split_at_mut_checked(8) {
        start[4..].copy_from_slice(&crc32fast::hash(content).to_le_bytes());
    }
}

/// Types, chooses, commits and continues. What is learned must open again, and if the dictionary
/// `is_valid`, no text may come twice.
pub fn exercise(keyboard: &mut Keyboard<'_>, keys: &str, is_valid: bool) {
    push_all(keyboard, keys);
    keyboard.backspace();
    for _ in 0..2 {
        let pages = [keyboard.page::<2>(0), keyboard.page::<2>(1)].concat();
        let texts = Vec::from_iter(pages.iter().map(|it| keyboard.text(*it).to_string()));
        assert!(!is_valid || HashSet::<_>::from_iter(&texts).len() == texts.len(), "{texts:?}");
        assert!(pages.iter().all(|it| !keyboard.code(*it).to_string().is_empty() || !is_valid));
        if let Some(last) = pages.last() {
            keyboard.choose(*last).expect("the candidate is current");
        }
        let (composed, mut committed) = (keyboard.composed().to_string(), String::new());
        keyboard.commit(&mut committed).expect("a string takes any text");
        assert_eq!(committed, composed);
    }
    if let Some(learned) = keyboard.learned() {
        assert_eq!(
            Learned::open(&mut learned.as_bytes().to_vec()).map(|it| it.len()),
            Ok(learned.len())
        );
    }
}

/// Types with `file` if its header allows it, and returns whether it passes the full check. If it
/// does, it must hold as many entries as it says, and the code of each must type something.
pub fn open_and_use(file: &[u8]) -> bool {
    let Ok(dictionary) = Dictionary::new_header_only(file) else {
        assert!(Dictionary::new(file).is_err());
        return false;
    };
    let (entries, mut buffer) = (fields(&dictionary), [0; 64]);
    let mut keyboard =
        Keyboard::new(&dictionary, SpellingRules::new().keypad(true).fuzzy(Fuzzy::ALL));
    keyboard.set_learned(Learned::new(&mut buffer).ok());
    let is_valid = Dictionary::new(file).is_ok();
    exercise(&mut keyboard, "zhongguo4gx", is_valid);
    if is_valid {
        assert_eq!(entries.len(), dictionary.len());
        let is_plain = |code: &str| {
            code.len() < 30 && code.bytes().all(|it| it == b' ' || it.is_ascii_lowercase())
        };
        for (code, ..) in entries.iter().take(8).filter(|it| is_plain(&it.0) && !it.0.contains(' '))
        {
            let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new());
            push_all(&mut keyboard, code);
            let has_vowel = code.contains(['a', 'e', 'i', 'o', 'u']);
            assert!(!has_vowel || keyboard.page::<1>(0)[0].keys_used() == code.len(), "{code}");
        }
    }
    is_valid
}

/// Types with the words in `buffer` if it opens, and returns whether it did. A refused buffer must
/// be left as it was.
pub fn open_and_use_learned(dictionary: &Dictionary<Vec<u8>>, buffer: &[u8], keys: &str) -> bool {
    let mut copy = buffer.to_vec();
    let Ok(learned) = Learned::open(&mut copy) else {
        assert_eq!(copy, buffer);
        return false;
    };
    let mut keyboard = Keyboard::new(dictionary, SpellingRules::new().fuzzy(Fuzzy::ALL));
    keyboard.set_learned(Some(learned));
    exercise(&mut keyboard, keys, true);
    true
}
