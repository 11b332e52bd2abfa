//! Small indexes that several tests share.

use std::path::Path;

use shapedex_reader::s3id::{Section, Tier};
use shapedex_tests::command::Folder;
use shapedex_tests::s3id::read_files;
use shapedex_writer::s3id::{Options, build};

/// The objects of the golden index.
pub(crate) const OBJECTS: [(&str, u64, Tier); 8] = [
    ("/rooted.txt", 9, Tier::Standard),
    ("README.txt", 120, Tier::Standard),
    ("fotos/año nuevo/uvas.jpg", 250_000, Tier::IntelligentArchive),
    ("logs-old/", 0, Tier::Standard),
    ("logs-old//a+b.log", 7, Tier::Standard),
    ("logs/2025/all.tar", 5_000_000_000, Tier::Glacier),
    ("logs/2026/01/app.log", 1000, Tier::Standard),
    ("logs/2026/02/app.log", 2000, Tier::Standard),
];

/// A folder in which `idx` is the index of [`OBJECTS`].
pub(crate) fn built() -> Folder {
    let folder = Folder::new();
    build(OBJECTS, folder.path("idx"), &Options::new()).unwrap();
    folder
}

/// The list of tiers is left out, since other writers give it any order.
#[track_caller]
pub(crate) fn assert_same_binary_files(ours: &Path, theirs: &Path) {
    let (ours, theirs) = (read_files(ours), read_files(theirs));
    assert!(theirs.get(Section::Hash).is_some());
    for section in Section::all().filter(|&section| section != Section::TierList) {
        assert!(ours.get(section) == theirs.get(section), "{section} differs");
    }
}
