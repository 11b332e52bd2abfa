//! Reads and writes the JSON form of a lexicon.

use foldhash::HashMap;
use serde_json::{Map, Value};
use shapedex_reader::will::Atom;

use super::spelling::Parsed;
use super::{Error, LexiconBuf};

const ATOMS: &str = "str_to_id";
const TEMPLATES: &str = "id_to_template";
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub(super) fn read(bytes: &[u8]) -> Result<LexiconBuf, Error> {
    let root: Value = serde_json::from_slice(bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes))
        .map_err(|error| Error::Json { reason: error.to_string() })?;
    if !matches!(root["version"].as_str(), Some("9.2" | "9.3")) {
        return Err(bad_member("version", "\"9.2\" or \"9.3\""));
    }
    let object = |name| root[name].as_object().ok_or_else(|| bad_member(name, "an object"));
    let parsed = read_atoms(object(ATOMS)?)?;
    let atoms: Vec<Atom<'_>> = parsed.iter().map(Parsed::atom).collect();
    LexiconBuf::new(&atoms, &read_templates(object(TEMPLATES)?, &parsed)?)
}

fn bad_member(name: &str, expected: &'static str) -> Error {
    Error::BadMember { name: name.into(), expected }
}

/// The members of `object` in the order of their numbers, which must count up from 0.
fn in_order(
    object: &Map<String, Value>,
    number_of: impl Fn(&str, &Value) -> Result<u64, Error>,
) -> Result<Vec<(&str, &Value)>, Error> {
    let numbered = object.iter().map(|(key, value)| Ok((number_of(key, value)?, key, value)));
    let mut members = numbered.collect::<Result<Vec<_>, Error>>()?;
    members.sort_by_key(|&(number, ..)| number);
    (members.into_iter().enumerate())
        .map(|(expected, (found, key, value))| match found == expected as u64 {
            true => Ok((key.as_str(), value)),
            false => Err(Error::BadNumber { key: key.clone(), expected, found }),
        })
        .collect()
}

fn read_atoms(object: &Map<String, Value>) -> Result<Vec<Parsed<'_>>, Error> {
    let members = in_order(object, |spelling, number| {
        number.as_u64().ok_or_else(|| bad_member(spelling, "a whole number"))
    })?;
    members.into_iter().map(|(spelling, _)| Parsed::new(spelling)).collect()
}

fn read_templates(
    object: &Map<String, Value>,
    atoms: &[Parsed<'_>],
) -> Result<Vec<Vec<u32>>, Error> {
    let members = in_order(object, |key, _| {
        let digits = key.strip_prefix("<T").and_then(|rest| rest.strip_suffix('>'));
        let number = digits.and_then(|digits| digits.parse().ok());
        number.ok_or_else(|| Error::BadTemplateName { key: key.into() })
    })?;
    let numbers: HashMap<Atom<'_>, u32> = atoms.iter().map(Parsed::atom).zip(0..).collect();
    let read_template = |(template, (key, value)): (usize, (&str, &Value))| {
        let malformed = || bad_member(key, "an array of strings");
        let number_of = |spelling: &Value| {
            let spelling = spelling.as_str().ok_or_else(malformed)?;
            let number = numbers.get(&Parsed::new(spelling)?.atom()).copied();
            number.ok_or_else(|| Error::UnknownAtom { template, atom: spelling.into() })
        };
        value.as_array().ok_or_else(malformed)?.iter().map(number_of).collect()
    };
    members.into_iter().enumerate().map(read_template).collect()
}

/// One atom or template a line, in the order of their numbers.
pub(super) fn write(lexicon: &LexiconBuf) -> Result<String, Error> {
    let strings: Vec<String> = lexicon.atoms().enumerate().map(quote).collect::<Result<_, _>>()?;
    let atoms = strings.iter().enumerate().map(|(number, atom)| format!("{atom}: {number}"));
    let templates = lexicon.templates().enumerate().map(|(number, atoms)| {
        let atoms: Vec<&str> = atoms.map(|atom| strings[atom as usize].as_str()).collect();
        format!("\"<T{number}>\": [{}]", atoms.join(", "))
    });
    let (atoms, templates) = (member(ATOMS, atoms), member(TEMPLATES, templates));
    Ok(format!("{{\n  \"version\": \"9.3\",\n{atoms},\n{templates}\n}}\n"))
}

fn member(name: &str, lines: impl Iterator<Item = String>) -> String {
    format!("  \"{name}\": {{\n    {}\n  }}", lines.collect::<Vec<_>>().join(",\n    "))
}

/// The atom as a JSON string, if that reads back as the same atom.
fn quote((number, atom): (usize, Atom<'_>)) -> Result<String, Error> {
    let spelling = atom.to_string();
    if !Parsed::new(&spelling).is_ok_and(|parsed| parsed.atom() == atom) {
        return Err(Error::NoSpelling { number, spelling });
    }
    Ok(Value::String(spelling).to_string())
}
