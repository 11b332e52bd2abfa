//! This version beside release 0.2.0. Each reads the files that it built.

use anyhow::{Result, ensure};
use fastrand::Rng;
use shapedex_bench::table::Table;
use shapedex_bench::timing::{Race, percentile};
use shapedex_bench::units::{Count, Seconds};

use crate::files::Builder;
use crate::lists::{List, Lists};
use crate::{BUDGET, SEED, TOP};

/// A scan is timed on one key in this many, since it is too slow for all.
const SCAN_EVERY: usize = 47;
const QUERIES_PER_MODE: usize = 300;

/// One list, as each version builds it.
struct Pair {
    current: current::Index<Vec<u8>>,
    released: released::Index<Vec<u8>>,
}

/// Each version's time for each of some queries.
struct Times {
    current: Vec<Seconds>,
    released: Vec<Seconds>,
}

impl Pair {
    fn build(list: &List, flags: &[&str], current: &Builder, released: &Builder) -> Result<Self> {
        Ok(Self {
            current: current::Index::new(current.build(list, flags)?)?,
            released: released::Index::new(released.build(list, flags)?)?,
        })
    }

    fn suggest(&self, keys: &[String]) -> Times {
        Times::race(
            keys,
            |key| self.current.suggest(&current::suggest::Query::new(key)).top::<TOP>().len(),
            |key| self.released.suggest(&released::suggest::Query::new(key)).top::<TOP>().len(),
        )
    }

    /// Times a strict mode, once both versions have counted the same matches for every query.
    fn search(&self, mode: &str, queries: &[String]) -> Result<Times> {
        let (current_mode, released_mode) = (mode.parse()?, mode.parse()?);
        let current = |text: &str| {
            let query = current::search::Query::new(text, current_mode);
            query.map_or(0, |query| self.current.search(&query).count())
        };
        let released = |text: &str| {
            let query = released::search::Query::new(text, released_mode);
            query.map_or(0, |query| self.released.search(&query).count())
        };
        for text in queries {
            ensure!(current(text) == released(text), "the versions differ on `{mode}` {text:?}");
        }
        Ok(Times::race(queries, current, released))
    }
}

impl Times {
    fn race(
        queries: &[String],
        current: impl Fn(&str) -> usize,
        released: impl Fn(&str) -> usize,
    ) -> Self {
        let mut race = Race::new(queries.len());
        race.enter(|case| current(&queries[case]));
        race.enter(|case| released(&queries[case]));
        let [current, released] = race.run(BUDGET).try_into().expect("two rivals entered");
        Self { current, released }
    }

    /// Adds a percentile of each version, and their ratio, to the last row of `table`.
    fn compare(&self, percent: usize, table: &mut Table) {
        let [now, before] = [&self.current, &self.released].map(|times| percentile(times, percent));
        table.cell(now).cell(before).cell(now / before);
    }
}

pub fn measure(lists: &Lists, current: &Builder, released: &Builder) -> Result<Vec<Table>> {
    let table = |title, first| Table::new(title, [first, "This version", "0.2.0", "× 0.2.0"]);
    let mut keys = table("Time for a key, with a word index", "List");
    let mut sizes = table("Bytes, with a word index", "List");
    let mut others = table("Strict modes with a word index, and `suggest` without one", "Median");
    let mut slow = Table::new("Slow keys", ["Key", "This version", "0.2.0", "× 0.2.0's median"]);

    for list in [&lists.products, &lists.titles, &lists.tenth_of_places, &lists.places] {
        let pair = Pair::build(list, &["--word-index"], current, released)?;
        let [now, before] =
            [pair.current.as_bytes(), pair.released.as_bytes()].map(|file| Count(file.len()));
        sizes.row(format!("{}, {} names", list.title, Count(pair.current.len())));
        sizes.cell(now).cell(before).cell(now / before);

        // The slow keys run in the same rounds as the keys whose median they are divided by.
        let mut times = pair.suggest(&[&list.keys[..], &list.slow_keys].concat());
        let slow_now = times.current.split_off(list.keys.len());
        let slow_before = times.released.split_off(list.keys.len());
        times.compare(50, keys.row(format!("{}, median", list.title)));
        times.compare(95, keys.row(format!("{}, 95th percentile", list.title)));
        let median = percentile(&times.released, 50);
        for ((key, now), before) in list.slow_keys.iter().zip(slow_now).zip(slow_before) {
            slow.row(format!("{}, `{key}`", list.title)).cell(now).cell(before).cell(now / median);
        }
    }

    for list in [&lists.products, &lists.titles] {
        let pair = Pair::build(list, &["--word-index"], current, released)?;
        for (mode, queries) in strict_queries(&pair.current) {
            let times = pair.search(mode, &queries)?;
            times.compare(50, others.row(format!("{}, `{mode}`", list.title)));
        }
        let some_keys: Vec<_> = list.keys.iter().step_by(SCAN_EVERY).cloned().collect();
        let times = Pair::build(list, &[], current, released)?.suggest(&some_keys);
        times.compare(50, others.row(format!("{}, `suggest` by scan", list.title)));
    }
    Ok(vec![keys, slow, sizes, others])
}

/// Seeded names for `exact`, their first halves for `prefix`, and one or two of their words of
/// three letters or more for `words` and `fuzzy`.
fn strict_queries(index: &current::Index<Vec<u8>>) -> [(&'static str, Vec<String>); 4] {
    let mut random = Rng::with_seed(SEED);
    let mut names: Vec<_> = index.records().map(|record| record.to_string()).collect();
    // The draw must not depend on the order that the writer chose.
    names.sort();
    random.shuffle(&mut names);
    names.truncate(QUERIES_PER_MODE);

    let half = |name: &String| name.chars().take(name.chars().count().div_ceil(2)).collect();
    let some_words = |name: &String| {
        let is_word = |word: &&str| word.len() >= 3 && word.chars().all(char::is_alphabetic);
        let words: Vec<_> = name.split(' ').filter(is_word).collect();
        random.choice(words.chunks(2)).map(|pair| pair[..random.usize(1..=pair.len())].join(" "))
    };
    let prefixes = names.iter().map(half).collect();
    let words: Vec<_> = names.iter().filter_map(some_words).collect();
    [("exact", names), ("prefix", prefixes), ("words", words.clone()), ("fuzzy", words)]
}
