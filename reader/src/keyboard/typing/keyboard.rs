//! The state of a keyboard, and what each key does to it.

use core::fmt::{self, Display};

use super::candidate::{Candidate, Kind};
use super::continuations::Context;
use super::keys::{Keys, MAX_KEYS};
use super::lattice::Lattice;
use super::lexicon::{Lexicon, Word};
use super::spellings::SpellingRules;
use super::splits::Splits;
use crate::keyboard::file::{Dictionary, Sink, display};
use crate::keyboard::learned::Learned;

/// The keyboard holds as many keys as it can. Commit some, and then push the key again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("the keyboard holds at most {MAX_KEYS} bytes of keys")]
#[non_exhaustive]
pub struct KeysFull;

/// The candidate is from before the keyboard last changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("the candidate is from before the keyboard last changed")]
#[non_exhaustive]
pub struct StaleCandidate;

/// Turns keys into text, a key at a time. It takes about 2 KiB, and no heap.
///
/// | The user | Call |
/// |---|---|
/// | Presses a key, or backspace | [`push`](Self::push), [`backspace`](Self::backspace) |
/// | Looks at the candidates | [`page`](Self::page), and [`text`](Self::text) for each |
/// | Picks one, or takes that back | [`choose`](Self::choose), [`undo_choice`](Self::undo_choice) |
/// | Accepts the text, or gives up | [`commit`](Self::commit), [`clear`](Self::clear) |
///
/// The [module's page](crate::keyboard) has an example.
pub struct Keyboard<'a> {
    pub(super) lexicon: Lexicon<'a>,
    pub(super) keys: Keys,
    pub(super) splits: Splits,
    pub(super) lattice: Lattice,
    pub(super) context: Context,
    /// A continuation that was chosen: a word, and the bytes at its start that are left out.
    pub(super) continuation: Option<(Word, u8)>,
    pub(super) offers_sentences: bool,
    /// Changes whenever the candidates may, and is never 0.
    pub(super) revision: u32,
}

impl<'a> Keyboard<'a> {
    /// The most bytes of keys that wait to be committed, those of chosen words included.
    pub const MAX_KEYS: usize = MAX_KEYS;

    /// A keyboard with no keys, which learns nothing until [`Self::set_learned`].
    #[inline(always)] // Or the caller's stack would hold it twice.
    pub fn new<B: AsRef<[u8]>>(dictionary: &'a Dictionary<B>, spellings: SpellingRules) -> Self {
        let dictionary = dictionary.view();
        Self {
            keys: Keys::new(&dictionary, spellings),
            lexicon: Lexicon { dictionary, learned: None },
            splits: Splits::EMPTY,
            lattice: Lattice::new(),
            context: Context::default(),
            continuation: None,
            offers_sentences: true,
            revision: 1,
        }
    }

    /// Whether the best sentence leads the candidates, as it does by default. A keyboard that takes
    /// one word at a time, as for wubi, turns this off. [`Self::commit`] converts all keys anyway.
    pub fn offer_sentences(&mut self, offers_sentences: bool) {
        self.offers_sentences = offers_sentences;
    }

    /// Offers the words of `learned` and adds to them at each commit, or with `None` stops doing
    /// so. Returns what was in use before. Chosen words become keys again.
    pub fn set_learned(&mut self, learned: Option<Learned<'a>>) -> Option<Learned<'a>> {
        let previous = core::mem::replace(&mut self.lexicon.learned, learned);
        self.restart();
        previous
    }

    /// What has been learned, for saving it.
    pub fn learned(&self) -> Option<&Learned<'a>> {
        self.lexicon.learned.as_ref()
    }

    /// Adds a key. A `'` or a space divides two syllables, and is ignored if no keys are waiting.
    ///
    /// # Errors
    ///
    /// If the keys would pass [`Self::MAX_KEYS`]. Nothing changes then.
    pub fn push(&mut self, key: char) -> Result<(), KeysFull> {
        let len = self.keys.len();
        if len == self.lattice.first && self.keys.is_separator(key) {
            return Ok(());
        }
        if !self.keys.push(key) {
            return Err(KeysFull);
        }
        self.search(len);
        Ok(())
    }

    /// Removes the last key. If that key was part of a chosen word, the word's other keys wait
    /// again. Returns `false` if the keyboard was empty, and then ends any continuations, since the
    /// caller is about to delete committed text.
    pub fn backspace(&mut self) -> bool {
        let Some(len) = self.keys.last_character() else {
            let had_continuation = self.undo_choice();
            if !had_continuation {
                self.clear();
            }
            return had_continuation;
        };
        let was_chosen = len < self.lattice.first;
        if was_chosen {
            self.lattice.undo_word();
        }
        self.keys.truncate(len);
        self.search(if was_chosen { self.lattice.first } else { len });
        true
    }

    /// Fixes the text for the keys that `candidate` uses. The candidates are then those for the
    /// other keys. Once [`Self::keys`] is empty, a keyboard usually calls [`Self::commit`].
    ///
    /// # Errors
    ///
    /// If the keyboard has changed since it offered the candidate. Nothing changes then.
    pub fn choose(&mut self, candidate: Candidate) -> Result<(), StaleCandidate> {
        if !self.is_current(candidate) {
            return Err(StaleCandidate);
        }
        let (word, end) = (candidate.rank.word, self.lattice.first + candidate.keys_used());
        match candidate.kind {
            Kind::Word => self.lattice.choose_word(word, end),
            Kind::Sentence => self.lattice.first = end,
            Kind::Continuation(skipped) => self.continuation = Some((word, skipped)),
        }
        self.search(self.lattice.first);
        Ok(())
    }

    /// Turns the last chosen word back into its keys. Returns `false` if none was chosen.
    pub fn undo_choice(&mut self) -> bool {
        if self.lattice.first > 0 {
            self.lattice.undo_word();
        } else if self.continuation.take().is_none() {
            return false;
        }
        self.search(self.lattice.first);
        true
    }

    /// Drops the keys, the chosen words and the continuations. Call this too when other text comes
    /// between, such as punctuation, or when the cursor moves.
    pub fn clear(&mut self) {
        self.keys.truncate(0);
        (self.context, self.continuation) = Default::default();
        self.restart();
    }

    /// The keys that no chosen word has taken, as they were typed.
    pub fn keys(&self) -> &str {
        self.keys.text(self.lattice.first)
    }

    /// The text that has been chosen and not yet committed. A screen shows [`Self::keys`] after it.
    pub fn chosen(&self) -> impl Display + use<'_, 'a> {
        display(|sink| self.write_chosen(sink))
    }

    /// Whether there are no keys and nothing is chosen.
    pub fn is_empty(&self) -> bool {
        self.keys.len() == 0 && self.continuation.is_none()
    }

    pub(super) fn write_chosen(&self, sink: Sink<'_>) {
        if let Some((word, skipped)) = self.continuation {
            self.lexicon.write_rest(word, skipped, sink);
        }
        for (_, word) in self.lattice.path(0, self.lattice.first) {
            self.lexicon.write_text(word, sink);
        }
    }

    /// A candidate of another keyboard may pass this test, but then stays inside the keys.
    pub(super) fn is_current(&self, candidate: Candidate) -> bool {
        candidate.revision == self.revision
            && self.lattice.first + candidate.keys_used() <= self.keys.len()
    }

    /// Searches all the keys anew, with no word chosen.
    pub(super) fn restart(&mut self) {
        (self.lattice.first, self.lattice.picked) = Default::default();
        self.search(0);
    }

    /// Brings the sentence up to date, when the keys from `changed` on are new.
    fn search(&mut self, changed: usize) {
        self.revision = self.revision.checked_add(1).unwrap_or(1);
        let (dictionary, first) = (&self.lexicon.dictionary, self.lattice.first);
        let changed = self.splits.update(dictionary, &self.keys, first, changed);
        self.lattice.update(&self.lexicon, &self.keys, &self.splits.places, changed);
    }
}

impl fmt::Debug for Keyboard<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Keyboard")
            .field("chosen", &format_args!("{}", self.chosen()))
            .field("keys", &self.keys())
            .finish_non_exhaustive()
    }
}
