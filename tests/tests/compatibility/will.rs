//! `will`, in both crates.

use shapedex_reader::will::{
    Atom, DecodeError, Error, Kind, Lexicon, Problem, Section, Slots, Stream, TokenId,
};
use shapedex_reader::{MappedFile, OpenOptions, heapless};
use shapedex_writer::will as writer;

use crate::{Outcome, golden, message, shareable};

const LEXICON: &[u8] = include_bytes!("../../golden/will/lexicon.bin");
const STREAM: &[u8] = include_bytes!("../../golden/will/prose.will");
const TEXT: &str = include_str!("../../golden/will/prose.txt");

#[test]
fn a_stream_opens_in_each_way() -> Outcome {
    let stream: Stream<&[u8]> = shareable(Stream::new(STREAM)?);
    assert_eq!((stream.as_bytes(), stream.is_empty()), (STREAM, false));
    assert_eq!(stream.sections().next(), Some((Section::Header, 0..8)));
    assert_eq!(Stream::new_header_only(STREAM)?.len(), stream.ids().rev().len());
    assert_eq!(Stream::with_options(STREAM, OpenOptions::new())?.into_inner(), STREAM);
    let path = golden("will/prose.will");
    let mapped: [Stream<MappedFile>; 2] =
        [Stream::open_mmap(&path)?, Stream::open_mmap_with(&path, OpenOptions::new())?];
    let slots: Slots<'_> = stream.slots();
    assert_eq!(mapped.map(|stream| stream.slot_count()), [slots.count(); 2]);

    let error: Error = Stream::new(b"text").unwrap_err();
    assert_eq!(error.problem(), Problem::BadMagic { found: *b"text" });
    Ok(())
}

#[test]
fn a_stream_is_decoded_with_its_lexicon() -> Outcome {
    let memory = vec![0; Lexicon::memory_len(LEXICON)?];
    let lexicon: Lexicon<&[u8], Vec<u32>> = shareable(Lexicon::new(LEXICON, memory)?);
    let (stream, mut text) = (Stream::new(STREAM)?, String::new());
    stream.decode(&lexicon, &mut text)?;
    assert_eq!((text.as_str(), stream.text_len(&lexicon)?), (TEXT, TEXT.len() as u64));
    let full: DecodeError = stream.decode(&lexicon, &mut heapless::String::<4>::new()).unwrap_err();
    assert!(!message(full).is_empty());

    let first: TokenId = stream.get(0).ok_or("no id")?;
    let atom: Atom<'_> = lexicon.get(first).and_then(|mut atoms| atoms.next()).ok_or("no atom")?;
    assert_eq!((Atom::new(atom.kind(), atom.text()), TokenId::new(first.get())), (atom, first));
    assert_eq!((Kind::Variable.code(), Kind::Variable.is_slot()), (3_u32, true));
    assert_eq!(lexicon.len(), lexicon.templates().len() + lexicon.atoms().len());
    assert_eq!((lexicon.is_empty(), lexicon.as_bytes()), (false, LEXICON));
    assert_eq!(lexicon.into_inner(), LEXICON);
    Ok(())
}

#[test]
fn a_text_is_encoded() -> Outcome {
    let lexicon: writer::LexiconBuf = shareable(writer::LexiconBuf::from_bytes(LEXICON)?);
    assert_eq!(writer::LexiconBuf::from_bytes(lexicon.to_json()?.as_bytes())?, lexicon);
    let encoder: writer::Encoder = shareable(writer::Encoder::new(&lexicon)?);
    assert_eq!(encoder.encode(TEXT)?.into_bytes(), STREAM);

    let word = writer::Atom::new(writer::Kind::Variable, "");
    let tiny = writer::LexiconBuf::new(&[word], &[vec![0]])?;
    let built: writer::Built = writer::Encoder::new(&tiny)?.encode("green tea")?;
    assert_eq!((built.id_count(), built.atom_count(), built.unknown_atom_count()), (3, 3, 1));
    Ok(())
}

#[test]
fn a_lexicon_is_trained() -> Outcome {
    const OPTIONS: writer::Options = writer::Options::new().templates(2);
    let mut trainer: writer::Trainer = shareable(writer::Trainer::new());
    trainer.push(TEXT);
    assert_eq!(trainer.build(&OPTIONS)?, writer::train([TEXT], &OPTIONS)?);
    let refusal = writer::train([""], &writer::Options::default());
    assert_eq!(refusal.err(), Some(writer::Error::TooLittleText));
    Ok(())
}

// A limit may rise.
const _: () = {
    use writer::limits::{MAX_ATOMS, MAX_SLOT_LEN, MAX_TEMPLATE_LEN, MAX_TEMPLATES};
    assert!(MAX_ATOMS >= 65_535 && MAX_TEMPLATE_LEN >= 255 && MAX_SLOT_LEN >> 31 > 0);
    assert!(MAX_TEMPLATES >= 1 << 20 && writer::Options::DEFAULT_TEMPLATES == 4096);
};
