//! Files whose names are cut into tokens at chosen places, which no learner would leave to chance.

use std::collections::BTreeSet;

use shapedex_reader::Index;
use shapedex_writer::wpv3::{Builder, DictionaryMode};

use crate::paths::Owned;

/// A name as shape words, each a list of tokens.
pub(crate) type Spelling = Vec<Vec<String>>;

pub(crate) fn wpv3(names: &[Spelling], mode: DictionaryMode) -> Owned {
    let tokens = Vec::from_iter(BTreeSet::from_iter(names.iter().flatten().flatten()));
    let code_of = |token: &String| tokens.binary_search(&token).unwrap() as u8 + 1;
    let mut builder = Builder::new(tokens.iter().copied()).unwrap();
    for name in names {
        builder.push(name.iter().map(|word| Vec::from_iter(word.iter().map(code_of)))).unwrap();
    }
    Index::new(builder.build(mode).unwrap().into_bytes()).unwrap()
}

/// Unused tokens push the used ones up to the largest codes of `bits` bits.
pub(crate) fn wide(names: &[Spelling], bits: u8, is_padded: bool) -> Owned {
    let mut records: Vec<_> = names.iter().map(|name| name.join(&" ".to_owned())).collect();
    records.sort_by_key(|record| (record.len(), record.concat()));
    let used =
        BTreeSet::from_iter(records.iter().flatten().map(|token| (token.len(), token.as_str())));
    let unused = if is_padded { (1 << bits) - used.len() } else { 0 };
    let tokens: Vec<_> = std::iter::repeat_n((1, "~"), unused).chain(used).collect();
    let codes = records
        .iter()
        .flatten()
        .map(|token| unused + tokens[unused..].binary_search(&(token.len(), token)).unwrap());

    let mut content = vec![0_u8; (codes.clone().count() * usize::from(bits)).div_ceil(8)];
    for (at, bit) in
        codes.clone().flat_map(|code| (0..bits).map(move |bit| code >> bit & 1)).enumerate()
    {
        content[at / 8] |= (bit as u8) << (at % 8);
    }
    let le32 = |number: usize| (number as u32).to_le_bytes();
    let (mut runs, mut first_record, mut first_code) = (Vec::new(), 0, 0);
    for run in records.chunk_by(|a, b| a.len() == b.len()) {
        runs.push([&le32(run[0].len())[..2], &le32(first_record), &le32(first_code)].concat());
        (first_record, first_code) =
            (first_record + run.len(), first_code + run.len() * run[0].len());
    }
    let longest = tokens.last().unwrap().0;
    let counts =
        (1..=longest).flat_map(|len| le32(tokens.iter().filter(|token| token.0 == len).count()));

    let mut file =
        [&b"SHAPEDEX\x01\0\0"[..], &le32(0), &le32(records.len()), &le32(first_code)].concat();
    file.extend([runs.len() as u8, 0, bits, longest as u8].into_iter().chain(counts));
    file.extend(tokens.iter().flat_map(|token| token.1.bytes()));
    file.extend([runs.concat(), content, vec![0; 4]].concat());
    let len = file.len();
    file[11..15].copy_from_slice(&le32(len));
    let checksum = crc32fast::hash(&file[..len - 4]);
    file[len - 4..].copy_from_slice(&checksum.to_le_bytes());
    Index::new(file).unwrap()
}
