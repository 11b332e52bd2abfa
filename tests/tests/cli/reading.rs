//! `dump`, `get`, `inspect` and `verify`.

use std::process::Stdio;

use serde_json::{Value, json};
use shapedex_reader::Index;
use shapedex_tests::command::{Folder, Run};
use shapedex_tests::data;
use shapedex_writer::{Builder, Entry, Format, Options};

/// A folder whose `a.idx` holds `entries`.
pub(crate) fn indexed<'a>(entries: impl IntoIterator<Item = impl Into<Entry<'a>>>) -> Folder {
    let mut builder = Builder::new();
    entries.into_iter().for_each(|entry| builder.push(entry).unwrap());
    Folder::with("a.idx", builder.build(&Options::new().format(Format::Wide)).unwrap())
}

#[test]
fn dump_and_get_follow_the_file_order_in_both_layouts() {
    let names = data::lines(&data::bundled("catalogue.txt"));
    for format in [Format::Wpv3, Format::Wide] {
        let built = shapedex_writer::build(&names, &Options::new().format(format)).unwrap();
        let index = Index::new(&built).unwrap();
        let lines: Vec<String> = index.records().map(|record| format!("{record}\n")).collect();
        let folder = Folder::with("a.idx", &built);
        assert_eq!(folder.run("dump a.idx").succeeds(), lines.concat());
        assert_eq!(folder.run_with_input("dump -", &built).succeeds(), lines.concat());
        for position in [0, lines.len() - 1] {
            assert_eq!(folder.run(&format!("get a.idx {position}")).succeeds(), lines[position]);
        }
        folder.run(&format!("get a.idx {}", lines.len())).finds_nothing();
    }
}

#[test]
fn an_id_comes_before_a_tab_and_json_has_every_field() {
    let folder = indexed([Entry::new("12\" pizza \\ \u{1b}\u{9b}").id("A\t1").weight(7)]);
    for command in ["dump a.idx", "get a.idx 0"] {
        assert_eq!(folder.run(command).succeeds(), "A\\t1\t12\" pizza \\ \u{1b}\u{9b}\n");
        assert_eq!(
            folder.run(&format!("{command} --json")).succeeds().trim_end(),
            r#"{"position":0,"id":"A\t1","name":"12\" pizza \\ \u001b\u009b","weight":7}"#
        );
    }
}

#[test]
fn get_by_id_gives_every_name_with_exactly_that_id() {
    let folder =
        indexed([("a", "12"), ("b", "012"), ("c", "12")].map(|(name, id)| Entry::new(name).id(id)));
    assert_eq!(folder.run("get a.idx --id 12").succeeds(), "12\ta\n12\tc\n");
    assert_eq!(folder.run("get a.idx --id 012").succeeds(), "012\tb\n");
    folder.run("get a.idx --id 13").finds_nothing();
    indexed(["Tea"]).run("get a.idx --id 1").fails_with("this index has no ids");
}

#[test]
fn inspect_accounts_for_every_byte() {
    let folder = indexed([Entry::new("Green tea").id(1), Entry::new("Jamón").id(2)]);
    let report: Value = folder.run("inspect a.idx --json").succeeds().parse().unwrap();
    let len = folder.read("a.idx").len();
    let facts = ["layout", "names", "ids", "weights", "file_bytes", "text_bytes"];
    assert_eq!(
        Value::from_iter(facts.map(|key| report[key].clone())),
        json!(["wide", 2, "numbers", false, len, "Green tea\nJamón\n".len()])
    );
    let sections = report["sections"].as_array().unwrap().iter();
    assert_eq!(sections.map(|row| row["bytes"].as_u64().unwrap()).sum::<u64>(), len as u64);
}

#[test]
fn inspect_prints_facts_then_tables() {
    let folder = Folder::with("a.txt", "a\na\na a\n");
    folder.run("build a.txt -o a.idx").succeeds();
    let expected = "\
format      name index
layout      WPV3IDX1
version     1
flags       0
dictionary  raw
names       3
tokens      1
shapes      2
code bits   8
ids         none
weights     no
file bytes  43
text bytes  8
ratio       0.19

sections
  offset  bytes  section
       0     29  header
      29      2  dictionary
      31      6  class-0 shape table
      37      0  class-1 shape table
      37      2  shape usage
      39      4  content

top tokens
  uses  code  token
     4     1  a

top shapes
  names  shape
      2  [1]
      1  [1,1]
";
    assert_eq!(folder.run("inspect a.idx").succeeds(), expected);
}

#[test]
fn verify_says_what_a_valid_file_holds() {
    let folder = indexed(["Tea"]);
    let summary = format!("1 name in {} bytes, wide layout", folder.read("a.idx").len());
    assert_eq!(folder.run("verify a.idx").succeeds(), format!("a.idx: valid, {summary}\n"));
    assert_eq!(
        folder.run("verify a.idx --json").succeeds(),
        format!("{{\"file\":\"a.idx\",\"valid\":true,\"summary\":\"{summary}\"}}\n")
    );
}

#[test]
fn every_command_refuses_a_damaged_or_foreign_file() {
    let folder = indexed(["Tea"]);
    let good = folder.read("a.idx");
    let mut flipped = good.clone();
    *flipped.last_mut().unwrap() ^= 1;
    let files: [(&[u8], &str); 4] = [
        (&flipped, "checksum mismatch"),
        (&good[..good.len() - 1], "the file is damaged"),
        (b"", "this is empty"),
        (b"Green tea\n", "this is not an index, since it starts with \"Green te\""),
    ];
    for (bytes, message) in files {
        folder.write("b.idx", bytes);
        for command in
            ["verify b.idx", "dump b.idx", "inspect b.idx", "get b.idx 0", "search b.idx tea"]
        {
            folder.run(command).fails_with(message);
        }
    }
    folder.run("dump c.idx").fails_with("c.idx: cannot open it");
    folder.run("dump .").fails_with("this is a folder");
}

#[test]
fn trailing_bytes_need_their_flag() {
    let folder = indexed(["Tea"]);
    folder.write("a.idx", [folder.read("a.idx"), vec![0xff; 100]].concat());
    folder.run("dump a.idx").fails_with("ends 100 bytes before the file does; pass --allow-");
    assert_eq!(folder.run("dump a.idx --allow-trailing-bytes").succeeds(), "Tea\n");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = indexed(["Tea"]);
    for command in ["dump a.idx", "inspect a.idx", "completions bash", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::of(folder.command(command).stdout(Stdio::from(writer)));
        assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn results_that_cannot_be_written_are_an_error() {
    let full = std::fs::File::create("/dev/full").unwrap();
    Run::of(indexed(["Tea"]).command("dump a.idx").stdout(full))
        .fails_with("cannot write to standard output: No space left on device");
}
