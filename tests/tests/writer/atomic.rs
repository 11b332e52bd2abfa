//! Replacing a file on disk.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use shapedex_writer::write_atomically;
use tempfile::TempDir;

/// An empty folder, and a path in it.
fn scratch() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("names.idx");
    (folder, path)
}

fn entry_count(folder: &TempDir) -> usize {
    fs::read_dir(folder).unwrap().count()
}

fn mode(path: &Path) -> u32 {
    fs::metadata(path).unwrap().permissions().mode() & 0o777
}

#[test]
fn a_reader_of_the_old_file_keeps_all_of_it() {
    let (folder, path) = scratch();
    write_atomically(&path, "the old file").unwrap();
    let old = File::open(&path).unwrap();
    write_atomically(&path, "new").unwrap();
    assert_eq!(io::read_to_string(old).unwrap(), "the old file");
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(entry_count(&folder), 1);
}

#[test]
fn a_new_file_has_the_permissions_of_any_other() {
    let (_folder, path) = scratch();
    let plain = path.with_extension("txt");
    fs::write(&plain, "").unwrap();
    write_atomically(&path, "new").unwrap();
    assert_eq!(mode(&path), mode(&plain));
}

#[test]
fn a_replaced_file_keeps_its_permissions() {
    let (_folder, path) = scratch();
    fs::write(&path, "old").unwrap();
    for permissions in [0o600, 0o775, 0o444] {
        fs::set_permissions(&path, Permissions::from_mode(permissions)).unwrap();
        write_atomically(&path, "new").unwrap();
        assert_eq!(mode(&path), permissions);
    }
}

#[test]
fn a_link_stays_a_link_whether_or_not_its_target_exists() {
    let (folder, link) = scratch();
    fs::create_dir(folder.path().join("releases")).unwrap();
    symlink("releases/1.idx", &link).unwrap();
    for contents in ["created", "replaced"] {
        write_atomically(&link, contents).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(folder.path().join("releases/1.idx")).unwrap(), contents);
    }
}

#[test]
fn a_loop_of_links_is_an_error() {
    let (folder, link) = scratch();
    symlink(&link, &link).unwrap();
    write_atomically(&link, "new").unwrap_err();
    assert!(link.is_symlink() && entry_count(&folder) == 1);
}

/// A pipe stands for devices too, which only root could make here.
#[test]
fn a_special_file_is_written_to_and_not_replaced() {
    let (_folder, pipe) = scratch();
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let reader = std::thread::spawn({
        let pipe = pipe.clone();
        move || fs::read(pipe)
    });
    write_atomically(&pipe, "through").unwrap();
    assert!(fs::metadata(&pipe).unwrap().file_type().is_fifo());
    assert_eq!(reader.join().unwrap().unwrap(), b"through");
}

#[test]
fn a_failed_write_leaves_nothing_behind() {
    let (folder, path) = scratch();
    let failure = |path: &Path| write_atomically(path, "new").unwrap_err().kind();
    assert_eq!(failure(folder.path()), ErrorKind::IsADirectory);
    assert_eq!(failure(&path.join("inside.idx")), ErrorKind::NotFound);
    // The trailing slash is noticed only by the rename, after the temporary file is written.
    write_atomically(path.join(""), "new").unwrap_err();
    assert_eq!(entry_count(&folder), 0);
}
