//! The root of `shapedex-reader`, with `search` and `fold`.

use std::ops::Range;

use shapedex_reader::fold::{Folded, Kind, fold, kind};
use shapedex_reader::format::wpv3::ShapeClass;
use shapedex_reader::search::{
    Matches, Mode, Query, QueryError, Ranges, Rank, Searcher, SearcherMatches, Simd,
};
use shapedex_reader::{
    BufferTooSmall, Bytes, Code, Codes, Decoder, Error, FormatError, Id, IdMatches, Index, Layout,
    MappedFile, OpenError, OpenOptions, Position, Problem, Record, Records, Run, Runs, Section,
    Shape, Text, TextError, Token, Tokens, WordSizes, Words, heapless,
};

use crate::{Outcome, golden, message, shareable};

const SHOP: &[u8] = include_bytes!("../../golden/wide-numeric-ids-weights.idx");

#[test]
fn an_index_opens_in_each_way() -> Outcome {
    const LENIENT: OpenOptions = OpenOptions::new().header_only(true).allow_trailing_bytes(true);
    let borrowed: Index<&[u8]> = shareable(Index::new(SHOP)?);
    let owned: Index<Vec<u8>> = Index::with_options([SHOP, &[0xFF]].concat(), LENIENT)?;
    assert_eq!((owned.as_bytes(), owned.layout()), (SHOP, Layout::Wide));
    assert_eq!((Index::new_header_only(SHOP)?.len(), borrowed.is_empty()), (borrowed.len(), false));
    assert_eq!((borrowed.has_ids(), borrowed.has_weights(), borrowed.code_bits()), (true, true, 8));
    assert_eq!(borrowed.sections().next(), Some((Section::Header, 0..27)));
    assert_eq!(borrowed.into_inner(), SHOP);

    let path = golden("wpv3-raw.idx");
    let mapped: Index<MappedFile> = Index::open_mmap(&path)?;
    assert_eq!(Index::open_mmap_with(&path, OpenOptions::default())?.len(), mapped.len());
    assert_eq!(Layout::detect(MappedFile::open(&path)?.as_ref()), Some(Layout::Wpv3));
    Ok(())
}

#[test]
fn an_error_gives_its_place_and_its_problem() {
    let error: FormatError<Section, Problem> = Index::new(b"not an index").unwrap_err();
    let copy: Error = error;
    assert_eq!((error.section(), error.offset()), (Section::Header, 0));
    assert_eq!(error.problem(), Problem::BadMagic { found: *b"not an i" });
    assert!(message(copy).contains("not a name index"));

    let missing: OpenError = Index::open_mmap(golden("missing")).unwrap_err();
    assert!(matches!(&missing, OpenError::Io { path, error: _ } if *path == golden("missing")));
    assert!(message(missing).contains("missing"));
    let other = Index::open_mmap(golden("wpv3-raw.tsv"));
    assert!(matches!(other, Err(OpenError::Format { path: _, error }) if error.offset() == 0));
}

#[test]
fn a_record_gives_its_text_and_its_columns() -> Outcome {
    let index = Index::new(SHOP)?;
    let mut found: IdMatches<'_> = shareable(index.find_by_id("7"));
    let record: Record<'_> = shareable(found.next().ok_or("no id 7")?);
    let position: Position = record.position();
    assert_eq!((position, position.get(), position.index()), (Position::new(5), 5_u32, 5_usize));
    assert_eq!((record.id(), record.weight()), (Some(Id::Number(7)), Some(5_u32)));
    assert_eq!((Id::Text("7").as_number(), index.find_by_id(42).count()), (Some(7_u64), 2));

    let name = "Green tea with lemon 20 bags";
    let text: Text<'_> = shareable(record.text());
    let (bytes, mut words): (Bytes<'_>, Words<'_>) = (text.bytes(), record.words());
    assert!(record == name && text == name && text.chars().eq(name.chars()));
    assert!(bytes.eq(name.bytes()) && words.next().is_some_and(|word| word == "Green"));
    assert_eq!((text.len(), text.is_empty(), text.words().count()), (name.len(), false, 6));
    assert_eq!((record.to_string(), format!("{text:.5}")), (name.into(), "Green".into()));
    assert_eq!([record.decode_into(&mut [0; 32])?, text.decode_into(&mut [0; 32])?], [name; 2]);
    let owned: heapless::String<32> = record.to_heapless()?;
    assert_eq!(owned, name);
    assert!(matches!(
        text.to_heapless::<4>(),
        Err(TextError::BufferTooSmall(BufferTooSmall { needed: 28, capacity: 4, .. }))
    ));
    Ok(())
}

#[test]
fn records_are_scanned_with_or_without_a_decoder() -> Outcome {
    let index = Index::new(SHOP)?;
    let mut memory = vec![0_u8; Decoder::memory_len(&index)];
    let decoder: Decoder<'_> = shareable(Decoder::new(&index, &mut memory)?);
    let rice = index.get(6).ok_or("no record 6")?;
    assert_eq!(decoder.decode(rice, &mut [0; 64])?, "Rice");
    assert_eq!(decoder.decode_bytes(rice, &mut [0; 64])?, b"Rice");
    let mut two: Records<'_> = shareable(index.range(6..8).ok_or("out of range")?);
    assert_eq!(decoder.decode_lines(&mut two, &mut [0; 64])?, "Rice\n緑茶 🍵\n".as_bytes());
    assert_eq!((index.records().rev().len(), (&index).into_iter().count()), (12, 12));
    Ok(())
}

#[test]
fn the_dictionary_and_the_runs_can_be_examined() -> Outcome {
    let index = Index::open_mmap(golden("wpv3-raw.idx"))?;
    let (mut runs, tokens): (Runs<'_>, Tokens<'_>) = (index.runs(), index.tokens());
    let run: Run<'_> = runs.next().ok_or("no run")?;
    let (shape, record): (Shape<'_>, _) = (run.shape(), run.records().next().ok_or("no record")?);
    let (sizes, codes): (WordSizes<'_>, Codes<'_>) = (shape.word_sizes(), record.codes());
    assert_eq!((shape.class(), record.shape()), (Some(ShapeClass::Short), shape));
    assert_eq!([sizes.sum::<usize>(), codes.len()], [shape.code_count(); 2]);
    let spelled: Vec<Token<'_>> = codes.filter_map(|code: Code| index.token(code)).collect();
    assert_eq!(spelled.iter().map(|token| token.text().to_string()).collect::<String>(), "tea");
    assert_eq!(tokens.map(|token| token.code().get()).min(), Some(1_u16));
    Ok(())
}

#[test]
fn each_mode_finds_and_ranks_the_same_names() -> Outcome {
    let index = Index::new(SHOP)?;
    let mut memory = vec![0_u8; Searcher::memory_len(&index)];
    let mut searcher: Searcher<'_, '_> = Searcher::new(&index, &mut memory)?;
    for (mode, text, best) in [
        (Mode::Words, "RICE", ["Rice", "White rice 1 kg"].as_slice()),
        (Mode::Contains, "own ri", &["Brown rice 1 kg"]),
        (Mode::Prefix, "Black", &["Black tea 20 bags", "Black tea with lemon 40 bags"]),
        (Mode::Exact, "Rice", &["Rice"]),
        (Mode::Fuzzy, "whiet", &["White rice 1 kg"]),
    ] {
        let query: Query<'_> = shareable(Query::new(text, mode)?.with_simd(Simd::detect()));
        assert_eq!((query.text(), query.mode()), (text, mode));
        let mut unaided: Matches<'_, '_> = shareable(index.search(&query));
        let mut aided: SearcherMatches<'_, '_> = searcher.search(&query);
        let found: [heapless::Vec<Record<'_>, 2>; 2] = [unaided.top(), aided.top()];
        assert!(found.iter().all(|found| found.as_slice() == best), "{mode:?}: {found:?}");
        let rank: Rank = query.rank(found[0][0]);
        assert!(query.matches(found[0][0]) && rank.position() == found[0][0].position());
    }

    let query = Query::new("tea 20", Mode::default())?;
    let ranges: Ranges<'_> = query.ranges(index.get(0).ok_or("no record 0")?);
    assert_eq!(ranges.collect::<Vec<Range<usize>>>(), [6..9, 10..12]);
    let refusal = |text: String| Query::new(&text, Mode::Words).err();
    assert_eq!(refusal("a ".repeat(Query::MAX_WORDS + 1)), Some(QueryError::TooManyWords));
    assert_eq!(refusal("a".repeat(Query::MAX_FOLDED_LEN + 1)), Some(QueryError::TooLong));
    assert_eq!(refusal("a ".repeat(16) + &" ".repeat(352)), None);
    Ok(())
}

#[test]
fn text_folds_as_search_sees_it() {
    let folded: Folded = fold('ẞ');
    assert_eq!(folded.collect::<String>(), "ss");
    let kinds = [Kind::Word, Kind::Separator, Kind::Unspaced, Kind::Mark];
    assert_eq!(['s', '-', '茶', '\u{3099}'].map(kind), kinds);
}
