//! Chooses shapes for a sample, and spells names in them.

use rayon::prelude::*;

use super::candidates::{self, Name, Shape};
use super::cover;
use super::stretches::Stretches;
use crate::learn::{Dictionary, Sample, Weighted};
use crate::parse::{Lattice, Matcher};

pub(super) struct Shaper {
    matcher: Matcher,
    longest_token: usize,
}

impl Shaper {
    pub(super) fn new(dictionary: &Dictionary) -> Self {
        let tokens = dictionary.tokens();
        let longest_token = tokens.iter().map(|token| token.chars().count()).max().unwrap_or(0);
        Self { matcher: Matcher::new(tokens), longest_token }
    }

    /// Leaves `name` in `lattice`.
    fn stretches(&self, name: &str, lattice: &mut Lattice) -> Stretches {
        lattice.parse(&self.matcher, name);
        Stretches::new(name, lattice, self.longest_token)
    }

    /// At most `capacity` shapes that hold all of `sample`, or else a name that they leave out.
    pub(super) fn fit<'a>(&self, sample: &Sample<'a>, capacity: usize) -> Result<Fit, &'a str> {
        let name = |lattice: &mut Lattice, &Weighted { text, weight }| Name {
            stretches: self.stretches(text, lattice),
            weight,
        };
        let texts = sample.texts.par_iter().with_min_len(64);
        let names: Vec<_> = texts.map_init(Lattice::default, name).collect();
        let shapes = cover::choose(&names, &candidates::find(&names), capacity)
            .map_err(|name| sample.texts[name].text)?;
        Ok(Fit { shapes, names })
    }

    /// The shortest of `shapes` that fits `name`, and the tokens that spell it so.
    pub(super) fn spell<'s>(
        &self,
        name: &str,
        shapes: &'s [Shape],
        lattice: &mut Lattice,
    ) -> Option<(&'s Shape, Vec<u32>)> {
        let stretches = self.stretches(name, lattice);
        let shape = shortest_fit(shapes, &stretches)?;
        Some((shape, stretches.spell(lattice, &shape.sizes)?))
    }
}

fn shortest_fit<'s>(shapes: &'s [Shape], stretches: &Stretches) -> Option<&'s Shape> {
    let too_short = shapes.partition_point(|shape| shape.total < stretches.totals().start);
    shapes[too_short..].iter().find(|shape| stretches.fits(&shape.sizes))
}

/// The shapes for a sample.
pub(super) struct Fit {
    /// Shortest first.
    shapes: Vec<Shape>,
    names: Vec<Name>,
}

impl Fit {
    pub(super) fn into_shapes(self) -> Vec<Shape> {
        self.shapes
    }

    /// The sample that this was fitted to, cut into the words of its shapes.
    pub(super) fn into_pieces<'a>(self, sample: &Sample<'a>) -> Sample<'a> {
        let mut pieces = Vec::new();
        for (name, &Weighted { mut text, weight }) in self.names.iter().zip(&sample.texts) {
            let shape = shortest_fit(&self.shapes, &name.stretches);
            for words in
                shape.and_then(|shape| name.stretches.split(&shape.sizes)).unwrap_or_default()
            {
                let space = text.match_indices(' ').nth(words.len() - 1);
                let end = space.map_or(text.len(), |(offset, _)| offset);
                pieces.push(Weighted { text: &text[..end], weight });
                text = text.get(end + 1..).unwrap_or_default();
            }
        }
        Sample::merge(pieces, sample.scale)
    }
}
