//! Every truncation and byte change of a small index.

use shapedex_reader::s3id::{Files, Section};
use shapedex_tests::s3id::{golden, open_and_use, read_files};

fn for_each_file(check: impl Fn(Section, &[u8], &dyn Fn(&[u8]) -> bool)) {
    let files = read_files(&golden());
    assert!(open_and_use(&files));
    let present = || Section::all().filter_map(|section| Some((section, files.get(section)?)));
    for (section, bytes) in present().filter(|&(section, _)| section != Section::TierList) {
        check(section, bytes, &|changed| {
            let mut files: Files<&[u8]> = present().collect();
            files.insert(section, changed);
            open_and_use(&files)
        });
    }
}

#[test]
fn every_truncation_is_refused() {
    for_each_file(|section, bytes, is_valid| {
        (0..bytes.len()).for_each(|len| assert!(!is_valid(&bytes[..len]), "{section} at {len}"));
    });
}

#[test]
fn every_changed_byte_is_refused() {
    for_each_file(|section, bytes, is_valid| {
        for (offset, flip) in (0..bytes.len()).flat_map(|at| [1, 2, 0x80, 0xff].map(|x| (at, x))) {
            let mut changed = bytes.to_vec();
            changed[offset] ^= flip;
            assert!(!is_valid(&changed), "{section}, byte {offset} ^ {flip:#x}");
        }
    });
}
