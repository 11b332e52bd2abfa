//! Chooses where the records of a JSON object are, when no flag says so.

use anyhow::{Result, anyhow};

use super::keys::{KEY_COLUMN, VALUE_COLUMN};
use super::scanner::Scanner;
use super::survey::{Collection, Kind, Outline, Survey, holds_records};
use crate::catalogue::options::Options;
use crate::console::Console;
use crate::wording::{grouped, quoted};

/// Paths that a message lists.
const MAX_LISTED: usize = 10;
/// An object with more members than this, all of one type, is more likely a map than a record.
const MAX_RECORD_MEMBERS: usize = 20;

pub(super) enum Choice {
    /// The object is a record, and more may follow it, as in JSON Lines.
    Record,
    /// Flags ask for the keys of the object at this path.
    Keys(String),
    /// The records seem to be in this collection.
    Guess(Collection),
}

/// Looks at the `head` of a file, from just after its first `{`.
pub(super) fn choose(head: &str, options: &Options, console: &Console) -> Result<Choice> {
    let (mut survey, mut outline) = (Survey::new(options), Outline::default());
    let mut scanner = Scanner { text: head };
    let is_whole = survey.object(&mut scanner, "", 0, &mut outline).is_ok();
    if is_whole && !scanner.text.trim_start().is_empty() {
        return Ok(Choice::Record);
    }
    let (found, members) = (&survey.found, &outline.first_members);
    let has_wanted_member = members.iter().any(|(key, opener)| survey.is_wanted(key, *opener));
    let type_of = |opener: char| if opener.is_ascii_digit() { '0' } else { opener };
    let is_map = outline.members > MAX_RECORD_MEMBERS
        && members.iter().all(|(_, opener)| type_of(*opener) == type_of(members[0].1));
    // An array that a flag keeps as a field belongs to a record, and is no list of records.
    let is_field = |it: &Collection| {
        let path = it.path.strip_prefix('.').unwrap_or_default();
        has_wanted_member && !holds_records(it) && options.field_columns().any(|c| c.names(path))
    };
    let starts_with_strings = members.first().zip(found.first()).is_some_and(|((key, _), it)| {
        it.kind == Kind::Strings && it.path.strip_prefix('.') == Some(key) && !is_field(it)
    });
    let is_record = has_wanted_member
        && !starts_with_strings
        && !found.iter().any(|it| it.has_wanted_column || rank(it) == 0);

    let asks_for_keys =
        options.selectors().any(|it| it.names(KEY_COLUMN) || it.names(VALUE_COLUMN));
    if asks_for_keys && (is_map || !is_record) && !found.iter().any(holds_records) {
        return Ok(Choice::Keys(shared_parent(found).unwrap_or_default().into()));
    }
    let lists = Vec::from_iter(found.iter().filter(|it| it.kind != Kind::Other && !is_field(it)));
    let best = lists.iter().copied().min_by_key(|collection| rank(collection));
    let Some(best) = best.filter(|_| !is_record) else {
        if is_map || (!has_wanted_member && outline.members > 1 && is_whole) {
            console.warn(format_args!(
                "the file is read as one record; for one record for each of its keys, pass \
                 --json-path . --column {KEY_COLUMN}, or --column {VALUE_COLUMN}"
            ));
        } else if !lists.is_empty() {
            console.warn(format_args!(
                "the file is read as one record, and not the list under {}; pass --json-path \
                 to read a list",
                listed(lists.iter().copied())
            ));
        }
        return Ok(Choice::Record);
    };
    refuse_rivals(best, found.iter().filter(|other| !std::ptr::eq(*other, best)))?;
    let reading = match (best.kind, best.path.is_empty()) {
        (Kind::Keyed, true) => "one record for each key".into(),
        (Kind::Keyed, false) => format!("one record for each key under {}", shown(&best.path)),
        _ => format!("the array under the key {}", shown(&best.path)),
    };
    if has_wanted_member && rank(best) > 0 {
        console.warn(format_args!(
            "reading {reading}, though the object around it may be a record; pass --json-path to \
             say where the records are"
        ));
    } else {
        console.note(format_args!("reading {reading}"));
    }
    Ok(Choice::Guess(best.clone()))
}

/// Once the whole file has been seen, reports the `others` that it holds besides the `chosen` one.
pub(super) fn review(chosen: &Collection, others: &[Collection], console: &Console) -> Result<()> {
    refuse_rivals(chosen, others.iter())?;
    // Beside a list of records, an array such as GeoJSON's `bbox` is no loss.
    let is_loss = |other: &&Collection| other.kind != Kind::Other || !holds_records(chosen);
    let others = Vec::from_iter(others.iter().filter(is_loss));
    if !others.is_empty() {
        console.warn(format_args!(
            "reading only the records under {}, not the list under {}; pass --json-path to read \
             another list",
            shown(&chosen.path),
            listed(others.into_iter())
        ));
    }
    Ok(())
}

/// How likely a collection is to be the one that the file is about, with 0 the likeliest.
fn rank(collection: &Collection) -> u8 {
    match collection.kind {
        Kind::Objects if collection.is_outermost => 0,
        Kind::Objects | Kind::Rows | Kind::Keyed => 1,
        Kind::Strings => 2,
        Kind::Other => 3,
    }
}

/// Fails if one of the `others` is as likely as the `chosen` one.
fn refuse_rivals<'a>(
    chosen: &'a Collection,
    others: impl Iterator<Item = &'a Collection>,
) -> Result<()> {
    let rivals = others.filter(|other| rank(other) <= rank(chosen));
    let all: Vec<Collection> = [chosen].into_iter().chain(rivals).cloned().collect();
    let Some(second) = all.get(1) else { return Ok(()) };
    let mut message = format!(
        "a second list lies under the key {}; to read one list, give --json-path one of {}",
        shown(&second.path),
        listed(all.iter())
    );
    if let Some(parent) = shared_parent(&all).filter(|_| !all.iter().any(holds_records)) {
        let path =
            if parent.is_empty() { "".into() } else { format!("--json-path {} ", shown(parent)) };
        message += &format!(
            ". To take the keys as names, pass {path}--column {KEY_COLUMN}; the lists are then the \
             column {VALUE_COLUMN}, which --search-column {VALUE_COLUMN} keeps as a field"
        );
    }
    Err(anyhow!(message))
}

/// The path of the object that holds all of several `collections`. A key may itself have dots, so
/// this is the shortest of their parents.
fn shared_parent(collections: &[Collection]) -> Option<&str> {
    if collections.iter().any(|collection| collection.is_outermost) {
        return Some("");
    }
    let parents = collections.iter().filter_map(|it| Some(it.path.rsplit_once('.')?.0));
    let parent = parents.min_by_key(|parent| parent.len()).filter(|_| collections.len() > 1)?;
    collections.iter().all(|it| it.path.starts_with(parent)).then_some(parent)
}

/// A path as `--json-path` takes it, in quotes.
pub(super) fn shown(path: &str) -> String {
    quoted(path.strip_prefix('.').unwrap_or("."))
}

pub(super) fn listed<'a>(collections: impl ExactSizeIterator<Item = &'a Collection>) -> String {
    let more = collections.len().saturating_sub(MAX_LISTED);
    let paths: Vec<String> = collections.take(MAX_LISTED).map(|it| shown(&it.path)).collect();
    match more {
        0 => paths.join(", "),
        _ => format!("{} and {} more", paths.join(", "), grouped(more as u64)),
    }
}
