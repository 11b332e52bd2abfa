//! Fields, filters, scores, infixes and the rebuild of an index.

use std::ops::Range;

use shapedex_reader::format::{fields as format, wide};
use shapedex_reader::search::{self, Mode};
use shapedex_reader::suggest::{FieldMatch, Query, Ranges, Rank, Suggestions};
use shapedex_reader::word_index::Status;
use shapedex_reader::{
    Field, FieldFilter, FieldKey, FieldValues, Fields, Index, Record, Section, Text,
};
use shapedex_writer::{
    Builder, Built, Entry, Error, ErrorKind, FieldSpec, Format, Options, Wpv3Limit, limits, rebuild,
};

use crate::{Outcome, golden, shareable};

fn shop(options: &Options) -> Result<Built, Error> {
    let specs: [FieldSpec; 3] = shareable([
        FieldSpec::searched("brand"),
        FieldSpec::stored(String::from("aisle")).list(),
        FieldSpec::stored("price"),
    ]);
    let mut builder = Builder::with_fields(specs)?;
    let tea = Entry::new("Green tea").id(1).field("brand", "Nordvik").spelling("Sencha");
    builder
        .push(tea.field_list("aisle", ["drinks", "offers"]).field("price", String::from("2,50")))?;
    builder.push(Entry::new("Tea towel").id(2).field("aisle", "home"))?;
    builder.build(options)
}

fn value_of<'a>(record: Record<'a>, key: impl FieldKey<'a>) -> Option<Text<'a>> {
    record.field(key)
}

#[test]
fn an_index_lists_its_fields_and_a_record_gives_their_values() -> Outcome {
    let index = Index::new(shop(&Options::new())?)?;
    let fields: Fields<'_> = shareable(index.fields());
    assert_eq!(
        fields.map(|field| field.name()).collect::<Vec<&str>>(),
        ["brand", "aisle", "price"]
    );
    let aisle: Field<'_> = shareable(index.field("aisle").ok_or("no field")?);
    let facts: (bool, bool, usize) = (aisle.is_searched(), aisle.is_list(), aisle.byte_len());
    assert!(matches!(facts, (false, true, 1..)));
    assert!(aisle.values().len() == 3 && aisle.values().eq(["drinks", "home", "offers"]));

    let tea = index.find_by_id(1).next().ok_or("no record")?;
    assert_eq!(value_of(tea, "price").ok_or("no value")?, "2,50");
    assert_eq!(value_of(tea, &aisle).ok_or("no value")?, "drinks");
    let values: FieldValues<'_> = shareable(tea.field_values(&aisle));
    assert!(values.eq(["drinks", "offers"]) && tea.spellings().eq(["Sencha"]));
    assert!(index.sections().any(|(section, _)| section == Section::Fields));
    Ok(())
}

#[test]
fn suggestions_and_matches_are_filtered() -> Outcome {
    let (index, query) = (Index::new(shop(&Options::new().word_index(true))?)?, Query::new("tea"));
    let home: FieldFilter<'_> = shareable(index.field("aisle").ok_or("no field")?.equal_to("home"));
    let filters = [home];
    let request: Suggestions<'_, '_> =
        index.suggest(&query).where_fields(&filters).min_score(50_u8);
    assert_eq!(request.top::<2>()[..], ["Tea towel"]);

    let mut room = [Rank::default(); 2];
    let others = index.suggest(&query).filter(|record: Record<'_>| !home.accepts(record));
    assert!(others.top_into(&mut room).eq(["Green tea"]));
    assert_eq!(room[0].score(), 100_u8);

    let (strict, mut room) =
        (search::Query::new("tea", Mode::Words)?, [search::Rank::default(); 2]);
    let found = index.search(&strict).top_into_filtered(&mut room, |record| home.accepts(record));
    assert!(found.eq(["Tea towel"]));
    Ok(())
}

#[test]
fn a_query_tells_which_value_matched() -> Outcome {
    let (index, query) = (Index::new(shop(&Options::new())?)?, Query::new("nord"));
    let tea = index.suggest(&query).top::<1>()[0];
    let matched: FieldMatch<'_> = shareable(query.field_matches(tea).next().ok_or("no match")?);
    let (field, value, mut ranges): (Field<'_>, Text<'_>, Ranges) =
        (matched.field(), matched.value(), matched.ranges());
    assert!(field.name() == "brand" && value == "Nordvik");
    assert_eq!((ranges.next(), ranges.next()), (Some(0..4), None::<Range<usize>>));
    Ok(())
}

#[test]
fn an_index_is_built_again() -> Outcome {
    let old = Index::new(std::fs::read(golden("wide-word-index.idx"))?)?;
    let renewed: Built = rebuild(&old)?;
    assert_eq!(Index::new(renewed)?.word_index(), Status::Used);

    let (mut builder, options): (Builder, Options) =
        (Builder::from_index(&old)?, Options::from_index(&old));
    builder.push(Entry::new("Orangensaft").id(99))?;
    let index = Index::new(builder.build(&options.infix(true))?)?;
    assert!(index.has_infixes() && index.len() == old.len() + 1);
    assert_eq!(index.suggest(&Query::new("saft")).top::<1>()[..], ["Orangensaft"]);
    Ok(())
}

#[test]
fn errors_name_their_field() {
    let field_of = |kind: &ErrorKind| -> Option<String> {
        match kind {
            ErrorKind::BadFieldName { field }
            | ErrorKind::RepeatedField { field }
            | ErrorKind::UnknownField { field }
            | ErrorKind::ListTooLong { field }
            | ErrorKind::ValueTooLong { field, len: 0_usize.. } => Some(field.clone()),
            ErrorKind::TooManyFields => None,
            ErrorKind::Wpv3(Wpv3Limit::Infix | Wpv3Limit::Spellings) => None,
            other => panic!("{other}"),
        }
    };
    let error = Builder::new().push(Entry::new("Tea").field("size", "L")).unwrap_err();
    assert_eq!(field_of(error.kind()).as_deref(), Some("size"));
    let builder = Builder::with_fields([FieldSpec::stored("size")]).unwrap();
    let error = builder.build(&Options::new().format(Format::Wpv3)).unwrap_err();
    assert_eq!(error.kind(), &ErrorKind::Wpv3(Wpv3Limit::Fields));
}

#[test]
fn limits_never_fall_and_the_format_keeps_its_constants() {
    let limits: [usize; 4] = [
        limits::MAX_FIELDS,
        limits::MAX_FIELD_NAME_LEN,
        limits::MAX_VALUE_LEN,
        limits::MAX_LIST_LEN,
    ];
    assert!(limits.iter().zip([250, 255, 65_535, 65_535]).all(|(now, then)| *now >= then));
    assert_eq!([format::FLAG_SEARCHED, format::FLAG_LIST, format::FLAG_DERIVED], [1_u8, 2, 4]);
    assert_eq!([&wide::TAG_FIELDS, &wide::TAG_INFIX], [b"FLDS", b"INFX"]);
}
