//! `shapedex idf type` with a compact dictionary.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, anyhow};
use shapedex_reader::keyboard::{Candidate, Fuzzy, Keyboard, Learned, SpellingRules};

use super::Dictionary;
use crate::console::Console;
use crate::idf::printer::Row;
use crate::limit::Limit;
use crate::output::{Outcome, Output};
use crate::wording::{counted, quoted};

/// The buffer for learned words, unless their file is larger already. It holds some thousands.
const LEARNED_BYTES: usize = 64 << 10;

#[derive(clap::Args)]
#[command(next_help_heading = "With a compact dictionary")]
pub(in crate::idf) struct KeyboardFlags {
    /// Put the best whole sentence first
    #[arg(long)]
    sentences: bool,

    /// Read 2 to 9 as the letters of a telephone keypad, and 1 as '
    #[arg(long)]
    keypad: bool,

    /// Use fuzzy pinyin, in which either sound of a pair may be typed for the other. With no LIST,
    /// all pairs are on
    #[arg(long, value_name = "LIST", value_enum, value_delimiter = ',')]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "all")]
    fuzzy: Vec<Pair>,

    /// Choose these candidates in turn, counted from 1, and print the candidates for the remaining
    /// keys. If no keys remain, commit the text and print what may follow it
    #[arg(long, value_name = "N,...", value_delimiter = ',', requires = "sentences")]
    choose: Vec<NonZeroUsize>,

    /// A file of learned words. They are offered as candidates, and committed text is added to the
    /// file. It need not exist yet
    #[arg(long, value_name = "FILE", requires = "sentences")]
    learned: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Pair {
    All,
    ZZh,
    CCh,
    SSh,
    #[value(name = "n-l")]
    NL,
    AnAng,
    EnEng,
    InIng,
}

impl From<Pair> for Fuzzy {
    fn from(pair: Pair) -> Self {
        match pair {
            Pair::All => Self::ALL,
            Pair::ZZh => Self::Z_ZH,
            Pair::CCh => Self::C_CH,
            Pair::SSh => Self::S_SH,
            Pair::NL => Self::N_L,
            Pair::AnAng => Self::AN_ANG,
            Pair::EnEng => Self::EN_ENG,
            Pair::InIng => Self::IN_ING,
        }
    }
}

impl KeyboardFlags {
    /// A flag that was given, if any was.
    pub(in crate::idf) fn first_given(&self) -> Option<&'static str> {
        let flags = [
            ("--sentences", self.sentences),
            ("--keypad", self.keypad),
            ("--fuzzy", !self.fuzzy.is_empty()),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    pub(in crate::idf) fn run(
        &self,
        dictionary: &Dictionary,
        keys: &str,
        limit: Limit,
        output: &mut Output,
        console: &Console,
    ) -> Result<Outcome> {
        let fuzzy = self.fuzzy.iter().fold(Fuzzy::NONE, |all, pair| all | (*pair).into());
        let mut buffer = Vec::new();
        let mut keyboard =
            Keyboard::new(dictionary, SpellingRules::new().keypad(self.keypad).fuzzy(fuzzy));
        keyboard.offer_sentences(self.sentences);
        if let Some(path) = &self.learned {
            let learned =
                load(path, &mut buffer, console).with_context(|| path.display().to_string())?;
            keyboard.set_learned(learned);
        }

        let typed = keys.chars().take_while(|key| keyboard.push(*key).is_ok()).count();
        if typed < keys.chars().count() {
            let most = Keyboard::MAX_KEYS;
            console
                .warn(format_args!("only the first {most} bytes of keys are converted at a time"));
        }
        // Separators before the first key are ignored, but they count as used.
        let ignored =
            if self.choose.is_empty() { typed - keyboard.keys().chars().count() } else { 0 };
        let has_committed = self.choose_all(&mut keyboard, console)?;

        // One more than the limit shows whether there are more.
        let candidates = leading(&keyboard, limit.count().saturating_add(1));
        let shown = &candidates[..candidates.len().min(limit.count())];
        for candidate in shown {
            let (word, code) =
                (keyboard.text(*candidate).to_string(), keyboard.code(*candidate).to_string());
            let keys_used = ignored + keyboard.keys()[..candidate.keys_used()].chars().count();
            Row::plain(&word, &code, keyboard.log_prior(*candidate))
                .print(Some(keys_used), output)?;
        }
        if shown.len() < candidates.len() && output.is_terminal() {
            output.flush()?;
            console.note("there are more candidates; --limit 0 shows all");
        }
        Ok(if shown.is_empty() && !has_committed { Outcome::NoMatch } else { Outcome::Done })
    }

    /// Makes the choices, and returns whether any text was committed.
    fn choose_all(&self, keyboard: &mut Keyboard<'_>, console: &Console) -> Result<bool> {
        let mut text = String::new();
        for number in self.choose.iter().map(|number| number.get()) {
            let candidates = leading(keyboard, number);
            let candidate = candidates.get(number - 1).ok_or_else(|| {
                let count = counted(candidates.len() as u64, "candidate");
                anyhow!("--choose {number}: {} has {count}", quoted(keyboard.keys()))
            })?;
            keyboard.choose(*candidate)?;
            if keyboard.keys().is_empty() {
                keyboard.commit(&mut text)?;
            }
        }
        if !text.is_empty() {
            if let Some((path, learned)) = self.learned.as_ref().zip(keyboard.learned()) {
                shapedex_writer::write_atomically(path, learned.as_bytes()).with_context(|| {
                    format!("{}: cannot write it, so it is left as it was", path.display())
                })?;
            }
            console.note(format_args!("committed {text}"));
        } else if !self.choose.is_empty() {
            console.note(format_args!("chosen so far: {}{}", keyboard.chosen(), keyboard.keys()));
        }
        Ok(!text.is_empty())
    }
}

/// The first `most` candidates.
fn leading(keyboard: &Keyboard<'_>, most: usize) -> Vec<Candidate> {
    let mut room = most.min(1 << 16);
    loop {
        let mut slots = vec![Candidate::default(); room];
        let found = keyboard.page_into(0, &mut slots).len();
        if found < room || room == most {
            slots.truncate(found);
            return slots;
        }
        room = most.min(room * 16);
    }
}

/// `None` if the file is refused. Typing goes on without it then, and it is left as it is.
fn load<'a>(
    path: &Path,
    buffer: &'a mut Vec<u8>,
    console: &Console,
) -> Result<Option<Learned<'a>>> {
    let saved = match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
        read => read.context("cannot read it")?,
    };
    let is_new = saved.is_empty();
    *buffer = saved;
    buffer.resize(buffer.len().max(LEARNED_BYTES), 0);
    if is_new {
        return Ok(Some(Learned::new(buffer)?));
    }
    let warn = |error: &_| {
        console.warn(format_args!(
            "{}: {error}; nothing is learned until you delete this file",
            path.display()
        ));
    };
    Ok(Learned::open(buffer).inspect_err(warn).ok())
}
