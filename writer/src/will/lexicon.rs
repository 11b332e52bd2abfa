//! A lexicon that owns its bytes.

use std::ops::Deref;

use foldhash::HashSet;
use shapedex_reader::will::{Atom, Lexicon};

use super::limits::{MAX_ATOMS, MAX_TEMPLATE_LEN, MAX_TEMPLATES};
use super::{Error, binary, json};

/// An owned lexicon, from either of its file forms or from a [`Trainer`](super::Trainer).
///
/// It dereferences to the reader's [`Lexicon`], whose `as_bytes` gives the binary form.
///
/// ```
/// use shapedex_writer::will::LexiconBuf;
///
/// let lexicon = LexiconBuf::from_bytes(br#"{
///     "version": "9.3",
///     "str_to_id": {"VAR": 0, "WS(' ')": 1},
///     "id_to_template": {"<T0>": ["VAR", "WS(' ')"]}
/// }"#)?;
/// assert_eq!((lexicon.templates().len(), lexicon.atoms().len()), (1, 2));
/// assert_eq!(LexiconBuf::from_bytes(lexicon.as_bytes())?, lexicon);
/// assert_eq!(LexiconBuf::from_bytes(lexicon.to_json()?.as_bytes())?, lexicon);
/// # Ok::<(), shapedex_writer::will::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LexiconBuf(Lexicon<Vec<u8>, Vec<u32>>);

impl LexiconBuf {
    /// A lexicon of distinct `atoms`, and of `templates` that name them by position.
    ///
    /// # Errors
    ///
    /// If an atom is repeated or missing, there is no template, or a [limit](super::limits) is
    /// passed.
    pub fn new(atoms: &[Atom<'_>], templates: &[Vec<u32>]) -> Result<Self, Error> {
        check_atoms(atoms)?;
        check_templates(templates, atoms.len())?;
        open(binary::write(atoms, templates)).map(Self)
    }

    /// Loads a lexicon in either form, told apart by content.
    ///
    /// JSON may spell white space as itself or with Python's escapes.
    ///
    /// # Errors
    ///
    /// If the bytes break a rule of their form, or for the reasons of [`Self::new`].
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        // The binary form may start with a brace, but its first count has high bytes of 0.
        if !bytes.iter().take(size_of::<u64>()).any(|&byte| byte == 0) {
            return json::read(bytes);
        }
        let stored = open(bytes)?;
        let templates: Vec<_> = stored.templates().map(Iterator::collect).collect();
        Self::new(&stored.atoms().collect::<Vec<_>>(), &templates)
    }

    /// The JSON form, with white space spelled as itself, as the format's original program needs.
    ///
    /// # Errors
    ///
    /// If JSON cannot spell one of the atoms. It can spell all those of a trained lexicon, and of
    /// one that was loaded from JSON.
    pub fn to_json(&self) -> Result<String, Error> {
        json::write(self)
    }
}

fn open<B: AsRef<[u8]>>(bytes: B) -> Result<Lexicon<B, Vec<u32>>, Error> {
    let memory = vec![0; Lexicon::memory_len(bytes.as_ref()).map_err(Error::Binary)?];
    Lexicon::new(bytes, memory).map_err(Error::Binary)
}

fn check_atoms(atoms: &[Atom<'_>]) -> Result<(), Error> {
    if atoms.len() > MAX_ATOMS {
        return Err(Error::TooManyAtoms { found: atoms.len() });
    }
    let mut seen = HashSet::default();
    match atoms.iter().find(|&atom| !seen.insert(atom)) {
        Some(atom) => Err(Error::RepeatedAtom { spelling: atom.to_string() }),
        None => Ok(()),
    }
}

pub(super) fn check_template_count(found: usize) -> Result<(), Error> {
    match found {
        1..=MAX_TEMPLATES => Ok(()),
        _ => Err(Error::BadTemplateCount { found }),
    }
}

fn check_templates(templates: &[Vec<u32>], atom_count: usize) -> Result<(), Error> {
    check_template_count(templates.len())?;
    for (template, atoms) in templates.iter().enumerate() {
        if atoms.len() > MAX_TEMPLATE_LEN {
            return Err(Error::TemplateTooLong { template, found: atoms.len() });
        }
        if let Some(atom) = atoms.iter().find(|&&atom| atom as usize >= atom_count) {
            return Err(Error::UnknownAtom { template, atom: atom.to_string() });
        }
    }
    Ok(())
}

impl Deref for LexiconBuf {
    type Target = Lexicon<Vec<u8>, Vec<u32>>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// The bytes are always written afresh, so they depend on the atoms and templates alone.
impl PartialEq for LexiconBuf {
    fn eq(&self, other: &Self) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl Eq for LexiconBuf {}
