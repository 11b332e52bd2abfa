//! From text to a stream.

use std::fmt;

use shapedex_reader::format::will::{Header, MAGIC, VERSION};
use shapedex_reader::will::Kind;
use zerocopy::IntoBytes;

use super::atomise::atomise;
use super::matcher::Matcher;
use super::numbering::{AtomNumber, Numbering, UNKNOWN};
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

/// A text as atoms and slots.
#[derive(Default)]
struct Atomised {
    atoms: Vec<AtomNumber>,
    /// As the file has them.
    slots: Vec<u8>,
    slot_count: u64,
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
        let Atomised { atoms, slots, slot_count } = self.atomise(text)?;

        let mut bytes = Header { magic: MAGIC, version: VERSION.into() }.as_bytes().to_vec();
        bytes.reserve(2 * size_of::<u64>() + atoms.len() * size_of::<u32>() / 2 + slots.len());
        bytes.extend(0_u64.to_le_bytes());
        let first_id_at = bytes.len();
        let mut unknown_atom_count = 0;
        for (start, token) in self.matcher.split(&atoms) {
            let mut atom = atoms[start];
            if atom == UNKNOWN {
                atom = self.stand_in;
                unknown_atom_count += 1;
            }
            let id = token.template.unwrap_or(self.template_count + u32::from(atom));
            bytes.extend_from_slice(&id.to_le_bytes());
        }
        let id_count = (bytes.len() - first_id_at) / size_of::<u32>();
        bytes[size_of::<Header>()..first_id_at].copy_from_slice(&(id_count as u64).to_le_bytes());
        bytes.extend(slot_count.to_le_bytes());
        bytes.extend(slots);
        Ok(Built { bytes, id_count, atom_count: atoms.len(), unknown_atom_count })
    }

    fn atomise(&self, text: &str) -> Result<Atomised, Error> {
        let mut found = Atomised::default();
        for (kind, piece) in atomise(text) {
            let number = self.numbering.get(kind, piece);
            found.atoms.push(number);
            if kind.is_slot() || number == UNKNOWN {
                let len = u32::try_from(piece.len()).map_err(|_| Error::SlotTooLong {
                    offset: piece.as_ptr().addr() - text.as_ptr().addr(),
                })?;
                found.slots.extend_from_slice(&len.to_le_bytes());
                found.slots.extend_from_slice(piece.as_bytes());
                found.slot_count += 1;
            }
        }
        Ok(found)
    }
}

impl fmt::Debug for Encoder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Encoder").field("templates", &self.template_count))
            .finish_non_exhaustive()
    }
}
