//! Files that the format's original program wrote.

use shapedex_tests::data;

use crate::samples::*;

fn read(name: &str) -> Vec<u8> {
    std::fs::read(data::reference(&format!("fixtures/will/{name}"))).unwrap()
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn each_stream_decodes_to_its_text_and_each_text_encodes_to_its_stream() {
    for lexicon in ["lexicon.json", "lexicon.bin"].map(|name| load(read(name))) {
        for name in ["word", "opticks", "mixed"] {
            let text = String::from_utf8(read(&format!("{name}.txt"))).unwrap();
            let stream = read(&format!("{name}.will"));
            assert_eq!(decode(&lexicon, &stream), text, "{name}");
            assert_eq!(encode(&lexicon, &text), stream, "{name}");
        }
    }
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_json_that_is_written_has_the_originals_members() {
    let written = load(read("lexicon.bin")).to_json().unwrap();
    let parse = |bytes: &[u8]| serde_json::from_slice::<serde_json::Value>(bytes).unwrap();
    assert_eq!(parse(written.as_bytes()), parse(&read("lexicon.json")));
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_binary_form_is_the_originals_but_for_the_order_of_its_two_maps() {
    let (written, original) = (load(read("lexicon.json")), read("lexicon.bin"));
    let (texts, atoms_onward) = (2432..4208, 6208..);
    assert_eq!(written.as_bytes()[texts.clone()], original[texts]);
    assert_eq!(written.as_bytes()[atoms_onward.clone()], original[atoms_onward]);
}
