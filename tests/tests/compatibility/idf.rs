//! `idf`, in both crates.

use shapedex_reader::idf::{
    Dictionary, EngineKind, Entries, Entry, Error, Flags, LogPrior, MatchType, Problem, Rank,
    Section, WordMatches,
};
use shapedex_reader::{MappedFile, OpenOptions, Position, heapless};
use shapedex_writer::idf as writer;

use crate::{Outcome, golden, message, shareable};

const FILE: &[u8] = include_bytes!("../../golden/idf/every-field.idf");

#[test]
fn a_dictionary_opens_in_each_way() -> Outcome {
    let dictionary: Dictionary<&[u8]> = shareable(Dictionary::new(FILE)?);
    assert_eq!((dictionary.len(), dictionary.is_empty(), dictionary.as_bytes()), (7, false, FILE));
    assert_eq!((dictionary.engine_kind(), dictionary.has_code_index()), (EngineKind::Jukugo, true));
    assert_eq!(dictionary.sections().next(), Some((Section::Header, 0..96)));
    assert_eq!(dictionary.sha256(), FILE[64..96]);
    Dictionary::new_header_only(FILE)?.verify_sha256()?;
    assert_eq!(Dictionary::with_options(FILE, OpenOptions::new())?.into_inner(), FILE);
    let path = golden("idf/every-field.idf");
    let mapped: [Dictionary<MappedFile>; 2] =
        [Dictionary::open_mmap(&path)?, Dictionary::open_mmap_with(&path, OpenOptions::new())?];
    assert_eq!(mapped.map(|dictionary| (&dictionary).into_iter().count()), [7; 2]);

    let error: Error = Dictionary::new(&FILE[..50]).unwrap_err();
    assert!(matches!(error.problem(), Problem::Truncated { needed: _, available: _ }));
    assert!(message(error).contains("truncated"));
    Ok(())
}

#[test]
fn entries_are_found_and_ranked() -> Outcome {
    let dictionary = Dictionary::new(FILE)?;
    let entries: Entries<'_> = shareable(dictionary.starting_with("a"));
    let best: heapless::Vec<Entry<'_>, 2> = entries.clone().top();
    assert!(best.iter().map(|entry| entry.word()).eq(["亜", "愛"]));
    assert_eq!(entries.top_where::<9>(|entry| !entry.is_blacklisted()).len(), 2);
    let codes: WordMatches<'_> = dictionary.find_by_word("会社");
    assert!(codes.map(Entry::code).eq(["kai sha", "かい"]));
    assert_eq!((dictionary.lookup(b"a").len(), dictionary.entries().rev().len()), (2, 7));

    let entry: Entry<'_> = dictionary.get(3).ok_or("no entry 3")?;
    let rank: Rank = entry.rank();
    assert_eq!([entry.position(), rank.position()], [Position::new(3); 2]);
    assert_eq!((entry.log_prior().get(), entry.raw_freq()), (111_i16, 1000_u32));
    assert_eq!((entry.match_type(), entry.flags()), (MatchType::Fuzzy, Flags::USER_ADDED));
    let flags = (Flags::BLACKLISTED | Flags::CURATED).with_engine_tag(1).ok_or("too large")?;
    assert_eq!((flags, flags.bits(), flags.engine_tag()), (Flags::from_bits(0x23), 0x23, 1));
    assert!(flags.contains(Flags::CURATED));
    Ok(())
}

#[test]
fn a_dictionary_is_written() -> Outcome {
    let options = const { writer::Options::new().engine_kind(writer::EngineKind::Jukugo) };
    let built: writer::Built = writer::build(&Dictionary::new(FILE)?, &options)?;
    assert_eq!(built.into_bytes(), FILE);

    let mut builder: writer::Builder = shareable(writer::Builder::new());
    let entry = writer::Entry::new("ni", "你").raw_freq(9).match_type(writer::MatchType::Prefix);
    builder.push(entry)?;
    builder.push(entry.log_prior(writer::LogPrior::new(200)).flags(writer::Flags::CURATED))?;
    assert_eq!(builder.push(writer::Entry::new("\0", "你")), Err(writer::Error::NulInCode));
    assert_eq!((builder.len(), builder.is_empty()), (2, false));
    assert_eq!(builder.build(&writer::Options::default())?.repeats_dropped(), 1);
    assert_eq!((writer::log_prior(1000), LogPrior::SCALE), (LogPrior::new(111), 16));
    Ok(())
}
