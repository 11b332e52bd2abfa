//! From texts to a lexicon.

use std::fmt;

use shapedex_reader::will::{Atom, Kind};

use super::atomise::atomise;
use super::learn::learn;
use super::lexicon::check_template_count;
use super::limits::MAX_ATOMS;
use super::numbering::{AtomNumber, Numbering, UNKNOWN};
use super::stop_words::STOP_WORDS;
use super::{Error, LexiconBuf};

/// A longer run of white space is too rare to be worth an atom.
const MAX_SPACE_LEN: usize = 128;

/// The settings of training.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    templates: usize,
}

impl Options {
    /// The number of templates that is learned unless another is set.
    pub const DEFAULT_TEMPLATES: usize = 4096;

    /// [`Self::DEFAULT_TEMPLATES`] templates.
    pub const fn new() -> Self {
        Self { templates: Self::DEFAULT_TEMPLATES }
    }

    /// Sets how many templates to learn. A text with too few repeats gives fewer.
    pub const fn templates(self, templates: usize) -> Self {
        Self { templates }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

/// Learns a lexicon from texts. It keeps two bytes for each of their atoms.
///
/// ```
/// use shapedex_writer::will::{Options, Trainer};
///
/// let mut trainer = Trainer::new();
/// trainer.push("It was the best of times, it was the worst of times,");
/// trainer.push("it was the age of wisdom, it was the age of foolishness,");
/// let lexicon = trainer.build(&Options::new().templates(2))?;
/// assert_eq!(lexicon.templates().len(), 2);
/// # Ok::<(), shapedex_writer::will::Error>(())
/// ```
#[derive(Clone)]
pub struct Trainer {
    atoms: Vec<(Kind, Box<str>)>,
    numbering: Numbering,
    /// Every text, each followed by [`UNKNOWN`] so that no template spans two.
    corpus: Vec<AtomNumber>,
}

impl Trainer {
    /// A trainer with no text. It starts with the atoms that any English text is likely to have.
    pub fn new() -> Self {
        let mut trainer = Self { atoms: Vec::new(), numbering: Numbering::new(), corpus: vec![] };
        for kind in [Kind::Variable, Kind::Capitalised, Kind::Number] {
            trainer.number(kind, "");
        }
        let spaces = [" ", "  ", "\t", "\n", "\n\n", "\r\n", "\r\n\r\n"].map(String::from);
        let marks = ('!'..='~').filter(char::is_ascii_punctuation).map(String::from);
        let capitalised = STOP_WORDS.map(|word| word[..1].to_uppercase() + &word[1..]);
        let words = STOP_WORDS.map(String::from).into_iter().chain(capitalised);
        for text in spaces.into_iter().chain(marks).chain(words) {
            atomise(&text).for_each(|(kind, text)| _ = trainer.number(kind, text));
        }
        trainer
    }

    /// Adds a text to learn from.
    pub fn push(&mut self, text: &str) {
        for (kind, piece) in atomise(text) {
            let number = self.number(kind, piece);
            self.corpus.push(number);
        }
        self.corpus.push(UNKNOWN);
    }

    /// The number of an atom, which is added if it is new and there is room.
    fn number(&mut self, kind: Kind, text: &str) -> AtomNumber {
        let known = self.numbering.get(kind, text);
        if known != UNKNOWN || self.atoms.len() == MAX_ATOMS || text.len() > MAX_SPACE_LEN {
            return known;
        }
        let number = self.atoms.len() as AtomNumber;
        self.numbering.insert(Atom::new(kind, text), number);
        self.atoms.push((kind, text.into()));
        number
    }

    /// Learns templates that give the texts few ids. The most useful come first.
    ///
    /// # Errors
    ///
    /// If the number of templates is out of [range](super::limits), or nothing in the texts repeats.
    pub fn build(&self, options: &Options) -> Result<LexiconBuf, Error> {
        check_template_count(options.templates)?;
        let templates: Vec<Vec<u32>> = (learn(&self.corpus, options.templates).into_iter())
            .map(|atoms| atoms.into_iter().map(u32::from).collect())
            .collect();
        if templates.is_empty() {
            return Err(Error::TooLittleText);
        }
        let atoms: Vec<_> = self.atoms.iter().map(|(kind, text)| Atom::new(*kind, text)).collect();
        LexiconBuf::new(&atoms, &templates)
    }
}

impl Default for Trainer {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Trainer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Trainer").field("atoms", &self.atoms.len()).finish_non_exhaustive()
    }
}

/// Learns a lexicon from `texts`, as a [`Trainer`] does.
///
/// # Errors
///
/// As for [`Trainer::build`].
pub fn train(
    texts: impl IntoIterator<Item = impl AsRef<str>>,
    options: &Options,
) -> Result<LexiconBuf, Error> {
    let mut trainer = Trainer::new();
    texts.into_iter().for_each(|text| trainer.push(text.as_ref()));
    trainer.build(options)
}
