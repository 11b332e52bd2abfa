//! The checks that the columns describe one tree, in linear time and with no stack.

use core::ops::Range;

use super::files::Files;
use super::problem::{Error, Problem};
use super::section::Section;

/// Checks an index of `len` prefixes whose headers are checked. Each step relies on those before.
pub(super) fn check<B: AsRef<[u8]>>(files: &Files<B>, len: u32) -> Result<(), Error> {
    check_texts(files, len)?;
    check_nesting(files, len)?;
    check_depth_lists(files, len)?;
    check_sums(files, len, Section::ObjectCount)?;
    check_sums(files, len, Section::TotalBytes)?;
    for tier in files.tiers() {
        check_sums(files, len, Section::TierCount(tier))?;
        check_sums(files, len, Section::TierBytes(tier))?;
    }
    check_tiers(files, 0..len)
}

fn check_texts<B: AsRef<[u8]>>(files: &Files<B>, len: u32) -> Result<(), Error> {
    let (offsets, depths) = (files.column(Section::PrefixOffsets), files.column(Section::Depth));
    offsets.require(0, 0)?;
    if len > 0 {
        offsets.require(1, 0)?;
        depths.require(0, 0)?;
    }
    let mut previous: &[u8] = &[];
    for position in 1..len {
        let start = offsets.get(position);
        offsets.within(position.wrapping_add(1), start..=offsets.get(len))?;
        let text = files.text(position);
        let error = |problem| Err(Error::new(Section::PrefixBlob, start as usize, problem));
        if text.last() != Some(&b'/') {
            return error(Problem::NoFinalSlash { position });
        }
        if text <= previous {
            return error(Problem::Unsorted { position });
        }
        depths.require(position, text.iter().filter(|&&byte| byte == b'/').count() as u64)?;
        previous = text;
    }
    Ok(())
}

/// A prefix's end is checked as a child's before it is used as a parent's, so each is visited twice.
fn check_nesting<B: AsRef<[u8]>>(files: &Files<B>, len: u32) -> Result<(), Error> {
    let (ends, depths) = (files.column(Section::SubtreeEnd), files.column(Section::Depth));
    let max_depths = files.column(Section::MaxDepth);
    if let Some(last) = len.checked_sub(1) {
        ends.require(0, last.into())?;
    }
    for parent in 0..len {
        let (end, depth) = (ends.narrow(parent), depths.get(parent));
        let (mut child, mut max_depth) = (parent.wrapping_add(1), depth);
        while child <= end {
            if depths.get(child) != depth.wrapping_add(1)
                || !files.text(child).starts_with(files.text(parent))
            {
                return Err(ends.error(parent, Problem::NotAChild { position: child, parent }));
            }
            max_depth = max_depth.max(max_depths.get(child));
            child = ends.position(child, child, end)?.wrapping_add(1);
        }
        max_depths.require(parent, max_depth)?;
    }
    Ok(())
}

/// Lists that ascend, hold only their own depth and total `len` entries hold every prefix once.
fn check_depth_lists<B: AsRef<[u8]>>(files: &Files<B>, len: u32) -> Result<(), Error> {
    let (offsets, depths) = (files.column(Section::DepthOffsets), files.column(Section::Depth));
    let positions = files.column(Section::DepthPositions);
    let max_depth = if len == 0 { 0 } else { files.column(Section::MaxDepth).narrow(0) };
    let lists = max_depth.saturating_add(1);
    offsets.require(0, 0)?;
    offsets.require(lists, len.into())?;
    for depth in 0..lists {
        let start = offsets.narrow(depth);
        let mut least = 0;
        for entry in start..offsets.position(depth.wrapping_add(1), start, len)? {
            let position = positions.position(entry, least, len.wrapping_sub(1))?;
            if depths.narrow(position) != depth {
                return Err(positions.error(entry, Problem::ListedAtWrongDepth { position, depth }));
            }
            least = position.wrapping_add(1);
        }
    }
    Ok(())
}

fn check_sums<B: AsRef<[u8]>>(files: &Files<B>, len: u32, section: Section) -> Result<(), Error> {
    let (ends, amounts) = (files.column(Section::SubtreeEnd), files.column(section));
    for position in 0..len {
        let (mut child, mut left) = (position.wrapping_add(1), amounts.get(position));
        while child <= ends.narrow(position) {
            left = (left.checked_sub(amounts.get(child)))
                .ok_or_else(|| amounts.error(position, Problem::LessThanChildren { position }))?;
            child = ends.narrow(child).wrapping_add(1);
        }
    }
    Ok(())
}

/// Checks that the tiers add up to the totals, unless the index has no tiers at all.
pub(super) fn check_tiers<B: AsRef<[u8]>>(
    files: &Files<B>,
    positions: Range<u32>,
) -> Result<(), Error> {
    if files.tiers().next().is_none() {
        return Ok(());
    }
    let check = |total: Section, part: fn(_) -> Section, position| {
        let totals = files.column(total);
        let mut parts = files.tiers().map(|tier| files.column(part(tier)).get(position));
        match parts.try_fold(totals.get(position), u64::checked_sub) {
            Some(0) => Ok(()),
            _ => Err(totals.error(position, Problem::TiersDisagree { position })),
        }
    };
    for position in positions {
        check(Section::ObjectCount, Section::TierCount, position)?;
        check(Section::TotalBytes, Section::TierBytes, position)?;
    }
    Ok(())
}
