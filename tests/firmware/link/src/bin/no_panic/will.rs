//! Reads a WILL stream and its lexicon, and decodes the text.

use firmware_link::{any, keep};
use shapedex_reader::will::{Lexicon, Stream};

use crate::probe::{Screen, or_show, show, walk};

pub fn use_all() {
    keep(or_show(Lexicon::memory_len(any())));
    let Some(lexicon) = or_show(Lexicon::new(any::<&[u8]>(), any::<&mut [u32]>())) else { return };
    keep((lexicon.len(), lexicon.is_empty(), lexicon.as_bytes()));
    walk(lexicon.atoms(), show);
    walk(lexicon.templates(), |template| walk(template, keep));

    let Some(stream) = or_show(Stream::with_options(any::<&[u8]>(), any())) else { return };
    keep((stream.len(), stream.is_empty(), stream.slot_count(), stream.as_bytes()));
    if let Some(atoms) = stream.get(any()).and_then(|id| lexicon.get(id)) {
        walk(atoms, keep);
    }
    walk(stream.ids(), show);
    walk(stream.slots(), keep);
    walk(stream.sections(), keep);
    keep(or_show(stream.text_len(&lexicon)));
    keep(or_show(stream.decode(&lexicon, &mut Screen)));
}
