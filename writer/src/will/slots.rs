//! Collects the slots of a stream as the file has them.

/// A copy of this fixed size is quicker than one of a word's own length.
pub(super) const WINDOW_LEN: usize = 16;

const PREFIX_LEN: usize = size_of::<u32>();

#[derive(Default)]
pub(super) struct Slots {
    bytes: Vec<u8>,
    count: u64,
}

impl Slots {
    /// Returns `None` if the format cannot state the length of `text`.
    #[inline]
    pub(super) fn push(&mut self, text: &str) -> Option<()> {
        self.bytes.extend_from_slice(&u32::try_from(text.len()).ok()?.to_le_bytes());
        self.bytes.extend_from_slice(text.as_bytes());
        self.count += 1;
        Some(())
    }

    /// Adds the first `len` bytes of `window`. They are written and then kept or not, since a
    /// branch on `is_wanted` could not be predicted.
    #[inline]
    pub(super) fn push_short_if(&mut self, is_wanted: bool, window: &[u8; WINDOW_LEN], len: usize) {
        let kept = self.bytes.len() + usize::from(is_wanted) * (PREFIX_LEN + len);
        self.bytes.extend_from_slice(&(len as u32).to_le_bytes());
        self.bytes.extend_from_slice(window);
        self.bytes.truncate(kept);
        self.count += u64::from(is_wanted);
    }

    /// The parts of `before`, then the list of slots. The slots are most of a file, so they move
    /// up within their own memory.
    pub(super) fn into_file(self, before: &[&[u8]]) -> Vec<u8> {
        let Self { mut bytes, count } = self;
        let count = count.to_le_bytes();
        let parts = || before.iter().copied().chain([count.as_slice()]);
        let (slots_len, head_len) = (bytes.len(), parts().map(<[u8]>::len).sum());
        bytes.resize(head_len + slots_len, 0);
        bytes.copy_within(..slots_len, head_len);
        let mut at = 0;
        for part in parts() {
            bytes[at..at + part.len()].copy_from_slice(part);
            at += part.len();
        }
        bytes
    }
}
