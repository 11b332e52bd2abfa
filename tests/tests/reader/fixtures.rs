//! Files from the original writer of WPV3IDX1.

use shapedex_reader::{Index, Problem, Section};
use shapedex_tests::{data, exercise};

use crate::samples::{names, parts};

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn every_version_1_fixture_reads_as_its_text() {
    for name in ["raw-small", "tie-raw", "delta-utf8", "big-counts", "limits-255", "products-250"] {
        let path = data::reference(&format!("fixtures/wpv3/{name}.idx"));
        let (index, expected) =
            (Index::open_mmap(&path).unwrap(), data::lines(&path.with_extension("txt")));
        assert_eq!(names(&index), expected, "{name}");
        assert!(
            expected.iter().enumerate().all(|(n, line)| index.get(n).unwrap() == **line),
            "{name}"
        );
        assert!(exercise::open_and_use(index.as_bytes()), "{name}");
    }
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_version_2_fixture_is_refused_for_its_version() {
    let bytes = std::fs::read(data::reference("fixtures/wpv3/version2-header.idx")).unwrap();
    let problem = Problem::UnsupportedVersion { expected: 1, found: 2 };
    assert_eq!(parts(Index::new(bytes).unwrap_err()), (Section::Header, 8, problem));
}
