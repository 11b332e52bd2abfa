//! What `shapedex inspect` says about a dictionary.

use std::collections::{BTreeMap, HashSet};

use shapedex_reader::format::idf::VERSION;
use shapedex_reader::idf::Entry;

use super::Dictionary;
use crate::report::Report;

pub(super) fn report(dictionary: &Dictionary) -> Report {
    let entries = || dictionary.entries();
    let sha256: String = dictionary.sha256().iter().map(|byte| format!("{byte:02x}")).collect();

    let mut report = Report::default();
    report.fact("format", "IDF dictionary");
    report.fact("version", VERSION);
    report.fact("engine", dictionary.engine_kind().to_string());
    report.fact("entries", dictionary.len());
    report.fact("codes", entries().map(Entry::code).collect::<HashSet<_>>().len());
    report.fact("words", entries().map(Entry::word).collect::<HashSet<_>>().len());
    report.fact("blacklisted", entries().filter(|entry| entry.is_blacklisted()).count());
    let priors = || entries().map(|entry| entry.log_prior().get());
    if let Some((lowest, highest)) = priors().min().zip(priors().max()) {
        report.fact("lowest_log_prior", lowest);
        report.fact("highest_log_prior", highest);
    }
    report.fact("code_index", dictionary.has_code_index());
    report.fact("file_bytes", dictionary.as_bytes().len());
    report.fact("sha256", sha256);

    report.sections(dictionary.sections());

    let mut tags = BTreeMap::<u8, usize>::new();
    entries().for_each(|entry| *tags.entry(entry.flags().engine_tag()).or_default() += 1);
    let tags = tags.into_iter().map(|(tag, entries)| [entries.into(), tag.into()]);
    report.table("engine_tags", ["entries", "tag"], tags);
    report
}
