//! The writer's limits, and what it may replace.

use std::fs;

use shapedex_reader::s3id::{PrefixIndex, Tier};
use shapedex_tests::command::Folder;
use shapedex_writer::s3id::limits::MAX_KEY_LEN;
use shapedex_writer::s3id::{Builder, Built, Error, Options, build, verify};

use crate::samples::built;

fn build_keys(folder: &Folder, name: &str, keys: &[&str]) -> Result<Built, Error> {
    build(keys.iter().map(|key| (key, 1, Tier::Standard)), folder.path(name), &Options::new())
}

#[test]
fn no_objects_give_an_index_with_no_root() {
    let folder = Folder::new();
    build_keys(&folder, "idx", &[]).unwrap();
    let index = verify(folder.path("idx")).unwrap().into_index();
    assert!(index.is_empty() && index.root().is_none() && index.find("").is_none());
    assert!(!folder.path("idx/tiers.json").exists() && !folder.path("idx/tier_stats").exists());
}

#[test]
fn an_object_past_a_limit_is_refused_and_the_rest_are_kept() {
    let folder = Folder::new();
    let mut builder = Builder::new(folder.path("idx"), &Options::new()).unwrap();
    builder.push("/".repeat(MAX_KEY_LEN), u64::MAX, Tier::Standard).unwrap();
    let long = builder.push("/".repeat(MAX_KEY_LEN + 1), 0, Tier::Glacier);
    assert!(matches!(long, Err(Error::KeyTooLong { len: 4097 })));
    assert!(matches!(builder.push("a", 1, Tier::Glacier), Err(Error::TooManyBytes)));
    assert_eq!(builder.build().unwrap().totals().object_count, 1);
    let index = verify(folder.path("idx")).unwrap().into_index();
    assert_eq!((index.len(), index.tiers().count()), (MAX_KEY_LEN + 1, 1));
}

#[test]
fn prefixes_with_the_same_hash_are_named_and_the_old_index_stays() {
    let (folder, keys) = (built(), ["8yn0iYCKYHlIj4-BwPqk/", "GReLUrM4wMqfg9yzV3KQ/"]);
    let error = build_keys(&folder, "idx", &keys).unwrap_err().to_string();
    assert!(keys.iter().all(|key| error.contains(key)), "{error}");
    assert_eq!(verify(folder.path("idx")).unwrap().index().len(), 11);
    assert_eq!(folder.list(), ["idx"]);
}

#[test]
fn a_builder_that_lost_objects_builds_nothing() {
    let folder = Folder::new();
    fs::create_dir(folder.path("sub")).unwrap();
    let mut builder =
        Builder::new(folder.path("sub/idx"), &Options::new().memory_budget(0)).unwrap();
    fs::remove_dir(folder.path("sub")).unwrap();
    assert!(matches!(builder.push("a/", 1, Tier::Standard), Err(Error::Io(_))));
    fs::create_dir(folder.path("sub")).unwrap();
    assert!(builder.build().unwrap_err().to_string().contains("an earlier write failed"));
}

#[test]
fn an_index_is_replaced_whole_while_its_maps_stay_valid() {
    let folder = built();
    let old = PrefixIndex::open_mmap(folder.path("idx")).unwrap();
    fs::remove_file(folder.path("idx/subtree_end.u64")).unwrap();
    build_keys(&folder, "idx/", &["new/x"]).unwrap();
    assert!(old.find("logs/").is_some());
    assert_eq!(verify(folder.path("idx")).unwrap().index().len(), 2);
    assert!(!folder.path("idx/tier_stats/glacier_fr_count.u64").exists());
    assert_eq!(folder.list(), ["idx"]);
}

#[test]
fn nothing_but_an_index_or_an_empty_directory_is_replaced() {
    for stranger in ["idx/notes.txt", "idx/tier_stats/notes.txt", "report/manifest.json", "file"] {
        let folder = built();
        fs::create_dir(folder.path("report")).unwrap();
        folder.write(stranger, "mine");
        let error = build_keys(&folder, stranger.split('/').next().unwrap(), &["a"]).unwrap_err();
        assert!(matches!(error, Error::NotAnIndex { path } if path == folder.path(stranger)));
        assert_eq!(folder.read(stranger), b"mine");
    }
    let folder = Folder::new();
    assert!(matches!(build_keys(&folder, "empty/idx", &["a"]), Err(Error::NoParent { .. })));
    fs::create_dir(folder.path("empty")).unwrap();
    build_keys(&folder, "empty", &["a"]).unwrap();
}

#[test]
fn a_file_that_appears_during_the_build_is_not_lost() {
    let folder = built();
    let builder = Builder::new(folder.path("idx"), &Options::new()).unwrap();
    folder.write("idx/notes.txt", "mine");
    assert!(matches!(builder.build(), Err(Error::NotAnIndex { .. })));
    assert_eq!((folder.read("idx/notes.txt"), folder.list()), (b"mine".into(), vec!["idx".into()]));
}

#[test]
#[cfg(unix)]
fn a_link_stays_a_link_and_the_directory_keeps_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = built();
    fs::set_permissions(folder.path("idx"), fs::Permissions::from_mode(0o710)).unwrap();
    symlink("idx", folder.path("link")).unwrap();
    build_keys(&folder, "link/", &["a"]).unwrap();
    assert!(folder.path("link").is_symlink());
    assert_eq!(verify(folder.path("idx")).unwrap().index().len(), 1);
    assert_eq!(folder.path("idx").metadata().unwrap().permissions().mode() & 0o777, 0o710);
}
