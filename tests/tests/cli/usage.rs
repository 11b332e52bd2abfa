//! Help, completions and mistyped commands.

use shapedex_tests::command::Folder;

/// The subcommands that `--help` lists.
fn subcommands(folder: &Folder) -> Vec<String> {
    let run = folder.run("--help");
    let listed = run.succeeds().lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next().map(str::to_owned));
    let names: Vec<String> = names.filter(|name| name != "help").collect();
    assert!(names.contains(&"build".into()), "{run:?}");
    names
}

#[test]
fn every_subcommand_has_an_example_in_its_help() {
    let folder = Folder::new();
    for name in subcommands(&folder) {
        let run = folder.run(&format!("{name} --help"));
        let (_, examples) = run.succeeds().split_once("\nExample").expect(&name);
        assert!(examples.contains(&format!("shapedex {name} ")), "{examples}");
    }
}

#[test]
fn completions_cover_every_subcommand() {
    let folder = Folder::new();
    let names = subcommands(&folder);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let run = folder.run(&format!("completions {shell}"));
        assert!(names.iter().all(|name| run.succeeds().contains(name)), "{shell}");
    }
}

#[test]
fn a_mistyped_command_exits_with_2() {
    let folder = Folder::new();
    folder.run("").fails_with("Usage:");
    folder.run("build a.txt").fails_with("--output <OUT>");
    folder.run("build a.csv -o a.idx --ids --id-column ean").fails_with("cannot be used with");
    folder.run("get a.idx").fails_with("<N>");
}
