//! From a Hugging Face `tokenizer.json` to the bytes of each token.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

/// Each id with its text, or what is wrong with the file.
pub(super) fn tokens(json: &[u8]) -> Result<Vec<(u32, Vec<u8>)>, String> {
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    let file: Value =
        serde_json::from_slice(json).map_err(|error| format!("this is not JSON: {error}"))?;
    let pieces = pieces(&file["model"]["vocab"])?;
    let spelling = Spelling::of(&file["decoder"])?;

    let in_model: HashSet<u32> = pieces.iter().map(|&(id, _)| id).collect();
    let mut added = HashMap::new();
    for token in file["added_tokens"].as_array().into_iter().flatten() {
        let content = token["content"].as_str().ok_or("an added token has no content")?;
        let id = id_of(content, &token["id"])?;
        if token["special"] != true || in_model.contains(&id) {
            added.insert(id, content.as_bytes().to_vec());
        }
    }

    let spelled = pieces.into_iter().filter(|(id, _)| !added.contains_key(id));
    let mut tokens = spelled
        .map(|(id, piece)| Ok((id, spelling.bytes(piece)?)))
        .collect::<Result<Vec<_>, String>>()?;
    tokens.extend(added);
    Ok(tokens)
}

/// The model's own tokens, as the file spells them.
fn pieces(vocab: &Value) -> Result<Vec<(u32, &str)>, String> {
    match vocab {
        Value::Object(ids) => {
            ids.iter().map(|(piece, id)| Ok((id_of(piece, id)?, piece.as_str()))).collect()
        }
        // A Unigram model lists a piece and a score for each id.
        Value::Array(entries) => ((0..).zip(entries))
            .map(|(id, entry)| match entry[0].as_str() {
                Some(piece) => Ok((id, piece)),
                None => Err(format!("entry {id} of model.vocab has no text")),
            })
            .collect(),
        _ => Err("there is no model.vocab in it; give the model's tokenizer.json".into()),
    }
}

fn id_of(piece: &str, id: &Value) -> Result<u32, String> {
    let id = id.as_u64().and_then(|id| id.try_into().ok());
    id.ok_or_else(|| format!("the id of token {piece:?} is not a number from 0 to {}", u32::MAX))
}

/// How a piece stands for bytes.
enum Spelling<'a> {
    /// Each character is one byte.
    ByteLevel,
    /// `<0xHH>` is one byte. Any other piece is UTF-8, in which `space` stands for a space.
    ByteFallback { space: &'a str },
}

impl<'a> Spelling<'a> {
    fn of(decoder: &'a Value) -> Result<Self, String> {
        let steps = decoder["decoders"].as_array().map_or(&[][..], Vec::as_slice);
        match decoder["type"].as_str() {
            Some("ByteLevel") => Ok(Self::ByteLevel),
            Some("Sequence") if steps.iter().any(|step| step["type"] == "ByteFallback") => {
                let space = (steps.iter())
                    .filter(|step| step["type"] == "Replace" && step["content"] == " ")
                    .filter_map(|step| step["pattern"]["String"].as_str())
                    .find(|marker| marker.chars().count() == 1);
                space.map(|space| Self::ByteFallback { space }).ok_or_else(|| {
                    "the decoder has no Replace step that turns one character into a space".into()
                })
            }
            found => Err(format!(
                "the decoder is {}; only ByteLevel, or a Sequence with ByteFallback, tells the \
                 bytes of every token",
                found.unwrap_or("missing")
            )),
        }
    }

    fn bytes(&self, piece: &str) -> Result<Vec<u8>, String> {
        match self {
            Self::ByteLevel => (piece.chars().map(|c| byte_level(c).ok_or(c)))
                .collect::<Result<_, _>>()
                .map_err(|c| format!("token {piece:?} has {c:?}, which stands for no byte")),
            Self::ByteFallback { space } => Ok(match fallback_byte(piece) {
                Some(byte) => vec![byte],
                None => piece.replace(space, " ").into_bytes(),
            }),
        }
    }
}

/// A byte that prints in Latin-1 stands for itself. The others, in order, start at U+0100.
fn byte_level(c: char) -> Option<u8> {
    let byte = match u32::from(c) {
        code @ (0x21..=0x7e | 0xa1..=0xac | 0xae..=0xff) => code,
        code @ 0x100..=0x120 => code - 0x100,
        code @ 0x121..=0x142 => code - 0x121 + 0x7f,
        0x143 => 0xad,
        _ => return None,
    };
    Some(byte as u8)
}

fn fallback_byte(piece: &str) -> Option<u8> {
    let &[b'<', b'0', b'x', high, low, b'>'] = piece.as_bytes() else { return None };
    let digit = |byte| char::from(byte).to_digit(16);
    Some((digit(high)? * 16 + digit(low)?) as u8)
}
