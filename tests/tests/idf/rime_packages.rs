//! Real Rime dictionaries, from the Debian packages that `.ci/install` installs.

use std::collections::BTreeSet;

use shapedex_reader::idf::Dictionary;
use shapedex_tests::command::Folder;

/// Builds `out.idf`, and checks that it has the word and code of every row.
fn build(name: &str) -> Folder {
    let path = format!("/usr/share/rime-data/{name}.dict.yaml");
    let source = std::fs::read_to_string(&path).expect("the package is installed");
    let rows = source.lines().skip_while(|line| *line != "...").filter(|row| !row.starts_with('#'));
    let expected: BTreeSet<_> = (rows.filter_map(|row| row.split_once('\t')))
        .map(|(word, rest)| (rest.split('\t').next().unwrap().trim(), word))
        .collect();
    assert!(expected.len() > 50_000);

    let folder = Folder::new();
    folder.run(&format!("idf build {path} -o out.idf")).succeeds();
    let dictionary = Dictionary::new(folder.read("out.idf")).unwrap();
    assert!(dictionary.entries().map(|entry| (entry.code(), entry.word())).eq(expected));
    folder
}

#[test]
#[ignore = "needs Debian's rime-data-wubi"]
fn wubi_builds_and_answers() {
    let folder = build("wubi86");
    assert!(folder.run("idf lookup out.idf khlg").succeeds().starts_with("中国\tkhlg\t"));
    assert!(folder.run("idf complete out.idf r").succeeds().starts_with("的\tr"));
    assert!(folder.run("idf reverse out.idf 工").succeeds().contains("工\ta\t"));
}

#[test]
#[ignore = "needs Debian's rime-data-luna-pinyin"]
fn luna_pinyin_ranks_a_common_reading_before_a_rare_one() {
    let readings = build("luna_pinyin").run("idf reverse out.idf 丁");
    let codes = readings.succeeds().lines().filter_map(|line| line.split('\t').nth(1));
    assert_eq!(Vec::from_iter(codes), ["ding", "zheng"]);
}
