//! Files that earlier versions wrote read the same for ever. See `golden/README.md`.

use std::path::Path;

use shapedex_tests::will::open_and_use;

use crate::samples::*;

fn read(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("golden/will").join(name)).unwrap()
}

#[test]
fn golden_streams_and_texts_turn_into_each_other_with_both_forms_of_the_lexicon() {
    let lexicon = load(read("lexicon.json"));
    assert_eq!(lexicon, load(read("lexicon.bin")));
    for name in ["empty", "prose", "unknown-atoms"] {
        let text = String::from_utf8(read(&format!("{name}.txt"))).unwrap();
        let stream = read(&format!("{name}.will"));
        assert_eq!(open_and_use(&stream, &read("lexicon.bin")).as_ref(), Some(&text));
        // The format leaves an encoder no choice.
        assert_eq!(encode(&lexicon, &text), stream);
    }
}
