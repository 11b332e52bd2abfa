//! The dictionary section, in either mode.

use super::Error;

/// How a WPV3IDX1 file stores its tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DictionaryMode {
    /// Each token whole, in the order given.
    Raw,
    /// Sorted, each token as its difference from the one before. Codes are renumbered to match.
    Delta,
    /// Delta if that is strictly smaller, and otherwise raw.
    #[default]
    Smallest,
}

pub(super) struct Section {
    pub(super) bytes: Vec<u8>,
    pub(super) is_delta: bool,
    /// The code in the file for each code given.
    pub(super) codes: [u8; 256],
}

impl Section {
    pub(super) fn new(tokens: &[String], mode: DictionaryMode) -> Result<Self, Error> {
        let raw = Self::raw(tokens);
        match mode {
            DictionaryMode::Raw => Ok(raw),
            DictionaryMode::Delta => Self::delta(tokens),
            DictionaryMode::Smallest => match Self::delta(tokens) {
                Ok(delta) if delta.bytes.len() < raw.bytes.len() => Ok(delta),
                _ => Ok(raw),
            },
        }
    }

    fn raw(tokens: &[String]) -> Self {
        let mut bytes = Vec::new();
        for token in tokens {
            bytes.push(token.len() as u8);
            bytes.extend(token.as_bytes());
        }
        Self { bytes, is_delta: false, codes: std::array::from_fn(|code| code as u8) }
    }

    fn delta(tokens: &[String]) -> Result<Self, Error> {
        let mut sorted: Vec<_> = tokens.iter().map(String::as_bytes).zip(1..=u8::MAX).collect();
        sorted.sort_unstable();

        let mut section = Self { bytes: Vec::new(), is_delta: true, codes: [0; 256] };
        let mut previous: &[u8] = &[];
        for ((token, code), new_code) in sorted.into_iter().zip(1..=u8::MAX) {
            if token == previous {
                return Err(Error::RepeatedToken { code });
            }
            let shared = previous.iter().zip(token).take_while(|(a, b)| a == b).count();
            section.bytes.extend([shared as u8, (token.len() - shared) as u8]);
            section.bytes.extend(&token[shared..]);
            section.codes[usize::from(code)] = new_code;
            previous = token;
        }
        Ok(section)
    }
}
