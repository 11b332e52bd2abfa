//! `Text` as the key of a hash table.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use shapedex_reader::{Index, Text};
use shapedex_writer::{Builder, Entry, FieldSpec, Format, Options, build};

use crate::Outcome;

fn hash_of(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

fn text_of<'a>(index: &'a Index<impl AsRef<[u8]>>, name: &str) -> Text<'a> {
    index.records().find(|record| *record == name).unwrap().text()
}

#[test]
fn equal_texts_hash_alike_however_they_are_stored() -> Outcome {
    let alone = Index::new(build(["Green tea"], &Options::new().format(Format::Wpv3))?)?;
    // Among many names that share its words, the same text is cut into longer tokens.
    let mut builder = Builder::with_fields([FieldSpec::stored("kind")])?;
    builder.push(Entry::new("Green tea").field("kind", "Green tea"))?;
    (0..500).try_for_each(|number| builder.push(format!("Green tea {number}").as_str()))?;
    let among = Index::new(builder.build(&Options::new())?)?;

    let value = among.field("kind").and_then(|field| field.values().next()).ok_or("no value")?;
    let texts = [text_of(&alone, "Green tea"), text_of(&among, "Green tea"), value];
    assert_eq!(texts.map(hash_of), [hash_of(texts[0]); 3]);
    assert_eq!(HashSet::from(texts).len(), 1);
    Ok(())
}

#[test]
fn different_texts_hash_differently() -> Outcome {
    let index = Index::new(build(["a", "b", "c", "ab", "ba", "bc", "a b"], &Options::new())?)?;
    let hashes: HashSet<u64> = index.records().map(|record| hash_of(record.text())).collect();
    assert_eq!(hashes.len(), index.len());

    let pair = |first, second| hash_of((text_of(&index, first), text_of(&index, second)));
    assert_ne!(pair("ab", "c"), pair("a", "bc"));
    Ok(())
}
