//! `search`.

use shapedex_tests::command::Folder;
use shapedex_writer::Entry;

use crate::reading::indexed;

#[test]
fn each_mode_matches_by_its_own_rule_in_both_layouts() {
    let folder = Folder::with("a.txt", "Vino tinto\nTinta china\nGuénon\n");
    let searches = [
        ("'tin vino'", "Vino tinto\n"),
        ("guenon", "Guénon\n"),
        ("'O TIN' --mode contains", "Vino tinto\n"),
        ("Tin --mode prefix", "Tinta china\n"),
        ("Guénon --mode exact", "Guénon\n"),
        ("chnia --mode fuzzy", "Tinta china\n"),
    ];
    for format in ["wpv3", "wide"] {
        folder.run(&format!("build a.txt -o a.idx --format {format}")).succeeds();
        for (arguments, found) in searches {
            assert_eq!(folder.run(&format!("search a.idx {arguments}")).succeeds(), found);
        }
        for arguments in ["into", "tin --mode prefix", "Vino --mode exact", "chnia"] {
            folder.run(&format!("search a.idx {arguments}")).finds_nothing();
        }
    }
}

#[test]
fn the_limit_keeps_the_best_ten_by_default_and_all_at_zero() {
    let folder = indexed((0..12).map(|weight| Entry::new(format!("Tea {weight}")).weight(weight)));
    let ranked: Vec<String> = (0..12).rev().map(|weight| format!("Tea {weight}\n")).collect();
    for (flag, len) in [("", 10), ("--limit 2", 2), ("--limit 0", 12), ("--limit 4000000000", 12)] {
        let run = folder.run(&format!("search a.idx tea {flag}"));
        assert_eq!((run.succeeds(), run.stderr.as_str()), (ranked[..len].concat().as_str(), ""));
    }
}

#[test]
fn a_name_equal_to_the_query_comes_first() {
    let folder = indexed([Entry::new("C-80").id(1).weight(9), Entry::new("C-8").id(2)]);
    assert_eq!(folder.run("search a.idx C-8").succeeds(), "2\tC-8\n1\tC-80\n");
}

#[test]
fn json_gives_the_matched_byte_ranges() {
    assert_eq!(
        indexed(["Jamón de cebo"]).run("search a.idx 'ceb jamon' --json").succeeds().trim_end(),
        r#"{"position":0,"name":"Jamón de cebo","matches":[[0,6],[10,13]]}"#
    );
}

#[test]
fn a_query_past_the_limits_is_an_error() {
    indexed(["Tea"])
        .run(&format!("search a.idx {}", "a".repeat(5000)))
        .fails_with("the query is too long");
}
