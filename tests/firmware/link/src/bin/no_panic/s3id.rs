//! Opens and queries a prefix index, with and without a rank table.

use core::hint::black_box;

use firmware_link::{any, keep};
use shapedex_reader::s3id::{Files, PrefixIndex, Section, Tier};

use crate::probe::{or_show, show, walk};

pub fn use_all() {
    let files = || -> Files<&[u8]> {
        black_box(Section::all().map(|section| (black_box(section), any())).collect())
    };
    keep((Tier::from_id(any()), Tier::from_name(any())));
    keep(or_show(PrefixIndex::new_header_only(files())));
    keep(or_show(PrefixIndex::with_options(files(), any())));
    let Some(index) = or_show(PrefixIndex::new(files())) else { return };
    query(&index);
    keep(index.rank_table_len());
    if let Some(ranked) = or_show(index.with_rank_table(any::<&mut [u32]>())) {
        query(&ranked);
    }
}

fn query(index: &PrefixIndex<&[u8], impl AsRef<[u32]>>) {
    keep((index.len(), index.is_empty(), index.root(), index.get(any())));
    index.tiers().for_each(show);
    walk(index.prefixes(), keep);
    let Some(prefix) = black_box(index.find(any::<&[u8]>())) else { return };
    keep((prefix.position(), prefix.text(), prefix.depth(), prefix.max_depth()));
    keep((prefix.totals(), prefix.tier(any())));
    prefix.tiers().for_each(keep);
    walk(prefix.subtree().rev(), keep);
    walk(prefix.descendants_at(any()).at_least(any()), keep);
    keep(prefix.children().len());
}
