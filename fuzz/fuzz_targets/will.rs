//! Reads any bytes as a WILL stream, as a lexicon of either form and as text to encode.

#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use shapedex_fuzz::corpus;
use shapedex_tests::will::open_and_use;
use shapedex_writer::will::{Encoder, Error, LexiconBuf, Options, train};

const TEXT: &str = "The café is at 12, and the shop is at 14.\n\n\n\tTHE café is shut.";

static LEXICON: LazyLock<LexiconBuf> =
    LazyLock::new(|| train([TEXT], &Options::new().templates(4)).unwrap());
static STREAM: LazyLock<Vec<u8>> = LazyLock::new(|| encode(&LEXICON, TEXT).unwrap());

fn seeds() -> [Vec<u8>; 4] {
    [TEXT.into(), STREAM.clone(), LEXICON.as_bytes().into(), LEXICON.to_json().unwrap().into()]
}

fn encode(lexicon: &LexiconBuf, text: &str) -> Result<Vec<u8>, Error> {
    Ok(Encoder::new(lexicon)?.encode(text)?.into_bytes())
}

fn round_trip(lexicon: &LexiconBuf, text: &str) {
    match encode(lexicon, text) {
        Ok(stream) => assert_eq!(open_and_use(&stream, lexicon.as_bytes()).as_deref(), Some(text)),
        Err(error) => assert_eq!(error, Error::NoSlotAtom),
    }
    if let Ok(json) = lexicon.to_json() {
        assert_eq!(LexiconBuf::from_bytes(json.as_bytes()).as_ref(), Ok(lexicon));
    }
}

fuzz_target!(init: corpus::seed(env!("CARGO_BIN_NAME"), seeds()), |input: &[u8]| {
    open_and_use(input, LEXICON.as_bytes());
    open_and_use(&STREAM, input);
    if let Ok(lexicon) = LexiconBuf::from_bytes(input) {
        round_trip(&lexicon, TEXT);
    }
    if let Ok(text) = str::from_utf8(input) {
        round_trip(&LEXICON, text);
        if let Ok(lexicon) = train([text], &Options::new().templates(8)) {
            round_trip(&lexicon, text);
        }
    }
});
