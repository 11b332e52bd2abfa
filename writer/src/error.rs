//! Why a build fails.

use shapedex_reader::format::{wide, wpv3};

use crate::limits::{
    MAX_FIELD_NAME_LEN, MAX_FIELDS, MAX_FILE_LEN, MAX_LIST_LEN, MAX_NAME_LEN, MAX_TEXT_LEN,
    MAX_VALUE_LEN,
};

/// Why names cannot be packed.
///
/// A `record` is a place in the input, from 0. Messages count from 1, as editors count lines.
///
/// ```
/// use shapedex_writer::{Options, build};
///
/// let error = build(["Tea", "  "], &Options::new()).unwrap_err();
/// assert_eq!(error.record(), Some(1));
/// assert_eq!(error.to_string(), "record 2: the name is blank");
/// assert_eq!(error.kind().to_string(), "the name is blank");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{kind}", record.map(|record| format!("record {}: ", record + 1)).unwrap_or_default())]
pub struct Error {
    kind: ErrorKind,
    record: Option<usize>,
}

impl Error {
    /// What is wrong. Its message leaves out the record, for callers that know a better place.
    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    /// The record at fault, by its place in the input from 0, if the error is about one.
    pub fn record(&self) -> Option<usize> {
        self.record
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Self {
        Self { kind, record: None }
    }
}

/// What is wrong, without the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A name is empty or all white space.
    #[error("the name is blank")]
    BlankName,
    /// A name is longer than [`MAX_NAME_LEN`].
    #[error("the name has {len} bytes, and the limit is {MAX_NAME_LEN}")]
    NameTooLong {
        /// Its bytes.
        len: usize,
    },
    /// The names, the text ids or the values of fields are longer together than [`MAX_TEXT_LEN`].
    #[error("the names, ids or values pass the limit of {MAX_TEXT_LEN} bytes; split the list")]
    TooMuchText,
    /// A record has no id, though the first has one.
    #[error("the id is missing; give one to every record or to none")]
    MissingId,
    /// A record has an id, though the first has none.
    #[error("there is an id, but earlier records have none; give one to every record or to none")]
    UnexpectedId,
    /// The names have more distinct characters than the wide layout has tokens.
    #[error(
        "{character:?} passes the limit of {} distinct characters; split the list",
        wide::MAX_TOKENS
    )]
    TooManyCharacters {
        /// The first one too many.
        character: char,
    },
    /// The file would be longer than [`MAX_FILE_LEN`].
    #[error("the file would pass the limit of {MAX_FILE_LEN} bytes; split the list")]
    FileTooLarge,
    /// [`Format::Wpv3`](crate::Format::Wpv3) was asked for and cannot hold the input.
    #[error(transparent)]
    Wpv3(#[from] Wpv3Limit),
    /// The name of a field is empty, or longer than [`MAX_FIELD_NAME_LEN`].
    #[error(
        "the name of the field {:?} must have 1 to {MAX_FIELD_NAME_LEN} bytes",
        abridged(field)
    )]
    BadFieldName {
        /// The name.
        field: String,
    },
    /// Two fields have the same name.
    #[error("the field {field:?} is declared twice")]
    RepeatedField {
        /// The name.
        field: String,
    },
    /// There are more fields than [`MAX_FIELDS`].
    #[error("there are more fields than the limit of {MAX_FIELDS}")]
    TooManyFields,
    /// An entry has a value for a field that the builder was not given.
    #[error("the field {:?} was not declared", abridged(field))]
    UnknownField {
        /// The name.
        field: String,
    },
    /// A value is longer than [`MAX_VALUE_LEN`].
    #[error("a value of the field {field:?} has {len} bytes, and the limit is {MAX_VALUE_LEN}")]
    ValueTooLong {
        /// The name of the field, or `spellings` for a further spelling.
        field: String,
        /// The bytes in the value.
        len: usize,
    },
    /// A record has more values in one field than [`MAX_LIST_LEN`].
    #[error("the field {field:?} has more values than the limit of {MAX_LIST_LEN} for one record")]
    ListTooLong {
        /// The name of the field, or `spellings` for the further spellings.
        field: String,
    },
}

impl ErrorKind {
    pub(crate) fn at(self, record: usize) -> Error {
        Error { kind: self, record: Some(record) }
    }
}

/// The limit of WPV3IDX1 that an input passes. The wide layout may still hold it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Wpv3Limit {
    /// The records have ids.
    #[error("WPV3IDX1 cannot hold ids")]
    Ids,
    /// The records have weights.
    #[error("WPV3IDX1 cannot hold weights")]
    Weights,
    /// The names have more distinct characters than there are tokens.
    #[error("{character:?} passes WPV3IDX1's limit of {} distinct characters", wpv3::MAX_TOKENS)]
    Characters {
        /// The first one too many.
        character: char,
    },
    /// A word needs too many syllables, and no token is left to shorten it.
    #[error(
        "the word {:?} passes WPV3IDX1's limit of {} syllables, and its {} tokens cannot shorten it",
        abridged(word),
        wpv3::MAX_WORD_SIZE,
        wpv3::MAX_TOKENS
    )]
    WordSize {
        /// The word.
        word: String,
    },
    /// No set of shapes was found that holds every name.
    #[error("the name passes WPV3IDX1's limit of {} shapes", wpv3::MAX_SHAPES)]
    Shapes,
    /// At a byte a code, the file would be longer than [`MAX_FILE_LEN`].
    #[error("a WPV3IDX1 file would pass the limit of {MAX_FILE_LEN} bytes")]
    FileLen,
    /// A word index was asked for.
    #[error("WPV3IDX1 cannot hold a word index")]
    WordIndex,
    /// The records have fields.
    #[error("WPV3IDX1 cannot hold fields")]
    Fields,
    /// [`Options::infix`](crate::Options::infix) is on.
    #[error("WPV3IDX1 cannot be searched by the inside of a word")]
    Infix,
    /// Synonyms or derived spellings were asked for, or an entry has a spelling of its own.
    #[error("WPV3IDX1 cannot hold synonyms or other spellings")]
    Spellings,
}

fn abridged(word: &str) -> String {
    const SHOWN_CHARS: usize = 40;
    match word.char_indices().nth(SHOWN_CHARS) {
        Some((end, _)) => format!("{}…", &word[..end]),
        None => word.to_owned(),
    }
}

/// Why WPV3IDX1 cannot hold an input, and so why [`Format::Auto`](crate::Format::Auto) chose wide.
///
/// ```
/// use shapedex_writer::{Builder, Entry, Options, Wpv3Limit};
///
/// let mut builder = Builder::new();
/// builder.push(Entry::new("Green tea").weight(40))?;
/// let built = builder.build(&Options::new())?;
/// let reason = built.wide_reason().unwrap();
/// assert_eq!(reason.limit(), &Wpv3Limit::Weights);
/// assert_eq!(reason.to_string(), "WPV3IDX1 cannot hold weights");
/// # Ok::<(), shapedex_writer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WideReason {
    pub(crate) limit: Wpv3Limit,
    pub(crate) record: Option<usize>,
}

impl WideReason {
    /// The limit that was passed. Its message leaves out the record.
    pub fn limit(&self) -> &Wpv3Limit {
        &self.limit
    }

    /// A record that passes it, by its place in the input from 0, if the limit is about one.
    pub fn record(&self) -> Option<usize> {
        self.record
    }
}

impl Wpv3Limit {
    pub(crate) fn at(self, record: u32) -> WideReason {
        WideReason { limit: self, record: Some(record as usize) }
    }
}

impl std::fmt::Display for WideReason {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Error::from(self.clone()).fmt(formatter)
    }
}

impl From<WideReason> for Error {
    fn from(reason: WideReason) -> Self {
        Self { kind: reason.limit.into(), record: reason.record }
    }
}
