//! Cuts text into white space, punctuation marks and words.

use shapedex_reader::will::Kind;

use super::stop_words::Key;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Space,
    Punctuation,
    Word,
}

static CLASSES: [Class; 256] = {
    let mut classes = [Class::Word; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        if byte.is_ascii_whitespace() {
            classes[byte as usize] = Class::Space;
        } else if byte.is_ascii_punctuation() && byte != b'\'' {
            classes[byte as usize] = Class::Punctuation;
        }
        byte += 1;
    }
    classes
};

/// The kind and the text of each atom. Joined, the texts are `text`.
#[inline]
pub(super) fn atomise(mut text: &str) -> impl Iterator<Item = (Kind, &str)> {
    std::iter::from_fn(move || {
        let (kind, len) = first_atom(text)?;
        let (atom, rest) = text.split_at(len);
        text = rest;
        Some((kind, atom))
    })
}

/// Atoms end only beside an ASCII byte, so the length never cuts a character.
#[inline]
fn first_atom(text: &str) -> Option<(Kind, usize)> {
    let run = |class| text.bytes().take_while(move |&byte| CLASSES[usize::from(byte)] == class);
    Some(match CLASSES[usize::from(text.bytes().next()?)] {
        Class::Space => (Kind::Space, run(Class::Space).count()),
        Class::Punctuation => (Kind::Punctuation, 1),
        Class::Word => {
            let (key, len) = run(Class::Word)
                .fold((Key::EMPTY, 0), |(key, len), byte| (key.push(byte), len + 1));
            (kind_of_word(&text[..len], key), len)
        }
    })
}

#[inline]
fn kind_of_word(word: &str, key: Key) -> Kind {
    if key.is_stop_word() {
        Kind::Literal
    } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
        Kind::Number
    } else if word.starts_with(char::is_uppercase) {
        Kind::Capitalised
    } else {
        Kind::Variable
    }
}
