//! Runs: the records that share a shape, which lie together and need no offsets.

use core::fmt;
use core::iter::FusedIterator;

use crate::record::Record;
use crate::records::Records;
use crate::shape::{Shape, ShapeEntry};
use crate::view::View;

/// Where a walk over the runs stands. The wide layout needs only `number`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RunPlace {
    pub(crate) number: u16,
    /// Bytes of usage counts before this run's.
    pub(crate) usage_offset: u16,
    /// Bytes of shapes before this run's.
    pub(crate) shape_offset: u32,
    pub(crate) first_record: u32,
    pub(crate) first_code: u32,
}

/// A run as offsets into its file.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RunSpan {
    pub(crate) shape: ShapeEntry,
    pub(crate) first_record: u32,
    pub(crate) end_record: u32,
    pub(crate) first_code: u32,
}

impl RunSpan {
    /// Where the codes of the record at `position` start.
    #[inline]
    pub(crate) const fn code_of(&self, position: u32) -> u32 {
        let earlier = position.wrapping_sub(self.first_record);
        self.first_code.wrapping_add(earlier.wrapping_mul(self.shape.code_count))
    }

    #[inline]
    pub(crate) const fn record<'a>(&self, view: View<'a>, position: u32) -> Record<'a> {
        Record { view, shape: self.shape, position, first_code: self.code_of(position) }
    }
}

/// The records that share one shape.
///
/// ```
/// # let built = shapedex_writer::build(["Tea", "Brown rice", "Oil"], &Default::default())?;
/// # let index = shapedex_reader::Index::new(built.as_bytes())?;
/// for run in index.runs() {
///     assert!(run.records().all(|record| record.codes().len() == run.shape().code_count()));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Run<'a> {
    view: View<'a>,
    span: RunSpan,
}

impl<'a> Run<'a> {
    /// The shape of every record in the run.
    pub const fn shape(&self) -> Shape<'a> {
        Shape { file: self.view.file, entry: self.span.shape }
    }

    /// The run's records, in file order.
    pub fn records(&self) -> Records<'a> {
        Records::new(self.view, self.span.first_record..self.span.end_record)
    }
}

impl fmt::Debug for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Run")
            .field("shape", &self.shape())
            .field("records", &self.records())
            .finish()
    }
}

/// The runs of an index in file order, from [`Index::runs`](crate::Index::runs).
#[derive(Clone)]
#[must_use]
pub struct Runs<'a> {
    pub(crate) view: View<'a>,
    pub(crate) place: RunPlace,
}

impl<'a> Iterator for Runs<'a> {
    type Item = Run<'a>;

    fn next(&mut self) -> Option<Run<'a>> {
        self.view.next_run(&mut self.place).map(|span| Run { view: self.view, span })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.place.number..self.view.run_count()).size_hint()
    }
}

impl ExactSizeIterator for Runs<'_> {}
impl FusedIterator for Runs<'_> {}

impl fmt::Debug for Runs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runs").field("len", &self.len()).finish_non_exhaustive()
    }
}
