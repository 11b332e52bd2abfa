//! Collects the postings of one term, and encodes them in blocks.

use shapedex_reader::format::word_index::{
    BLOCK_LEN, LOW_WIDTH_BITS, PLACE_WIDTH_BITS, Place, place_bits, position_bits,
};

use crate::varuint;
use crate::wide::bits;

/// A list of at least this many postings keeps the exact place of each, in four bits. Places spare a
/// search the decoding of candidates, and a shorter list has too few of those to repay the bits.
const MIN_PLACED_LEN: usize = 4;
/// The same in a file of up to [`MAX_SMALL_FILE_RECORDS`], which may have to fit a flash, and whose
/// short lists add up to few candidates.
const MIN_PLACED_LEN_IF_SMALL: usize = 320;
const MAX_SMALL_FILE_RECORDS: usize = 16_384;

/// The position of a record, and a place in it.
type Posting = (u32, Place);

/// Postings by ascending position, kept as varuint gaps so that a long list takes little memory.
#[derive(Default)]
pub(super) struct PostingList {
    /// For each posting, its gap and then the code of its place.
    bytes: Vec<u8>,
    last: u32,
}

impl PostingList {
    pub(super) fn push(&mut self, position: u32, place: Place) {
        varuint::push(&mut self.bytes, (position - self.last) as usize);
        self.bytes.push(place.code());
        self.last = position;
    }

    pub(super) fn to_vec(&self) -> Vec<Posting> {
        let (mut numbers, mut position) = (varuint::read_all(&self.bytes), 0);
        Vec::from_iter(std::iter::from_fn(|| {
            position += numbers.next()?;
            Some((position, Place::from_code(numbers.next()? as u8)))
        }))
    }
}

/// Encodes the lists of one file.
#[derive(Clone, Copy)]
pub(super) struct Encoder {
    position_bits: u32,
    min_placed_len: usize,
}

impl Encoder {
    pub(super) fn new(record_count: usize) -> Self {
        let is_small = record_count <= MAX_SMALL_FILE_RECORDS;
        let min_placed_len = if is_small { MIN_PLACED_LEN_IF_SMALL } else { MIN_PLACED_LEN };
        Self { position_bits: position_bits(record_count as u32), min_placed_len }
    }

    pub(super) fn encode(self, mut postings: Vec<Posting>) -> Vec<u8> {
        if postings.len() < self.min_placed_len {
            postings.iter_mut().for_each(|(_, place)| *place = place.rough());
        }
        postings.sort_unstable();
        // A reader counts the postings at a known word of the name, so their repeats are kept. It
        // takes any other posting to stand for several matches, so one is enough.
        postings.dedup_by(|a, b| a == b && a.1 == a.1.rough() && a.1 != Place::FIRST);

        let (mut out, mut rest) = (Vec::new(), &postings[..]);
        while !rest.is_empty() {
            let choices = 0..if rest.len() > 1 { 1 << LOW_WIDTH_BITS } else { 1 };
            let blocks = choices.map(|low_bits| Block::fill(rest, low_bits, self.position_bits));
            let block = blocks.min_by_key(|block| (rest.len() - block.postings.len(), block.bits));
            let block = block.expect("there is a choice");
            rest = &rest[block.postings.len()..];
            let len = if rest.is_empty() { block.bits.div_ceil(8) as usize } else { BLOCK_LEN };
            block.write(&mut out, len, self.position_bits);
        }
        out
    }
}

struct Block<'p> {
    postings: &'p [Posting],
    low_bits: u32,
    /// The width of its places, as its header gives it.
    width: u32,
    /// The bits that it needs.
    bits: u32,
}

impl<'p> Block<'p> {
    /// The block with so many low bits that holds the most postings from the start of `postings`.
    fn fill(postings: &'p [Posting], low_bits: u32, position_bits: u32) -> Self {
        let width_of =
            |place: Place| (0..).find(|width| place.code() >> place_bits(*width) == 0).unwrap_or(0);
        let (first, width) = (postings[0].0, width_of(postings[0].1));
        let header_bits = position_bits + PLACE_WIDTH_BITS;
        let mut block = Self {
            postings: &postings[..1],
            low_bits,
            width,
            bits: header_bits + place_bits(width),
        };
        for (later, (position, place)) in (1..).zip(&postings[1..]) {
            let width = block.width.max(width_of(*place));
            let entry_bits = later * (1 + low_bits) + (later + 1) * place_bits(width);
            let bits = ((position - first) >> low_bits)
                .saturating_add(header_bits + LOW_WIDTH_BITS + entry_bits);
            if bits > BLOCK_LEN as u32 * 8 {
                break;
            }
            block = Self { postings: &postings[..=later as usize], low_bits, width, bits };
        }
        block
    }

    /// Appends the block, in `len` bytes.
    fn write(&self, out: &mut Vec<u8>, len: usize, position_bits: u32) {
        let [(first, first_place), later @ ..] = self.postings else { return };
        let place = |place: &Place| (u32::from(place.code()), place_bits(self.width));
        let mut fields =
            vec![(*first, position_bits), (self.width, PLACE_WIDTH_BITS), place(first_place)];
        fields.extend((!later.is_empty()).then_some((self.low_bits, LOW_WIDTH_BITS)));
        let zeros = |count: u32| std::iter::repeat_n((0, 1), count as usize);
        let mut previous = 0;
        for high in later.iter().map(|(position, _)| (position - first) >> self.low_bits) {
            fields.extend(zeros(high - std::mem::replace(&mut previous, high)).chain([(1, 1)]));
        }
        fields.extend(zeros(len as u32 * 8 - self.bits));
        for (position, at) in later.iter().rev() {
            fields.extend([((position - first) % (1 << self.low_bits), self.low_bits), place(at)]);
        }
        bits::pack_fields(out, fields.iter().map(|&(value, bits)| (value.into(), bits as u8)));
    }
}
