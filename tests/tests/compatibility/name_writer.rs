//! The root of `shapedex-writer`, with `wpv3`.

use shapedex_writer::limits::{MAX_FILE_LEN, MAX_NAME_LEN, MAX_TEXT_LEN};
use shapedex_writer::reader::Index;
use shapedex_writer::wpv3::{self, DictionaryMode};
use shapedex_writer::{
    Builder, Built, Entry, EntryId, Error, ErrorKind, Format, Layout, Options, Position, Progress,
    Stage, WideReason, Wpv3Limit, build, write_atomically,
};

use crate::{Outcome, message, shareable};

#[test]
fn plain_names_become_a_file() -> Outcome {
    const OPTIONS: Options = Options::new().format(Format::Auto).unique(true).id_order(false);
    let built: Built = shareable(build([" Tea", "Rice", "Tea"], &OPTIONS)?);
    assert_eq!((built.layout(), built.wide_reason()), (Layout::Wpv3, None));
    assert_eq!((built.repeats_dropped(), built.names_tidied()), (1_usize, 1_usize));

    let folder = tempfile::tempdir()?;
    built.write_to(folder.path().join("a"))?;
    write_atomically(folder.path().join("b"), &built)?;
    assert_eq!(std::fs::read(folder.path().join("b"))?, built.as_bytes());
    let (index, positions): (_, &[Position]) =
        (Index::open_mmap(folder.path().join("a"))?, built.positions());
    assert!(index.get(positions[1].index()).is_some_and(|record| record == "Rice"));
    assert_eq!(Vec::from(built.clone()), built.into_bytes());
    Ok(())
}

#[test]
fn a_builder_takes_ids_and_weights_and_reports_progress() -> Outcome {
    let mut builder: Builder = shareable(Builder::new());
    builder.push(Entry::new("Tea").id(17).weight(40))?;
    builder.push(Entry::new(String::from("Rice")).id(EntryId::from("AB-1")))?;
    assert_eq!((builder.len(), builder.is_empty()), (2, false));

    let mut steps: Vec<Progress> = Vec::new();
    let built = builder.build_with_progress(&Options::default(), |step| steps.push(step))?;
    assert!(steps.iter().any(|step| step.stage() == Stage::Learning));
    assert!(steps.iter().all(|step| step.done() <= step.total()));
    let reason: &WideReason = built.wide_reason().ok_or("no reason")?;
    assert_eq!((reason.limit(), reason.record()), (&Wpv3Limit::Ids, None));
    assert_eq!(builder.build(&Options::new().format(Format::Wide))?.as_bytes(), built.as_bytes());

    let refusal = builder.build(&Options::new().format(Format::Wpv3)).unwrap_err();
    assert_eq!(refusal.kind(), &ErrorKind::Wpv3(Wpv3Limit::Ids));
    let error: Error = builder.push("Salt").unwrap_err();
    assert_eq!((error.kind(), error.record()), (&ErrorKind::MissingId, Some(2)));
    assert!(message(error).starts_with("record 3"));
    Ok(())
}

#[test]
fn tokenised_records_become_a_file() -> Outcome {
    let mut builder: wpv3::Builder = shareable(wpv3::Builder::new(["to", "ma"])?);
    builder.push([[1, 2, 1]])?;
    assert_eq!(builder.push([[3]]), Err(wpv3::Error::UnknownCode { record: 1, code: 3 }));
    assert_eq!((builder.len(), builder.is_empty()), (1, false));
    for mode in [DictionaryMode::Raw, DictionaryMode::Delta, DictionaryMode::Smallest] {
        assert!(Index::new(builder.build(mode)?)?.records().eq(["tomato"]));
    }
    Ok(())
}

// A limit may rise.
const _: () = assert!(MAX_NAME_LEN >= 65_535 && MAX_TEXT_LEN >> 31 > 0 && MAX_FILE_LEN >> 31 > 0);
