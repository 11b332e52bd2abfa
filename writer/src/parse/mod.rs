//! Spells text with the tokens of a dictionary.

mod lattice;
mod matcher;

pub(crate) use lattice::{Edge, Lattice};
pub(crate) use matcher::Matcher;
