//! Runs the `shapedex` binary as a user would.

use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::OnceLock;

use serde_json::Value;
use tempfile::TempDir;

/// The path of the binary, which is brought up to date on the first call.
///
/// Cargo builds a binary only for the tests of its own package, so this asks for it.
pub fn binary() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(|| {
        let build = Command::new(env!("CARGO"))
            .current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))
            // With `--examples`, features resolve as in `cargo test`, so nothing is compiled twice.
            .args(["build", "--bin", "shapedex", "--examples"])
            .args(cfg!(feature = "parquet").then_some("--features=parquet"))
            .args(["--profile", if cfg!(debug_assertions) { "dev" } else { "release" }])
            .args(["--message-format", "json-render-diagnostics"])
            .output()
            .expect("cargo starts");
        assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
        let messages = serde_json::Deserializer::from_slice(&build.stdout).into_iter::<Value>();
        (messages.flatten().filter(|message| message["target"]["name"] == "shapedex"))
            .find_map(|message| message["executable"].as_str().map(PathBuf::from))
            .expect("cargo names the binary")
    })
}

/// An empty folder to run the binary in, so that its messages hold short, fixed paths.
///
/// Arguments are given as one line and split at spaces, except inside single quotes.
#[derive(Debug)]
pub struct Folder(TempDir);

impl Default for Folder {
    fn default() -> Self {
        Self::new()
    }
}

impl Folder {
    /// A folder that is removed when it is dropped.
    pub fn new() -> Self {
        Self(TempDir::new().expect("a temporary folder can be made"))
    }

    /// A folder that holds one file.
    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, content);
        folder
    }

    /// The full path of `name`.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Creates or replaces a file.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).expect("the file can be written");
    }

    /// The bytes of a file.
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).expect("the file exists")
    }

    /// The names of all that is in the folder, sorted.
    pub fn list(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).expect("the folder exists").flatten();
        let mut names: Vec<String> =
            entries.map(|entry| entry.file_name().to_string_lossy().into()).collect();
        names.sort();
        names
    }

    /// `shapedex` with `arguments` and empty standard input, not yet started.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(binary());
        command.current_dir(&self.0).stdin(Stdio::null());
        for (index, stretch) in arguments.split('\'').enumerate() {
            let is_quoted = index % 2 == 1;
            if is_quoted {
                command.arg(stretch)
            } else {
                command.args(stretch.split_whitespace())
            };
        }
        command
    }

    /// Runs `shapedex` to its end.
    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Runs `shapedex` with `input` on its standard input.
    pub fn run_with_input(&self, arguments: &str, input: impl AsRef<[u8]>) -> Run {
        let mut file = tempfile::tempfile().expect("a temporary file can be made");
        file.write_all(input.as_ref()).and_then(|()| file.rewind()).expect("it can be written");
        Run::of(self.command(arguments).stdin(file))
    }
}

/// What a finished command printed, and how it ended.
#[derive(Debug)]
#[must_use]
pub struct Run {
    /// The exit status, or `None` after a signal.
    pub status: Option<i32>,
    /// Standard output.
    pub stdout: String,
    /// Standard error.
    pub stderr: String,
}

impl Run {
    /// Runs `command` to its end. What it prints must be UTF-8.
    pub fn of(command: &mut Command) -> Self {
        let Output { status, stdout, stderr } = command.output().expect("the command starts");
        let text = |bytes| String::from_utf8(bytes).expect("the command prints UTF-8");
        Self { status: status.code(), stdout: text(stdout), stderr: text(stderr) }
    }

    /// Asserts success, and returns standard output.
    #[track_caller]
    pub fn succeeds(&self) -> &str {
        assert_eq!(self.status, Some(0), "{self:#?}");
        &self.stdout
    }

    /// Asserts exit status 1 and no result.
    #[track_caller]
    pub fn finds_nothing(&self) {
        assert_eq!((self.status, self.stdout.as_str()), (Some(1), ""), "{self:#?}");
    }

    /// Asserts exit status 2, no result, and `message` on standard error.
    #[track_caller]
    pub fn fails_with(&self, message: &str) {
        assert_eq!((self.status, self.stdout.as_str()), (Some(2), ""), "{self:#?}");
        self.says(message);
    }

    /// Asserts that standard error holds `message`.
    #[track_caller]
    pub fn says(&self, message: &str) {
        assert!(self.stderr.contains(message), "expected {message:?} in:\n{}", self.stderr);
    }
}
