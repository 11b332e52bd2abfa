//! What can go wrong with a lexicon or a text.

use shapedex_reader::will;

use super::limits::{MAX_ATOMS, MAX_TEMPLATE_LEN, MAX_TEMPLATES};

/// Why a lexicon could not be loaded, learned or written, or a text could not be encoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// A binary lexicon breaks a rule of its form.
    #[error("not a valid binary lexicon: {0}")]
    Binary(will::Error),
    /// A lexicon is not JSON.
    #[error("not a JSON lexicon: {reason}")]
    Json { reason: String },
    /// A member of a JSON lexicon is missing or is not what it should be.
    #[error("expected the member {name:?} to be {expected}")]
    BadMember { name: String, expected: &'static str },
    /// A JSON lexicon has a string that spells no atom.
    #[error("{spelling:?} is no atom: expected VAR, CAP, NUM, LIT(text), PUNC(text) or WS('text')")]
    BadSpelling { spelling: String },
    /// A key of a JSON lexicon's templates is not of the form `<T0>`.
    #[error("{key:?} is no template's name: expected <T0>, <T1> and so on")]
    BadTemplateName { key: String },
    /// The atoms or the templates of a JSON lexicon have a gap or a repeat in their numbers.
    #[error(
        "{key:?} has the number {found}, expected {expected}: count from 0, with no gap or repeat"
    )]
    BadNumber { key: String, expected: usize, found: u64 },
    /// Two atoms are the same.
    #[error("the atom {spelling:?} is listed twice")]
    RepeatedAtom { spelling: String },
    /// A template uses an atom that is not listed.
    #[error("template {template} uses the atom {atom:?}, which the lexicon does not list")]
    UnknownAtom { template: usize, atom: String },
    /// A lexicon has more than [`MAX_ATOMS`].
    #[error("found {found} atoms, expected at most {MAX_ATOMS}")]
    TooManyAtoms { found: usize },
    /// A lexicon has, or is asked to have, no template or more than [`MAX_TEMPLATES`].
    #[error("a lexicon has 1 to {MAX_TEMPLATES} templates, not {found}")]
    BadTemplateCount { found: usize },
    /// A template is longer than [`MAX_TEMPLATE_LEN`].
    #[error("template {template} has {found} atoms, expected at most {MAX_TEMPLATE_LEN}")]
    TemplateTooLong { template: usize, found: usize },
    /// JSON would not give an atom back as it is.
    #[error(
        "JSON has no spelling for atom {number}, {spelling:?}: keep the lexicon in binary form"
    )]
    NoSpelling { number: usize, spelling: String },
    /// A lexicon has nowhere to put a word.
    #[error("the lexicon has no slot atom, so it cannot hold words: add VAR to its atoms")]
    NoSlotAtom,
    /// A slot would be longer than [`MAX_SLOT_LEN`](super::limits::MAX_SLOT_LEN).
    #[error("the word or white space at byte {offset} is 4 GiB or more: split the text there")]
    SlotTooLong { offset: usize },
    /// The training text gives no template.
    #[error("no run of atoms occurs twice, so there is nothing to learn: train on more text")]
    TooLittleText,
}
