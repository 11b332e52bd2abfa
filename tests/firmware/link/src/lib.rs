//! Lets an image link only if the optimiser can prove that nothing in it panics.

#![no_std]

use core::hint::black_box;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// Defined nowhere.
        safe fn a_panic_is_reachable() -> !;
    }
    a_panic_is_reachable()
}

/// A value that the optimiser knows nothing about, so that the code for every value is kept.
pub fn any<T: Default>() -> T {
    black_box(T::default())
}

/// Keeps the code that computes `value`.
pub fn keep<T>(value: T) {
    black_box(value);
}
