//! Finds the best records through a word index, and stops when no other record can win.
//!
//! This is MaxScore (Turtle and Flood, 1995), in [passes](super::pass). Take `dark chocolate with`
//! and the best five:
//!
//! 1. `dark` is the rarest clause, so its records are the first [candidates](super::candidates). The
//!    best five of them set the threshold, which is the rank of the fifth. Say that it has 100 points.
//! 2. Next come the records that have `chocolate` but not `dark`. They may still earn 100 points.
//! 3. The records that have only `with` can earn 40, so its long list is never read whole.
//!
//! Candidates come a [window](crate::word_index::window) at a time. A file has its heaviest and
//! shortest records in its first tiers, so a pass also ends at the first tier that cannot win.

#![expect(clippy::arithmetic_side_effects, reason = "scores fit, and other numbers index slices")]

use zerocopy::{FromBytes, IntoBytes};

use super::candidates::{Candidates, Table};
use super::collector::Collector;
use super::pass::Pass;
use super::plan::{MAX_CLAUSES, Plan, Scope, TermRange};
use super::rules::SAME;
use super::score::Score;
use crate::base::sizes::SCRATCH_LEN;
use crate::layout::word_index::WordIndex;
use crate::word_index::window::Window;

/// Bytes of postings that the first window of a pass is sized for. Each later one is twice as long,
/// so that a search which can stop early does little, and one which cannot has few windows.
const FIRST_WINDOW_BYTES: u32 = 256;
/// The least memory that any query needs: half for one range of each clause, and half for candidates.
const LEAST_SCRATCH_LEN: usize = 2 * MAX_CLAUSES * size_of::<TermRange>() + align_of::<u32>();
const _: () = assert!(Table::candidate_len(MAX_CLAUSES) <= MAX_CLAUSES * size_of::<TermRange>());
const _: () = assert!(LEAST_SCRATCH_LEN <= SCRATCH_LEN);

/// Offers `collector` every record that can be among the best.
#[inline]
pub(super) fn search(
    index: &WordIndex<'_>,
    collector: &mut Collector<'_, '_>,
    lent: Option<&mut [u8]>,
) {
    match lent {
        None => search_on_stack::<SCRATCH_LEN>(index, collector),
        Some(lent) if lent.len() < LEAST_SCRATCH_LEN => {
            search_on_stack::<LEAST_SCRATCH_LEN>(index, collector)
        }
        Some(lent) => search_in(lent, index, collector),
    };
}

/// Has a frame of its own, so that a caller who lends memory does not pay for this too.
#[inline(never)]
fn search_on_stack<const LEN: usize>(
    index: &WordIndex<'_>,
    collector: &mut Collector<'_, '_>,
) -> Option<()> {
    search_in(&mut [0; LEN], index, collector)
}

/// Searches with a guess at the points that the best records have, and again if that was too high.
///
/// The guess spares decoding poor records only to replace them. It also spares a single word the
/// search for typos, which takes longest, whenever its better matches fill the collector.
#[inline(never)]
fn search_in(
    scratch: &mut [u8],
    index: &WordIndex<'_>,
    collector: &mut Collector<'_, '_>,
) -> Option<()> {
    let scratch = scratch.get_mut(scratch.as_ptr().addr().wrapping_neg() % align_of::<u32>()..)?;
    let count = scratch.len() / size_of::<TermRange>();
    let (ranges, _) = <[TermRange]>::mut_from_prefix_with_elems(scratch, count).ok()?;
    let (query, has_infixes) = (collector.query, collector.view.has_infixes());
    for is_guessing in [true, false] {
        let least_per_size = if is_guessing && query.word_count == 1 { SAME.per_size } else { 0 };
        let mut plan = Plan::new(ranges);
        let left_out = plan.fill(index, Scope { query, has_infixes, least_per_size });
        if left_out > Score::NONE {
            collector.guess_points(left_out.points() + query.marks.len() as u16 + 1);
        } else if is_guessing && !collector.has_value_filters() {
            collector.guess_points(plan.likely_points(collector.capacity()));
        }
        run_passes(&mut plan, index, collector);
        if collector.end_guess() {
            break;
        }
    }
    Some(())
}

fn run_passes(
    plan: &mut Plan<'_>,
    index: &WordIndex<'_>,
    collector: &mut Collector<'_, '_>,
) -> Option<()> {
    let (query, record_count) = (collector.query, index.record_count);
    let (room, mut table) = Table::split(plan.take_spare().as_mut_bytes(), query.clause_count())?;
    loop {
        let pass = Pass::choose(plan, index, query.word_count)
            .filter(|pass| collector.may_win_from(index, 0, pass.most))?;
        let halvings = (pass.len / FIRST_WINDOW_BYTES).checked_ilog2().unwrap_or(0);
        let (mut start, mut len) = (0, (record_count >> halvings).max(1));
        while start < record_count && collector.may_win_from(index, start, pass.most) {
            let mut window = Window::new(room, start..start.saturating_add(len).min(record_count));
            Candidates { index, plan, pass: &pass, collector }.offer_best(&mut window, &mut table);
            (start, len) =
                (window.positions.end, (window.positions.len() as u32).saturating_mul(2));
        }
        plan.clauses.get_mut(pass.driver)?.left = pass.rest;
    }
}
