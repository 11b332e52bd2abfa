//! From ids and slots back to text.

use core::fmt::Write;

use zerocopy::little_endian::U32;

use super::lexicon::{Lexicon, Meaning};
use super::list::offset_of_item;
use super::problem::{Error, Problem, Section};
use super::spool::{Piece, Spool, SpoolError};
use super::stream::{FIRST_ID_AT, Stream};

/// Why a stream's text could not be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DecodeError {
    /// The stream is corrupt, or was encoded with another lexicon.
    #[error(transparent)]
    Format(#[from] Error),
    /// The writer returned an error, as one with a fixed capacity does when it is full.
    #[error("the writer refused the text")]
    Write,
}

impl<B: AsRef<[u8]>> Stream<B> {
    /// Writes the text to `out`, through a buffer of 512 bytes on the stack.
    ///
    /// # Errors
    ///
    /// If an id is beyond the lexicon, slots are missing or spare, or `out` fails. Part of the
    /// text may have been written by then. [`Self::text_len`] checks without writing.
    pub fn decode(
        &self,
        lexicon: &Lexicon<impl AsRef<[u8]>, impl AsRef<[u32]>>,
        out: &mut dyn Write,
    ) -> Result<(), DecodeError> {
        let mut spool = Spool::new(out);
        self.for_each_piece(lexicon, |piece| spool.push(piece).map_err(|e| self.explain(e)))?;
        spool.flush().map_err(|error| self.explain(error))
    }

    /// Checks the stream against `lexicon`, and returns the number of bytes in its text.
    ///
    /// # Errors
    ///
    /// If an id is beyond the lexicon, or slots are missing or spare.
    pub fn text_len(
        &self,
        lexicon: &Lexicon<impl AsRef<[u8]>, impl AsRef<[u32]>>,
    ) -> Result<u64, Error> {
        let mut len = 0_u64;
        self.for_each_piece(lexicon, |piece| {
            len = len.saturating_add(piece.len() as u64);
            Ok::<(), Error>(())
        })?;
        Ok(len)
    }

    #[inline]
    fn for_each_piece<E: From<Error>>(
        &self,
        lexicon: &Lexicon<impl AsRef<[u8]>, impl AsRef<[u32]>>,
        mut visit: impl FnMut(Piece<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (lexicon, mut slots, slot_count) = (lexicon.view(), self.slots(), self.slot_count());
        for (position, id) in self.ids().enumerate() {
            let blame = |problem| {
                Error::new(Section::Ids, offset_of_item::<U32>(FIRST_ID_AT, position), problem)
            };
            let atoms = match lexicon.meaning(id) {
                Some(Meaning::Template(atoms)) => atoms,
                Some(Meaning::Atom(number)) => &[U32::new(number)],
                None => {
                    let id_count = lexicon.id_count();
                    return Err(blame(Problem::BadId { id_count, found: id.get() }).into());
                }
            };
            for atom in atoms {
                let missing = || blame(Problem::MissingSlot { slot_count });
                visit(match lexicon.fixed_text(atom.get()) {
                    Some(text) => text,
                    None => slots.next_piece()?.ok_or_else(missing)?,
                })?;
            }
        }
        if slots.left() > 0 {
            let used = slot_count.wrapping_sub(slots.left());
            let problem = Problem::SpareSlots { slot_count, used };
            return Err(Error::new(Section::Slots, slots.offset(), problem).into());
        }
        Ok(())
    }

    #[cold]
    fn explain(&self, error: SpoolError) -> DecodeError {
        match error {
            SpoolError::Refused => DecodeError::Write,
            // A lexicon is always checked, so the fault is in a slot, and their check says where.
            SpoolError::InvalidUtf8 => {
                let slots = self.slots();
                let somewhere = Error::new(Section::Slots, slots.offset(), Problem::InvalidUtf8);
                slots.check().err().unwrap_or(somewhere).into()
            }
        }
    }
}
