//! Decodes a whole record with one copy of a fixed size for each token.
//!
//! [`Pieces`](crate::layout::pieces::Pieces) defines the text of a record. This is its quick form,
//! with one loop for each layout, whether the tokens come from the file or from lent slots. It may
//! write past the end of the text, and may give up, in which case the caller reads the pieces.

#[cfg(x86_kernels)]
mod avx2;
#[cfg(not(small_code))]
mod in_file;
mod loops;
pub(crate) mod slots;
mod tokens;
mod wide;
mod wpv3;

pub(crate) use self::loops::Lines;
use self::loops::{Loop, Source};
use self::slots::Slots;
use self::wide::Wide;
use self::wpv3::Wpv3;
use super::record::Record;
use crate::layout::directory::Directory;
use crate::layout::view::View;

/// Evaluates `$body` with `$Loop` as the wide loop for codes of `$bits` bits.
macro_rules! with_wide_loop {
    ($bits:expr, $Loop:ident => $body:expr) => {
        with_wide_loop!($bits, $Loop => $body, 8 9 10 11 12 13 14 15)
    };
    ($bits:expr, $Loop:ident => $body:expr, $($width:literal)*) => {
        match $bits {
            $($width => { type $Loop = Wide<$width>; $body })*
            _ => { type $Loop = Wide<16>; $body }
        }
    };
}

/// Decodes a record at the start of `buffer` with no lent memory, and returns its length.
#[cfg(not(small_code))]
pub(crate) fn from_file(record: &Record<'_>, buffer: &mut [u8]) -> Option<usize> {
    let (file, content) = (record.view.file, record.view.content());
    match record.view.directory {
        Directory::Wpv3(directory, _) => {
            let tokens = &in_file::InFile { file, dictionary: &directory.dictionary };
            Wpv3::name(&Source { file, content: content.bytes, tokens }, record, buffer)
        }
        Directory::Wide(directory, _) => {
            let tokens = &in_file::InFile { file, dictionary: &directory.dictionary };
            let source = Source { file, content: content.bytes, tokens };
            with_wide_loop!(content.bits, L => L::name(&source, record, buffer))
        }
    }
}

/// Small code does without these loops, unless it lends them slots.
#[cfg(small_code)]
#[inline]
pub(crate) const fn from_file(_: &Record<'_>, _: &mut [u8]) -> Option<usize> {
    None
}

type SlotSource<'a> = Source<'a, Slots<'a>>;

/// A loop that reads slots.
trait SlotLoop: for<'a> Loop<Slots<'a>> {}

impl<L: for<'a> Loop<Slots<'a>>> SlotLoop for L {}

/// The functions of the [`Loop`] that suits an index and the processor.
#[derive(Clone, Copy)]
pub(crate) struct Loops {
    name: fn(&SlotSource<'_>, &Record<'_>, &mut [u8]) -> Option<usize>,
    lines: fn(&SlotSource<'_>, &Record<'_>, u32, &mut [u8]) -> Lines,
}

impl Loops {
    pub(crate) fn of(view: View<'_>) -> Self {
        match view.directory {
            Directory::Wpv3(..) => Self::best::<Wpv3>(),
            Directory::Wide(..) => with_wide_loop!(view.content().bits, L => Self::best::<L>()),
        }
    }

    fn portable<L: SlotLoop>() -> Self {
        Self {
            name: |source, record, buffer| L::name(source, record, buffer),
            lines: |source, first, count, buffer| L::lines(source, first, count, buffer),
        }
    }

    fn best<L: SlotLoop>() -> Self {
        #[cfg(x86_kernels)]
        if let Some(loops) = avx2::loops::<L>() {
            return loops;
        }
        Self::portable::<L>()
    }
}

/// Decodes the records of one index out of slots.
#[derive(Clone, Copy)]
pub(crate) struct SlotDecoder<'a> {
    source: SlotSource<'a>,
    loops: Loops,
}

impl<'a> SlotDecoder<'a> {
    #[inline]
    pub(crate) fn new(view: View<'a>, tokens: Slots<'a>, loops: Loops) -> Self {
        Self { source: Source { file: view.file, content: view.content().bytes, tokens }, loops }
    }

    /// Decodes a record at the start of `buffer`, and returns its length.
    #[inline]
    pub(crate) fn name(&self, record: &Record<'_>, buffer: &mut [u8]) -> Option<usize> {
        (self.loops.name)(&self.source, record, buffer)
    }

    /// Decodes up to `count` records of one run, each followed by a line feed.
    pub(crate) fn lines(&self, first: &Record<'_>, count: u32, buffer: &mut [u8]) -> Lines {
        (self.loops.lines)(&self.source, first, count, buffer)
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;
    use std::{format, vec};

    use shapedex_writer::{Format, Options, build};

    use super::*;
    use crate::{Decoder, Index};

    #[test]
    fn the_portable_loops_and_the_best_decode_alike() {
        let names: vec::Vec<_> =
            (0..200).map(|n| format!("{} café {n}", "leche".repeat(n % 9 + 1))).collect();
        let wide = (Format::Wide, Loops::portable::<Wide<8>>());
        for (format, portable) in [wide, (Format::Wpv3, Loops::portable::<Wpv3>())] {
            let built = build(&names, &Options::new().format(format));
            assert!(
                built.is_ok_and(|built| decode_alike(built.as_bytes(), portable) == Some(true))
            );
        }
    }

    fn decode_alike(file: &[u8], portable: Loops) -> Option<bool> {
        let index = Index::new(file).ok().filter(|index| index.code_bits() == 8)?;
        let mut memory = vec![0; Decoder::memory_len(&index)];
        let best = Decoder::new(&index, &mut memory).ok()?.slot_decoder;
        let (mut buffer, mut are_right) = ([0; 512], true);
        // The last records are too close to the end of the file for these loops.
        for record in index.records().take(180) {
            for slot_decoder in [best, SlotDecoder { loops: portable, ..best }] {
                let len = slot_decoder.name(&record, &mut buffer)?;
                are_right &= buffer.get(..len)? == record.to_string().as_bytes();
                let len = slot_decoder.lines(&record, 1, &mut buffer).len;
                are_right &= buffer.get(..len)? == format!("{record}\n").as_bytes();
            }
        }
        Some(are_right)
    }
}
