//! The name index as callers see it: its records, and their text.

pub(crate) mod by_id;
pub(crate) mod decode;
pub(crate) mod decoder;
mod display;
pub(crate) mod field;
pub(crate) mod index;
pub(crate) mod order;
#[cfg(feature = "alloc")]
pub(crate) mod owned_decoder;
pub(crate) mod record;
pub(crate) mod records;
pub(crate) mod run;
pub(crate) mod text;
pub(crate) mod token;
