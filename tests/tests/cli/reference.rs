//! Real catalogues, and an independent decoder.

use std::fs;
use std::process::Command;

use shapedex_tests::command::{Folder, Run};
use shapedex_tests::data::{lines, reference};

use crate::import::import;

fn tidied(name: &str) -> String {
    name.trim().split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_products_workbook_holds_the_names_that_openpyxl_reads() {
    // The number of names in the column, and the sum of their CRCs once tidied.
    const FROM_OPENPYXL: (usize, u64) = (10_010, 21_334_181_271_807);

    let folder = Folder::with("a.xlsx", fs::read(reference("corpora/products-es.xlsx")).unwrap());
    folder.run("build a.xlsx --column Producto -o a.idx").succeeds();
    let dump = folder.run("dump a.idx");
    let crcs = || dump.succeeds().lines().map(|name| u64::from(crc32fast::hash(name.as_bytes())));
    assert_eq!((crcs().count(), crcs().sum()), FROM_OPENPYXL);
}

#[test]
#[ignore = "needs SHAPEDEX_DATA"]
fn the_wine_list_holds_its_first_column() {
    let path = reference("corpora/wines-es.psv");
    let names: Vec<String> =
        lines(&path)[1..].iter().map(|row| tidied(row.split('|').next().unwrap())).collect();
    import("wines-es.psv", fs::read(path).unwrap(), "--column Producto").holds(&names);
}

#[test]
#[ignore = "needs SHAPEDEX_DATA and python3"]
fn dump_prints_what_the_reference_decoder_prints() {
    for corpus in ["corpora/products-es.txt", "corpora/unicode-names.txt"] {
        let folder = Folder::with("a.txt", fs::read(reference(corpus)).unwrap());
        folder.run("build a.txt --format wpv3 -o a.idx").succeeds();
        let mut decoder = Command::new("python3");
        let decoded =
            Run::of(decoder.arg(reference("tools/wpv3_check.py")).arg(folder.path("a.idx")));
        assert!(folder.run("dump a.idx").succeeds() == decoded.succeeds(), "{corpus}");
        assert_eq!(decoded.stdout.lines().count(), lines(&reference(corpus)).len());
    }
}
