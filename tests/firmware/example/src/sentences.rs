//! A keyboard that types whole sentences, and learns what its user chooses.

use core::fmt::Write;

use shapedex_reader::keyboard::{Dictionary, Keyboard, Learned, SpellingRules};

use crate::{Error, SCREEN_ROWS};

/// The compact dictionary that `build.rs` wrote.
static PINYIN: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pinyin.dic"));

pub(crate) fn type_sentences(screen: &mut impl Write) -> Result<(), Error> {
    let dictionary = Dictionary::new(PINYIN)?;
    // A device would read this from flash, and write `keyboard.learned()` back now and then.
    let mut saved = [0xFF; 256];
    let mut keyboard = Keyboard::new(&dictionary, SpellingRules::new().keypad(true));
    keyboard.set_learned(Learned::open_or_new(&mut saved).ok());

    // The same sentence in letters and on a keypad. The first time, its second word is corrected.
    for (keys, choices) in [("ninhaoma", &[1, 2][..]), ("64642662", &[])] {
        keys.chars().try_for_each(|key| keyboard.push(key))?;
        for choice in choices {
            let page = keyboard.page::<SCREEN_ROWS>(0);
            write!(screen, "{}{}:", keyboard.chosen(), keyboard.keys())?;
            page.iter()
                .try_for_each(|candidate| write!(screen, " {}", keyboard.text(*candidate)))?;
            writeln!(screen)?;
            keyboard.choose(page[*choice])?;
        }
        write!(screen, "\"{keys}\" types the sentence ")?;
        keyboard.commit(screen)?;
        writeln!(screen)?;
    }
    Ok(())
}
