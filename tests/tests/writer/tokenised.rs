//! The low-level WPV3IDX1 writer, which takes tokens and codes.

use shapedex_reader::Index;
use shapedex_writer::wpv3::{Builder, DictionaryMode, Error};

fn file(tokens: &[&str], mode: DictionaryMode) -> Result<Vec<u8>, Error> {
    Ok(Builder::new(tokens.iter().copied())?.build(mode)?.into_bytes())
}

#[test]
fn records_are_classified_sorted_and_remapped() {
    let mut builder = Builder::new(["tea", "te", "a"]).unwrap();
    builder.push([[3, 3, 3, 3, 1]]).unwrap();
    builder.push([&[2, 3][..], &[1]]).unwrap();
    builder.push([[1, 3]]).unwrap();
    builder.push([[2, 3]]).unwrap();
    let built = builder.build(DictionaryMode::Delta).unwrap();

    let expected: &[&[u8]] = &[
        b"WPV3IDX1\x01\x01",         // magic, version, delta flag
        &[4, 0, 0, 0, 3, 2, 1],      // records, tokens, shapes of each class
        &[10, 0, 0, 0],              // dictionary bytes
        &[6, 0, 0, 0, 3, 0, 0, 0],   // bytes of each shape table
        b"\0\x01a\0\x02te\x02\x01a", // a, te, tea
        &[1, 1, 0x40, 2, 1, 0x40],   // [2] and [2, 1]
        &[1, 1, 0x40],               // [5]
        &[2, 1, 1],                  // records of each shape
        &[3, 1, 2, 1],               // tea-a, te-a
        &[2, 1, 3],                  // te-a tea
        &[1, 1, 1, 1, 3],            // a-a-a-a-tea
    ];
    assert_eq!(built.as_bytes(), expected.concat());
    assert!(built.positions().iter().map(|position| position.get()).eq([3, 2, 0, 1]));
}

#[test]
fn the_smallest_mode_is_delta_only_when_that_is_strictly_smaller() {
    for (tokens, mode) in
        [(["abd", "abc"], DictionaryMode::Raw), (["abcd", "abce"], DictionaryMode::Delta)]
    {
        assert_eq!(file(&tokens, DictionaryMode::Smallest), file(&tokens, mode));
    }
}

#[test]
fn only_a_raw_dictionary_holds_a_token_twice() {
    let tokens = ["twice", "once", "twice"];
    assert_eq!(file(&tokens, DictionaryMode::Delta), Err(Error::RepeatedToken { code: 3 }));
    let smallest = file(&tokens, DictionaryMode::Smallest).unwrap();
    assert_eq!(Index::new(smallest).unwrap().tokens().len(), 3);
}

#[test]
fn a_dictionary_has_1_to_255_tokens() {
    let refusal = |count: usize| Builder::new((0..count).map(|nth| nth.to_string())).err();
    assert_eq!([1, 255].map(refusal), [None, None]);
    assert_eq!([0, 256].map(refusal), [0, 256].map(|count| Some(Error::TokenCount { count })));
}

#[test]
fn a_token_has_1_to_255_bytes() {
    let refusal = |len| Builder::new(["a".into(), "b".repeat(len)]).err();
    assert_eq!([1, 255].map(refusal), [None, None]);
    assert_eq!([0, 256].map(refusal), [0, 256].map(|len| Some(Error::TokenLen { code: 2, len })));
}

#[test]
fn a_record_has_words_of_1_to_16_known_codes() {
    let mut builder = Builder::new(["a", "b"]).unwrap();
    builder.push([&[1][..], &[2; 16]]).unwrap();
    assert_eq!(builder.push([[1]; 0]), Err(Error::NoWords { record: 1 }));
    for size in [0, 17] {
        assert_eq!(builder.push([vec![1; size]]), Err(Error::WordSize { record: 1, size }));
    }
    for code in [0, 3] {
        assert_eq!(builder.push([[1, code]]), Err(Error::UnknownCode { record: 1, code }));
    }
    assert_eq!(Index::new(builder.build(DictionaryMode::Raw).unwrap()).unwrap().len(), 1);
}

#[test]
fn a_file_has_at_most_255_shapes() {
    let mut builder = Builder::new(["a"]).unwrap();
    (1..=255).for_each(|words| builder.push(vec![[1]; words]).unwrap());
    let error = builder.push([[1; 5]]).unwrap_err();
    assert_eq!(error.to_string(), "record 256: its shape passes the limit of 255 shapes");

    builder.push([[1]]).unwrap();
    let index = Index::new(builder.build(DictionaryMode::Raw).unwrap()).unwrap();
    assert_eq!((index.runs().len(), index.len()), (255, 256));
}
