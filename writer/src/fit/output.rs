//! Hands spelled names to the low-level writer.

use crate::built::Packed;
use crate::learn::Dictionary;
use crate::names::Names;
use crate::parse::{Lattice, Matcher};
use crate::progress::Report;
use crate::wpv3::{DictionaryMode, Writer};
use crate::{WideReason, Wpv3Limit};

/// The records written so far.
pub(super) struct Output {
    writer: Writer,
    /// The input record of each, in the order written.
    records: Vec<u32>,
}

impl Output {
    pub(super) fn new(dictionary: &Dictionary, names: Names<'_>) -> Self {
        let writer = Writer::new(dictionary.tokens()).expect("the learner keeps to its budget");
        Self { writer, records: Vec::with_capacity(names.records.len()) }
    }

    /// Adds each name for which `spell` gives word sizes and tokens, and returns the others.
    pub(super) fn encode(
        &mut self,
        names: Names<'_>,
        matcher: &Matcher,
        report: Report<'_>,
        spell: impl Fn(&str, &mut Lattice<'_>) -> Option<(Vec<u8>, Vec<u32>)> + Sync,
    ) -> Result<Vec<u32>, WideReason> {
        let spell_all = |names: Names<'_>| {
            let mut lattice = Lattice::new(matcher);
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

    pub(super) fn finish(mut self) -> Result<Packed, WideReason> {
        self.writer.drop_unused_tokens();
        let packed = self.writer.pack(DictionaryMode::Smallest);
        let mut packed =
            packed.map_err(|_| WideReason { limit: Wpv3Limit::FileLen, record: None })?;
        packed.order.iter_mut().for_each(|index| *index = self.records[*index as usize]);
        Ok(packed)
    }
}
