//! Answers a literal query by binary search, since each run of the wide layout is sorted.

use super::query::{Mode, Query};
use crate::bisect::partition_point;
use crate::codes::PackedCodes;
use crate::format::wide::MAX_TOKEN_LEN;
use crate::record::Record;
use crate::run::{RunPlace, RunSpan};
use crate::text::Relation;
use crate::view::View;
use crate::wide::Dictionary;

/// A walk over the runs, which stops at the matches of each.
#[derive(Clone, Default)]
pub(super) struct Lookup {
    /// The next record of `run` that may match.
    position: u32,
    run: RunSpan,
    /// The place of the run after `run`.
    place: RunPlace,
}

impl Lookup {
    pub(super) fn next<'a>(
        &mut self,
        view: View<'a>,
        dictionary: &Dictionary,
        query: &Query<'_>,
    ) -> Option<Record<'a>> {
        let key = Key {
            bytes: query.text().as_bytes(),
            file: view.file,
            content: view.content(),
            dictionary,
        };
        loop {
            let position = self.position;
            if position < self.run.end_record && query.accepts(key.relate(&self.run, position)) {
                self.position = position.wrapping_add(1);
                return Some(self.run.record(view, position));
            }
            self.position = self.run.end_record;
            self.run = view.next_run(&mut self.place)?;

            // A token has 1 to 32 bytes, and later runs have more of them.
            let codes = self.run.shape.code_count as usize;
            let is_too_short = codes.saturating_mul(MAX_TOKEN_LEN) < key.bytes.len();
            let is_too_long = query.mode() == Mode::Exact && codes > key.bytes.len();
            self.position = if is_too_short || is_too_long {
                self.run.end_record
            } else {
                let is_before = |position| key.relate(&self.run, position) == Relation::Before;
                partition_point(self.run.first_record..self.run.end_record, is_before)
            };
        }
    }
}

/// A literal query, and what it takes to compare records with it.
struct Key<'a> {
    bytes: &'a [u8],
    file: &'a [u8],
    content: PackedCodes<'a>,
    dictionary: &'a Dictionary,
}

impl Key<'_> {
    #[inline]
    fn relate(&self, run: &RunSpan, position: u32) -> Relation {
        let mut unmatched = self.bytes;
        for index in run.code_of(position)..run.code_of(position.wrapping_add(1)) {
            let token = self.dictionary.token(self.file, self.content.get_packed(index));
            match Relation::of_piece(token.unwrap_or_default(), unmatched) {
                Ok(rest) => unmatched = rest,
                Err(relation) => return relation,
            }
        }
        Relation::at_end(unmatched)
    }
}
