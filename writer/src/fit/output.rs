//! Hands spelled names to the low-level writer.

use crate::built::Packed;
use crate::learn::Dictionary;
use crate::names::Names;
use crate::parse::{Lattice, Matcher};
use crate::progress::Report;
use crate::wpv3::{Builder, DictionaryMode};
use crate::{WideReason, Wpv3Limit};

/// Writes each name with the word sizes and the tokens that `spell` gives it.
pub(super) fn write(
    names: Names<'_>,
    dictionary: &Dictionary,
    matcher: &Matcher,
    report: Report<'_>,
    spell: impl Fn(&str, &mut Lattice<'_>) -> Option<(Vec<u8>, Vec<u32>)> + Sync,
) -> Result<Packed, WideReason> {
    let mut builder = Builder::new(dictionary.tokens()).expect("the learner keeps to its budget");
    let spell_all = |names: Names<'_>| {
        let mut lattice = Lattice::new(matcher);
        names.numbered().map(|(record, name)| (record, spell(name, &mut lattice))).collect()
    };
    let mut codes = Vec::new();
    names.encode(report, spell_all, |spellings: Vec<_>| {
        spellings.into_iter().try_for_each(|(record, spelling)| {
            let (sizes, tokens) = spelling.ok_or(Wpv3Limit::Shapes.at(record))?;
            codes.clear();
            codes.extend(tokens.into_iter().map(|token| token as u8 + 1));
            builder.push_flat(sizes, &codes).map_err(|_| Wpv3Limit::Shapes.at(record))
        })
    })?;

    builder.drop_unused_tokens();
    let too_long = WideReason { limit: Wpv3Limit::FileLen, record: None };
    let mut packed = builder.pack(DictionaryMode::Smallest).map_err(|_| too_long)?;
    packed.order.iter_mut().for_each(|index| *index = names.records[*index as usize]);
    Ok(packed)
}
