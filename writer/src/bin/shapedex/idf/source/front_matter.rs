//! The YAML that starts a Rime dictionary. Only three top-level keys matter, so the rest is not parsed.

use anyhow::{Context, Result, ensure};

use crate::input::{MAX_LINE_BYTES, Text};
use crate::wording::quoted;

const START: &str = "---";
const END: &str = "...";

#[derive(Default)]
pub(super) struct FrontMatter {
    pub(super) columns: Option<Vec<String>>,
    pub(super) imports: Vec<String>,
    /// Whether it says `sort: original`.
    pub(super) ranks_by_row_order: bool,
}

/// Whether a file's first line, comments aside, is YAML and not a row. Rime needs no `---`.
pub(super) fn starts_at(line: &str) -> bool {
    let line = without_comment(line);
    !line.contains('\t') && (line == START || line.starts_with("%YAML") || key_of(line).is_some())
}

impl FrontMatter {
    /// Reads from `first`, which is line number `start`, through the line that ends the YAML.
    pub(super) fn read(first: String, start: u64, text: &mut Text) -> Result<Self> {
        let unclosed = || {
            format!(
                "line {start}: the front matter that starts here has no end; put a line \"{END}\" \
                 before the first entry"
            )
        };
        let mut len = first.len();
        let mut lines = vec![without_comment(&first).to_owned()];
        loop {
            let (_, line) = text.next_line()?.with_context(unclosed)?;
            len += line.len() + 1;
            ensure!(len <= MAX_LINE_BYTES, unclosed());
            match without_comment(line) {
                END => break,
                "" | START => {}
                line => lines.push(line.to_owned()),
            }
        }
        let list = |key| value_of(key, &lines).map(|value| items(key, &value)).transpose();
        let sort = value_of("sort", &lines).unwrap_or_default();
        Ok(Self {
            columns: list("columns")?.filter(|names| !names.is_empty()),
            imports: list("import_tables")?.unwrap_or_default(),
            ranks_by_row_order: sort.first().is_some_and(|value| unquoted(value) == "original"),
        })
    }
}

fn without_comment(line: &str) -> &str {
    let starts_comment = |&at: &usize| at == 0 || line[..at].ends_with([' ', '\t']);
    let comment = line.match_indices('#').map(|(at, _)| at).find(starts_comment);
    line[..comment.unwrap_or(line.len())].trim_ascii_end()
}

/// The key of a line `key: value`, and what follows its colon.
fn key_of(line: &str) -> Option<(&str, &str)> {
    let (key, rest) = line.split_once(':')?;
    let key = unquoted(key);
    let is_name = key.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let is_spaced = rest.is_empty() || rest.starts_with([' ', '\t']);
    (is_name && is_spaced && !key.is_empty()).then_some((key, rest))
}

/// The trimmed pieces of a top-level key's value, one for each line that it has.
fn value_of<'a>(wanted: &str, lines: &'a [String]) -> Option<Vec<&'a str>> {
    let indent = |line: &str| line.len() - line.trim_ascii_start().len();
    let top_level = indent(lines.iter().find(|line| key_of(line).is_some())?);
    let top_level_key = |line: &'a str| key_of(line).filter(|_| indent(line) <= top_level);

    let mut lines = lines.iter().map(String::as_str);
    let (_, first) =
        lines.find_map(|line| top_level_key(line).filter(|(key, _)| *key == wanted))?;
    let rest = lines.take_while(|line| top_level_key(line).is_none());
    Some([first].into_iter().chain(rest).map(str::trim).filter(|piece| !piece.is_empty()).collect())
}

/// A list, written either as `[a, b]` or with a line `- a` for each item.
fn items(key: &str, value: &[&str]) -> Result<Vec<String>> {
    let joined = value.join(" ");
    if let Some(inner) = joined.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        return Ok(inner.trim_end().split_terminator(',').map(|i| unquoted(i).into()).collect());
    }
    let item = |line: &&str| {
        line.strip_prefix('-').map(|item| unquoted(item).into()).with_context(|| {
            format!("`{key}` has {}, which is not a list; write it as [a, b]", quoted(line))
        })
    };
    value.iter().map(item).collect()
}

fn unquoted(scalar: &str) -> &str {
    let scalar = scalar.trim();
    let inside = |quote| scalar.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(scalar)
}
