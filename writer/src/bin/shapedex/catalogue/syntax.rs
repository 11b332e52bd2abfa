//! Tells whether a text is plain lines, CSV or JSON.

use anyhow::{Result, ensure};

use super::options::{InputFormat, Options};
use super::{json, languages};
use crate::console::Console;
use crate::tabular::{Delimiter, delimiter, heading};
use crate::wording::quoted;

pub(super) enum Syntax {
    Lines,
    /// CSV. A file of one column has no delimiter.
    Csv(Option<Delimiter>),
    Json,
}

impl Syntax {
    /// Flags decide first, then the file's extension, then the start of its text.
    pub(super) fn of(
        extension: Option<&str>,
        head: &str,
        options: &Options,
        console: &Console,
    ) -> Result<Self> {
        ensure!(options.sheet.is_none(), "--sheet needs a workbook, and this is text");
        let by_flag = options.stated_format();
        let by_extension = match extension {
            Some("txt") if !options.expects_table() => Some(InputFormat::Lines),
            Some("csv" | "tsv" | "tab" | "psv") => Some(InputFormat::Csv),
            Some("json" | "jsonl" | "ndjson" | "geojson") => Some(InputFormat::Json),
            _ => None,
        };
        ensure!(
            options.json_path.is_none() || by_flag == Some(InputFormat::Json),
            "--json-path needs JSON; leave out either --json-path or --input-format"
        );
        let (dialect, wanted) = (&options.dialect, options.wanted());
        let csv = || Self::Csv(delimiter::choose(head, extension, dialect, &wanted));
        if by_flag.is_none() && by_extension.is_some_and(|format| format != InputFormat::Lines) {
            languages::refuse_declared(head)?;
        }
        let syntax = match by_flag.or(by_extension) {
            Some(InputFormat::Lines) => Self::Lines,
            Some(InputFormat::Csv) => csv(),
            Some(InputFormat::Json) => Self::Json,
            None if json::looks_like(below_remarks(head)) => Self::Json,
            None => {
                languages::refuse_any(head, extension)?;
                let is_table =
                    options.expects_table() || delimiter::looks_like_table(head, dialect, &wanted);
                if is_table { csv() } else { Self::Lines }
            }
        };
        if matches!(syntax, Self::Lines) {
            ensure!(
                !options.expects_table(),
                "--input-format lines has no columns; leave it out, or the flags about columns"
            );
            if by_flag.is_none()
                && let Some(doubt) = doubt_about_lines(head, extension, options)
            {
                console.warn(format_args!(
                    "each whole line is taken as a name, but {doubt}. If the lines are the names, \
                     pass --input-format lines"
                ));
            }
        }
        Ok(syntax)
    }
}

/// Skips comments and code fences, so that JSON below one is refused, not stored line by line.
fn below_remarks(head: &str) -> &str {
    let is_remark = |line: &&str| ["//", "#", "```"].iter().any(|mark| line.starts_with(mark));
    &head[head.split_inclusive('\n').take_while(is_remark).map(str::len).sum()..]
}

/// Why text that is about to be read line by line seems to be more than lines, and the remedy.
fn doubt_about_lines(head: &str, extension: Option<&str>, options: &Options) -> Option<String> {
    let first = head.lines().next().unwrap_or_default();
    Some(if json::looks_like(below_remarks(head)) {
        "this seems to be JSON; to read it so, pass --input-format json".into()
    } else if let Some(language) =
        languages::recognise(head, None).filter(|_| head.trim() != first.trim())
    {
        format!("this seems to be {language}; export the list as text, CSV, JSON or xlsx")
    } else if languages::is_hunspell(head, extension) {
        "this seems to be a Hunspell dictionary; to remove the count on its first line and the \
         affix flags, pipe it through sed '1d; s|/.*||'"
            .into()
    } else if delimiter::looks_like_table(head, &options.dialect, &[]) {
        "this seems to be a table; to read its columns, pass --input-format csv or --column".into()
    } else if let Some(word) = delimiter::word_beside_count(head) {
        format!(
            "each seems to be a word and a count; to read them so, pass --delimiter spaces \
             --column {} --weight-column {}",
            word + 1,
            2 - word
        )
    } else if heading::is_name_header(first) {
        format!("line 1, {}, may be a header; if it is, pass --input-format csv", quoted(first))
    } else if first.starts_with("```") {
        "line 1 is a Markdown code fence; remove the fences".into()
    } else {
        return None;
    })
}
