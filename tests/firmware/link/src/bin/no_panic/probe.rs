//! Ways to use a value so that all the code behind it is linked.

use core::fmt::{self, Display, Write};
use core::hint::black_box;

use firmware_link::{any, keep};

/// Calls the methods that an iterator may implement for itself.
pub fn walk<I: Iterator + Clone>(items: I, visit: impl FnMut(I::Item)) {
    let fresh = || black_box(items.clone());
    keep((fresh().size_hint(), fresh().nth(any()), fresh().count(), fresh().last()));
    fresh().for_each(visit);
}

/// Accepts or refuses any text.
pub struct Screen;

impl Write for Screen {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        keep(text);
        black_box(Ok(()))
    }
}

/// `Debug` is left out: the optimiser cannot clear the way `core` escapes text.
pub fn show(value: impl Display) {
    keep(write!(Screen, "{value}"));
}

pub fn or_show<T>(result: Result<T, impl Display>) -> Option<T> {
    black_box(result).map_err(show).ok()
}
