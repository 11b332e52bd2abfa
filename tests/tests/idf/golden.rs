//! Files as version 0.1.0 wrote them, which must always stay readable.

use std::fs;
use std::path::Path;

use shapedex_reader::idf::{Dictionary, EngineKind, Entry};
use shapedex_tests::idf::open_and_use;

fn line(entry: Entry<'_>) -> String {
    let (code, word, prior, freq) =
        (entry.code(), entry.word(), entry.log_prior(), entry.raw_freq());
    format!(
        "{code}\t{word}\t{prior}\t{freq}\t{}\t{:#04x}\n",
        entry.match_type(),
        entry.flags().bits()
    )
}

#[test]
fn each_golden_file_holds_what_its_listing_says() {
    for (name, engine_kind) in [
        ("empty", EngineKind::Other),
        ("every-field", EngineKind::Jukugo),
        ("two-byte-values", EngineKind::Wubi),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("golden/idf").join(name);
        let dictionary = Dictionary::open_mmap(path.with_extension("idf")).unwrap();
        assert_eq!(dictionary.engine_kind(), engine_kind);
        let listing: String = dictionary.entries().map(line).collect();
        assert_eq!(listing, fs::read_to_string(path.with_extension("tsv")).unwrap());
        assert!(open_and_use(dictionary.as_bytes()));
    }
}
