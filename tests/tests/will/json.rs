//! The JSON form of a lexicon.

use serde_json::json;
use shapedex_reader::will::Kind;
use shapedex_writer::will::LexiconBuf;

use crate::samples::*;

#[track_caller]
fn reads(spelling: &str, kind: Kind, text: &str) {
    let json = json!({
        "version": "9.2", "str_to_id": {spelling: 0}, "id_to_template": {"<T0>": [spelling]}
    });
    let lexicon = load(json.to_string());
    assert!(
        lexicon.atoms().map(|atom| (atom.kind(), atom.text())).eq([(kind, text)]),
        "{spelling}"
    );
    assert_eq!(load(lexicon.to_json().unwrap()), lexicon);
}

#[track_caller]
fn rejects(from: &str, to: &str, message: &str) {
    let error = LexiconBuf::from_bytes(JSON.replacen(from, to, 1).as_bytes()).unwrap_err();
    assert!(error.to_string().contains(message), "{error}");
}

#[test]
fn atoms_and_templates_are_written_in_order_one_a_line() {
    assert_eq!(load(lexicon().bytes()).to_json().unwrap(), JSON);
}

#[test]
fn a_text_runs_from_the_first_parenthesis_to_the_last() {
    reads("PUNC())", Kind::Punctuation, ")");
    reads("PUNC(()", Kind::Punctuation, "(");
    reads("LIT()", Kind::Literal, "");
}

#[test]
fn only_white_space_loses_its_apostrophes() {
    reads("LIT('a')", Kind::Literal, "'a'");
    reads("WS('' '')", Kind::Space, "' '");
    reads("WS( )", Kind::Space, " ");
    reads("WS(')", Kind::Space, "'");
}

#[test]
fn white_space_is_read_in_either_spelling() {
    reads("WS('\r\n \t\x0c')", Kind::Space, "\r\n \t\x0c");
    reads(r"WS('\r\n \t\x0c')", Kind::Space, "\r\n \t\x0c");
    reads(r"WS('\xa0\u2003')", Kind::Space, "\u{a0}\u{2003}");
}

#[test]
fn nothing_else_is_unescaped() {
    reads(r"LIT(\n)", Kind::Literal, r"\n");
    reads(r"PUNC(\)", Kind::Punctuation, r"\");
    reads(r"WS('\n\x41')", Kind::Space, r"\n\x41");
    reads(r"WS('\')", Kind::Space, r"\");
}

#[test]
fn white_space_is_written_as_itself() {
    let python = load(JSON.replace("' '", r"'\\n'"));
    assert_eq!(python.to_json().unwrap(), JSON.replace("' '", r"'\n'"));
}

#[test]
fn templates_are_ordered_by_number_and_not_by_name_or_position() {
    let templates: serde_json::Map<_, _> =
        (0..12).map(|len| (format!("<T{len}>"), json!(vec!["VAR"; len]))).collect();
    let json = json!({"version": "9.3", "str_to_id": {"VAR": 0}, "id_to_template": templates});
    assert!(load(json.to_string()).templates().map(|atoms| atoms.len()).eq(0..12));
}

#[test]
fn other_members_and_a_byte_order_mark_are_ignored() {
    assert_eq!(load(JSON.replacen('{', "\u{feff}{\"note\": [],", 1)), load(JSON));
}

#[test]
fn each_broken_rule_is_named() {
    rejects("0,", "0", "at line 5 column 5");
    rejects("9.3", "9.4", r#""version" to be "9.2" or "9.3""#);
    rejects("str_to_id", "atoms", r#""str_to_id" to be an object"#);
    rejects(": 1", ": -1", "to be a whole number");
    rejects(": 2", ": 3", "has the number 3, expected 2");
    rejects(": 2", ": 1", "has the number 1, expected 2");
    rejects("VAR", "WORD", r#""WORD" is no atom"#);
    rejects("\"VAR\": 0", "\"VAR\": 0, \"WS( )\": 3", r#""WS(' ')" is listed twice"#);
    rejects("<T0>", "T0", "no template's name");
    rejects("<T0>", "<T1>", "has the number 1, expected 0");
    rejects("\"VAR\"]", "0]", r#""<T0>" to be an array of strings"#);
    rejects("\"VAR\"]", "\"CAP\"]", r#"template 0 uses the atom "CAP""#);
    rejects("\"id_to_template\"", "\"id_to_template\": {}, \"other\"", "templates, not 0");
}
