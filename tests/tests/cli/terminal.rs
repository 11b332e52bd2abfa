//! What changes when the output is a terminal.

use std::fs::File;
use std::io::Read;
use std::process::Command;

use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use shapedex_tests::command::Folder;

use crate::reading::indexed;

/// Runs `command` with both outputs on a new pseudo-terminal, and returns what that received.
fn on_terminal(mut command: Command) -> String {
    let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    rustix::io::fcntl_setfd(&screen, rustix::io::FdFlags::CLOEXEC).unwrap();
    pty::grantpt(&screen).and_then(|()| pty::unlockpt(&screen)).unwrap();
    let name = pty::ptsname(&screen, Vec::new()).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = rustix::fs::open(name, flags, Mode::empty()).unwrap();

    command.env("TERM", "xterm").stdout(terminal.try_clone().unwrap()).stderr(terminal);
    let mut child = command.spawn().unwrap();
    drop(command);
    let mut received = Vec::new();
    // Linux reports the other end's closing as an error.
    let _ = File::from(screen).read_to_end(&mut received);
    child.wait().unwrap();
    String::from_utf8(received).unwrap().replace("\r\n", "\n")
}

#[test]
fn matches_are_highlighted_unless_no_color_is_set() {
    let folder = indexed(["Jamón de cebo"]);
    for (no_color, expected) in
        [("", "\x1b[1;31mJamón\x1b[0m de \x1b[1;31mceb\x1b[0mo\n"), ("1", "Jamón de cebo\n")]
    {
        let mut search = folder.command("search a.idx 'ceb jamon'");
        search.env("NO_COLOR", no_color);
        assert_eq!(on_terminal(search), expected);
    }
}

#[test]
fn a_search_says_how_many_matches_the_limit_hid() {
    let folder = indexed(["Tea"; 3]);
    let screen = on_terminal(folder.command("search a.idx tea --limit 2"));
    assert!(screen.ends_with("note: these are 2 of 3 matches; --limit 0 shows all\n"), "{screen}");
}

#[test]
fn control_characters_in_names_are_escaped() {
    let folder = indexed(["\u{1b}[2JTé\u{7}\u{202e}"]);
    assert_eq!(on_terminal(folder.command("dump a.idx")), "\\u{1b}[2JTé\\u{7}\\u{202e}\n");
}

#[test]
fn control_characters_in_messages_are_escaped() {
    let folder = Folder::with("a.csv", "a,\u{1b}[2J\n1,2\n");
    let screen = on_terminal(folder.command("build a.csv -o a.idx --quiet"));
    assert!(screen.contains("\\u{1b}[2J") && !screen.contains('\u{1b}'), "{screen:?}");
}

#[test]
fn a_build_shows_progress_unless_it_is_quiet() {
    let folder = Folder::with("a.txt", "Tea\n");
    let screen = on_terminal(folder.command("build a.txt -o a.idx"));
    assert!(screen.contains("reading") && screen.ends_with("WPV3IDX1 layout\n"), "{screen:?}");
    assert_eq!(on_terminal(folder.command("build a.txt -o a.idx --quiet")), "");
}

#[test]
fn an_index_is_not_written_to_a_terminal() {
    let folder = Folder::with("a.txt", "Tea\n");
    let screen = on_terminal(folder.command("build a.txt -o -"));
    assert!(screen.starts_with("error: the output is binary"), "{screen:?}");
}
