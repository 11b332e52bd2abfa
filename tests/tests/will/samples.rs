//! A stream and its lexicon built by hand, and short ways to use them.

use shapedex_reader::will::{Stream, TokenId};
use shapedex_tests::tagged::Tagged;
use shapedex_writer::will::{Encoder, LexiconBuf};

pub(crate) const TEXT: &str = "the café the";

pub(crate) const PROSE: &str = "The ferry left at 6, and the harbour was quiet. It was the first \
    of the month, and the market was shut.\nThe pilot said that it would rain, and the mate said \
    that it would not.\n\nIt was the last of the year, and the river was high.\n";

/// The binary form of `lexicon()` as JSON.
pub(crate) const JSON: &str = r#"{
  "version": "9.3",
  "str_to_id": {
    "VAR": 0,
    "WS(' ')": 1,
    "LIT(the)": 2
  },
  "id_to_template": {
    "<T0>": ["LIT(the)", "WS(' ')", "VAR"]
  }
}
"#;

pub(crate) fn count(count: u64) -> [u8; 8] {
    count.to_le_bytes()
}

pub(crate) fn words<const N: usize>(words: [u32; N]) -> Vec<u8> {
    words.into_iter().flat_map(u32::to_le_bytes).collect()
}

fn string(text: &str) -> Vec<u8> {
    [&count(text.len() as u64), text.as_bytes()].concat()
}

/// [`TEXT`], encoded with `lexicon()`.
pub(crate) fn stream() -> Tagged {
    Tagged::new()
        .field("magic", b"LLIW")
        .field("version", words([1]))
        .field("id count", count(3))
        .field("template id", words([0]))
        .field("space id", words([2]))
        .field("last id", words([3]))
        .field("slot count", count(1))
        .field("slot length", words([5]))
        .field("slot", "café")
}

pub(crate) fn lexicon() -> Tagged {
    let map = [string(""), words([0]), string(" "), words([1]), string("the"), words([2])];
    let node = |template, first_edge, edges| [words([template, first_edge]), vec![edges, 0]];
    let nodes = [node(!0, 0, 1), node(!0, 1, 1), node(!0, 2, 1), node(0, 3, 0)];
    Tagged::new()
        .field("text map count", count(3))
        .field("text map", map.concat())
        .field("text count", count(3))
        .field("first texts", [string(""), string(" ")].concat())
        .field("text length", count(3))
        .field("text", "the")
        .field("atom map count", count(3))
        .field("atom map", words([3, 0, 0, 1, 1, 1, 0, 2, 2]))
        .field("atom count", count(3))
        .field("slot kind", words([3]))
        .field("slot text and space atom", words([0, 1, 1]))
        .field("atom kind", words([0]))
        .field("atom text", words([2]))
        .field("frozen", [1])
        .field("template count", count(1))
        .field("template length", count(3))
        .field("first template atoms", words([2, 1]))
        .field("template atom", words([0]))
        .field("template slots", [&[1][..], &count(1), &words([3])].concat())
        .field("node count", count(4))
        .field("nodes", nodes.concat().concat())
        .field("edge count", count(3))
        .field("edges", words([2, 1, 1, 2, 0, 3]))
}

pub(crate) fn load(bytes: impl AsRef<[u8]>) -> LexiconBuf {
    LexiconBuf::from_bytes(bytes.as_ref()).unwrap()
}

pub(crate) fn encode(lexicon: &LexiconBuf, text: &str) -> Vec<u8> {
    Encoder::new(lexicon).unwrap().encode(text).unwrap().into_bytes()
}

pub(crate) fn decode(lexicon: &LexiconBuf, bytes: &[u8]) -> String {
    let (stream, mut text) = (Stream::new(bytes).unwrap(), String::new());
    stream.decode(lexicon, &mut text).unwrap();
    assert_eq!(stream.text_len(lexicon), Ok(text.len() as u64));
    text
}

pub(crate) fn ids_and_slots(bytes: &[u8]) -> (Vec<u32>, Vec<String>) {
    let stream = Stream::new(bytes).unwrap();
    (stream.ids().map(TokenId::get).collect(), stream.slots().map(String::from).collect())
}
