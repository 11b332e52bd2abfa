//! What a word index lists for a text. The writer builds from this, and verifying checks against it.

use crate::base::utf8::is_first_byte;
use crate::format::word_index::{INFIX_PREFIX, MAX_LETTERS, Place, SYMBOL_PREFIX};
use crate::terms::{self, Class, Form, Source, Term, marks, symbols};

/// The fewest bytes of a word that are listed as an infix.
pub(crate) const MIN_INFIX_LEN: usize = 3;

/// Which text of a record is listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// Its name.
    Name,
    /// A value of one of its searched fields.
    Field,
}

/// Visits every term under which a word index lists `text`, with its place, and perhaps more than
/// once. Returns the number of letters that the index stores for a name. This is for writers.
///
/// ```
/// use shapedex_reader::format::word_index::Place;
/// use shapedex_reader::word_index::{Origin, postings};
///
/// let mut listed = Vec::new();
/// postings("Green tea", Origin::Name, false, |term, place| listed.push((term.to_vec(), place)));
/// assert_eq!(listed, [(b"green".to_vec(), Place::FIRST), (b"tea".to_vec(), Place::of_word(1))]);
/// ```
pub fn postings(
    text: &str,
    origin: Origin,
    has_infixes: bool,
    mut visit: impl FnMut(&[u8], Place),
) -> u8 {
    list(Source::of_bytes(text.as_bytes()), origin, has_infixes, &mut visit)
}

pub(super) fn list(
    text: Source<'_>,
    origin: Origin,
    has_infixes: bool,
    visit: &mut dyn FnMut(&[u8], Place),
) -> u8 {
    let mut key = heapless::Vec::<u8, 256>::new();
    let mut visit_key = |parts: &[&[u8]], place| {
        key.clear();
        parts.iter().copied().flatten().for_each(|byte| _ = key.push(*byte));
        visit(&key, place);
    };
    let letters = terms::split(text, &mut |term| {
        for place in places(term, origin).into_iter().flatten() {
            visit_key(&[term.text], place);
            let has_inside =
                has_infixes && term.form == Form::Word && term.class != Class::Unspaced;
            let mut rest = if has_inside { term.text } else { &[] };
            while rest.split_off_first().is_some() && rest.len() >= MIN_INFIX_LEN {
                if rest.first().is_some_and(|byte| is_first_byte(*byte)) {
                    visit_key(&[&[INFIX_PREFIX], rest], place);
                }
            }
        }
    });
    marks::each(text, &mut |mark, _| visit_key(&[&mark.term()], Place::LATER));
    symbols::each(text, &mut |symbol, _| visit_key(&[&[SYMBOL_PREFIX], symbol], Place::LATER));
    letters.min(MAX_LETTERS.into()) as u8
}

/// The place of the first word that `term` stands for, and that of the last if it is another.
fn places(term: &Term<'_>, origin: Origin) -> [Option<Place>; 2] {
    let place = |number| match (origin, number) {
        (Origin::Name, _) => Place::of_word(number),
        (Origin::Field, 0) => Place::FIELD_FIRST,
        (Origin::Field, _) => Place::FIELD_LATER,
    };
    let (first, last) = (term.numbers.start, term.numbers.end.wrapping_sub(1));
    [Some(place(first)), (last != first).then(|| place(last))]
}

/// Visits the words of `name` and their other forms, as folded UTF-8 and perhaps more than once.
/// Returns the number of letters that a word index stores for the name.
///
/// ```
/// let mut terms = Vec::new();
/// let letters = shapedex_reader::word_index::split("Wi-Fi 6E", |term| terms.push(term.to_vec()));
/// assert_eq!((terms.join(&b' '), letters), (b"wi fi wifi 6 e".to_vec(), 6));
/// ```
pub fn split(name: &str, mut visit: impl FnMut(&[u8])) -> u8 {
    let letters = terms::split(Source::of_bytes(name.as_bytes()), &mut |term| visit(term.text));
    letters.min(MAX_LETTERS.into()) as u8
}
