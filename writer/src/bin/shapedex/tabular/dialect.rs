//! The flags that say how a table was saved.

use std::str::FromStr;

#[derive(clap::Args, Default)]
pub(crate) struct Dialect {
    /// The line or row that holds the header, from 1 [default: detected]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    pub(crate) header_row: Option<u64>,

    /// The table has no header: its first row is data
    #[arg(long, conflicts_with = "header_row")]
    pub(crate) no_header: bool,

    /// What separates the cells of a CSV row: one character, "tab", or "spaces" for any run
    /// of spaces and tabs [default: detected]
    #[arg(long, value_name = "CHAR")]
    pub(crate) delimiter: Option<Delimiter>,

    /// The character that encloses a quoted CSV cell [default: "]
    #[arg(long, value_name = "CHAR", conflicts_with = "no_quoting")]
    quote: Option<Quote>,

    /// Quotes in CSV are ordinary characters, as in a database's tab-separated dump
    #[arg(long)]
    no_quoting: bool,

    /// The decimal mark in weights, which settles whether 1.234 is about one or over a thousand
    #[arg(long, value_name = "MARK")]
    pub(crate) decimal_mark: Option<DecimalMark>,
}

impl Dialect {
    /// The character that quotes CSV cells, if any does.
    pub(crate) fn quote(&self) -> Option<u8> {
        (!self.no_quoting).then(|| self.quote.map_or(b'"', |Quote(byte)| byte))
    }

    /// Whether a flag says what the quote is, or that there is none.
    pub(crate) fn states_quoting(&self) -> bool {
        self.quote.is_some() || self.no_quoting
    }

    /// Whether a flag names a delimiter or a quote, which only CSV has.
    pub(crate) fn implies_csv(&self) -> bool {
        self.delimiter.is_some() || self.quote.is_some()
    }
}

/// An ASCII character between cells.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Delimiter(pub(crate) u8);

impl Delimiter {
    pub(crate) const TAB: Self = Self(b'\t');
    /// Any run of spaces and tabs. The byte that stands for it never occurs in UTF-8.
    pub(crate) const SPACES: Self = Self(0xfe);
}

impl FromStr for Delimiter {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.as_bytes() {
            b"tab" | b"\\t" => Ok(Self::TAB),
            b"spaces" => Ok(Self::SPACES),
            &[byte] if !matches!(byte, b'"' | b'\n' | b'\r') => Ok(Self(byte)),
            _ => Err("give one ASCII character other than a quote, \"tab\" or \"spaces\""),
        }
    }
}

/// An ASCII character around a cell.
#[derive(Clone, Copy)]
struct Quote(u8);

impl FromStr for Quote {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.as_bytes() {
            &[byte] if byte.is_ascii_punctuation() => Ok(Self(byte)),
            _ => Err("give one ASCII punctuation mark in quotes, such as '~'"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum DecimalMark {
    /// 1,234.5
    #[value(alias = ".")]
    Point,
    /// 1.234,5
    #[value(alias = ",")]
    Comma,
}
