//! Formats text.

use core::fmt::{self, Write};
use core::iter;

use super::text::Text;

/// Honours width, fill, alignment and precision, as `str` does.
impl fmt::Display for Text<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(not(small_code))]
        if let Some(whole) = self.decode_whole(&mut [0; super::text::SHORT_LINE_LEN]) {
            return f.pad(whole);
        }
        self.pad_by_chars(f)
    }
}

impl Text<'_> {
    fn pad_by_chars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let chars = self.chars().take(f.precision().unwrap_or(usize::MAX));
        let padding = f.width().map_or(0, |width| width.saturating_sub(chars.clone().count()));
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding >> 1,
            Some(fmt::Alignment::Left) | None => 0,
        };
        let fill = f.fill();
        iter::repeat_n(fill, before)
            .chain(chars)
            .chain(iter::repeat_n(fill, padding.wrapping_sub(before)))
            .try_for_each(|c| f.write_char(c))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().flat_map(char::escape_debug).try_for_each(|c| f.write_char(c))?;
        f.write_char('"')
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Text<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        for c in self.chars() {
            defmt::write!(f, "{=char}", c);
        }
    }
}
