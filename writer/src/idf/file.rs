//! Puts the sections together under a header.

use sha2::{Digest, Sha256};
use shapedex_reader::format::idf::{Extent, Header, MAGIC, Row, TABLE_ALIGNMENT, VERSION};
use zerocopy::{FromZeros, IntoBytes};

use super::pool::Pool;
use super::{Error, Options, code_index};

/// The file for `rows`, which are sorted and distinct.
pub(super) fn write(pool: &Pool, rows: &[Row], options: &Options) -> Result<Vec<u8>, Error> {
    let mut codes = Vec::new();
    let mut first_entry = 0;
    for same_code in rows.chunk_by(|a, b| a.code == b.code) {
        codes.push((pool.string(same_code[0].code), narrow(first_entry)?));
        first_entry += same_code.len();
    }

    let mut file = vec![0; size_of::<Header>()];
    let pool = append(&mut file, &pool.bytes)?;
    file.resize(file.len().next_multiple_of(TABLE_ALIGNMENT), 0);
    let entries = append(&mut file, rows.as_bytes())?;
    let code_index = append(&mut file, &code_index::write(&codes))?;
    let word_index = append(&mut file, &[])?;

    let (start, content) = file.split_at_mut(size_of::<Header>());
    let header = Header {
        magic: MAGIC,
        version: VERSION,
        engine_kind: options.engine_kind as u8,
        entry_count: narrow(rows.len())?.into(),
        pool,
        entries_offset: entries.offset,
        code_index,
        word_index,
        sha256: Sha256::digest(content).into(),
        ..Header::new_zeroed()
    };
    start.copy_from_slice(header.as_bytes());
    Ok(file)
}

fn append(file: &mut Vec<u8>, section: &[u8]) -> Result<Extent, Error> {
    let extent = Extent { offset: narrow(file.len())?.into(), size: narrow(section.len())?.into() };
    file.extend_from_slice(section);
    Ok(extent)
}

fn narrow(number: usize) -> Result<u32, Error> {
    number.try_into().map_err(|_| Error::FileTooLarge)
}
