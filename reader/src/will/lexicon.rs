//! The templates and atoms that ids stand for.

use core::fmt;

use zerocopy::little_endian::U32;

use super::atom::{Atom, Kind};
use super::list::items_at;
use super::parts::{Parts, SLOT, Span};
use super::problem::Error;
use super::spool::Piece;
use super::stream::TokenId;
use crate::format::will::AtomEntry;

/// A view of a lexicon in its binary form.
///
/// `B` holds the bytes. The form has no offsets, so they are worked out once and kept in `M`,
/// which is an array, a borrowed slice or a `Vec` of [`Lexicon::memory_len`] numbers.
///
/// ```
/// use shapedex_reader::will::{Lexicon, TokenId};
///
/// # use shapedex_writer::will::{Options, train};
/// # let trained = train(["tea rice", "oil salt"], &Options::new())?;
/// # let bytes = trained.as_bytes();
/// let mut memory = vec![0; Lexicon::memory_len(bytes)?];
/// let lexicon = Lexicon::new(bytes, &mut memory)?;
/// let atoms = lexicon.get(TokenId::new(0)).ok_or("no such id")?;
/// assert!(atoms.map(|atom| atom.to_string()).eq(["VAR", "WS(' ')", "VAR"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Lexicon<B, M> {
    bytes: B,
    memory: M,
    parts: Parts,
}

// For one choice of types, so that a caller need name none.
impl Lexicon<&[u8], &[u32]> {
    /// How many `u32`s of memory [`Lexicon::new`] needs for these bytes: two for each template,
    /// atom and text.
    ///
    /// # Errors
    ///
    /// If the bytes are not laid out as a binary lexicon.
    pub fn memory_len(bytes: &[u8]) -> Result<usize, Error> {
        Parts::find(bytes).map(|parts| parts.memory_len())
    }
}

impl<B: AsRef<[u8]>, M: AsRef<[u32]>> Lexicon<B, M> {
    /// Opens a binary lexicon and checks all that decoding uses.
    ///
    /// # Errors
    ///
    /// If the bytes break a rule of the form, or `memory` is too short.
    pub fn new(bytes: B, mut memory: M) -> Result<Self, Error>
    where
        M: AsMut<[u32]>,
    {
        let parts = Parts::find(bytes.as_ref())?;
        parts.index(bytes.as_ref(), memory.as_mut())?;
        Ok(Self { bytes, memory, parts })
    }

    /// The number of ids: one for each template and one for each atom.
    pub fn len(&self) -> usize {
        self.parts.id_count()
    }

    /// Whether there are no ids.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The atoms that `id` stands for.
    pub fn get(&self, id: TokenId) -> Option<impl ExactSizeIterator<Item = Atom<'_>> + Clone> {
        let view = self.view();
        let (template, single) = match view.meaning(id)? {
            Meaning::Template(atoms) => (atoms, None),
            Meaning::Atom(number) => (&[][..], Some(number)),
        };
        let len = if single.is_some() { 1 } else { template.len() };
        Some((0..len).map(move |place| {
            view.atom(template.get(place).map(|atom| atom.get()).or(single).unwrap_or_default())
        }))
    }

    /// All atoms, in the order of their numbers.
    pub fn atoms(&self) -> impl ExactSizeIterator<Item = Atom<'_>> + Clone {
        let view = self.view();
        (0..view.atoms.len()).map(move |number| view.atom(number as u32))
    }

    /// All templates in the order of their ids, each as the numbers of its atoms.
    pub fn templates(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = u32> + Clone> + Clone {
        let view = self.view();
        view.templates.iter().map(move |&span| view.template(span).iter().map(|atom| atom.get()))
    }

    /// The file.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.as_ref()
    }

    /// Gives back what holds the bytes.
    pub fn into_inner(self) -> B {
        self.bytes
    }

    pub(super) fn view(&self) -> View<'_> {
        let (file, Parts { atoms, templates, .. }) = (self.as_bytes(), self.parts);
        let entries = items_at(file, atoms.at, atoms.count);
        let ids = self.memory.as_ref().as_chunks().0.get(..self.len()).unwrap_or_default();
        let (templates, atoms) = ids.split_at_checked(templates.count).unwrap_or_default();
        View { file, entries, templates, atoms }
    }
}

impl<B, M> fmt::Debug for Lexicon<B, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexicon")
            .field("templates", &self.parts.templates.count)
            .field("atoms", &self.parts.atoms.count)
            .finish_non_exhaustive()
    }
}

/// What an id stands for, as atom numbers.
pub(super) enum Meaning<'a> {
    Template(&'a [U32]),
    Atom(u32),
}

/// The tables of a lexicon as plain slices.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    file: &'a [u8],
    entries: &'a [AtomEntry],
    templates: &'a [Span],
    atoms: &'a [Span],
}

impl<'a> View<'a> {
    pub(super) const fn id_count(&self) -> usize {
        self.templates.len().wrapping_add(self.atoms.len())
    }

    #[inline]
    pub(super) fn meaning(&self, id: TokenId) -> Option<Meaning<'a>> {
        if let Some(&span) = self.templates.get(id.get() as usize) {
            return Some(Meaning::Template(self.template(span)));
        }
        let number = id.get().wrapping_sub(self.templates.len() as u32);
        ((number as usize) < self.atoms.len()).then_some(Meaning::Atom(number))
    }

    #[inline]
    fn template(&self, [at, count]: Span) -> &'a [U32] {
        items_at(self.file, at as usize, count as usize)
    }

    /// The text of atom `number`, or `None` if that is a slot.
    #[inline]
    pub(super) fn fixed_text(&self, number: u32) -> Option<Piece<'a>> {
        let &[at, len] = self.atoms.get(number as usize).filter(|&&span| span != SLOT)?;
        Some(Piece::new(self.file.get(at as usize..)?, len as usize))
    }

    /// Opening has checked every atom and every number, so the defaults are never used.
    fn atom(&self, number: u32) -> Atom<'a> {
        let kind = self.entries.get(number as usize).and_then(|e| Kind::from_code(e.kind.get()));
        let text = self.fixed_text(number).and_then(Piece::to_str);
        Atom::new(kind.unwrap_or(Kind::Variable), text.unwrap_or_default())
    }
}
