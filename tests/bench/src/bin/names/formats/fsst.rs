//! fsst-rs, with an offset for each row.

use fsst::{Compressor, Decompressor};
use shapedex_bench::units::Count;

use super::{Rows, fill, packed_offsets_len};

pub(crate) const LABEL: &str = "fsst-rs";

pub(crate) struct Fsst {
    compressor: Compressor,
    codes: Vec<u8>,
    offsets: Vec<u32>,
}

impl Fsst {
    pub(crate) fn build(names: &[String]) -> Self {
        let names: Vec<_> = names.iter().map(String::as_bytes).collect();
        let compressor = Compressor::train(&names);
        let (mut codes, mut ends) = (Vec::new(), Vec::new());
        compressor.compress_bulk_into::<{ Compressor::DEFAULT_BULK_LANES }>(
            &names, &mut codes, &mut ends,
        );
        let offsets = [0].into_iter().chain(ends).map(|end| end as u32).collect();
        Self { compressor, codes, offsets }
    }

    /// Codes, bit-packed offsets, and each symbol with a byte for its length.
    pub(crate) fn size(&self) -> Count {
        let lengths = &self.compressor.symbol_lengths()[..self.compressor.n_symbols()];
        let symbols: usize = lengths.iter().map(|len| usize::from(*len) + 1).sum();
        Count(self.codes.len() + packed_offsets_len(self.offsets.len(), self.codes.len()) + symbols)
    }

    pub(crate) fn reader(&self) -> Reader<'_> {
        let Self { compressor, codes, offsets } = self;
        Reader { decompressor: compressor.decompressor(), codes, offsets }
    }
}

pub(crate) struct Reader<'a> {
    decompressor: Decompressor<'a>,
    codes: &'a [u8],
    offsets: &'a [u32],
}

impl Reader<'_> {
    /// Bytes in the symbol table and the unpacked offsets.
    pub(crate) fn memory(&self) -> Count {
        Count(255 * (size_of::<fsst::Symbol>() + 1) + size_of_val(self.offsets))
    }

    #[inline]
    #[allow(unsafe_code)]
    fn decode<'b>(&self, start: u32, end: u32, buffer: &'b mut [u8]) -> &'b [u8] {
        let codes = &self.codes[start as usize..end as usize];
        // SAFETY: the decompressor writes only bytes of symbols and codes.
        unsafe { fill(buffer, |out| self.decompressor.decompress_into(codes, out)) }
    }
}

impl Rows for Reader<'_> {
    #[inline]
    fn get<'b>(&self, position: usize, buffer: &'b mut [u8]) -> &'b [u8] {
        self.decode(self.offsets[position], self.offsets[position + 1], buffer)
    }

    fn for_each(&self, buffer: &mut [u8], mut visit: impl FnMut(&[u8])) {
        self.offsets.windows(2).for_each(|row| visit(self.decode(row[0], row[1], buffer)));
    }

    fn all<'b>(&self, buffer: &'b mut [u8]) -> &'b [u8] {
        self.decode(0, self.codes.len() as u32, buffer)
    }
}
