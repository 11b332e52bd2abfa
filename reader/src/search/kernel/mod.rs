//! The two loops that touch every code, in a portable form and for each instruction set.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(miri)))]
#[path = "x86/mod.rs"]
mod native;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(miri))))]
#[path = "generic.rs"]
mod native;
mod portable;
mod tables;

pub(super) use native::Kernels;
pub(super) use tables::{CodeSet, CoverTable};

/// The vector instructions that a search can use, from the fewest to the most.
///
/// A search takes the best that the processor has, unless [`Query::with_simd`](super::Query::with_simd)
/// sets a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Simd {
    /// None: the code that every processor runs.
    Portable,
    /// AVX2, on x86-64.
    Avx2,
    /// AVX-512 with VBMI, on x86-64.
    Avx512,
}

impl Simd {
    /// The best that this processor has.
    pub fn detect() -> Self {
        native::detect()
    }
}
