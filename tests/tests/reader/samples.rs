//! Small valid files, most of them built by hand from the specifications.

use std::sync::OnceLock;

use shapedex_reader::{Error, Index, Problem, Section};
use shapedex_tests::tagged::Tagged;
use shapedex_tests::{data, mend};
use shapedex_writer::{Format, Options, build};

pub(crate) const fn le32(number: u32) -> [u8; 4] {
    number.to_le_bytes()
}

pub(crate) const WPV3_NAMES: [&str; 3] = ["leche", "café leche", "calechecafé le"];

pub(crate) fn wpv3_raw() -> Tagged {
    Tagged::new()
        .field("magic", b"WPV3IDX1")
        .field("version", [1])
        .field("flags", [0])
        .field("record count", le32(3))
        .field("token count", [4])
        .field("shape counts", [2, 1])
        .field("dictionary length", le32(14))
        .field("short table length", le32(6))
        .field("long table length", le32(3))
        .field("token 1", b"\x02ca")
        .field("token 2", b"\x03che")
        .field("token 3", b"\x03f\xC3\xA9")
        .field("token 4", b"\x02le")
        // A word count, a packed length, and each size less one.
        .field("shape [2]", [1, 1, 0b01_00_00_00])
        .field("shape [2, 2]", [2, 1, 0b01_01_00_00])
        .field("shape [5, 1]", [2, 1, 0x40])
        .field("usage", [1, 1, 1])
        .field("record 0", [4, 2])
        .field("record 1", [1, 3, 4, 2])
        .field("record 2", [1, 4, 2, 1, 3, 4])
}

/// Its tokens are `ç`, `ñ`, `ño` and `ñó`. The second shares half a character with the first.
pub(crate) fn wpv3_delta() -> Tagged {
    wpv3_raw()
        .with("flags", [1])
        .with("token 1", b"\x00\x02\xC3\xA7")
        .with("token 2", b"\x01\x01\xB1")
        .with("token 3", b"\x02\x01o")
        .with("token 4", b"\x02\x02\xC3\xB3")
}

pub(crate) const WIDE_NAMES: [&str; 3] = ["a", "é", "te a"];

/// A row of the wide run table.
pub(crate) fn run(record_len: u16, first_record: u32, first_code: u32) -> Vec<u8> {
    [&record_len.to_le_bytes()[..], &le32(first_record), &le32(first_code)].concat()
}

/// Has numeric ids, their order and weights. [`sealed`] fills in its length and checksum.
pub(crate) fn wide() -> Tagged {
    Tagged::new()
        .field("magic", b"SHAPEDEX")
        .field("version", [1])
        .field("flags", [1 | 4 | 8, 0])
        .field("file length", le32(0))
        .field("record count", le32(3))
        .field("code count", le32(5))
        .field("run count", [2, 0])
        .field("code bits", [8])
        .field("longest token", [2])
        .field("1-byte count", le32(2))
        .field("2-byte count", le32(2))
        .field("tokens 0 and 1", " a")
        .field("token 2", "te")
        .field("token 3", "é")
        .field("run 0", run(1, 0, 0))
        .field("run 1", run(3, 2, 2))
        .field("record 0", [1])
        .field("record 1", [3])
        .field("record 2", [2, 0, 1])
        .field("id base", 100_u64.to_le_bytes())
        .field("id bits", [8])
        .field("ids", [7, 0, 7])
        .field("id text", "")
        .field("order base", 0_u64.to_le_bytes())
        .field("order bits", [8])
        .field("order", [1, 0, 2])
        .field("weight base", 5_u64.to_le_bytes())
        .field("weight bits", [2])
        .field("weights", [0b11_00_01])
        .field("checksum", le32(0))
}

/// Its ids are `AB`, an empty one and `é1`.
pub(crate) fn wide_with_text_ids() -> Tagged {
    wide()
        .with("flags", [2 | 4 | 8, 0])
        .with("id base", 0_u64.to_le_bytes())
        .with("ids", [2, 2, 5])
        .with("id text", "ABé1")
}

/// The bytes of a file, with a right length and checksum if it is wide.
pub(crate) fn sealed(file: &Tagged) -> Vec<u8> {
    let mut bytes = file.bytes();
    mend::length_and_checksum(&mut bytes);
    bytes
}

/// A wide file with codes of `bits` bits, which the writer would not let a test choose.
///
/// `tokens` are in order of length. The names are returned in file order.
pub(crate) fn wide_of_width(
    bits: u8,
    tokens: &[String],
    records: &[Vec<u16>],
) -> (Vec<u8>, Vec<String>) {
    let spell = |codes: &[u16]| codes.iter().map(|code| &*tokens[usize::from(*code)]).collect();
    let mut records: Vec<(usize, String, _)> =
        records.iter().map(|codes| (codes.len(), spell(codes), codes)).collect();
    records.sort();

    let (mut runs, mut codes) = (Vec::new(), Vec::<u16>::new());
    for (position, record) in records.iter().enumerate() {
        if position == 0 || records[position - 1].0 != record.0 {
            runs.push(run(record.0 as u16, position as u32, codes.len() as u32));
        }
        codes.extend(record.2);
    }
    let mut content = vec![0; (codes.len() * usize::from(bits)).div_ceil(8)];
    let all_bits = codes.iter().flat_map(|code| (0..bits).map(move |bit| (code >> bit) as u8 & 1));
    all_bits.enumerate().for_each(|(at, bit)| content[at / 8] |= bit << (at % 8));

    let longest = tokens.last().map_or(0, String::len);
    let count = |len| le32(tokens.iter().filter(|token| token.len() == len).count() as u32);
    let file = Tagged::new()
        .field("magic, version and flags", b"SHAPEDEX\x01\x00\x00")
        .field("file length", le32(0))
        .field("record count", le32(records.len() as u32))
        .field("code count", le32(codes.len() as u32))
        .field("run count", (runs.len() as u16).to_le_bytes())
        .field("code bits and longest token", [bits, longest as u8])
        .field("token counts", (1..=longest).flat_map(count).collect::<Vec<_>>())
        .field("tokens", tokens.concat())
        .field("runs", runs.concat())
        .field("content", content)
        .field("checksum", le32(0));
    (sealed(&file), records.into_iter().map(|record| record.1).collect())
}

/// WPV3IDX1 and wide, each with its names in file order.
type BothLayouts = [(Index<Vec<u8>>, Vec<String>); 2];

pub(crate) fn built(names: &[impl AsRef<str>]) -> BothLayouts {
    [Format::Wpv3, Format::Wide].map(|format| {
        let built = build(names, &Options::new().format(format)).unwrap();
        let mut in_order = vec![String::new(); names.len()];
        for (name, position) in names.iter().zip(built.positions()) {
            in_order[position.index()] = name.as_ref().into();
        }
        (Index::new(built.into_bytes()).unwrap(), in_order)
    })
}

pub(crate) fn catalogue() -> &'static BothLayouts {
    static BUILT: OnceLock<BothLayouts> = OnceLock::new();
    BUILT.get_or_init(|| built(&data::lines(&data::bundled("catalogue.txt"))))
}

pub(crate) fn names<B: AsRef<[u8]>>(index: &Index<B>) -> Vec<String> {
    index.records().map(|record| record.to_string()).collect()
}

pub(crate) fn parts(error: Error) -> (Section, usize, Problem) {
    (error.section(), error.offset(), error.problem())
}

/// Asserts that both constructors refuse `file`, at the start of the field `tag`.
#[track_caller]
pub(crate) fn assert_refused(file: &Tagged, section: Section, tag: &str, problem: Problem) {
    let (bytes, expected) = (sealed(file), Some((section, file.offset(tag), problem)));
    assert_eq!(Index::new(&bytes).err().map(parts), expected);
    assert_eq!(Index::new_header_only(&bytes).err().map(parts), expected);
}

/// Asserts that only the full check refuses `file`, at `offset` bytes into the field `tag`.
#[track_caller]
pub(crate) fn assert_content_refused(
    file: &Tagged,
    section: Section,
    (tag, offset): (&str, usize),
    problem: Problem,
) {
    let (bytes, expected) = (sealed(file), Some((section, file.offset(tag) + offset, problem)));
    assert_eq!(Index::new(&bytes).err().map(parts), expected);
    assert_eq!(Index::new_header_only(&bytes).err(), None);
}
