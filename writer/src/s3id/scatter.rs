//! Groups records in one pass, when the size of each group is known beforehand.

use std::fs::File;
use std::io;

use super::array::write_at;
use super::workspace::Workspace;

/// Fills the regions of one file side by side, each through a buffer of its own.
pub(super) struct Scatter {
    file: File,
    regions: Vec<Region>,
    buffer_bytes: usize,
}

struct Region {
    /// Where `buffer` belongs in the file.
    offset: u64,
    buffer: Vec<u8>,
}

impl Scatter {
    /// The regions start at `offsets`. Their buffers share a quarter of the budget.
    pub(super) fn new(
        file: File,
        offsets: impl Iterator<Item = u64>,
        workspace: &Workspace,
    ) -> Self {
        let regions: Vec<_> = offsets.map(|offset| Region { offset, buffer: Vec::new() }).collect();
        // A buffer's capacity may be twice its length.
        let share = workspace.budget / 8 / regions.len().max(1);
        Self { file, regions, buffer_bytes: share.min(workspace.buffer_bytes()) }
    }

    pub(super) fn push(&mut self, region: usize, record: &[u8]) -> io::Result<()> {
        let region = &mut self.regions[region];
        region.buffer.extend_from_slice(record);
        if region.buffer.len() >= self.buffer_bytes { region.flush(&self.file) } else { Ok(()) }
    }

    pub(super) fn finish(mut self) -> io::Result<File> {
        self.regions.iter_mut().try_for_each(|region| region.flush(&self.file))?;
        Ok(self.file)
    }
}

impl Region {
    fn flush(&mut self, file: &File) -> io::Result<()> {
        write_at(file, self.offset, &self.buffer)?;
        self.offset += self.buffer.len() as u64;
        self.buffer.clear();
        Ok(())
    }
}
