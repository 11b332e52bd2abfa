//! Lookup through the hash, beside binary search over the same sorted prefixes.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};
use shapedex_bench::table::Table;
use shapedex_bench::timing::Race;
use shapedex_bench::units::Count;
use shapedex_reader::s3id::{Files, PrefixIndex, Section};

/// Too many for their answers to stay in the processor's nearer caches.
const QUERIES: usize = 100_000;

pub(crate) fn measure(directory: &Path, budget: Duration) -> Result<Table> {
    let index = PrefixIndex::open_mmap(directory)?;
    let files: Files<&[u8]> =
        Section::all().filter_map(|section| Some((section, index.files().get(section)?))).collect();
    let unranked = PrefixIndex::new_header_only(files)?;
    let sorted: Vec<&[u8]> = index.prefixes().map(|prefix| prefix.text()).collect();

    let mut random = fastrand::Rng::with_seed(2);
    let hits: Vec<_> =
        (0..QUERIES).map(|_| sorted[random.usize(..sorted.len())].to_vec()).collect();
    let misses: Vec<_> = hits.iter().map(|hit| [hit, &b"x/"[..]].concat()).collect();
    let cases = [hits, misses];

    type Find<'a> = &'a dyn Fn(&[u8]) -> Option<usize>;
    let rivals: [(&str, Find<'_>); 3] = [
        ("`find`", &|query| index.find(query).map(|prefix| prefix.position().index())),
        ("`find` with no rank table", &|query| {
            unranked.find(query).map(|it| it.position().index())
        }),
        ("`binary_search` of a `Vec<&[u8]>`", &|query| sorted.binary_search(&query).ok()),
    ];
    let mut race = Race::new(cases.len());
    for (name, find) in rivals {
        let agrees = |query: &Vec<u8>| find(query) == sorted.binary_search(&&query[..]).ok();
        ensure!(cases.iter().flatten().all(agrees), "{name} disagrees with binary search");
        let cases = &cases;
        race.enter(move |case| cases[case].iter().filter_map(|query| find(query)).sum::<usize>());
    }
    let times = race.run(budget);

    let title = format!("Looking up one of {} prefixes", Count(index.len()));
    let mut table = Table::new(title, ["Method", "Present", "× `find`", "Absent", "× `find`"]);
    for ((name, _), own) in rivals.iter().zip(&times) {
        table.row(name);
        for (&time, &ours) in own.iter().zip(&times[0]) {
            table.cell(time.per(QUERIES)).cell(time / ours);
        }
    }
    Ok(table)
}
