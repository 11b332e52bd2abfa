//! Asks the processor what it has. `std` could, but the reader does without it.

use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};
use core::sync::atomic::{AtomicU8, Ordering};

use crate::search::Simd;

/// Leaf 1, ECX: the system has enabled `xgetbv`, and the processor has AVX.
const OSXSAVE_AND_AVX: u32 = 1 << 27 | 1 << 28;
/// Leaf 7, EBX.
const AVX2: u32 = 1 << 5;
const AVX512_F_AND_BW: u32 = 1 << 16 | 1 << 30;
/// Leaf 7, ECX.
const AVX512_VBMI: u32 = 1 << 1;
/// XCR0: the registers that the system saves when it switches threads.
const YMM_STATE: u64 = 0b0000_0110;
const ZMM_STATE: u64 = 0b1110_0110;

/// The answer is kept, since `cpuid` takes microseconds in a virtual machine.
#[inline]
pub(crate) fn detect() -> Simd {
    const LEVELS: [Simd; 3] = [Simd::Portable, Simd::Avx2, Simd::Avx512];
    static KNOWN: AtomicU8 = AtomicU8::new(u8::MAX);
    LEVELS.get(usize::from(KNOWN.load(Ordering::Relaxed))).copied().unwrap_or_else(|| {
        let found = ask();
        KNOWN.store(found as u8, Ordering::Relaxed);
        found
    })
}

#[cold]
fn ask() -> Simd {
    if cfg!(target_env = "sgx")
        || leaf(0).eax < 7
        || leaf(1).ecx & OSXSAVE_AND_AVX != OSXSAVE_AND_AVX
    {
        return Simd::Portable;
    }
    // SAFETY: OSXSAVE is set, so `xgetbv` is there.
    let saved = unsafe { _xgetbv(0) };
    let CpuidResult { ebx, ecx, .. } = leaf(7);
    let has_avx512 = ebx & AVX512_F_AND_BW == AVX512_F_AND_BW && ecx & AVX512_VBMI != 0;
    if ebx & AVX2 == 0 || saved & YMM_STATE != YMM_STATE {
        Simd::Portable
    } else if has_avx512 && saved & ZMM_STATE == ZMM_STATE {
        Simd::Avx512
    } else {
        Simd::Avx2
    }
}

#[allow(unused_unsafe, reason = "the function is unsafe in the oldest Rust that is supported")]
fn leaf(number: u32) -> CpuidResult {
    // SAFETY: every x86-64 processor has `cpuid`.
    unsafe { __cpuid_count(number, 0) }
}
