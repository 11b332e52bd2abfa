//! What a searcher keeps in the memory that it is lent.

use zerocopy::FromBytes;

use super::lanes::{Batch, LANES, Window, map, mask};
use crate::layout::codes::Code;
use crate::layout::view::View;
use crate::names::decode::slots::{LentSlots, SLOT_LEN};
use crate::names::decode::{Loops, SlotDecoder};
use crate::names::record::Record;
use crate::names::text::Text;
use crate::search::filter::{CodeTest, Filter};
use crate::search::line::{FoldedLine, fold_into};
use crate::search::matches::CoverSource;
use crate::search::pattern::{Pattern, PatternBits, each};
use crate::search::query::Query;
use crate::search::text_cursor::FoldedText;

/// A cache line. The tables work at any alignment, but are quicker at this one.
const ALIGNMENT: usize = 64;

/// How many codes are sampled for each token, to tell common tokens from rare ones.
const SAMPLES_PER_TOKEN: u32 = 8;

/// Room for a folded name. A longer one is tested as without a searcher.
type Line = [u8; 2048];

/// Each table has an entry for every code, in whole batches.
pub(super) struct LentTables<'m> {
    batches: &'m mut [Batch],
    /// Decodes a record out of folded tokens.
    slot_decoder: SlotDecoder<'m>,
    /// How often a sample of the content has the code, up to 255.
    uses: &'m mut [u8],
    /// The covers of the current pattern.
    covers: &'m mut [PatternBits],
    line: &'m mut Line,
}

fn batch_count(view: View<'_>) -> usize {
    (view.token_codes().end as usize).div_ceil(LANES)
}

fn slots_of(view: View<'_>) -> LentSlots {
    LentSlots::for_codes_of(view.content().bits)
}

impl<'m> LentTables<'m> {
    pub(super) fn memory_len(view: View<'_>) -> usize {
        const BATCH_LEN: usize = size_of::<Batch>() + LANES * 2;
        const FIXED_LEN: usize = size_of::<Line>() + ALIGNMENT;
        let tables_len = batch_count(view).wrapping_mul(BATCH_LEN).wrapping_add(FIXED_LEN);
        slots_of(view).memory_len().wrapping_add(tables_len)
    }

    /// Folds the dictionary into `memory`, if it is large enough.
    pub(super) fn fill(view: View<'_>, memory: &mut [u8]) -> Option<()> {
        memory.get_mut(..Self::memory_len(view))?.fill(0);
        slots_of(view).fill(memory, |code, slot| {
            fold_into(Text::of_token(view, code).copy_to(&mut [0; SLOT_LEN]).ok()?, slot)
        })?;
        let mut tables = LentTables::of(view, memory)?;
        for (batch, first) in tables.batches.iter_mut().zip((0..usize::MAX).step_by(LANES)) {
            for lane in 0..LANES {
                let code = Code((first | lane) as u16);
                batch.set(lane, FoldedText::new(Text::of_token(view, code)));
            }
        }
        tables.sample_uses(view);
        Some(())
    }

    /// The tables as they lie in `memory`.
    #[inline]
    pub(super) fn of(view: View<'m>, memory: &'m mut [u8]) -> Option<Self> {
        let (slots, memory) = memory.split_at_mut_checked(slots_of(view).memory_len())?;
        let slot_decoder = SlotDecoder::new(view, slots_of(view).read(slots), Loops::of(view));
        let memory = memory.get_mut(memory.as_ptr().addr().wrapping_neg() % ALIGNMENT..)?;
        let (batch_count, len) = (batch_count(view), batch_count(view).wrapping_mul(LANES));
        let (batches, memory) = <[Batch]>::mut_from_prefix_with_elems(memory, batch_count).ok()?;
        let (uses, memory) = memory.split_at_mut_checked(len)?;
        let (covers, memory) = memory.split_at_mut_checked(len)?;
        Some(Self { batches, slot_decoder, uses, covers, line: memory.first_chunk_mut()? })
    }

    fn sample_uses(&mut self, view: View<'_>) {
        let content = view.content();
        let count = view.token_codes().end.wrapping_mul(SAMPLES_PER_TOKEN).min(content.len);
        // Steps of the golden ratio spread evenly, and fall in with no run's record length.
        for fraction in (0..count).map(|number| number.wrapping_mul(0x9E37_79B9)) {
            let index = u64::from(fraction).wrapping_mul(content.len.into()) >> 32;
            if let Some(uses) = self.uses.get_mut(content.get(index as u32).index()) {
                *uses = uses.saturating_add(1);
            }
        }
    }

    #[inline(always)]
    fn find_covers(&mut self, pattern: &Pattern) {
        self.covers.fill(0);
        for window in pattern.windows() {
            let window = Window::new(pattern, window);
            for (batch, covers) in self.batches.iter().zip(self.covers.as_chunks_mut().0) {
                *covers = map(covers, &batch.covers(&window), |cover, more| cover | more);
            }
        }
    }

    /// The position of `window` that the fewest codes of the content are thought to cover.
    #[inline(always)]
    fn rarest(&self, window: PatternBits) -> PatternBits {
        let mut rarest = (u32::MAX, 0);
        for position in each(window) {
            // Most tokens cover nothing, so a byte for each lane seldom saturates.
            let mut hits = [0; LANES];
            for (covers, uses) in self.covers.as_chunks().0.iter().zip(self.uses.as_chunks().0) {
                let more = map(covers, uses, |cover, uses| mask(cover & position != 0) & uses);
                hits = map(&hits, &more, u8::saturating_add);
            }
            let hits = hits.iter().fold(0_u32, |sum, hits| sum.wrapping_add((*hits).into()));
            rarest = rarest.min((hits, position));
        }
        rarest.1
    }
}

impl CoverSource for LentTables<'_> {
    fn prepare(&mut self, view: View<'_>, query: &Query<'_>, filter: &mut Filter) -> bool {
        let Some(pattern) = Pattern::of_query(query) else { return false };
        filter.edges = pattern.edges;
        query.kernels.vectorize(
            #[inline(always)]
            || {
                self.find_covers(&pattern);
                let mut anchors = 0;
                match filter.code_test(view.content()) {
                    CodeTest::Covers(table) => {
                        table
                            .0
                            .iter_mut()
                            .zip(&*self.covers)
                            .for_each(|(slot, cover)| *slot = *cover);
                    }
                    CodeTest::Anchors(set) => {
                        for window in pattern.windows() {
                            anchors |= self.rarest(window);
                        }
                        set.insert_covering(self.covers, anchors);
                    }
                }
                filter.anchors = anchors;
            },
        );
        true
    }

    #[inline]
    fn cover(&self, _: View<'_>, code: Code) -> PatternBits {
        self.covers.get(code.index()).copied().unwrap_or_default()
    }

    #[inline]
    fn verify(&mut self, query: &Query<'_>, record: Record<'_>) -> bool {
        let len = self.slot_decoder.name(&record, self.line);
        match len.and_then(|len| FoldedLine::new(self.line, len)) {
            Some(name) if !query.mode().is_literal() => query.is_held_by(name),
            _ => query.matches(record),
        }
    }
}
