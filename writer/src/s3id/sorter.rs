//! Sorts objects by prefix within a memory budget.
//!
//! A batch small enough for the processor's cache is sorted into a run. Runs stay in memory until
//! they fill half the budget, and are then merged into one run on disk.

use std::fs::File;
use std::io::{self, BufRead, Cursor};
use std::mem;

use shapedex_reader::s3id::{Tier, Totals};

use super::run::{self, RunWriter, Tally};
use super::workspace::Workspace;

const MAX_BATCH_BYTES: usize = 8 << 20;
/// This many runs on disk of one generation become one of the next, which bounds the open files.
const FAN_IN: usize = 16;

pub(super) struct Sorter {
    workspace: Workspace,
    batch: Batch,
    in_memory: Vec<Vec<u8>>,
    /// Generations never rise along the list.
    on_disk: Vec<Spilled>,
}

struct Spilled {
    file: File,
    generation: u32,
}

impl Sorter {
    pub(super) fn new(workspace: Workspace) -> Self {
        Self { workspace, batch: Batch::default(), in_memory: Vec::new(), on_disk: Vec::new() }
    }

    pub(super) fn has_spilled(&self) -> bool {
        !self.on_disk.is_empty()
    }

    pub(super) fn push(&mut self, prefix: &[u8], size: u64, tier: Tier) -> io::Result<()> {
        self.batch.push(prefix, size, tier);
        if self.batch.bytes() < MAX_BATCH_BYTES.min(self.workspace.budget / 8) {
            return Ok(());
        }
        self.in_memory.push(self.batch.take_run()?);
        if self.in_memory.iter().map(Vec::len).sum::<usize>() < self.workspace.budget / 2 {
            return Ok(());
        }
        self.spill(self.on_disk.len(), 0)?;
        while let Some(first) = self.on_disk.len().checked_sub(FAN_IN)
            && let [oldest, .., newest] = &self.on_disk[first..]
            && oldest.generation == newest.generation
        {
            self.spill(first, oldest.generation + 1)?;
        }
        Ok(())
    }

    /// Visits all tallies in the order of their prefixes.
    pub(super) fn finish<E: From<io::Error>>(
        mut self,
        visit: impl FnMut(Tally<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.in_memory.push(mem::take(&mut self.batch).take_run()?);
        run::merge(self.take_runs(0)?, visit)
    }

    fn spill(&mut self, first_on_disk: usize, generation: u32) -> io::Result<()> {
        let mut merged = RunWriter::new(self.workspace.writer(self.workspace.temporary()?));
        run::merge(self.take_runs(first_on_disk)?, |tally| merged.push(tally))?;
        self.on_disk.push(Spilled { file: merged.finish()?.into_inner()?, generation });
        Ok(())
    }

    /// Takes all runs in memory, and those on disk from `first_on_disk`.
    fn take_runs(&mut self, first_on_disk: usize) -> io::Result<Vec<Box<dyn BufRead>>> {
        let mut runs: Vec<Box<dyn BufRead>> = Vec::new();
        for run in self.in_memory.drain(..) {
            runs.push(Box::new(Cursor::new(run)));
        }
        for run in self.on_disk.drain(first_on_disk..) {
            runs.push(Box::new(self.workspace.reader(run.file)?));
        }
        Ok(runs)
    }
}

/// Objects in the order in which they came.
#[derive(Default)]
struct Batch {
    prefixes: Vec<u8>,
    objects: Vec<Object>,
}

struct Object {
    size: u64,
    prefix_start: u32,
    prefix_len: u16,
    tier: Tier,
}

impl Object {
    fn prefix<'a>(&self, prefixes: &'a [u8]) -> &'a [u8] {
        &prefixes[self.prefix_start as usize..][..self.prefix_len.into()]
    }
}

impl Batch {
    fn bytes(&self) -> usize {
        self.prefixes.len() + size_of_val(self.objects.as_slice())
    }

    fn push(&mut self, prefix: &[u8], size: u64, tier: Tier) {
        // Inventories list neighbours together, and those share one copy.
        if !self.prefixes.ends_with(prefix) {
            self.prefixes.extend_from_slice(prefix);
        }
        let prefix_start = (self.prefixes.len() - prefix.len()) as u32;
        self.objects.push(Object { size, prefix_start, prefix_len: prefix.len() as u16, tier });
    }

    fn take_run(&mut self) -> io::Result<Vec<u8>> {
        let prefixes = &self.prefixes;
        self.objects.sort_unstable_by_key(|object| (object.prefix(prefixes), object.tier));
        let mut run = RunWriter::new(Vec::new());
        for object in self.objects.drain(..) {
            let totals = Totals { object_count: 1, total_bytes: object.size };
            run.push(Tally { prefix: object.prefix(prefixes), tier: object.tier, totals })?;
        }
        self.prefixes.clear();
        let mut run = run.finish()?;
        run.shrink_to_fit();
        Ok(run)
    }
}
