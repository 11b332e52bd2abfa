//! A column: one bit-packed number for each record.

use crate::base::bits::{PEEK_BITS, locate, low_bits, packed_len, peek};
use crate::base::cursor::Cursor;
use crate::format::problem::{Error, Problem, Section};
use crate::format::wide::ColumnHeader;

#[derive(Clone, Copy)]
pub(crate) struct Column {
    base: u64,
    at: u32,
    /// Where the packed values end.
    pub(super) end: u32,
    bits: u8,
    section: Section,
}

impl Column {
    pub(crate) fn read(
        file: &mut Cursor<'_, Section>,
        section: Section,
        len: u32,
    ) -> Result<Self, Error> {
        const MAX_BITS: u8 = u64::BITS as u8;
        let ColumnHeader { base, bits } = *file.enter(section).read()?;
        let at = file.offset();
        if bits > MAX_BITS {
            let problem = Problem::BadWidth { min: 0, max: MAX_BITS, found: bits };
            return Err(file.error_at(at.wrapping_sub(1), problem));
        }
        file.take(packed_len(len, bits))?;
        Ok(Self { base: base.get(), at: at as u32, end: file.offset() as u32, bits, section })
    }

    /// The number of `entry`, or `None` if it overflows. Past the last entry it is meaningless.
    pub(super) fn get(&self, file: &[u8], entry: u32) -> Option<u64> {
        let (byte, shift) = locate(entry, self.bits);
        let (first, later) = file.get(byte.wrapping_add(self.at as usize)..)?.split_first()?;
        // A value spans up to nine bytes.
        let high = match later.first_chunk() {
            Some(bytes) if cfg!(not(small_code)) => u64::from_le_bytes(*bytes),
            _ => later.iter().take(8).rfold(0, |high, byte| high << 8 | u64::from(*byte)),
        };
        let window =
            u64::from(first.wrapping_shr(shift)) | high.wrapping_shl(8_u32.wrapping_sub(shift));
        let mask = !u64::MAX.checked_shl(self.bits.into()).unwrap_or(0);
        self.base.checked_add(window & mask)
    }

    /// The number of `entry`, if it fits 32 bits as positions, offsets and weights must.
    pub(super) fn get_u32(&self, file: &[u8], entry: u32) -> Option<u32> {
        u32::try_from(self.get(file, entry)?).ok()
    }

    /// The number of `entry` in a column of weights or counts, or 0 if it is no such number.
    ///
    /// It is quicker than [`Self::get_u32`] on a 32-bit processor, and takes more code.
    #[cfg_attr(small_code, inline(never))]
    #[cfg_attr(not(small_code), inline)]
    pub(crate) fn get_count(&self, file: &[u8], entry: u32) -> u32 {
        if u32::from(self.bits) > PEEK_BITS {
            return self.get_u32(file, entry).unwrap_or(0);
        }
        let (byte, shift) = locate(entry, self.bits);
        let window = peek(file, byte.wrapping_add(self.at as usize)).wrapping_shr(shift);
        (self.base as u32).wrapping_add(window & low_bits(self.bits.into()))
    }

    pub(crate) fn error(&self, entry: u32, problem: Problem) -> Error {
        let (byte, _) = locate(entry, self.bits);
        Error::new(self.section, byte.wrapping_add(self.at as usize), problem)
    }

    pub(crate) fn out_of_range(&self, entry: u32) -> Error {
        self.error(entry, Problem::OutOfRange { entry })
    }
}
