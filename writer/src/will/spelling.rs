//! Reads an atom as a JSON lexicon spells it.

use std::borrow::Cow;

use shapedex_reader::will::{Atom, Kind};

use super::Error;

/// An atom whose text may have been unescaped.
pub(super) struct Parsed<'a> {
    kind: Kind,
    text: Cow<'a, str>,
}

impl<'a> Parsed<'a> {
    pub(super) fn new(spelling: &'a str) -> Result<Self, Error> {
        let with_text = spelling.strip_suffix(')').and_then(|rest| rest.split_once('('));
        let (kind, text) = match (spelling, with_text) {
            ("VAR", _) => (Kind::Variable, "".into()),
            ("CAP", _) => (Kind::Capitalised, "".into()),
            ("NUM", _) => (Kind::Number, "".into()),
            (_, Some(("LIT", text))) => (Kind::Literal, text.into()),
            (_, Some(("PUNC", text))) => (Kind::Punctuation, text.into()),
            (_, Some(("WS", text))) => (Kind::Space, white_space(text)),
            _ => return Err(Error::BadSpelling { spelling: spelling.into() }),
        };
        Ok(Self { kind, text })
    }

    pub(super) fn atom(&self) -> Atom<'_> {
        Atom::new(self.kind, &self.text)
    }
}

fn white_space(text: &str) -> Cow<'_, str> {
    let bare = text.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(text);
    unescape(bare).map_or(bare.into(), Cow::Owned)
}

/// Undoes Python's escapes. `None` if there are none, or if any stands for more than white space.
///
/// White space holds no backslash, so the two spellings cannot be taken for each other.
fn unescape(text: &str) -> Option<String> {
    let (plain, escapes) = text.split_once('\\')?;
    let mut unescaped = plain.to_owned();
    for escape in escapes.split('\\') {
        let (space, rest) = match escape.split_at_checked(1)? {
            ("n", rest) => ('\n', rest),
            ("r", rest) => ('\r', rest),
            ("t", rest) => ('\t', rest),
            ("x", rest) => hexadecimal_space(rest, 2)?,
            ("u", rest) => hexadecimal_space(rest, 4)?,
            _ => return None,
        };
        unescaped.push(space);
        unescaped.push_str(rest);
    }
    Some(unescaped)
}

fn hexadecimal_space(text: &str, digit_count: usize) -> Option<(char, &str)> {
    let (digits, rest) = text.split_at_checked(digit_count)?;
    let code = digits.chars().try_fold(0, |code, digit| Some(code << 4 | digit.to_digit(16)?))?;
    // Python also counts the four ASCII separators as white space.
    let is_space = |c: &char| c.is_whitespace() || ('\x1c'..='\x1f').contains(c);
    Some((char::from_u32(code).filter(is_space)?, rest))
}
