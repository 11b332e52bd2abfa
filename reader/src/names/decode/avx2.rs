//! The portable loops compiled again for AVX2, where a slot is copied with one store.

#![allow(unsafe_code, reason = "vector instructions need it")]

use super::loops::Lines;
use super::{Loops, SlotLoop, SlotSource};
use crate::arch::Simd;
use crate::names::record::Record;

/// Returns `None` unless the processor has AVX2.
pub(super) fn loops<L: SlotLoop>() -> Option<Loops> {
    (Simd::detect() >= Simd::Avx2).then_some(Loops {
        // SAFETY: the function is handed out only if AVX2 was detected.
        name: |source, record, buffer| unsafe { name::<L>(source, record, buffer) },
        // SAFETY: the function is handed out only if AVX2 was detected.
        lines: |source, first, count, buffer| unsafe { lines::<L>(source, first, count, buffer) },
    })
}

#[target_feature(enable = "avx2")]
fn name<L: SlotLoop>(
    source: &SlotSource<'_>,
    record: &Record<'_>,
    buffer: &mut [u8],
) -> Option<usize> {
    L::name(source, record, buffer)
}

#[target_feature(enable = "avx2")]
fn lines<L: SlotLoop>(
    source: &SlotSource<'_>,
    first: &Record<'_>,
    count: u32,
    buffer: &mut [u8],
) -> Lines {
    L::lines(source, first, count, buffer)
}
