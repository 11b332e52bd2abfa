//! JSON Lines and JSON arrays.

use crate::import::{gzip, import};

const NAMES: &[&str] = &["Tea", "Jamón"];

#[test]
fn each_framing_is_read_from_a_file_from_gzip_and_from_standard_input() {
    let framings = [
        "{\"id\":1,\"name\":\"Tea\"}\r\n\r\n{\"name\":\"Jam\\u00f3n\"}",
        "[\n  {\"name\": \"Tea\"},\n  {\"name\": \"Jamón\"}\n]\n",
        r#"["Tea", "Jamón"]"#,
        r#"[["id", "name"], [1, "Tea"], [2, "Jamón"]]"#,
        r#"{"count": 2, "products": [{"name": "Tea"}, {"name": "Jamón"}], "next": null}"#,
    ];
    for text in framings {
        import("a.json", text, "").holds(NAMES);
        import("a.jsonl.gz", gzip(text), "").holds(NAMES);
        import("-", text, "").holds(NAMES);
    }
}

#[test]
fn keys_are_columns_and_numbers_keep_every_digit() {
    let text = r#"{"Ean": 12345678901234567891, "what": "Tea", "sold": 1.001e3}
                  {"what": "Rice", "sold": null, "Ean": "0012"}"#;
    import("a.jsonl", text, "--column what --id-column ean --weight-column sold")
        .holds(&["12345678901234567891=Tea*1001", "0012=Rice*0"]);
}

#[test]
fn a_null_or_missing_name_is_counted_as_blank() {
    import("a.json", r#"[{"name": "Tea"}, {"name": null, "n": 1}, {"n": 2}]"#, "")
        .holds(&["Tea"])
        .says("skipped 2 blank names");
}

#[test]
fn an_array_may_be_longer_than_the_limit_on_a_line() {
    let record = format!(r#"{{"name":"Tea","notes":"{}"}}"#, "x".repeat(100_000));
    import("a.json", format!("[{}]", vec![record; 30].join(",")), "").holds(&["Tea"; 30]);
}

#[test]
fn invalid_json_is_an_error_with_its_line() {
    import("a.jsonl", "{\"name\":\"Tea\"}\n{\"name\":Rice}\n", "")
        .fails_with("a.jsonl: line 2 is not valid JSON (expected value at \"Rice}\")");
    import("a.jsonl", r#"{"name":NaN}"#, "").fails_with("NaN must be written as null");
    import("a.jsonl", r#"{"name":"\ud83d"}"#, "").fails_with("is not valid text");
    import("a.json", "[\"Tea\",\n\"Rice\"", "").fails_with("line 2 is not valid JSON");
}

#[test]
fn a_nested_name_is_refused() {
    import("a.json", r#"[{"name": {"en": "Tea"}}]"#, "")
        .fails_with("element 1: the name \"{\"en\": \"Tea\"}\" is not a single value");
}

#[test]
fn records_of_mixed_kinds_are_refused() {
    import("a.json", r#"[{"name": "Tea"}, "Rice"]"#, "")
        .fails_with("element 2: some records are objects and some are not");
}

#[test]
fn a_second_list_is_never_dropped_silently() {
    import("a.json", r#"{"new": [{"name": "Tea"}], "old": [{"name": "Rice"}]}"#, "")
        .fails_with("a second list lies under the key \"old\"");
}

#[test]
fn piped_json_below_a_comment_is_not_mistaken_for_names() {
    import("-", "// exported\n{\"name\":\"Tea\"}\n", "").fails_with("line 1 is not valid JSON");
    import("-", "#1 Tea\nRice\n", "").holds(&["#1 Tea", "Rice"]);
}

#[test]
fn a_key_with_a_dot_wins_over_a_path_at_any_depth() {
    let records = [
        r#"{"a": {"b": {"c": "Rice"}}, "a.b.c": "Tea"}"#,
        r#"{"a": {"b": {"c": "Rice"}, "b.c": "Tea"}}"#,
        r#"{"a": {"b.c": "Tea", "b": {"c": "Rice"}}}"#,
        r#"{"A": {"b": {"C": "Tea"}}}"#,
    ];
    for record in records {
        import("a.jsonl", record, "--column a.b.c").holds(&["Tea"]);
    }
}

#[test]
fn paths_are_numbered_after_every_key() {
    let text = r#"[{"a": {"b": "Oil"}}, {"a": null, "c": "Tea"}]"#;
    import("a.json", text, "--column 2").holds(&["Tea"]);
    import("a.json", text, "--column 3").holds(&["Oil"]);
}

#[test]
fn a_path_is_found_among_thousands_and_after_the_first_mebibyte() {
    let members: String = (0..40_000).map(|n| format!(r#""k{n}": 1, "#)).collect();
    let record = format!(r#"{{"a": {{{members}"name": "Tea"}}}}"#);
    import("a.jsonl", vec![record; 4].join("\n"), "--column a.name").holds(&["Tea"; 4]);
}

/// JSON Lines in which `last` follows about `mebibytes` of records that lack its keys.
fn with_late_record(mebibytes: usize, last: &str) -> String {
    let early = format!("{{\"name\":\"Tea\",\"notes\":\"{}\"}}\n", "x".repeat(1 << 18));
    early.repeat(4 * mebibytes) + last
}

#[test]
fn a_key_or_a_path_that_first_appears_late_is_a_column() {
    let text = with_late_record(2, r#"{"name": "Rice", "Brand": "Halden", "size": {"kg": 5}}"#);
    let rice = serde_json::json!({"Brand": "Halden", "size.kg": "5"});
    import("a.jsonl", &text, "--search-column brand --store-column size.kg")
        .has_fields(&serde_json::json!({"Tea": {}, "Rice": rice}));
    import("a.jsonl", &text, "--store-column colour").fails_with("there is no column \"colour\"");
}

#[test]
fn a_key_that_appears_too_late_is_an_error_with_a_remedy() {
    let text = with_late_record(34, r#"{"name": "Rice", "brand": "Halden"}"#);
    import("a.jsonl", &text, "--store-column brand")
        .fails_with("no record in the first 32 MiB has the key \"brand\"")
        .fails_with("The keys so far include \"name\", \"notes\"");
    let text = text.replacen('{', r#"{"brand": null, "#, 1);
    import("a.jsonl", &text, "--store-column brand")
        .has_fields(&serde_json::json!({"Tea": {}, "Rice": {"brand": "Halden"}}));
}

#[test]
fn broken_text_matters_only_in_a_chosen_column() {
    let text = r#"{"name": "Tea", "a": {"b": "\ud83d"}, "c": {"\ud83d": 1}}"#;
    import("a.jsonl", text, "").holds(&["Tea"]);
    import("a.jsonl", text, "--column a.b").fails_with("is not valid text");
}
