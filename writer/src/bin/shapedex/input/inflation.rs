//! Limits on what gzip files and workbooks may unpack to.

use std::cell::Cell;
use std::io::{self, Read};
use std::rc::Rc;

use flate2::read::MultiGzDecoder;

const MAX_INFLATED_BYTES: u64 = 2 << 30;
/// Real lists shrink to about a tenth. A file made to exhaust memory shrinks to a thousandth, and
/// its ratio gives it away long before its size does.
const MAX_RATIO: u64 = 200;
/// Up to this size any ratio is harmless.
const ALWAYS_ALLOWED_BYTES: u64 = 32 << 20;

/// Refuses `packed` bytes that unpack to `inflated` bytes, if that is past a limit.
pub(crate) fn check(packed: u64, inflated: u64) -> io::Result<()> {
    let limit = if inflated > MAX_INFLATED_BYTES {
        format!("{} GiB", MAX_INFLATED_BYTES >> 30)
    } else if inflated > ALWAYS_ALLOWED_BYTES.max(packed.saturating_mul(MAX_RATIO)) {
        format!("{} MiB and {MAX_RATIO} times its own size", ALWAYS_ALLOWED_BYTES >> 20)
    } else {
        return Ok(());
    };
    Err(io::Error::other(format!(
        "it unpacks to more than the limit of {limit}; if that is intended, give it as \
         uncompressed text"
    )))
}

/// Unpacks gzip within the limits.
pub(super) struct Gunzip<R> {
    decoder: MultiGzDecoder<R>,
    packed: Rc<Cell<u64>>,
    inflated: u64,
}

impl<R: Read> Gunzip<R> {
    /// `packed` tells how many bytes have been taken from `reader` so far.
    pub(super) fn new(reader: R, packed: Rc<Cell<u64>>) -> Self {
        Self { decoder: MultiGzDecoder::new(reader), packed, inflated: 0 }
    }
}

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.decoder.read(buffer).map_err(|error| {
            io::Error::new(error.kind(), format!("the gzip data is damaged or cut short ({error})"))
        })?;
        self.inflated += len as u64;
        check(self.packed.get(), self.inflated)?;
        Ok(len)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_limit_allows_its_value_and_refuses_one_more() {
        let limits = [
            (1, ALWAYS_ALLOWED_BYTES),
            (1 << 20, MAX_RATIO << 20),
            (MAX_INFLATED_BYTES, MAX_INFLATED_BYTES),
        ];
        for (packed, inflated) in limits {
            assert!(check(packed, inflated).is_ok());
            assert!(check(packed, inflated + 1).is_err());
        }
    }
}
