//! Makes a damaged wide file pass its checksum, so that the checks behind it are reached.

use std::mem::offset_of;

use shapedex_reader::format::wide::{Header, MAGIC};

const FILE_LEN_AT: usize = offset_of!(Header, file_len);

/// Rewrites the checksum of a wide file where its header says that it is. Other bytes are left alone.
pub fn checksum(file: &mut [u8]) {
    if let Some(len) = stated_len(file).map(|field| u32::from_le_bytes(*field))
        && let Some((body, stored)) =
            file.get_mut(..len as usize).and_then(<[u8]>::split_last_chunk_mut)
    {
        *stored = crc32fast::hash(body).to_le_bytes();
    }
}

/// As [`checksum`], after making the header state the length that `file` has.
pub fn length_and_checksum(file: &mut [u8]) {
    let len = file.len() as u32;
    if let Some(field) = stated_len(file) {
        *field = len.to_le_bytes();
    }
    checksum(file);
}

fn stated_len(file: &mut [u8]) -> Option<&mut [u8; 4]> {
    file.starts_with(&MAGIC).then_some(file)?.get_mut(FILE_LEN_AT..)?.first_chunk_mut()
}
