//! From text to a stream.

use std::fmt;

use shapedex_reader::format::will::{Header, MAGIC, VERSION};
use shapedex_reader::will::Kind;
use zerocopy::IntoBytes;
use zerocopy::little_endian::U32;

use super::batch::Batch;
use super::limits::MAX_TEMPLATE_LEN;
use super::matcher::Matcher;
use super::numbering::{AtomNumber, Numbering, UNKNOWN};
use super::slots::Slots;
use super::{Built, Error, LexiconBuf};

/// Any slot can hold any text. These are tried in order for an atom that the lexicon lacks.
const STAND_INS: [Kind; 4] = [Kind::Variable, Kind::Capitalised, Kind::Number, Kind::SpaceSlot];

/// Encodes texts with one lexicon.
///
/// An atom that the lexicon lacks becomes the single atom `VAR`, with its text in a slot. So every
/// text comes back exactly, and any decoder of the format reads the stream.
///
/// ```
/// use shapedex_writer::will::{Encoder, Options, train};
///
/// let lexicon = train(["in the house", "in the garden"], &Options::new())?;
/// let built = Encoder::new(&lexicon)?.encode("in the rain")?;
/// assert_eq!((built.atom_count(), built.id_count()), (5, 1));
/// # Ok::<(), shapedex_writer::will::Error>(())
/// ```
#[derive(Clone)]
pub struct Encoder {
    numbering: Numbering,
    matcher: Matcher,
    template_count: u32,
    stand_in: AtomNumber,
}

impl Encoder {
    /// Prepares to encode with `lexicon`, in time proportional to its size.
    ///
    /// # Errors
    ///
    /// If the lexicon has no slot atom.
    pub fn new(lexicon: &LexiconBuf) -> Result<Self, Error> {
        let mut numbering = Numbering::new();
        for (atom, number) in lexicon.atoms().zip(0..UNKNOWN) {
            numbering.insert(atom, number);
        }
        let stand_in = (STAND_INS.into_iter().map(|kind| numbering.get(kind, "")))
            .find(|&number| number != UNKNOWN)
            .ok_or(Error::NoSlotAtom)?;
        let templates: Vec<Vec<_>> = (lexicon.templates())
            .map(|atoms| atoms.map(|number| number as AtomNumber).collect())
            .collect();
        let (matcher, template_count) = (Matcher::new(&templates), templates.len() as u32);
        Ok(Self { numbering, matcher, template_count, stand_in })
    }

    /// Encodes `text`, in time proportional to its length.
    ///
    /// # Errors
    ///
    /// If one word or run of white space passes [`MAX_SLOT_LEN`](super::limits::MAX_SLOT_LEN).
    pub fn encode(&self, text: &str) -> Result<Built, Error> {
        let (mut batch, mut ids, mut slots) = (Batch::new(text), Vec::new(), Slots::default());
        let (mut atom_count, mut unknown_atom_count) = (0, 0);
        loop {
            batch.fill(&self.numbering, &mut slots)?;
            let atoms = batch.atoms();
            if atoms.is_empty() {
                break;
            }
            // A template that starts near the end of a full batch may reach into the next.
            let undecided = if batch.is_full() { MAX_TEMPLATE_LEN } else { 0 };
            let matched = self.push_ids(atoms, atoms.len() - undecided, &mut ids);
            atom_count += matched;
            unknown_atom_count += atoms[..matched].iter().filter(|&&atom| atom == UNKNOWN).count();
            batch.advance(matched);
        }
        let header = Header { magic: MAGIC, version: VERSION.into() };
        let id_count = ids.len();
        let bytes =
            slots.into_file(&[header.as_bytes(), &(id_count as u64).to_le_bytes(), ids.as_bytes()]);
        Ok(Built { bytes, id_count, atom_count, unknown_atom_count })
    }

    /// Adds the id of each token that starts before `end`, and returns where the last one ends.
    #[inline(never)]
    fn push_ids(&self, atoms: &[AtomNumber], end: usize, ids: &mut Vec<U32>) -> usize {
        let mut matched = 0;
        for (start, token) in self.matcher.split(atoms).take_while(|&(start, _)| start < end) {
            let single = if atoms[start] == UNKNOWN { self.stand_in } else { atoms[start] };
            ids.push(token.template.unwrap_or(self.template_count + u32::from(single)).into());
            matched = start + token.len;
        }
        matched
    }
}

impl fmt::Debug for Encoder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Encoder").field("templates", &self.template_count))
            .finish_non_exhaustive()
    }
}
