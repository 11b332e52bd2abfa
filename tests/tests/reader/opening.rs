//! What holds the bytes, and what may follow them.

use std::io::ErrorKind;

use shapedex_reader::{Error, Index, OpenError, OpenOptions, Problem, Record, Section};

use crate::samples::*;

fn both_layouts() -> [(Vec<u8>, [&'static str; 3]); 2] {
    [(wpv3_raw().bytes(), WPV3_NAMES), (sealed(&wide()), WIDE_NAMES)]
}

#[test]
fn the_bytes_may_have_any_alignment() {
    for (index, expected) in catalogue() {
        for shift in 0..16 {
            let shifted = [&vec![0; shift], index.as_bytes()].concat();
            assert_eq!(&names(&Index::new(&shifted[shift..]).unwrap()), expected);
        }
    }
}

#[test]
fn trailing_bytes_are_refused_unless_allowed() {
    for (file, expected) in both_layouts() {
        let partition = [&file[..], &[0xFF; 100]].concat();
        for options in [OpenOptions::new(), OpenOptions::new().header_only(true)] {
            let (_, offset, problem) = parts(Index::with_options(&partition, options).unwrap_err());
            assert_eq!((offset, problem), (file.len(), Problem::TrailingBytes { count: 100 }));

            let index =
                Index::with_options(&partition, options.allow_trailing_bytes(true)).unwrap();
            assert_eq!(names(&index), expected);
            assert_eq!(index.as_bytes(), file);
            assert_eq!(index.into_inner(), &partition);
        }
    }
}

#[test]
fn an_unchecked_code_that_names_no_token_reads_as_a_replacement_character() {
    let wpv3 = Index::new_header_only(wpv3_raw().with("record 0", [4, 0]).bytes()).unwrap();
    assert_eq!(wpv3.get(0).unwrap(), "le\u{FFFD}");
    let wide = Index::new_header_only(sealed(&wide().with("record 2", [2, 255, 1]))).unwrap();
    assert_eq!(wide.get(2).unwrap(), "te\u{FFFD}a");
}

#[test]
fn an_index_a_record_and_an_error_are_small() {
    assert!(size_of::<Index<&[u8]>>() <= 1536, "{}", size_of::<Index<&[u8]>>());
    assert!(size_of::<Record<'_>>() <= 48);
    assert!(size_of::<Error>() <= 40);
}

#[test]
fn a_mapped_file_reads_as_its_bytes_do() {
    for (file, expected) in both_layouts() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("names.idx");
        std::fs::write(&path, [&file[..], b"padding"].concat()).unwrap();
        assert!(Index::open_mmap(&path).is_err());
        let index = Index::open_mmap_with(&path, OpenOptions::new().allow_trailing_bytes(true));
        assert_eq!(names(&index.unwrap()), expected);
    }
}

#[test]
fn a_path_that_cannot_be_mapped_is_named_with_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let missing = folder.path().join("missing.idx");
    for (path, kind) in [(&*missing, ErrorKind::NotFound), (folder.path(), ErrorKind::IsADirectory)]
    {
        let error = Index::open_mmap(path).unwrap_err();
        assert!(matches!(&error, OpenError::Io { error, .. } if error.kind() == kind), "{error}");
        assert!(error.to_string().starts_with(&format!("cannot open {}: ", path.display())));
    }
}

#[test]
fn an_empty_file_is_truncated_rather_than_unmappable() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let Err(OpenError::Format { path, error }) = Index::open_mmap(file.path()) else {
        panic!("expected an error about the format");
    };
    assert_eq!(path, file.path());
    assert_eq!(parts(error), (Section::Header, 0, Problem::Truncated { needed: 8, available: 0 }));
}
