//! Fits names into WPV3IDX1's 255 tokens and 255 shapes.
//!
//! If there are shapes enough, each word of a name is a word of its shape. Otherwise tokens may hold
//! spaces, and each name takes the shortest of a chosen set of shapes that it can be spelled in.

mod candidates;
mod cover;
mod long_words;
mod shaping;
mod stretches;

use shapedex_reader::format::wpv3::{MAX_SHAPES, MAX_TOKENS};

use crate::built::Packed;
use crate::learn::{Budget, Dictionary, Sample, UNIT_SCALE};
use crate::names::Names;
use crate::parse::{Lattice, Matcher};
use crate::progress::{Progress, Report, Stage};
use crate::wpv3::{DictionaryMode, Writer};
use crate::{WideReason, Wpv3Limit};
use shaping::Shaper;

const BUDGET: Budget = Budget { tokens: MAX_TOKENS, code_bits: 8, token_overhead: 1 };
/// So few tokens and shapes need no more than this to learn from.
const SAMPLE_BYTES: usize = 1 << 20;

pub(crate) fn write(names: Names<'_>, report: Report<'_>) -> Result<Packed, WideReason> {
    let mut alphabet = names
        .alphabet(MAX_TOKENS, Some(' '))
        .map_err(|(record, character)| Wpv3Limit::Characters { character }.at(record))?;
    if alphabet.is_empty() {
        // Even a file with no records must have a token.
        alphabet.push(' ');
    }

    let words = Sample::draw(names.iter().flat_map(|name| name.split(' ')), SAMPLE_BYTES);
    let mut dictionary = learn(&alphabet, &words, report);
    long_words::make_fit(&mut dictionary, names, &words)?;
    match write_word_by_word(names, &dictionary, report) {
        Err(_) if alphabet.len() < MAX_TOKENS => alphabet.push(' '),
        result => return result,
    }

    let sample = Sample::draw(names.iter(), SAMPLE_BYTES);
    let mut dictionary = learn(&alphabet, &sample, report);
    long_words::make_fit(&mut dictionary, names, &sample)?;
    // A space between the words of a shape is free, which changes what the best tokens are.
    for round in 0..1 {
        report(Progress::new(Stage::Fitting, round, 2));
        let fit = Shaper::new(&dictionary).fit(&sample, MAX_SHAPES);
        let pieces = fit.map_err(|name| shapeless(names, name))?.into_pieces(&sample);
        dictionary.refine(&pieces, BUDGET, 6);
        long_words::make_fit(&mut dictionary, names, &pieces)?;
    }
    write_fitted(names, &dictionary, report)
}

fn learn(alphabet: &[char], sample: &Sample<'_>, report: Report<'_>) -> Dictionary {
    report(Progress::new(Stage::Learning, 0, 2));
    let mut dictionary = Dictionary::of_characters(alphabet.iter().copied());
    dictionary.grow(sample, Budget { tokens: 2 * MAX_TOKENS, ..BUDGET }, 1);
    report(Progress::new(Stage::Learning, 1, 2));
    dictionary.refine(sample, BUDGET, 8);
    dictionary
}

fn shapeless(names: Names<'_>, name: &str) -> WideReason {
    let found = names.numbered().find(|&(_, other)| other == name);
    WideReason { limit: Wpv3Limit::Shapes, record: found.map(|(record, _)| record as usize) }
}

fn write_word_by_word(
    names: Names<'_>,
    dictionary: &Dictionary,
    report: Report<'_>,
) -> Result<Packed, WideReason> {
    let matcher = Matcher::new(dictionary.tokens());
    let mut output = Output::new(dictionary, names);
    let misfits = output.encode(names, report, |name, lattice| {
        let (mut sizes, mut tokens) = (Vec::new(), Vec::new());
        for word in name.split(' ') {
            lattice.parse(&matcher, word);
            sizes.push(lattice.codes_from(0) as u8);
            tokens.extend(lattice.shortest_path().map(|edge| edge.token));
        }
        Some((sizes, tokens))
    })?;
    debug_assert!(misfits.is_empty());
    Ok(output.finish())
}

fn write_fitted(
    names: Names<'_>,
    dictionary: &Dictionary,
    report: Report<'_>,
) -> Result<Packed, WideReason> {
    let shaper = Shaper::new(dictionary);
    let mut output = Output::new(dictionary, names);
    let mut waiting = names.records.to_vec();
    let mut spare_shapes = MAX_SHAPES;
    while let Some(&first) = waiting.first() {
        if spare_shapes == 0 {
            return Err(Wpv3Limit::Shapes.at(first));
        }
        report(Progress::new(Stage::Fitting, 1, 2));
        let names = Names { records: &waiting, ..names };
        let sample = Sample::draw(names.iter(), SAMPLE_BYTES);
        // Some names outside the sample will fit none of its shapes.
        let reserve = if sample.scale > UNIT_SCALE { spare_shapes / 8 } else { 0 };
        let fit = shaper.fit(&sample, spare_shapes - reserve);
        let shapes = fit.map_err(|name| shapeless(names, name))?.into_shapes();
        spare_shapes -= shapes.len().max(1);
        waiting = output.encode(names, report, |name, lattice| {
            let (shape, tokens) = shaper.spell(name, &shapes, lattice)?;
            Some((shape.sizes.clone(), tokens))
        })?;
    }
    Ok(output.finish())
}

/// The records written so far.
struct Output {
    writer: Writer,
    /// The input record of each, in the order written.
    records: Vec<u32>,
}

impl Output {
    fn new(dictionary: &Dictionary, names: Names<'_>) -> Self {
        let writer = Writer::new(dictionary.tokens()).expect("the learner keeps to its budget");
        Self { writer, records: Vec::with_capacity(names.records.len()) }
    }

    /// Adds each name for which `spell` gives word sizes and tokens, and returns the others.
    fn encode(
        &mut self,
        names: Names<'_>,
        report: Report<'_>,
        spell: impl Fn(&str, &mut Lattice) -> Option<(Vec<u8>, Vec<u32>)> + Sync,
    ) -> Result<Vec<u32>, WideReason> {
        let spell_all = |names: Names<'_>| {
            let mut lattice = Lattice::default();
            let spell = |(record, name)| {
                let code = |token: u32| token as u8 + 1;
                let spelling = spell(name, &mut lattice);
                (record, spelling.map(|(sizes, t)| (sizes, t.into_iter().map(code).collect())))
            };
            names.numbered().map(spell).collect::<Vec<(_, Option<(_, Vec<u8>)>)>>()
        };
        let mut misfits = Vec::new();
        names.encode::<_, WideReason>(report, spell_all, |spellings| {
            for (record, spelling) in spellings {
                let Some((sizes, codes)) = spelling else {
                    misfits.push(record);
                    continue;
                };
                let pushed = self.writer.push_flat(sizes, &codes);
                pushed.map_err(|_| Wpv3Limit::Shapes.at(record))?;
                self.records.push(record);
            }
            Ok(())
        })?;
        Ok(misfits)
    }

    fn finish(mut self) -> Packed {
        self.writer.drop_unused_tokens();
        let packed = self.writer.pack(DictionaryMode::Smallest);
        let mut packed = packed.expect("255 shapes of names within the limit make short tables");
        packed.order.iter_mut().for_each(|index| *index = self.records[*index as usize]);
        packed
    }
}
