//! What the writer refuses, and the limits up to which it does not.

use shapedex_reader::Index;
use shapedex_writer::ErrorKind::*;
use shapedex_writer::limits::{MAX_FIELD_NAME_LEN, MAX_FIELDS, MAX_LIST_LEN, MAX_VALUE_LEN};
use shapedex_writer::{Builder, Built, Entry, ErrorKind, FieldSpec, Format, Options, Wpv3Limit};

fn declared(names: impl IntoIterator<Item = impl Into<String>>) -> Result<Builder, ErrorKind> {
    Builder::with_fields(names.into_iter().map(FieldSpec::searched)).map_err(|e| e.kind().clone())
}

fn opened(builder: &Builder) -> Index<Built> {
    let index = Index::new(builder.build(&Options::new().word_index(true)).unwrap()).unwrap();
    index.verify_word_index().unwrap();
    index
}

#[test]
fn a_name_of_a_field_is_not_empty_too_long_or_repeated() {
    let longest = "n".repeat(MAX_FIELD_NAME_LEN);
    assert!(opened(&declared([&longest]).unwrap()).field(&longest).is_some());
    for field in [String::new(), longest + "n"] {
        assert_eq!(declared([&field]).unwrap_err(), BadFieldName { field });
    }
    assert_eq!(declared(["a", "A", "a"]).unwrap_err(), RepeatedField { field: "a".into() });
}

#[test]
fn the_fields_may_reach_their_limit_but_not_pass_it() {
    let names = |count| (0..count).map(|number: usize| number.to_string());
    let mut builder = declared(names(MAX_FIELDS)).unwrap();
    let entry = Entry::new("Tea").spelling("Chai");
    builder.push(names(MAX_FIELDS).fold(entry, |it, name| it.field(name.clone(), name))).unwrap();
    let index = opened(&builder);
    let tea = index.get(0).unwrap();
    assert!(index.fields().map(|it| tea.field(&it).unwrap().to_string()).eq(names(MAX_FIELDS)));
    assert!(tea.spellings().eq(["Chai"]));
    assert_eq!(declared(names(MAX_FIELDS + 1)).unwrap_err(), TooManyFields);
}

#[test]
fn a_value_and_a_list_may_reach_their_limits() {
    let value =
        String::from_iter((0..MAX_VALUE_LEN).map(|n| char::from(b' ' + (n * n % 91) as u8)));
    let list = Vec::from_iter((0..MAX_LIST_LEN).map(|n| (n % 300).to_string()));
    let mut builder = declared(["value", "list"]).unwrap();
    builder.push(Entry::new("Tea").field("value", &value).field_list("list", &list)).unwrap();
    let index = opened(&builder);
    let tea = index.get(0).unwrap();
    assert!(tea.field("value").unwrap() == *value);
    assert!(tea.field_values("list").map(|value| value.to_string()).eq(list));
}

#[test]
fn a_refused_entry_leaves_the_builder_as_it_was() {
    let mut builder = declared(["a", "b"]).unwrap();
    builder.push(Entry::new("Tea").field("a", "1")).unwrap();
    let untouched = builder.clone();

    let (rice, len) = (Entry::new("Rice").field_list("a", ["2", "3"]), MAX_VALUE_LEN + 1);
    let entries = [
        (rice.clone().field("c", "1"), UnknownField { field: "c".into() }),
        (rice.clone().field("b", "x".repeat(len)), ValueTooLong { field: "b".into(), len }),
        (
            rice.clone().field_list("a", vec!["x"; MAX_LIST_LEN - 1]),
            ListTooLong { field: "a".into() },
        ),
        (rice.clone().spelling("x".repeat(len)), ValueTooLong { field: "spellings".into(), len }),
        (rice.id(7), UnexpectedId),
    ];
    for (entry, kind) in entries {
        let error = builder.push(entry).unwrap_err();
        assert_eq!((error.kind(), error.record()), (&kind, Some(1)));
    }
    assert_eq!(opened(&builder).as_bytes(), opened(&untouched).as_bytes());
}

#[test]
fn wpv3_holds_no_fields_infixes_or_spellings() {
    let wpv3 = Options::new().format(Format::Wpv3);
    let error = declared(["a"]).unwrap().build(&wpv3).unwrap_err();
    assert_eq!(error.kind(), &Wpv3(Wpv3Limit::Fields));
    let error = shapedex_writer::build(["Tea"], &wpv3.infix(true)).unwrap_err();
    assert_eq!(error.kind(), &Wpv3(Wpv3Limit::Infix));
    let mut builder = Builder::new();
    builder.push(Entry::new("Sofa").spelling("couch")).unwrap();
    let error = builder.build(&Options::new().format(Format::Wpv3)).unwrap_err();
    assert_eq!(error.kind(), &Wpv3(Wpv3Limit::Spellings));
}

#[test]
fn a_field_or_a_filter_of_another_index_finds_nothing() {
    let mut builder = declared(["a"]).unwrap();
    builder.push(Entry::new("Tea").field("a", "1")).unwrap();
    let (index, twin) = (opened(&builder), opened(&builder));
    let (field, query) = (index.field("a").unwrap(), shapedex_reader::suggest::Query::new("tea"));
    for (index, is_own) in [(&index, true), (&twin, false)] {
        let (tea, filters) = (index.get(0).unwrap(), [field.equal_to("1")]);
        assert_eq!((tea.field(&field).is_some(), filters[0].accepts(tea)), (is_own, is_own));
        assert_eq!(
            index.suggest(&query).where_fields(&filters).top::<1>().len(),
            usize::from(is_own)
        );
    }
    assert!(index.field("A").is_none() && index.get(0).unwrap().field("").is_none());
}
