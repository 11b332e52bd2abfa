//! Checks a decoded name's UTF-8 with vector instructions, where the processor has them.
//!
//! `core` checks a short text a byte at a time, which takes longer than decoding it.

#![cfg_attr(x86_kernels, allow(unsafe_code, reason = "vector instructions need it"))]

/// The first `len` bytes of `line`, if they are UTF-8. The bytes after them may be overwritten.
#[inline]
pub(crate) fn check(line: &mut [u8], len: usize) -> Option<&str> {
    #[cfg(x86_kernels)]
    if super::Simd::detect() >= super::Simd::Avx2
        && let Some(padding) = line.get_mut(len..)?.first_chunk_mut::<64>()
    {
        // The kernel takes 64 bytes at a time. Zeros after a text leave it as valid as it was.
        *padding = [0; 64];
        let blocks = line.get(..len.checked_next_multiple_of(64)?)?;
        // SAFETY: AVX2 was detected.
        unsafe { simdutf8::basic::imp::x86::avx2::validate_utf8(blocks) }.ok()?;
        // SAFETY: these bytes are UTF-8 with zeros after them, and so they are without.
        return Some(unsafe { str::from_utf8_unchecked(line.get(..len)?) });
    }
    str::from_utf8(line.get(..len)?).ok()
}

/// Copies checked text to the start of `buffer`, if it fits.
#[inline]
pub(crate) fn copy<'b>(text: &str, buffer: &'b mut [u8]) -> Option<&'b str> {
    let copy = buffer.get_mut(..text.len())?;
    copy.copy_from_slice(text.as_bytes());
    #[cfg(x86_kernels)]
    // SAFETY: these are the bytes of a `str`.
    return Some(unsafe { str::from_utf8_unchecked(copy) });
    #[cfg(not(x86_kernels))]
    str::from_utf8(copy).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_core_wherever_a_text_is_cut() {
        let text = "añ語😀".repeat(20);
        for len in 0..=text.len() {
            let mut line = [text.as_bytes(), &[0x80; 64]].concat();
            assert_eq!(check(&mut line, len), text.get(..len));
        }
    }
}
