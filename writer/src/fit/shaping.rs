//! Chooses shapes for a sample, and spells names in them.

use rayon::prelude::*;

use super::candidates::{self, Name, Shape};
use super::cover;
use super::stretches::Stretches;
use crate::learn::{Dictionary, Sample, Weighted};
use crate::parse::{Lattice, Matcher};

pub(super) struct Shaper {
    pub(super) matcher: Matcher,
    longest_token: usize,
}

impl Shaper {
    pub(super) fn new(dictionary: &Dictionary) -> Self {
        let tokens = dictionary.tokens();
        let longest_token = tokens.iter().map(|token| token.chars().count()).max().unwrap_or(0);
        Self { matcher: Matcher::new(tokens), longest_token }
    }

    /// Leaves `name` in `lattice`.
    fn stretches(&self, name: &str, lattice: &mut Lattice<'_>) -> Stretches {
        lattice.parse(name);
        Stretches::new(name, lattice, self.longest_token)
    }

    /// At most `capacity` shapes that hold all of `sample`, shortest first, or else a name that they
    /// leave out.
    pub(super) fn fit<'a>(
        &self,
        sample: &Sample<'a>,
        capacity: usize,
    ) -> Result<Vec<Shape>, &'a str> {
        let name = |lattice: &mut Lattice<'_>, &Weighted { text, weight }| Name {
            stretches: self.stretches(text, lattice),
            weight,
        };
        let texts = sample.texts.par_iter().with_min_len(64);
        let names: Vec<_> = texts.map_init(|| Lattice::new(&self.matcher), name).collect();
        cover::choose(&names, &candidates::find(&names), capacity)
            .map_err(|name| sample.texts[name].text)
    }

    /// The shortest of `shapes` that fits `name`, and the tokens that spell it so.
    pub(super) fn spell<'s>(
        &self,
        name: &str,
        shapes: &'s [Shape],
        lattice: &mut Lattice<'_>,
    ) -> Option<(&'s Shape, Vec<u32>)> {
        let stretches = self.stretches(name, lattice);
        let too_short = shapes.partition_point(|shape| shape.total < stretches.fewest());
        let shape = shapes[too_short..].iter().find(|shape| stretches.fits(&shape.sizes))?;
        Some((shape, stretches.spell(lattice, &shape.sizes)?))
    }
}
