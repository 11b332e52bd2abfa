//! `shapedex idf build`.

use shapedex_tests::command::{Folder, Run};

const BUILD: &str = "idf build in.dict.yaml -o out.idf";

/// A build that has been checked. A test may go on to check what it said.
struct Success(Run);

impl Success {
    #[track_caller]
    fn says(&self, message: &str) {
        self.0.says(message);
    }
}

/// Builds `input`, and asserts what `dump` then prints, with `|` for a tab.
#[track_caller]
fn gives(input: impl AsRef<[u8]>, entries: &[&str]) -> Success {
    gives_in(&Folder::with("in.dict.yaml", input), "", entries)
}

#[track_caller]
fn gives_in(folder: &Folder, flags: &str, entries: &[&str]) -> Success {
    let run = folder.run(&format!("{BUILD} {flags}"));
    run.succeeds();
    let dump = folder.run("dump out.idf").succeeds().replace('\t', "|");
    assert_eq!(Vec::from_iter(dump.lines()), entries);
    Success(run)
}

#[track_caller]
fn refused(input: impl AsRef<[u8]>, message: &str) {
    let folder = Folder::with("in.dict.yaml", input);
    folder.write("out.idf", "old");
    folder.run(BUILD).fails_with(message);
    assert_eq!(folder.read("out.idf"), b"old");
}

#[test]
fn a_plain_table_has_a_word_a_code_and_perhaps_a_weight() {
    let table = "你\tni\t1000\n\n尼\tni\n那\t na \t\t\n \tsp\t1\n";
    let run = gives(table, &["那|na|0|0", "你|ni|111|1000", "尼|ni|0|0", " |sp|11|1"]);
    run.says("wrote out.idf: 4 entries in");
}

#[test]
fn a_row_that_looks_like_yaml_is_still_a_row() {
    gives("note: \tnt\n---\thr\n...\tel\n", &["...|el|0|0", "---|hr|0|0", "note: |nt|0|0"]);
}

#[test]
fn front_matter_is_passed_over_with_or_without_its_first_line() {
    for start in ["---\n", "--- # start\n", "%YAML 1.2\n---\n", ""] {
        let file =
            format!("# Rime dictionary\n\n{start}name: x\nsort: by_weight\n...\n\n你\tni\t1\tn\n");
        gives(file, &["你|ni|11|1"]);
    }
}

#[test]
fn columns_are_read_from_a_list_in_either_style() {
    for columns in [
        "columns:\n  - code # first\n\n  - stem\n  # - other\n  - \"weight\"\n  - 'text'",
        "columns:\n- code\n- stem\n- weight\n- text",
        "columns: [code, stem, weight, text]",
        "columns: [ code, stem,\n  weight, text, ]",
    ] {
        let nested = "encoder:\n  columns: [text]";
        let rows = "ni\tn\t100\t你\nna\t\t\t那\n";
        gives(
            format!("---\n{nested}\n{columns}\nname: x\n...\n{rows}"),
            &["那|na|0|0", "你|ni|74|100"],
        );
    }
    gives("---\ncolumns: [text, code, stem]\n...\n你\tni\t7\n", &["你|ni|0|0"]);
}

#[test]
fn a_hash_starts_a_comment_until_comments_are_ended() {
    let run = gives("#a\tx\nb\ty\t1 # rare\n# no comment\n#c\tz\n", &["b|y|11|1", "#c|z|0|0"]);
    run.says("took 1 row (on line 1) starting with # as comments");
}

#[test]
fn a_percentage_ranks_below_a_row_with_no_weight() {
    let rows = "a\tx\nb\tx\t100%\nc\tx\t50%\nd\tx\t0.07%\ne\tx\t0%\n";
    gives(rows, &["a|x|0|0", "b|x|0|0", "c|x|-11|0", "d|x|-116|0", "e|x|-221|0"]);
}

#[test]
fn a_weight_that_is_no_32_bit_count_is_adjusted_and_reported() {
    let run = gives("a\tx\t99.5\nb\tx\t1e12\n", &["a|x|74|100", "b|x|442|4294967295"]);
    run.says("rounded 1 weight (on line 1)");
    run.says("stored 1 weight (on line 2) as the highest frequency");
}

#[test]
fn rows_without_a_word_or_a_code_are_skipped_with_a_warning() {
    let run = gives("你\tni\n你好\n您好\t\t5\n\tna\n", &["你|ni|0|0"]);
    run.says("warning: in.dict.yaml: skipped 2 rows (first on line 2) with no code");
    run.says("warning: in.dict.yaml: skipped 1 row (on line 4) with no word");
}

#[test]
fn ranking_by_row_order_is_reported_as_ignored() {
    gives("---\nsort: original\n...\n你\tni\n", &["你|ni|0|0"])
        .says("`sort: original` has no effect");
}

#[test]
fn repeats_keep_the_highest_weight_and_are_counted() {
    let folder = Folder::with("in.dict.yaml", "你\tni\t1\n你\tni\t100\n你\tni\n好\n");
    gives_in(&folder, "", &["你|ni|74|100"]).says("dropped 2 repeats");
    assert_eq!(
        folder.run(&format!("{BUILD} --engine pinyin --json")).succeeds(),
        "{\"file\":\"out.idf\",\"engine\":\"pinyin\",\"entries\":1,\"file_bytes\":147,\
         \"rows_skipped\":1,\"repeats_dropped\":2}\n"
    );
}

#[test]
fn text_is_decoded_as_for_a_name_index() {
    let utf16 = "\u{feff}你\tni\t1\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    gives(Vec::from_iter(utf16), &["你|ni|11|1"]);
    gives_in(&Folder::with("in.dict.yaml", b"\xC4\xE3\tni\n"), "--encoding GBK", &["你|ni|0|0"]);

    let folder = Folder::new();
    folder.run_with_input("idf build - -o out.idf", "你\tni").succeeds();
    assert_eq!(folder.run("dump out.idf").succeeds(), "你\tni\t0\t0\n");
}

#[test]
fn imported_tables_are_read_with_their_own_columns() {
    let folder = Folder::with("in.dict.yaml", "---\nimport_tables:\n  - more\n...\n你\tni\n");
    folder.run(BUILD).fails_with("it imports \"more\", but there is no file more.dict.yaml");
    gives_in(&folder, "--no-imports", &["你|ni|0|0"]);

    folder
        .write("more.dict.yaml", "---\ncolumns: [code, text]\nimport_tables: [in]\n...\nna\t那\n");
    gives_in(&folder, "", &["那|na|0|0", "你|ni|0|0"]).says("its own import_tables are left out");
    folder.run("idf build in.dict.yaml -o more.dict.yaml").fails_with("would replace the input");
    let piped = folder.run_with_input("idf build - -o out.idf", folder.read("in.dict.yaml"));
    piped.fails_with("name the input file, or pass --no-imports");
}

#[test]
fn an_import_from_outside_the_folder_is_refused() {
    refused("---\nimport_tables: [../more]\n...\n", "lies outside its folder");
}

#[test]
fn a_bad_row_is_refused_with_its_line() {
    for weight in ["many", "-1", "inf", "NaN", "%", "1,000"] {
        let message = format!("in.dict.yaml: line 2: the weight \"{weight}\" is not a count");
        refused(format!("你\tni\n尼\tni\t{weight}\n"), &message);
    }
    refused("你\tni\t111\t1000\n", "line 1: there are more than three columns");
    refused("你\tni\n".repeat(2000) + "a\0b\tx\n", "line 2001: the word holds a NUL");
}

#[test]
fn bad_front_matter_is_refused() {
    refused("#\n---\nname: x\n你\tni\n", "line 2: the front matter that starts here has no end");
    refused("---\ncolumns: [text, weight]\n...\n", "`columns` does not list `code`");
    refused("---\ncolumns: text code\n...\n", "`columns` has \"text code\", which is not a list");
}

#[test]
fn an_input_with_no_entries_is_refused() {
    for input in ["", "---\nname: x\n...\n", "你 ni 100\n"] {
        refused(input, "there are no entries in it, so nothing was written");
    }
    refused(crate::samples::by_hand().bytes(), "this is already an IDF dictionary");
}
