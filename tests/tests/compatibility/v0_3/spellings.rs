//! Synonyms, derived spellings and the telephone keypad.

use shapedex_reader::Index;
use shapedex_reader::suggest::Query;
use shapedex_writer::{Builder, Derive, Options, ParseDeriveError, Synonyms, SynonymsError, build};

use crate::{Outcome, message, shareable};

#[test]
fn a_synonym_finds_a_name() -> Outcome {
    let synonyms: Synonyms = shareable(Synonyms::parse("sofa, couch")?);
    assert_eq!(synonyms, "sofa, couch".parse()?);
    assert!(!synonyms.is_empty() && Synonyms::default().is_empty());
    let mut builder = Builder::new();
    builder.set_synonyms(synonyms);
    builder.push("Sofa bed")?;
    let index = Index::new(builder.build(&Options::new())?)?;
    assert_eq!(index.suggest(&Query::new("couch")).top::<1>()[..], ["Sofa bed"]);

    let error: SynonymsError = Synonyms::parse("sofa, couch\na => b => c").unwrap_err();
    assert!(error.line() == 2_usize && !message(error).is_empty());
    Ok(())
}

#[test]
fn a_derived_spelling_finds_a_name() -> Outcome {
    for (kind, name, typed) in [
        (Derive::Latin, "latin", "tushuguan"),
        (Derive::Initials, "initials", "tsg"),
        (Derive::Han, "han", "圖書館"),
    ] {
        assert_eq!((shareable(kind).to_string(), name.parse()), (name.into(), Ok(kind)));
        let index = Index::new(build(["图书馆"], &Options::new().derive(kind))?)?;
        assert_eq!(index.suggest(&Query::new(typed)).top::<1>()[..], ["图书馆"]);
    }
    let error: ParseDeriveError = "runes".parse::<Derive>().unwrap_err();
    assert!(message(error).contains("runes"));
    Ok(())
}

#[test]
fn the_digits_of_a_keypad_find_a_name() -> Outcome {
    let index = Index::new(build(["John", "Mary"], &Options::new())?)?;
    assert_eq!(index.suggest(&Query::keypad("5646")).top::<2>()[..], ["John"]);
    Ok(())
}
