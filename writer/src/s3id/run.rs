//! Sorted runs of tallies, and their merging.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::io::{self, BufRead, Write};

use shapedex_reader::s3id::{Tier, Totals};
use zerocopy::{FromBytes, Immutable, IntoBytes};

use super::workspace::read_value;

/// Some objects of one tier that lie directly under one prefix.
#[derive(Clone, Copy)]
pub(super) struct Tally<'a> {
    pub(super) prefix: &'a [u8],
    pub(super) tier: Tier,
    pub(super) totals: Totals,
}

/// No sum overflows, since the builder has checked the sum of all.
pub(super) fn add(sum: &mut Totals, more: Totals) {
    sum.object_count += more.object_count;
    sum.total_bytes += more.total_bytes;
}

/// What precedes a tally's prefix in a run.
#[derive(FromBytes, IntoBytes, Immutable)]
#[repr(C, packed)]
struct Head {
    object_count: u64,
    total_bytes: u64,
    prefix_len: u16,
    tier: u8,
}

/// Takes tallies in order, and writes those of the same prefix and tier as one.
pub(super) struct RunWriter<W> {
    sink: W,
    prefix: Vec<u8>,
    pending: Option<(Tier, Totals)>,
}

impl<W: Write> RunWriter<W> {
    pub(super) fn new(sink: W) -> Self {
        Self { sink, prefix: Vec::new(), pending: None }
    }

    pub(super) fn push(&mut self, tally: Tally<'_>) -> io::Result<()> {
        match &mut self.pending {
            Some((tier, totals)) if *tier == tally.tier && self.prefix == tally.prefix => {
                add(totals, tally.totals);
            }
            _ => {
                self.write_pending()?;
                tally.prefix.clone_into(&mut self.prefix);
                self.pending = Some((tally.tier, tally.totals));
            }
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> io::Result<W> {
        self.write_pending().map(|()| self.sink)
    }

    fn write_pending(&mut self) -> io::Result<()> {
        let Some((tier, Totals { object_count, total_bytes })) = self.pending else {
            return Ok(());
        };
        let prefix_len = self.prefix.len() as u16;
        let head = Head { object_count, total_bytes, prefix_len, tier: tier.id() };
        self.sink.write_all(head.as_bytes())?;
        self.sink.write_all(&self.prefix)
    }
}

/// The first unmerged tally of a run. The order of the fields is the order of the merge.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Front {
    prefix: Vec<u8>,
    tier: Tier,
    run: usize,
}

impl Front {
    /// Moves to the next tally of `run` and returns its totals, unless the run has ended.
    fn advance(&mut self, run: &mut dyn BufRead) -> io::Result<Option<Totals>> {
        if run.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let head: Head = read_value(&mut *run)?;
        self.tier = Tier::from_id(head.tier).ok_or(io::ErrorKind::InvalidData)?;
        self.prefix.resize(head.prefix_len.into(), 0);
        run.read_exact(&mut self.prefix)?;
        Ok(Some(Totals { object_count: head.object_count, total_bytes: head.total_bytes }))
    }
}

/// Visits the tallies of all `runs`, ordered by prefix and then by tier.
pub(super) fn merge<E: From<io::Error>>(
    mut runs: Vec<Box<dyn BufRead>>,
    mut visit: impl FnMut(Tally<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let (mut fronts, mut totals) = (BinaryHeap::new(), vec![Totals::default(); runs.len()]);
    for (run, reader) in runs.iter_mut().enumerate() {
        let mut front = Front { run, ..Front::default() };
        if let Some(first) = front.advance(reader)? {
            totals[run] = first;
            fronts.push(Reverse(front));
        }
    }
    while let Some(mut least) = fronts.peek_mut() {
        let Reverse(front) = &mut *least;
        visit(Tally { prefix: &front.prefix, tier: front.tier, totals: totals[front.run] })?;
        match front.advance(&mut runs[front.run])? {
            Some(next) => totals[front.run] = next,
            None => drop(PeekMut::pop(least)),
        }
    }
    Ok(())
}
