//! `s3id`, in both crates.

use shapedex_reader::s3id::{
    Error, Files, MappedPrefixIndex, Prefix, PrefixIndex, Prefixes, Problem, Section, Tier, Totals,
};
use shapedex_reader::{MappedFile, OpenOptions, Position};
use shapedex_writer::s3id as writer;

use crate::{Outcome, golden, message, shareable};

#[test]
fn an_index_opens_in_each_way() -> Outcome {
    let folder = golden("s3id/index");
    let read = |file: Section| Some((file, std::fs::read(folder.join(file.path())).ok()?));
    let files: Files<Vec<u8>> = Section::all().filter_map(read).collect();
    let index: PrefixIndex<Vec<u8>> = shareable(PrefixIndex::new(files.clone())?);
    assert!(Section::REQUIRED.iter().all(|&file| index.files().get(file).is_some()));
    assert_eq!(PrefixIndex::new_header_only(files)?.len(), index.len());
    let table = vec![0_u32; index.rank_table_len()];
    let ranked: PrefixIndex<Vec<u8>, Vec<u32>> = index.with_rank_table(table)?;
    assert!(!PrefixIndex::with_options(ranked.into_inner(), OpenOptions::new())?.is_empty());
    assert!(PrefixIndex::open_mmap_with(&folder, OpenOptions::new())?.find(b"logs/").is_some());

    let mut few = Files::new();
    few.insert(Section::PrefixBlob, b"".as_slice());
    let error: Error = PrefixIndex::new(few).unwrap_err();
    assert!(error.problem() == Problem::Missing && message(error).contains("missing"));
    Ok(())
}

#[test]
fn a_prefix_gives_its_totals_and_what_is_below_it() -> Outcome {
    let index: MappedPrefixIndex = PrefixIndex::open_mmap(golden("s3id/index"))?;
    let logs: Prefix<'_, MappedFile> = shareable(index.find("logs/").ok_or("no logs")?);
    assert_eq!((logs.text(), logs.depth(), logs.max_depth()), (&b"logs/"[..], 1_u32, 3_u32));
    assert_eq!(logs.totals(), Totals { object_count: 3, total_bytes: 5_000_003_000 });
    assert_eq!(logs.tiers().last(), Some((Tier::Glacier, logs.tier(Tier::Glacier))));
    assert_eq!(index.get(logs.position().index()).map(Prefix::text), Some(logs.text()));
    assert_eq!(index.root().map(Prefix::position), Some(Position::new(0)));

    let below: [Prefixes<'_, MappedFile>; 3] =
        [logs.subtree(), logs.children(), logs.descendants_at(2)];
    assert_eq!(below.map(|prefixes| prefixes.rev().len()), [5, 2, 2]);
    assert_eq!(index.prefixes().at_least(logs.totals()).count(), 2);
    assert!(index.tiers().eq([Tier::Standard, Tier::Glacier, Tier::IntelligentArchive]));
    let tier = Tier::ALL[4];
    assert_eq!((tier.id(), tier.name(), tier.file_stem()), (4_u8, "GLACIER", "glacier_fr"));
    assert_eq!([Tier::from_id(4), Tier::from_name("glacier")], [Some(tier); 2]);
    Ok(())
}

#[test]
fn an_index_is_written_and_verified() -> Outcome {
    const OPTIONS: writer::Options =
        writer::Options::new().max_depth(Some(1)).memory_budget(1 << 20);
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("index");
    let built: writer::Built =
        writer::build([("a/b/c", 7, writer::Tier::Standard)], &path, &OPTIONS)?;
    assert_eq!(built.totals(), writer::Totals { object_count: 1, total_bytes: 7 });
    assert_eq!((built.prefix_count(), built.has_spilled()), (2, false));

    let mut builder = writer::Builder::new(&path, &writer::Options::default())?;
    builder.push("a/b/c", 7, Tier::Standard)?;
    let refusal = builder.push(vec![0; writer::limits::MAX_KEY_LEN + 1], 0, Tier::Standard);
    assert!(matches!(refusal, Err(writer::Error::KeyTooLong { len: _ })));
    assert!(builder.build()?.file_len() > built.file_len());

    let verified: writer::Verified = writer::verify(&path)?;
    assert!(verified.has_checksum(Section::Hash) && verified.created_at().is_some());
    let again = writer::verify_with(&path, OpenOptions::new())?.into_index();
    assert_eq!([verified.index().len(), again.len()], [3; 2]);
    let error: writer::VerifyError = writer::verify(folder.path()).unwrap_err();
    assert!(message(error).contains("manifest.json"));
    Ok(())
}
