//! The tokens of a language model.

use std::fmt;

use super::trie::Trie;
use super::{Error, TokenId, tokenizer};

/// The text of each token, and the id that ends a sequence. Make it once for many regexes.
///
/// ```
/// use shapedex_writer::automaton::Vocabulary;
///
/// let json = r#"{"decoder": {"type": "ByteLevel"}, "model": {"vocab": {"a": 0, "Ġa": 1}}}"#;
/// let vocabulary = Vocabulary::from_tokenizer_json(json, 2)?;
/// assert_eq!(vocabulary.vocab_size(), 3);
/// assert_eq!(vocabulary.text(1), Some(&b" a"[..]));
/// # Ok::<(), shapedex_writer::automaton::Error>(())
/// ```
#[derive(Clone)]
pub struct Vocabulary {
    eos: TokenId,
    /// Ascending, without the end of sequence.
    pub(super) ids: Vec<TokenId>,
    /// The text of each of `ids`.
    texts: Vec<Box<[u8]>>,
    pub(super) trie: Trie,
}

impl Vocabulary {
    /// A vocabulary of ids and their texts, in any order.
    ///
    /// Ids may have gaps and may share a text, and a text may be part of a UTF-8 character. The end
    /// of sequence has no text, so one that is given for `eos` is ignored.
    ///
    /// # Errors
    ///
    /// If an id is given two different texts.
    pub fn new(
        tokens: impl IntoIterator<Item = (impl Into<TokenId>, impl AsRef<[u8]>)>,
        eos: impl Into<TokenId>,
    ) -> Result<Self, Error> {
        let eos = eos.into();
        let tokens = tokens.into_iter().map(|(id, text)| (id.into(), text.as_ref().into()));
        let mut tokens: Vec<(TokenId, Box<[u8]>)> = tokens.filter(|token| token.0 != eos).collect();
        tokens.sort_unstable();
        tokens.dedup();
        if let Some(pair) = tokens.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::ConflictingTokens { token: pair[0].0 });
        }
        if tokens.iter().map(|(_, text)| text.len() as u64 + 1).sum::<u64>() >= u32::MAX.into() {
            return Err(Error::VocabularyTooLarge);
        }
        let (ids, texts): (_, Vec<_>) = tokens.into_iter().unzip();
        let trie = Trie::new(&texts.iter().map(|text| &**text).collect::<Vec<_>>());
        Ok(Self { eos, ids, texts, trie })
    }

    /// The vocabulary in the content of a Hugging Face `tokenizer.json`, which does not name `eos`.
    ///
    /// The decoder must be `ByteLevel`, or a `Sequence` with `ByteFallback`. An added token stands
    /// for its content. A special one is left out, unless the model's own vocabulary lists it too.
    ///
    /// # Errors
    ///
    /// If the JSON is malformed, or the tokenizer is of another kind.
    pub fn from_tokenizer_json(
        json: impl AsRef<[u8]>,
        eos: impl Into<TokenId>,
    ) -> Result<Self, Error> {
        Self::new(tokenizer::tokens(json.as_ref()).map_err(Error::Tokenizer)?, eos)
    }

    /// How many ids there are, counting the end of sequence.
    pub fn vocab_size(&self) -> u32 {
        self.ids.len() as u32 + 1
    }

    /// The token that ends a sequence.
    pub fn eos_token(&self) -> TokenId {
        self.eos
    }

    /// The text of `token`, if it has one.
    pub fn text(&self, token: impl Into<TokenId>) -> Option<&[u8]> {
        self.ids.binary_search(&token.into()).ok().map(|place| &*self.texts[place])
    }

    /// Each id but the end of sequence, ascending, with its text.
    pub fn tokens(&self) -> impl ExactSizeIterator<Item = (TokenId, &[u8])> {
        self.ids.iter().copied().zip(self.texts.iter().map(|text| &**text))
    }
}

impl fmt::Debug for Vocabulary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Vocabulary").field("vocab_size", &self.vocab_size()))
            .field("eos", &self.eos)
            .finish_non_exhaustive()
    }
}
