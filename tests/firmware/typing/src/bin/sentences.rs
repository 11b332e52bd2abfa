//! Types sentences key by key, and prints a line for each step: its kind, instructions and RAM,
//! between tabs. Each key is followed by what a screen needs: nine candidates and their text.

#![no_std]
#![no_main]

use core::fmt::{self, Write};
use core::hint::black_box;

use cortex_m::register::msp;
use firmware_measure::Meter;
use semihosting::{println, process};
use shapedex_reader::keyboard::{Candidate, Dictionary, Fuzzy, Keyboard, Learned, SpellingRules};

static DICTIONARY: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/compact.dic"));
/// Lines of a kind of input, the keys, and the host's best sentence, between tabs.
static SENTENCES: &str = include_str!(concat!(env!("OUT_DIR"), "/sentences.tsv"));

const LEARNED_BYTES: usize = 2048;

/// Takes text, and notes whether it is what was expected.
struct Screen<'a>(Option<&'a [u8]>);

impl Write for Screen<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = black_box(self.0).and_then(|rest| rest.strip_prefix(black_box(text).as_bytes()));
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut learned = [0; LEARNED_BYTES];
    let _ = Learned::new(&mut learned);
    let meter = &mut Meter::start();
    for line in SENTENCES.as_bytes().split(|byte| *byte == b'\n') {
        let mut fields = line.split(|byte| *byte == b'\t').flat_map(str::from_utf8);
        if let (Some(kind), Some(keys), Some(text)) = (fields.next(), fields.next(), fields.next())
        {
            type_sentence(meter, msp::read(), &mut learned, [kind, keys, text]);
        }
    }
    process::exit(0)
}

/// Holds the dictionary and the keyboard below `stack_top`, so that they count as RAM.
#[inline(never)]
fn type_sentence(meter: &mut Meter, stack_top: u32, learned: &mut [u8], case: [&str; 3]) {
    let [kind, keys, expected] = case;
    let Ok(dictionary) = Dictionary::new_header_only(black_box(DICTIONARY)) else {
        panic!("the dictionary is refused");
    };
    let fuzzy = if kind.ends_with("fuzzy") { Fuzzy::ALL } else { Fuzzy::NONE };
    let spellings = SpellingRules::new().keypad(kind.starts_with("keypad")).fuzzy(fuzzy);
    let keyboard = &mut Keyboard::new(&dictionary, spellings);
    let learns = kind.ends_with("learning");
    if learns {
        keyboard.set_learned(Learned::open(learned).ok());
    }

    let mut page = [Candidate::default(); 9];
    let mut step = |kind: &str, action: &mut dyn FnMut(&mut Keyboard<'_>)| {
        let ((), cost) = meter.measure(|| {
            action(keyboard);
            draw(keyboard, &mut page);
        });
        report(kind, cost.instructions, stack_top - cost.stack_floor);
    };
    for key in keys.chars() {
        step(kind, &mut |keyboard| _ = keyboard.push(key));
    }
    let mut screen = Screen(Some(expected.as_bytes()));
    step("commit", &mut |keyboard| _ = keyboard.commit(&mut screen));
    assert!(learns || screen.0 == Some(&[]), "the chip and the host differ on {keys}");
}

fn draw(keyboard: &Keyboard<'_>, page: &mut [Candidate]) {
    let screen = &mut Screen(None);
    let _ = write!(screen, "{}", keyboard.chosen()).and(screen.write_str(keyboard.keys()));
    for candidate in keyboard.page_into(0, page) {
        let _ = write!(screen, "{}", keyboard.text(*candidate));
    }
}

#[inline(never)]
fn report(kind: &str, instructions: u32, ram: u32) {
    println!("{kind}\t{instructions}\t{ram}");
}
