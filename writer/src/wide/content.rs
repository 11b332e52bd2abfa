//! The codes of all names.

use std::convert::Infallible;

use crate::names::Names;
use crate::parse::{Lattice, Matcher};
use crate::progress::Report;

/// Each name in the fewest codes. A code is a token's place in the learned dictionary.
#[derive(Default)]
pub(super) struct Content {
    pub(super) codes: Vec<u16>,
    ends: Vec<u32>,
}

impl Content {
    pub(super) fn encode(names: Names<'_>, tokens: &[String], report: Report<'_>) -> Self {
        let matcher = Matcher::new(tokens);
        let encode = |names: Names<'_>| {
            let (mut part, mut lattice) = (Self::default(), Lattice::new(&matcher));
            for name in names.iter() {
                lattice.parse(name);
                part.codes.extend(lattice.shortest_path().map(|edge| edge.token as u16));
                part.ends.push(part.codes.len() as u32);
            }
            part
        };
        let mut all = Self { codes: Vec::new(), ends: Vec::with_capacity(names.records.len()) };
        let Ok(()) = names.encode::<_, Infallible>(report, encode, |part| {
            let earlier = all.codes.len() as u32;
            all.ends.extend(part.ends.iter().map(|end| earlier + end));
            all.codes.extend(part.codes);
            Ok(())
        });
        all
    }

    pub(super) fn record(&self, index: u32) -> &[u16] {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.codes[start as usize..self.ends[index as usize] as usize]
    }
}
