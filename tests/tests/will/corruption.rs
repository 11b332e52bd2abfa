//! The reader never panics and never touches the heap, whatever the bytes.

use std::fmt::Write;

use shapedex_reader::will::{Lexicon, Stream};
use shapedex_tests::allocations::{Counting, count};
use shapedex_tests::will::open_and_use;

use crate::samples::{TEXT, lexicon, stream};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn with_each_byte_changed(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let changes = (0..bytes.len()).flat_map(|at| (1..=u8::MAX).map(move |flip| (at, flip)));
    changes.map(|(at, flip)| {
        let mut changed = bytes.to_vec();
        changed[at] ^= flip;
        changed
    })
}

#[test]
fn every_truncation_is_refused() {
    let (stream, lexicon) = (stream().bytes(), lexicon().bytes());
    assert_eq!(open_and_use(&stream, &lexicon).as_deref(), Some(TEXT));
    assert!((0..stream.len()).all(|len| open_and_use(&stream[..len], &lexicon).is_none()));
    assert!((0..lexicon.len()).all(|len| open_and_use(&stream, &lexicon[..len]).is_none()));
}

#[test]
fn every_change_to_a_stream_is_refused_or_gives_another_text() {
    let lexicon = lexicon().bytes();
    for changed in with_each_byte_changed(&stream().bytes()) {
        assert_ne!(open_and_use(&changed, &lexicon).as_deref(), Some(TEXT));
    }
}

#[test]
fn every_change_to_a_lexicon_is_refused_or_reads_consistently() {
    let (stream, lexicon) = (stream().bytes(), lexicon().bytes());
    let texts: Vec<_> =
        with_each_byte_changed(&lexicon).map(|changed| open_and_use(&stream, &changed)).collect();
    assert!(texts.contains(&None) && texts.contains(&Some("she café she".into())));
}

#[test]
fn opening_reading_and_decoding_allocate_nothing() {
    let (stream, lexicon) = (stream().bytes(), lexicon().bytes());
    let mut text = String::with_capacity(1024);
    let allocations = count(|| {
        let lexicon = Lexicon::new(&lexicon, [0; 16]).unwrap();
        write!(text, "{}", Stream::new(&stream[..20]).unwrap_err()).unwrap();
        let stream = Stream::new(&stream).unwrap();
        stream.slots().for_each(|slot| text.push_str(slot));
        for atom in stream.ids().flat_map(|id| lexicon.get(id).unwrap()) {
            write!(text, "{atom}").unwrap();
        }
        stream.decode(&lexicon, &mut text).unwrap();
    });
    assert_eq!(allocations, 0);
    assert!(text.ends_with(TEXT));
}
