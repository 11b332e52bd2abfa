//! The operations that are measured. The build script runs this same file on the host.

use core::fmt;

use shapedex_reader::search::{Mode, Query};
use shapedex_reader::{FieldFilter, Index, Record, suggest};

/// Something done with an open index.
#[derive(Clone, Copy, Debug)]
pub enum Operation<'a> {
    /// Decodes every record.
    Scan,
    /// Decodes the record at a position.
    Get(usize),
    /// Finds every match.
    Find(Mode, &'a str),
    /// Finds and ranks every match, and keeps the best ten.
    Top(Mode, &'a str),
    /// Suggests the best five for what has been typed.
    Suggest(&'a str),
    /// The same among the records of one category, and reads their prices.
    Shop { typed: &'a str, category: &'a str },
}

/// How many records an operation gave, and a digest of them in order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    pub count: u32,
    pub digest: u32,
}

impl Outcome {
    fn with(self, values: impl IntoIterator<Item = u32>) -> Self {
        const FNV_PRIME: u32 = 0x0100_0193;
        let mix = |digest: u32, value: u32| (digest ^ value).wrapping_mul(FNV_PRIME);
        Self { count: self.count + 1, digest: values.into_iter().fold(!self.digest, mix) }
    }

    fn with_position(self, record: Record<'_>) -> Self {
        self.with([record.position().get()])
    }

    fn with_text(self, record: Record<'_>) -> Self {
        self.with(record.text().bytes().map(u32::from))
    }
}

impl Operation<'_> {
    pub fn run(self, index: &Index<&[u8]>) -> Outcome {
        let none = Outcome::default();
        match self {
            Self::Scan => in_own_frame(|| index.records().fold(none, Outcome::with_text)),
            Self::Get(at) => in_own_frame(|| index.get(at).map_or(none, |r| none.with_text(r))),
            Self::Find(mode, text) => with_query(mode, text, |query| {
                index.search(query).by_ref().fold(none, Outcome::with_position)
            }),
            Self::Top(mode, text) => with_query(mode, text, |query| {
                index.search(query).top::<10>().iter().copied().fold(none, Outcome::with_position)
            }),
            Self::Suggest(text) => in_own_frame(|| {
                let query = suggest::Query::new(text);
                index.suggest(&query).top::<5>().iter().copied().fold(none, Outcome::with_position)
            }),
            Self::Shop { typed, category } => in_own_frame(|| {
                let (filter, query) =
                    (category_filter(index, category), suggest::Query::new(typed));
                let best = index.suggest(&query).where_fields(filter.as_slice()).top::<5>();
                with_prices(index, &best)
            }),
        }
    }
}

/// The category is the first field, and the price the second.
#[inline(never)]
fn category_filter<'a>(index: &'a Index<&[u8]>, category: &str) -> Option<FieldFilter<'a>> {
    Some(index.fields().next()?.equal_to(category))
}

#[inline(never)]
fn with_prices(index: &Index<&[u8]>, records: &[Record<'_>]) -> Outcome {
    let price = index.fields().nth(1).expect("the index has two fields");
    records.iter().fold(Outcome::default(), |outcome, record| {
        let price = record.field(&price).into_iter().flat_map(|price| price.bytes());
        outcome.with(record.text().bytes().chain(price).map(u32::from))
    })
}

/// Borrows the query where it lies, as moving it out of its `Result` would copy it.
#[inline(never)]
fn with_query(mode: Mode, text: &str, work: impl FnOnce(&Query<'_>) -> Outcome) -> Outcome {
    work(Query::new(text, mode).as_ref().expect("the query is within the limits"))
}

/// Keeps one operation from being charged for the stack of another.
#[inline(never)]
fn in_own_frame(work: impl FnOnce() -> Outcome) -> Outcome {
    work()
}

impl fmt::Display for Operation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scan => write!(f, "scan"),
            Self::Get(position) => write!(f, "get {position}"),
            Self::Find(mode, text) => write!(f, "find {mode:?} '{text}'"),
            Self::Top(mode, text) => write!(f, "top 10 {mode:?} '{text}'"),
            Self::Suggest(text) => write!(f, "suggest '{text}'"),
            Self::Shop { typed, category } => write!(f, "suggest '{typed}' in '{category}'"),
        }
    }
}
