//! Vocabularies, and the `tokenizer.json` files that they come from.

use serde_json::{Value, json};
use shapedex_writer::automaton::{Error, Vocabulary};

fn read(decoder: Value, vocab: Value, added: Value) -> Result<Vocabulary, Error> {
    let file = json!({"decoder": decoder, "model": {"vocab": vocab}, "added_tokens": added});
    Vocabulary::from_tokenizer_json(file.to_string(), 99)
}

fn texts(vocabulary: &Vocabulary) -> Vec<&[u8]> {
    vocabulary.tokens().map(|(_, text)| text).collect()
}

fn byte_level() -> Value {
    json!({"type": "ByteLevel"})
}

fn byte_fallback() -> Value {
    let replace = json!({"type": "Replace", "pattern": {"String": "▁"}, "content": " "});
    json!({"type": "Sequence", "decoders": [replace, {"type": "ByteFallback"}, {"type": "Fuse"}]})
}

#[test]
fn byte_level_characters_stand_for_every_byte_once() {
    let prints = |byte: &u8| byte.is_ascii_graphic() || (*byte > 0xa0 && *byte != 0xad);
    let (own, moved): (Vec<u8>, Vec<u8>) = (0..=u8::MAX).partition(prints);
    let piece: String =
        own.iter().copied().map(char::from).chain(('\u{100}'..).take(moved.len())).collect();
    let vocabulary = read(byte_level(), json!({piece: 0}), json!([])).unwrap();
    assert_eq!(texts(&vocabulary), [[own, moved].concat()]);
}

#[test]
fn byte_fallback_pieces_are_one_byte_or_text_with_spaces() {
    let listed = json!([["<0xC3>", 0.0], ["▁é▁", -1.0], ["<0x+1>", -2.0]]);
    for vocab in [json!({"<0xC3>": 0, "▁é▁": 1, "<0x+1>": 2}), listed] {
        let vocabulary = read(byte_fallback(), vocab, json!([])).unwrap();
        assert_eq!(texts(&vocabulary), [b"\xc3", " é ".as_bytes(), b"<0x+1>"]);
    }
}

#[test]
fn added_tokens_are_plain_text_and_special_ones_count_only_if_the_model_lists_them() {
    let added = json!([
        {"id": 0, "content": "<s>", "special": true},
        {"id": 1, "content": "  ", "special": false},
        {"id": 2, "content": "<pad>", "special": true},
        {"id": 7, "content": "é", "special": false},
    ]);
    let vocabulary = read(byte_level(), json!({"<s>": 0, "  ": 1, "</s>": 99}), added).unwrap();
    assert_eq!(texts(&vocabulary), ["<s>", "  ", "é"].map(str::as_bytes));
    assert_eq!((vocabulary.vocab_size(), vocabulary.text(99)), (4, None));
}

#[test]
fn a_tokenizer_whose_bytes_are_not_known_is_refused() {
    let sequence = |step| json!({"type": "Sequence", "decoders": [{"type": step}]});
    let cases = [
        (json!({"type": "WordPiece"}), json!({"a": 0}), "the decoder is WordPiece"),
        (json!(null), json!({"a": 0}), "the decoder is missing"),
        (sequence("ByteLevel"), json!({"a": 0}), "the decoder is Sequence"),
        (sequence("ByteFallback"), json!({"a": 0}), "no Replace step"),
        (byte_level(), json!({"a日": 0}), "has '日', which stands for no byte"),
        (byte_level(), json!({"a": -1}), "the id of token \"a\" is not a number"),
        (byte_level(), json!({"a": 0, "b": 0}), "token 0 is given two different texts"),
        (byte_level(), json!([3]), "entry 0 of model.vocab has no text"),
        (byte_level(), json!(null), "there is no model.vocab"),
    ];
    for (decoder, vocab, message) in cases {
        let error = read(decoder, vocab, json!([])).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}
