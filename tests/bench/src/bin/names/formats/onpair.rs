//! onpair, at the code width that makes it smallest.

use anyhow::{Context, Result};
use onpair::{Column, ColumnView, Config, Dictionary, MaxDictBits, WideDictionary};
use shapedex_bench::units::Count;

use super::{Rows, fill, packed_offsets_len};
use crate::SEED;

pub(crate) const LABEL: &str = "onpair";

pub(crate) struct OnPair {
    pub(crate) max_bits: u8,
    column: Column<u32>,
}

impl OnPair {
    pub(crate) fn smallest(names: &[String]) -> Result<Self> {
        let widths = (9..=16).map(|bits| Self::build(names, bits)).collect::<Result<Vec<_>>>()?;
        widths.into_iter().min_by_key(|built| built.size().0).context("no width was tried")
    }

    pub(crate) fn build(names: &[String], max_bits: u8) -> Result<Self> {
        let (mut bytes, mut offsets) = (Vec::new(), vec![0]);
        for name in names {
            bytes.extend_from_slice(name.as_bytes());
            offsets.push(u32::try_from(bytes.len())?);
        }
        let max_dict_bits = MaxDictBits::new(max_bits)?;
        let config = Config { max_dict_bits, seed: Some(SEED), ..Config::default() };
        Ok(Self { max_bits, column: onpair::compress(&bytes, &offsets, config)? })
    }

    /// Tokens, with codes and both kinds of offset bit-packed.
    pub(crate) fn size(&self) -> Count {
        let Column { dict, codes, row_offsets } = &self.column;
        let tokens = dict.logical_len() + packed_offsets_len(dict.num_tokens(), dict.logical_len());
        let content = (codes.len() * usize::from(dict.code_bits())).div_ceil(8);
        Count(tokens + content + packed_offsets_len(row_offsets.len(), codes.len()))
    }

    pub(crate) fn view(&self) -> ColumnView<'_, u32> {
        self.column.view()
    }

    pub(crate) fn reader(&self) -> Reader<'_> {
        let view = self.view();
        let longest = (0..view.num_rows()).map(|row| view.row_decoded_len(row)).max().unwrap_or(0);
        Reader { view, tokens: self.column.dict.to_wide(), longest, total: view.decoded_len() }
    }
}

/// Keeps the dictionary in its wide form, as onpair advises for repeated decoding.
pub(crate) struct Reader<'a> {
    view: ColumnView<'a, u32>,
    tokens: WideDictionary,
    longest: usize,
    total: usize,
}

impl Reader<'_> {
    /// Bytes in the wide dictionary and in the unpacked codes and offsets.
    pub(crate) fn memory(&self) -> Count {
        let tokens = self.tokens.num_tokens() * (onpair::MAX_TOKEN_SIZE + 1);
        Count(tokens + size_of_val(self.view.codes) + size_of_val(self.view.row_offsets))
    }

    /// Decodes `codes`, which spell at most `len` bytes.
    #[inline]
    #[allow(unsafe_code)]
    fn decode<'b>(&self, codes: &[u16], len: usize, buffer: &'b mut [u8]) -> &'b [u8] {
        assert!(buffer.len() >= len + onpair::DECODE_PADDING);
        // SAFETY: the buffer has the room that onpair asks for, and only tokens are written to it.
        unsafe { fill(buffer, |out| onpair::decode_into(codes, self.tokens.as_view(), out)) }
    }
}

impl Rows for Reader<'_> {
    #[inline]
    fn get<'b>(&self, position: usize, buffer: &'b mut [u8]) -> &'b [u8] {
        self.decode(self.view.row_codes(position), self.longest, buffer)
    }

    fn for_each(&self, buffer: &mut [u8], mut visit: impl FnMut(&[u8])) {
        (0..self.view.num_rows()).for_each(|row| visit(self.get(row, buffer)));
    }

    fn all<'b>(&self, buffer: &'b mut [u8]) -> &'b [u8] {
        self.decode(self.view.codes, self.total, buffer)
    }
}
