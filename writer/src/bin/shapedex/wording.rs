//! How numbers and other people's text appear in what the command prints.

use std::fmt::{self, Display, Write};

/// Characters of a value that a message quotes.
const MAX_QUOTED_CHARS: usize = 60;

/// Text whose control characters are written as escapes, so that a terminal shows them.
pub(crate) struct Escaped<'a>(pub(crate) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut write = |c: char| {
            if drives_terminal(c) { c.escape_default().fmt(f) } else { f.write_char(c) }
        };
        self.0.chars().try_for_each(&mut write)
    }
}

/// Control characters, and those that change the writing direction of what follows.
pub(crate) fn drives_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// A value in quotes, shortened if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((end, _)) => format!("\"{}...\"", Escaped(&text[..end])),
        None => format!("\"{}\"", Escaped(text)),
    }
}

/// A number with commas between its thousands.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 name`, `2,000 names`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}
