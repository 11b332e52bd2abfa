//! `shapedex idf build`.

use shapedex_tests::command::Folder;

use crate::building::{BUILD, gives, gives_in, refused};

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
fn a_slip_under_a_key_that_does_not_matter_is_forgiven() {
    gives(
        "---\nname: a: [b\nname: \"c\ncolumns:\n\t- code\n\t- text\n...\nni\t你\n",
        &["你|ni|0|0"],
    );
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
fn a_negative_weight_ranks_below_no_weight() {
    gives("a\tx\t-1\nb\tx\t-100\nc\tx\n", &["a|x|-11|0", "b|x|-74|0", "c|x|0|0"]);
}

#[test]
fn the_columns_of_a_plain_table_can_be_named() {
    let named = |input, columns: &str, entries: &[&str]| {
        let folder = Folder::with("in.dict.yaml", input);
        gives_in(&folder, &format!("--columns {columns}"), entries).has_no_warning();
    };
    named("wq\t你\t100\n", "code,word,weight", &["你|wq|74|100"]);
    named("7\t100\t你\tx\tni\n", "skip,weight,word,skip,code", &["你|ni|74|100"]);
    named("wq  你\nvb 好 1\n", "code,word,weight", &["好|vb|11|1", "你|wq|0|0"]);
    named("a\tあ\n", "word,code", &["a|あ|0|0"]);

    let folder = Folder::with("in.dict.yaml", "---\n...\n你\tni\n");
    let with = |columns| folder.run(&format!("{BUILD} --columns {columns}"));
    with("code,word").fails_with("this is a Rime dictionary, which has its own columns");
    with("word,weight").fails_with("must list word and code once each");
    with("word,code,word").fails_with("must list word and code once each");
}

#[test]
fn a_plain_table_that_looks_backwards_draws_a_warning() {
    gives("wq\t你\n", &["wq|你|0|0"]).says("if the code comes first, pass --columns code,word");
    gives("OK\tおけ\n桶\tおけ\n", &["OK|おけ|0|0", "桶|おけ|0|0"]).has_no_warning();
    gives("by the way\tbtw\n", &["by the way|btw|0|0"]).has_no_warning();
}

#[test]
fn max_entries_keeps_a_word_for_each_syllable_and_then_the_heaviest() {
    let rows = "你\tni\t100\n你\tni\t99\n尼\tni\t50\n好\thao\t2\n號\thao\t1\n\
                你好\tni hao\t80\n你們\tni men\t3\n";
    let folder = Folder::with("in.dict.yaml", rows);
    let [hao, ni, nihao, nimen] =
        ["好|hao|18|2", "你|ni|74|100", "你好|ni hao|70|80", "你們|ni men|22|3"];
    gives_in(&folder, "--max-entries 4", &[hao, ni, nihao, nimen]).says("the lightest 2 entries");
    gives_in(&folder, "--max-entries 3", &[hao, ni, nimen]).says("leaves out 2 characters");
    gives_in(&folder, "--max-entries 6", &[hao, "號|hao|11|1", ni, "尼|ni|63|50", nihao, nimen])
        .has_no_warning();
    gives_in(&folder, "--max-entries 1", &[ni]).says("one word for each syllable needs 3 entries");
    folder.run(&format!("{BUILD} --max-entries 0")).fails_with("--max-entries");
}

#[test]
fn the_error_at_the_pool_limit_says_how_many_entries_fit() {
    let row = |number| format!("{number}{}\tx\t{number}\n", "w".repeat(1_000_000));
    let folder = Folder::with("in.dict.yaml", String::from_iter((0..18).map(row)));
    folder.run(BUILD).fails_with("18 entries pass the limit of 16 MiB; pass --max-entries 16,");
    folder.run(&format!("{BUILD} --max-entries 16")).succeeds();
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
    for weight in ["many", "inf", "%", "1,00,0"] {
        let message = format!("in.dict.yaml: line 2: the weight \"{weight}\" is not a count");
        refused(format!("你\tni\n尼\tni\t{weight}\n"), &message);
    }
    refused("你\tni\t111\t1000\n", "line 1: there are more than 3 columns");
    refused("你\tni\n".repeat(2000) + "a\0b\tx\n", "line 2001: the word holds a NUL");
}

#[test]
fn bad_front_matter_is_refused() {
    refused("#\n---\nname: x\n你\tni\n", "line 2: the front matter that starts here has no end");
    refused("---\ncolumns: [code, weight]\n...\n", "`columns` does not list `text`");
    refused("---\ncolumns: text code\n...\n", "cannot read `columns`");
    refused("#\n---\nmax_phrase_length: few\n...\n", "line 3");
    refused(format!("---\ncolumns: {}\n...\n", "[".repeat(100_000)), "cannot read `columns`");
}

#[test]
fn an_input_with_no_entries_is_refused() {
    for input in ["", "---\nname: x\n...\n", "你 ni 100\n"] {
        refused(input, "there are no entries in it, so nothing was written");
    }
    refused(crate::samples::by_hand().bytes(), "the file is damaged");
}
