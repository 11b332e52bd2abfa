//! Finds the best records by scoring every one that could still win. This needs no word index.

use super::collector::Collector;
use crate::layout::word_index::WordIndex;
use crate::names::records::Records;

/// Offers `collector` every record that can be among the best.
///
/// Only an empty query scans a file that has a word index, whose tiers then end the scan early.
#[inline(never)]
pub(super) fn search(index: Option<&WordIndex<'_>>, collector: &mut Collector<'_, '_>) {
    let Collector { view, query, .. } = *collector;
    for record in Records::new(view, 0..view.record_count()) {
        let position = record.position;
        let letters = index.map_or(0, |index| index.letters(position));
        let bound = query.best_key(query.perfect, true, (view.weight(position), letters), position);
        if bound < collector.threshold && collector.has_values(position) {
            collector.offer(record);
        } else if index.is_some_and(|index| !collector.may_win_from(index, position, query.perfect))
        {
            return;
        }
    }
}
