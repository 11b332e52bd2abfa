//! Division by a constant, for processors that have no instruction for it.

/// Quotient and remainder. Exact while `n * BY` is below 2^20.
pub(super) fn divide<const BY: u16>(n: u16) -> (u16, u16) {
    let reciprocal = const { (1_u32 << 20).div_ceil(BY as u32) };
    let quotient = u32::from(n).wrapping_mul(reciprocal).wrapping_shr(20) as u16;
    (quotient, n.wrapping_sub(quotient.wrapping_mul(BY)))
}
