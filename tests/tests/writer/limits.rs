//! Each limit of a build, at the limit and one past it.

use shapedex_reader::Layout;
use shapedex_writer::limits::MAX_NAME_LEN;
use shapedex_writer::{ErrorKind, Format, Wpv3Limit};

use crate::lists::{LAYOUTS, build, distinct_characters, round_trip, scattered};

#[track_caller]
fn assert_refused(names: &[String], format: Format, kind: ErrorKind, record: usize, says: &str) {
    let error = build(names, format).unwrap_err();
    assert_eq!((error.kind(), error.record()), (&kind, Some(record)));
    let message = error.to_string();
    assert!(message.starts_with(&format!("record {}: ", record + 1)), "{message}");
    assert!(message.contains(says) && message.len() < 200, "{message}");
}

/// The last name passes `limit`, so WPV3IDX1 is an error and `Auto` says why it went wide.
#[track_caller]
fn assert_only_wide_holds_the_last(names: &[String], limit: Wpv3Limit, says: &str) {
    let last = names.len() - 1;
    round_trip(&names[..last], Format::Wpv3);
    assert_refused(names, Format::Wpv3, limit.clone().into(), last, says);
    let built = round_trip(names, Format::Auto).into_inner();
    let reason = built.wide_reason().unwrap();
    assert_eq!(
        (built.layout(), reason.limit(), reason.record()),
        (Layout::Wide, &limit, Some(last))
    );
}

fn one_name_each(characters: &[char]) -> Vec<String> {
    characters.iter().map(char::to_string).collect()
}

#[test]
fn a_name_is_not_blank() {
    for blank in ["", " \t\r\n", "\u{A0}\u{3000}"] {
        assert_refused(&["a".into(), blank.into()], Format::Auto, ErrorKind::BlankName, 1, "blank");
    }
}

#[test]
fn a_name_has_at_most_65_535_bytes_once_tidied() {
    let character = |(nth, number): (usize, usize)| match nth % 8 {
        7 => ' ',
        _ => char::from(b'!' + (number % 90) as u8),
    };
    let longest: String = scattered().take(MAX_NAME_LEN).enumerate().map(character).collect();
    for format in LAYOUTS {
        round_trip(&[longest.clone(), longest.replace(' ', "  ")], format);
        let names = ["a".into(), format!("x{longest}")];
        assert_refused(&names, format, ErrorKind::NameTooLong { len: 65_536 }, 1, "65535");
    }
}

#[test]
fn wpv3_holds_255_characters_besides_the_space() {
    let characters = distinct_characters(256);
    let names: Vec<_> =
        characters.iter().map(|character| format!("{character} {character}")).collect();
    let limit = Wpv3Limit::Characters { character: characters[255] };
    assert_only_wide_holds_the_last(&names, limit, "255 distinct characters");
}

#[test]
fn a_wpv3_word_has_at_most_16_tokens_of_255_bytes() {
    let names = ["a".repeat(16 * 255), "b".repeat(16 * 255 + 1)];
    let limit = Wpv3Limit::WordSize { word: names[1].clone() };
    assert_only_wide_holds_the_last(&names, limit, "16 syllables");
}

#[test]
fn with_no_token_to_spare_a_wpv3_word_has_at_most_16_characters() {
    let characters = distinct_characters(255);
    let mut names = one_name_each(&characters);
    names.extend([16, 17].map(|len| String::from_iter(&characters[..len])));
    let limit = Wpv3Limit::WordSize { word: names[256].clone() };
    assert_only_wide_holds_the_last(&names, limit, "16 syllables");
}

#[test]
fn with_no_token_to_spare_wpv3_holds_255_shapes() {
    let mut characters = distinct_characters(255).into_iter().cycle();
    let mut word = |len| characters.by_ref().take(len).collect::<String>();
    let names: Vec<_> =
        (0..256).map(|n| format!("{} {}", word(n / 16 + 1), word(n % 16 + 1))).collect();
    assert_only_wide_holds_the_last(&names, Wpv3Limit::Shapes, "255 shapes");
}

#[test]
fn too_many_long_words_are_refused_by_naming_one() {
    let mut digits = scattered().map(|number| char::from_digit(number as u32 % 36, 36).unwrap());
    let names: Vec<String> = (0..400).map(|_| digits.by_ref().take(64).collect()).collect();
    let error = build(&names, Format::Wpv3).unwrap_err();
    let word = names[error.record().unwrap()].clone();
    assert_eq!(error.kind(), &ErrorKind::Wpv3(Wpv3Limit::WordSize { word }));
}

#[test]
fn wide_codes_have_9_bits_from_257_characters() {
    for (count, bits) in [(256, 8), (257, 9)] {
        let names = one_name_each(&distinct_characters(count));
        assert_eq!(round_trip(&names, Format::Wide).code_bits(), bits);
    }
}

#[test]
fn wide_holds_65_536_characters() {
    let characters = distinct_characters(65_537);
    let names = one_name_each(&characters);
    assert_eq!(round_trip(&names[..65_536], Format::Wide).code_bits(), 16);
    let kind = ErrorKind::TooManyCharacters { character: characters[65_536] };
    assert_refused(&names, Format::Auto, kind, 65_536, "65536 distinct characters");
}

#[test]
#[cfg(target_pointer_width = "64")]
#[ignore = "needs 9 GiB of memory"]
fn text_and_files_stop_at_4_gib() {
    use shapedex_writer::limits::MAX_TEXT_LEN;
    use shapedex_writer::{Builder, Entry, Options};

    let mut builder = Builder::new();
    builder.push(Entry::new("Tea").id("x".repeat(MAX_TEXT_LEN))).unwrap();
    let error = builder.push(Entry::new("Rice").id("x")).unwrap_err();
    assert_eq!((error.kind(), error.record()), (&ErrorKind::TooMuchText, Some(1)));
    assert_eq!(builder.build(&Options::new()).unwrap_err().kind(), &ErrorKind::FileTooLarge);
}
