//! The keyboard against an exhaustive search, and against itself.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use shapedex_reader::keyboard::{Candidate, Fuzzy, Keyboard, Learned, SpellingRules};
use shapedex_tests::keyboard::{candidates, dictionary, model, offers, push_all};
use shapedex_tests::seeded;

use crate::samples::commit;

/// These overlap in as many ways as they can.
const SYLLABLES: &[&str] = &[
    "a", "an", "ang", "ga", "gan", "ha", "ju", "li", "lin", "ling", "lue", "lü", "ma1", "man2",
    "n", "ng", "ni", "nve", "xi", "xian", "xiang", "za", "zan", "zha", "zhang", "か", "かい",
];
const KEYS: &[char] = &['a', 'g', 'h', 'i', 'l', 'n', 'u', 'v', 'z', 'Z', '\'', '1', '2', 'か'];

type Entries = Vec<(String, String, i16)>;

fn entries() -> impl Strategy<Value = Entries> {
    let code = prop_oneof![2 => vec(select(SYLLABLES), 1), 1 => vec(select(SYLLABLES), 2..4)];
    let entry = (code.prop_map(|it| it.join(" ")), "[甲乙丙丁戊]{1,3}", 0..200_i16);
    vec(entry, 1..30)
}

/// The codes of some entries, with a few keys removed or added.
fn keys(
    entries: &Entries,
    picks: &[Index],
    edits: &[(Index, Option<char>)],
    keypad: bool,
) -> String {
    let mut keys = Vec::from_iter(
        picks.iter().flat_map(|it| it.get(entries).0.chars()).filter(|it| *it != ' '),
    );
    for (place, key) in edits.iter().filter(|_| keys.len() > 3).collect::<Vec<_>>() {
        let place = place.index(keys.len());
        keys.splice(place..place + usize::from(key.is_none()), *key);
    }
    let digit = |key: char| b"22233344455566677778889999"[key as usize - 'a' as usize].into();
    keys.into_iter()
        .map(|key| if keypad && key.is_ascii_lowercase() { digit(key) } else { key })
        .collect()
}

prop_compose! {
    fn case()(
        entries in entries(),
        picks in vec(any::<Index>(), 1..5),
        edits in vec((any::<Index>(), prop::option::of(select(KEYS))), 0..4),
        keypad in prop::bool::weighted(0.3),
        fuzzy in prop_oneof![Just(0), Just(127), 0..128_u32],
    ) -> (Entries, String, bool, Fuzzy) {
        let keys = keys(&entries, &picks, &edits, keypad);
        (entries, keys, keypad, Fuzzy::from_bits(fuzzy).unwrap())
    }
}

proptest! {
    #![proptest_config(seeded::cases(1000))]

    #[test]
    fn the_candidates_are_those_of_an_exhaustive_search((entries, keys, keypad, fuzzy) in case(), len in 1..10_usize) {
        model::check(&dictionary(&entries), &String::from_iter(keys.chars().take(len)), keypad, fuzzy);
    }

    #[test]
    fn pages_of_any_length_hold_the_same_candidates((entries, keys, keypad, fuzzy) in case(), len in 1..4_usize) {
        let dictionary = dictionary(&entries);
        let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new().keypad(keypad).fuzzy(fuzzy));
        push_all(&mut keyboard, &keys);
        for _ in ["for the keys", "for the continuations"] {
            let all = candidates(&keyboard);
            let page = |number| keyboard.page_into(number, &mut vec![Candidate::default(); len]).to_vec();
            prop_assert_eq!(&Vec::from_iter((0..all.len() / len + 2).flat_map(page)), &all);
            commit(&mut keyboard);
        }
    }

    /// The keyboard repeats only a part of its search for each change.
    #[test]
    fn the_candidates_do_not_depend_on_how_the_keys_came_about(
        (entries, keys, keypad, fuzzy) in case(),
        actions in vec((0..12, any::<Index>()), 1..40),
    ) {
        let (dictionary, mut buffer) = (dictionary(&entries), [0; 100]);
        let spellings = SpellingRules::new().keypad(keypad).fuzzy(fuzzy);
        let mut keyboard = Keyboard::new(&dictionary, spellings);
        keyboard.set_learned(Learned::new(&mut buffer).ok());
        let mut keys = keys.chars().cycle();
        for (action, index) in actions {
            let offered = candidates(&keyboard);
            match action {
                0 | 1 => _ = keyboard.backspace(),
                2 if !offered.is_empty() => keyboard.choose(*index.get(&offered)).unwrap(),
                3 => _ = keyboard.undo_choice(),
                4 => _ = commit(&mut keyboard),
                _ => _ = keyboard.push(keys.next().unwrap()),
            }
            let mut saved = keyboard.learned().unwrap().as_bytes().to_vec();
            let mut fresh = Keyboard::new(&dictionary, spellings);
            push_all(&mut fresh, keyboard.keys());
            fresh.set_learned(Some(Learned::open(&mut saved).unwrap()));
            prop_assert!(keyboard.is_empty() || offers(&keyboard) == offers(&fresh), "{:?}", keyboard);
        }
    }

    #[test]
    fn the_continuations_are_the_rests_of_all_longer_words((entries, keys, ..) in case()) {
        let dictionary = dictionary(&entries);
        let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new());
        push_all(&mut keyboard, &keys);
        let text = commit(&mut keyboard);
        let endings = text.char_indices().map(|(at, _)| &text[at..]).filter(|it| it.len() <= 12);
        let rests = endings.flat_map(|ending| entries.iter().filter_map(move |it| it.1.strip_prefix(ending)));
        let expected = std::collections::BTreeSet::from_iter(rests.filter(|it| !it.is_empty()));
        let mut found = Vec::from_iter(offers(&keyboard).into_iter().map(|it| it.0));
        found.sort();
        prop_assert!(!keyboard.is_empty() || found.iter().eq(&expected), "{:?}, not {:?}", found, expected);
    }
}
