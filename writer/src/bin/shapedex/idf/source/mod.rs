//! Reads entries from text: a table with tabs between its columns, after optional Rime front matter.

mod findings;
mod front_matter;
mod weight;

use anyhow::{Context, Result, ensure};
use shapedex_writer::idf::{Builder, Entry};

use self::findings::Finding;
pub(super) use self::findings::Findings;
use self::front_matter::FrontMatter;
use self::weight::Weight;
use crate::input::Text;

/// After this line, a row that starts with `#` is an entry.
const END_OF_COMMENTS: &str = "# no comment";

/// Adds the entries of `text` to `builder`, and returns the names of the tables that it imports.
pub(super) fn read(
    text: &mut Text,
    findings: &mut Findings,
    builder: &mut Builder,
) -> Result<Vec<String>> {
    let mut front_matter = FrontMatter::default();
    let mut columns = None;
    let mut has_comments = true;
    while let Some((number, line)) = text.next_line()? {
        let mut note = |finding| findings.add(finding, number);
        if has_comments && line.starts_with('#') {
            has_comments = line.trim_ascii_end() != END_OF_COMMENTS;
            if line.contains('\t') {
                note(Finding::CommentedOut);
            }
        } else if line.trim_ascii().is_empty() {
            continue;
        } else if columns.is_none() && front_matter::starts_at(line) {
            front_matter = FrontMatter::read(line.to_owned(), number, text)?;
            columns = Some(Columns::named(front_matter.columns.as_deref())?);
            if front_matter.ranks_by_row_order {
                note(Finding::RowOrderIgnored);
            }
        } else {
            let entry = columns.get_or_insert(Columns::PLAIN).entry(line, &mut note);
            let pushed = entry.and_then(|entry| entry.map_or(Ok(()), |e| Ok(builder.push(e)?)));
            pushed.with_context(|| format!("line {number}"))?;
        }
    }
    Ok(front_matter.imports)
}

/// Which cell of a row holds what.
struct Columns {
    word: usize,
    code: usize,
    weight: Option<usize>,
    /// Rime has columns of its own, such as `stem`. In a plain table, more mean another layout.
    allows_others: bool,
}

impl Columns {
    const PLAIN: Self = Self { word: 0, code: 1, weight: Some(2), allows_others: false };

    /// The columns of a Rime dictionary, which has the plain ones unless it names others.
    fn named(names: Option<&[String]>) -> Result<Self> {
        let Some(names) = names else { return Ok(Self { allows_others: true, ..Self::PLAIN }) };
        let find = |wanted: &str| names.iter().position(|name| name == wanted);
        let require = |wanted: &str| {
            find(wanted).with_context(|| format!("`columns` does not list `{wanted}`; add it"))
        };
        let (word, code) = (require("text")?, require("code")?);
        Ok(Self { word, code, weight: find("weight"), allows_others: true })
    }

    /// The entry in `row`, or `None` if the row lacks a word or a code.
    fn entry<'a>(&self, row: &'a str, note: &mut impl FnMut(Finding)) -> Result<Option<Entry<'a>>> {
        ensure!(
            self.allows_others || row.trim_ascii_end().split('\t').nth(3).is_none(),
            "there are more than three columns; keep only the word, the code and the weight"
        );
        let cell = |column| row.split('\t').nth(column).unwrap_or_default();
        // A word is not trimmed, since a space is something that people type.
        let (word, code) = (cell(self.word), cell(self.code).trim_ascii());
        if word.is_empty() || code.is_empty() {
            note(if word.is_empty() { Finding::NoWord } else { Finding::NoCode });
            return Ok(None);
        }
        let weight = Weight::parse(self.weight.map_or("", cell))?;
        Ok(Some(weight.apply(Entry::new(code, word), note)))
    }
}
