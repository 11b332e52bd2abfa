//! Counts a thread's heap allocations.
//!
//! ```
//! use shapedex_tests::allocations::{Counting, count};
//!
//! #[global_allocator]
//! static ALLOCATOR: Counting = Counting;
//!
//! assert_eq!(count(|| "12".parse::<u8>()), 0);
//! assert_eq!(count(|| Box::new(12)), 1);
//! ```

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

thread_local! {
    // By thread, since tests run side by side.
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

/// The system's allocator, counted. A test binary makes it its `#[global_allocator]`.
#[derive(Debug)]
pub struct Counting;

// SAFETY: every request goes to `System` unchanged. The provided `realloc` and `alloc_zeroed`
// call `alloc`, so they are counted too.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `pointer` came from `System.alloc` with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// How many times `work` allocates on this thread. Panics unless [`Counting`] is in use.
pub fn count<T>(work: impl FnOnce() -> T) -> usize {
    assert_eq!(during(|| Box::new(0)), 1, "`Counting` is not the global allocator");
    during(work)
}

fn during<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}
