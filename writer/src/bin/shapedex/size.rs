//! Numbers of bytes with a unit, in flags and in results.

use std::fmt;
use std::str::FromStr;

/// Each is 1,024 of the one before.
const UNITS: [&str; 7] = ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size(pub(crate) u64);

impl Size {
    /// For a flag that bounds memory. Less than 1 MiB is surely a size with its unit left out.
    pub(crate) fn parse_memory(text: &str) -> Result<usize, &'static str> {
        match text.parse()? {
            Self(bytes @ 0x10_0000..) => Ok(bytes.try_into().unwrap_or(usize::MAX)),
            _ => Err("expected at least 1 MiB; give a unit, as in 512MiB"),
        }
    }
}

impl FromStr for Size {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const EXPECTED: &str = "expected a whole number of bytes, or of KiB, MiB, GiB or TiB";
        let (digits, unit) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let unit = unit.trim_start();
        let is_named = |name: &&str| {
            [name, &name[..1], ""].iter().any(|spelling| unit.eq_ignore_ascii_case(spelling))
        };
        let power = UNITS.iter().position(is_named).ok_or(EXPECTED)?;
        let count: u64 = digits.parse().map_err(|_| EXPECTED)?;
        count.checked_mul(1 << (10 * power)).map(Self).ok_or("expected less than 16 EiB")
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.checked_ilog(1024).unwrap_or(0) {
            0 => write!(f, "{} B", self.0),
            power => {
                let count = self.0 as f64 / 1024_u64.pow(power) as f64;
                write!(f, "{count:.1} {}", UNITS[power as usize])
            }
        }
    }
}
