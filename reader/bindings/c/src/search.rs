//! Finds the names that match a query.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use shapedex_reader::search::{Matches, Mode, Query, QueryError, Rank};

use crate::arguments::{List, shapedex_range, utf8};
use crate::filter::{Filter, shapedex_filter};
use crate::index::shapedex_index;
use crate::record::{set_record, shapedex_record};
use crate::status::shapedex_status::{self, *};
use crate::status::status_of;
use crate::storage::{Storage, cleared, holds, opened, value, value_mut};

/// How a search compares a query with a name.
#[derive(Clone, Copy, Debug)]
#[repr(u32)]
pub enum shapedex_mode {
    /// Every word of the query begins a word of the name, in any order, case or accents.
    SHAPEDEX_MODE_WORDS = 0,
    /// The query occurs anywhere in the name, in any case or accents.
    SHAPEDEX_MODE_CONTAINS = 1,
    /// The name starts with the query, byte for byte.
    SHAPEDEX_MODE_PREFIX = 2,
    /// The name is the query, byte for byte.
    SHAPEDEX_MODE_EXACT = 3,
    /// As SHAPEDEX_MODE_WORDS, but a word of four or more characters may have one typing mistake.
    SHAPEDEX_MODE_FUZZY = 4,
}

/// The modes, in the order of their numbers in [`shapedex_mode`].
const MODES: [Mode; 5] = [Mode::Words, Mode::Contains, Mode::Prefix, Mode::Exact, Mode::Fuzzy];

/// What to search for, in any index. It points to its text.
#[repr(C)]
pub struct shapedex_search_query {
    opaque: [MaybeUninit<u64>; 96],
}
holds!(shapedex_search_query, Result<Query<'static>, QueryError>, b"srch");

/// Where memory is plentiful, a search keeps tables that make it faster.
#[cfg(any(target_pointer_width = "64", target_family = "wasm"))]
pub const SHAPEDEX_MATCHES_ROOM: usize = 2048;
/// Elsewhere it does without.
#[cfg(not(any(target_pointer_width = "64", target_family = "wasm")))]
pub const SHAPEDEX_MATCHES_ROOM: usize = 160;

/// A search under way. It points to its `shapedex_index` and its `shapedex_search_query`.
#[repr(C)]
pub struct shapedex_matches {
    opaque: [MaybeUninit<u64>; SHAPEDEX_MATCHES_ROOM],
}
holds!(shapedex_matches, Matches<'static, 'static>, b"mtch");

/// Prepares a query. `mode` is a `shapedex_mode`. The text is not copied, so it must stay in place.
/// An empty query matches every name, except in SHAPEDEX_MODE_EXACT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_search_query_init(
    query: Option<&mut shapedex_search_query>,
    text: *const c_char,
    text_length: usize,
    mode: u32,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller keeps this many bytes there.
        let (query, text) = (cleared(query)?, unsafe { utf8(text, text_length) }?);
        let mode = MODES.get(mode as usize).ok_or(SHAPEDEX_ERROR_ARGUMENT)?;
        match query.set(|| Query::new(text, *mode)) {
            Ok(_) => Ok(()),
            Err(QueryError::TooManyWords) => Err(SHAPEDEX_ERROR_TOO_MANY_WORDS),
            Err(_) => Err(SHAPEDEX_ERROR_QUERY_TOO_LONG),
        }
    })
}

/// Lists the best `capacity` matches, best first, as `shapedex search` prints them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_search(
    index: Option<&'static shapedex_index>,
    query: Option<&shapedex_search_query>,
    records: *mut shapedex_record,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        let list = unsafe { List::new(records, capacity, count) }?;
        let (index, query) = (opened(index)?, opened(query)?);
        list.fill_best(
            |ranks| index.search(query).top_into(ranks).count(),
            |rank: Rank| index.get_by_position(rank.position()),
        )
    })
}

/// As `shapedex_search`, among the records that pass `filter`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_search_filtered(
    index: Option<&'static shapedex_index>,
    query: Option<&shapedex_search_query>,
    filter: Option<&shapedex_filter>,
    records: *mut shapedex_record,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has arrays of these sizes.
        let (list, filter) =
            unsafe { (List::new(records, capacity, count)?, Filter::new(filter)?) };
        let (index, query) = (opened(index)?, opened(query)?);
        let accepts = |record| filter.accepts(record);
        list.fill_best(
            |ranks| index.search(query).top_into_filtered(ranks, accepts).count(),
            |rank: Rank| index.get_by_position(rank.position()),
        )
    })
}

/// Lists the bytes of a record's name that the query matches, in order, for highlighting.
/// SHAPEDEX_TRUNCATED if there are more than `capacity` ranges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_search_ranges(
    query: Option<&shapedex_search_query>,
    record: Option<&shapedex_record>,
    ranges: *mut MaybeUninit<shapedex_range>,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        let list = unsafe { List::new(ranges, capacity, count) }?;
        list.fill_ranges(opened(query)?.ranges(*value(record)?))
    })
}

/// Starts a search that gives every match in file order, and works only as each is asked for.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_matches_init(
    matches: Option<&mut shapedex_matches>,
    index: Option<&'static shapedex_index>,
    query: Option<&'static shapedex_search_query>,
) -> shapedex_status {
    status_of(|| {
        let (matches, index, query) = (cleared(matches)?, opened(index)?, opened(query)?);
        matches.set(|| index.search(query));
        Ok(())
    })
}

/// Gives the next match. SHAPEDEX_NOT_FOUND after the last.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_matches_next(
    matches: Option<&mut shapedex_matches>,
    record: Option<&mut shapedex_record>,
) -> shapedex_status {
    set_record(record, || Ok(value_mut(matches)?.next()))
}
