//! `Decoder` gives what plain decoding gives, in any buffer.

use proptest::collection::vec;
use proptest::prelude::*;
use shapedex_reader::{Decoder, Index};
use shapedex_tests::seeded;
use shapedex_writer::wpv3::{Builder, DictionaryMode};

use crate::samples::*;
use crate::text::{one_token_each, too_small};

/// Asserts that each method of `decoder` reads `index` as `names`, in tight and roomy buffers.
fn assert_decodes_with<B: AsRef<[u8]>>(decoder: &Decoder<'_>, index: &Index<B>, names: &[String]) {
    let longest = names.iter().map(String::len).max().unwrap_or(0);
    let lines: String = names.iter().flat_map(|name| [name, "\n"]).collect();
    let mut buffer = vec![0; lines.len() + 2000];
    for (record, name) in index.records().zip(names) {
        for spare in [0, 1, 15, 16, 31, 32, 33, 1000] {
            assert_eq!(decoder.decode(record, &mut buffer[..name.len() + spare]), Ok(&**name));
        }
        let error = decoder.decode(record, &mut buffer[..name.len() - 1]).unwrap_err();
        assert_eq!(too_small(error), (name.len(), name.len() - 1));
    }
    for len in [longest + 1, longest + 40, longest + 1000, lines.len(), buffer.len()] {
        let (mut records, mut decoded) = (index.records(), Vec::new());
        while let chunk @ [.., last] =
            decoder.decode_lines(&mut records, &mut buffer[..len]).unwrap()
        {
            assert_eq!(*last, b'\n');
            let next = records.clone().next().map(|next| next.text().len());
            assert!(next.is_none_or(|next| chunk.len() + next >= len), "another line fits");
            decoded.extend_from_slice(chunk);
        }
        assert_eq!(str::from_utf8(&decoded), Ok(&*lines));
    }
}

pub(crate) fn assert_decodes<B: AsRef<[u8]>>(index: &Index<B>, names: &[String]) {
    // Lent memory may be dirty and at any address.
    let mut memory = vec![0xAA; Decoder::memory_len(index) + 1];
    assert_decodes_with(&Decoder::new(index, &mut memory[1..]).unwrap(), index, names);
}

#[test]
fn decodes_the_catalogue_in_both_layouts() {
    catalogue().iter().for_each(|(index, names)| assert_decodes(index, names));
}

#[test]
fn decodes_tokens_on_either_side_of_each_copy_width() {
    for len in [7, 8, 9, 15, 16, 17, 31, 32, 33, 255] {
        let tokens = ["a".into(), ('a'..='z').cycle().take(len).collect()];
        for mode in [DictionaryMode::Raw, DictionaryMode::Delta] {
            assert_decodes(&one_token_each(&tokens, mode), &tokens);
        }
    }
}

#[test]
fn decodes_a_record_of_another_index_with_that_index_s_tokens() {
    let [(wpv3, wpv3_names), (wide, wide_names)] = catalogue();
    let other = Index::new(sealed(&crate::samples::wide())).unwrap();
    let mut memory = vec![0; Decoder::memory_len(&other)];
    let decoder = Decoder::new(&other, &mut memory).unwrap();
    assert_decodes_with(&decoder, wpv3, wpv3_names);
    assert_decodes_with(&decoder, wide, wide_names);
}

#[test]
fn decode_lines_stops_at_the_end_of_a_range() {
    for (index, names) in catalogue() {
        let mut memory = vec![0; Decoder::memory_len(index)];
        let decoder = Decoder::new(index, &mut memory).unwrap();
        for (start, window) in names.windows(3).enumerate() {
            let mut records = index.range(start..start + 3).unwrap();
            let lines = decoder.decode_lines(&mut records, &mut [0; 4096]).map(Vec::from);
            assert_eq!(lines, Ok((window.join("\n") + "\n").into_bytes()));
        }
    }
}

#[test]
fn a_line_that_does_not_fit_is_an_error_and_stays_next() {
    let index = Index::new(wpv3_raw().bytes()).unwrap();
    let mut memory = vec![0; Decoder::memory_len(&index)];
    let (decoder, mut records) = (Decoder::new(&index, &mut memory).unwrap(), index.records());
    assert_eq!(decoder.decode_lines(&mut records, &mut [0; 11]), Ok(&b"leche\n"[..]));
    let error = decoder.decode_lines(&mut records, &mut [0; 11]).unwrap_err();
    assert_eq!((error.needed, error.capacity), (12, 11));
    assert_eq!(records.next().unwrap(), "café leche");
}

#[test]
fn too_little_memory_is_an_error_that_says_how_much_is_needed() {
    for (index, _) in catalogue() {
        let needed = Decoder::memory_len(index);
        let error = Decoder::new(index, &mut vec![0; needed - 1]).unwrap_err();
        assert_eq!((error.needed, error.capacity), (needed, needed - 1));
    }
}

proptest! {
    #![proptest_config(seeded::cases(48))]

    #[test]
    fn wpv3_shapes_of_many_words_and_long_tokens_decode(
        last_code in 1..=5_u8,
        largest_word in prop_oneof![Just(4), Just(16)],
        records in vec(vec(vec(any::<u8>(), 1..=16), 1..40), 1..12),
    ) {
        let tokens = [("a", 1), ("b", 4), ("c", 15), ("d", 16), ("e", 32)];
        let mut builder = Builder::new(tokens.map(|(letter, len)| letter.repeat(len))).unwrap();
        let in_range = |word: &Vec<u8>| -> Vec<u8> {
            word.iter().take(largest_word).map(|code| code % last_code + 1).collect()
        };
        for words in records.iter().chain(&records) {
            builder.push(words.iter().map(in_range)).unwrap();
        }
        let index = Index::new(builder.build(DictionaryMode::Raw).unwrap()).unwrap();
        assert_decodes(&index, &names(&index));
    }

    #[test]
    fn every_code_width_decodes(
        bits in 8..=16_u8,
        longest in 4..=32_usize,
        unused_codes in 0..3_usize,
        records in vec(vec(any::<u16>(), 1..40), 1..40),
    ) {
        let count = (1 << bits) - unused_codes;
        let token = |code| format!("{code:x>0$x}", 4 + code * (longest - 3) / count);
        let tokens: Vec<_> = (0..count).map(token).collect();
        let in_range = |codes: &Vec<u16>| codes.iter().map(|code| (usize::from(*code) % count) as u16).collect();
        let (bytes, expected) = wide_of_width(bits, &tokens, &records.iter().map(in_range).collect::<Vec<_>>());
        let index = Index::new(bytes).unwrap();
        prop_assert_eq!(&names(&index), &expected);
        assert_decodes(&index, &expected);
    }
}
