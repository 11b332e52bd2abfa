//! Uses every operation of a WILL stream and its lexicon, and checks that they agree.

use shapedex_reader::will::{Lexicon, Stream};

/// A small lexicon can make a small stream stand for a huge text.
const MAX_TEXT_LEN: u64 = 1 << 20;

type Opened<'a> = Lexicon<&'a [u8], Vec<u32>>;

/// Opens any bytes with each constructor, and returns the text if they pass every check.
pub fn open_and_use(stream: &[u8], lexicon: &[u8]) -> Option<String> {
    let lexicon = Lexicon::new(lexicon, vec![0; Lexicon::memory_len(lexicon).ok()?]).ok()?;
    assert_eq!(lexicon.len(), lexicon.templates().count() + lexicon.atoms().count());
    assert!(lexicon.templates().flatten().all(|atom| (atom as usize) < lexicon.atoms().len()));

    let unchecked = Stream::new_header_only(stream).ok().and_then(|stream| {
        assert!(stream.slots().count() <= stream.slot_count());
        let mut text = String::new();
        let is_small = !stream.text_len(&lexicon).is_ok_and(|len| len > MAX_TEXT_LEN);
        (is_small && stream.decode(&lexicon, &mut text).is_ok()).then_some(text)
    });

    let stream = Stream::new(stream).ok()?;
    assert_eq!(stream.slots().count(), stream.slot_count());
    assert!(stream.ids().map(Some).eq((0..stream.len()).map(|position| stream.get(position))));
    let len = stream.text_len(&lexicon).ok();
    if len > Some(MAX_TEXT_LEN) {
        return None;
    }
    assert_eq!(unchecked, join_atoms(&stream, &lexicon));
    assert_eq!(unchecked.as_ref().map(|text| text.len() as u64), len);
    unchecked
}

/// Decodes in the plainest way.
fn join_atoms(stream: &Stream<&[u8]>, lexicon: &Opened<'_>) -> Option<String> {
    let (mut slots, mut text) = (stream.slots(), String::new());
    for id in stream.ids() {
        for atom in lexicon.get(id)? {
            text += if atom.kind().is_slot() { slots.next()? } else { atom.text() };
        }
    }
    slots.next().is_none().then_some(text)
}
