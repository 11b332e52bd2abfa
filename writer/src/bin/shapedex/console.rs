//! Standard error: notes, warnings, errors and progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::wording::Escaped;

/// Talks to the person at the terminal. Progress is drawn only if standard error is one.
#[derive(Clone)]
pub(crate) struct Console {
    bar: ProgressBar,
    quiet: bool,
}

impl Console {
    /// A quiet console prints only warnings and errors.
    pub(crate) fn new(quiet: bool) -> Self {
        // Hidden until a stage begins, or every message would draw it.
        Self { bar: ProgressBar::hidden().with_finish(ProgressFinish::AndClear), quiet }
    }

    /// Reports what a command did.
    pub(crate) fn summary(&self, message: impl Display) {
        if !self.quiet {
            self.print("", message);
        }
    }

    /// Reports a choice that was made for the user.
    pub(crate) fn note(&self, message: impl Display) {
        if !self.quiet {
            self.print("note: ", message);
        }
    }

    /// Reports something that may be wrong with the result.
    pub(crate) fn warn(&self, message: impl Display) {
        self.print("warning: ", message);
    }

    /// Reports why a command stopped, outermost context first.
    pub(crate) fn error(&self, error: &anyhow::Error) {
        self.print("error: ", format_args!("{error:#}"));
    }

    /// Starts a stage of `steps` steps, or of unknown length.
    pub(crate) fn begin(&self, stage: impl Display, steps: Option<u64>) {
        let template = match steps {
            Some(_) => "{msg:15} [{bar:30}] {percent:>3}% {elapsed}",
            None => "{msg:15} {spinner} {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        self.bar.set_style(style.progress_chars("=> ").tick_chars("-\\|/ "));
        self.bar.update(|state| {
            state.set_pos(0);
            state.set_len(steps.unwrap_or(0));
        });
        self.bar.set_message(stage.to_string());
        if self.bar.is_hidden() && !self.quiet && io::stderr().is_terminal() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.bar.tick();
            self.bar.enable_steady_tick(Duration::from_millis(120));
        }
    }

    /// Sets how many steps of the current stage are done.
    pub(crate) fn reach(&self, step: u64) {
        self.bar.set_position(step);
    }

    /// Takes the progress bar off the screen.
    pub(crate) fn end(&self) {
        self.bar.finish_and_clear();
    }

    fn print(&self, label: &str, message: impl Display) {
        // Messages quote file names and file content, which must not drive the terminal.
        let lines: String =
            message.to_string().lines().map(|line| format!("{}\n", Escaped(line))).collect();
        // If standard error is closed, there is nowhere left to say so.
        let _ = self.bar.suspend(|| write!(io::stderr(), "{label}{lines}"));
    }
}
