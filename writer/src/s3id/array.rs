//! Writes one array file.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::Path;

use shapedex_reader::format::s3id::{Header, MAGIC, VERSION};
use shapedex_reader::s3id::Section;
use zerocopy::IntoBytes;

use super::workspace::Workspace;

pub(super) const HEADER_BYTES: u64 = size_of::<Header>() as u64;

/// Appends elements, and lets earlier ones be changed: cheaply, while they are still buffered.
pub(super) struct ArrayWriter {
    file: File,
    width: usize,
    /// The number of elements before those in `buffer`.
    written: u64,
    buffer: Vec<u8>,
    buffer_bytes: usize,
}

impl ArrayWriter {
    pub(super) fn create(
        directory: &Path,
        section: Section,
        workspace: &Workspace,
    ) -> io::Result<Self> {
        Ok(Self {
            file: File::create_new(directory.join(section.path()))?,
            width: section.width().expect("the section is an array") as usize,
            written: 0,
            buffer: Vec::new(),
            buffer_bytes: workspace.buffer_bytes(),
        })
    }

    pub(super) fn push(&mut self, value: u64) -> io::Result<()> {
        if self.buffer.len() >= self.buffer_bytes {
            self.flush()?;
        }
        self.buffer.extend_from_slice(&value.to_le_bytes()[..self.width]);
        Ok(())
    }

    /// Changes an element that has been pushed.
    pub(super) fn set(&mut self, index: u64, value: u64) -> io::Result<()> {
        let bytes = &value.to_le_bytes()[..self.width];
        let Some(buffered) = index.checked_sub(self.written) else {
            return write_at(&self.file, self.offset_of(index), bytes);
        };
        self.buffer[buffered as usize * self.width..][..self.width].copy_from_slice(bytes);
        Ok(())
    }

    pub(super) fn finish(mut self) -> io::Result<()> {
        self.flush()?;
        write_header(&self.file, self.written, self.width)
    }

    fn flush(&mut self) -> io::Result<()> {
        write_at(&self.file, self.offset_of(self.written), &self.buffer)?;
        self.written += (self.buffer.len() / self.width) as u64;
        self.buffer.clear();
        Ok(())
    }

    fn offset_of(&self, index: u64) -> u64 {
        HEADER_BYTES + index * self.width as u64
    }
}

pub(super) fn write_header(file: &File, count: u64, width: usize) -> io::Result<()> {
    let (count, width) = (count.into(), (width as u32).into());
    write_at(file, 0, Header { magic: MAGIC, version: VERSION.into(), count, width }.as_bytes())
}

pub(super) fn write_at(mut file: &File, offset: u64, bytes: &[u8]) -> io::Result<()> {
    file.seek(SeekFrom::Start(offset))?;
    file.write_all(bytes)
}
