//! `shapedex idf type`, `lookup`, `complete` and `reverse`.

use std::collections::HashSet;

use anyhow::{Context, Result, bail};
use shapedex_reader::idf::Entry;

use super::compact::{self, KeyboardFlags};
use super::printer::Row;
use super::{Dictionary, parse};
use crate::console::Console;
use crate::kind::Kind;
use crate::limit::Limit;
use crate::output::{Outcome, Output};
use crate::stored::StoredFile;

/// Print the candidates for keys as they are typed, best first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  shapedex idf type luna.idf nihao
  shapedex idf type luna.idf \"xi'an\"
  shapedex idf type luna.idf zg --json
  shapedex idf type pinyin.dic --sentences woaibeijing
  shapedex idf type pinyin.dic --sentences --keypad 9624234
  shapedex idf type pinyin.dic --sentences --fuzzy=z-zh,n-l zongguo
  shapedex idf type pinyin.dic --sentences zhanghao --choose 3,2 --learned user.bin

The candidates for all the keys come first, and then those for a leading part.
With --json, keys_used tells how many keys each one takes.")]
pub(super) struct Type {
    #[command(flatten)]
    query: Query,

    /// Syllables or their initials, with no spaces. The last may be unfinished, and ' divides two
    keys: String,

    #[command(flatten)]
    limit: Limit,

    #[command(flatten)]
    keyboard: KeyboardFlags,
}

/// Print the words that have exactly this code, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf lookup wubi.idf khlg")]
#[command(mut_arg("limit", |limit| limit.default_value("0")))]
pub(super) struct Lookup {
    #[command(flatten)]
    query: Query,

    /// The code, with any spaces. Put -- before a code that starts with a hyphen
    code: String,

    #[command(flatten)]
    limit: Limit,
}

/// Print the words whose code starts with a prefix, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf complete wubi.idf kh --limit 5")]
pub(super) struct Complete {
    #[command(flatten)]
    query: Query,

    /// The keys typed so far. Put -- before a prefix that starts with a hyphen
    prefix: String,

    #[command(flatten)]
    limit: Limit,
}

/// Print the codes of a word, best first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  shapedex idf reverse wubi.idf 中国")]
pub(super) struct Reverse {
    #[command(flatten)]
    query: Query,

    /// The word, exactly as it is stored
    word: String,
}

impl Type {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        let dictionary = match self.query.open()? {
            Opened::Compact(dictionary) => {
                return self.keyboard.run(&dictionary, &self.keys, self.limit, output, console);
            }
            Opened::Idfv1(dictionary) => dictionary,
        };
        if let Some(flag) = self.keyboard.first_given() {
            let name = self.query.file.name();
            bail!(
                "{name}: {flag} needs a compact dictionary, and this is IDFv1; convert it with \
                 `shapedex idf build {} --format compact -o compact.dic`",
                shell_word(&name)
            );
        }
        let typing = dictionary.typing(&self.keys);
        let (mut candidates, mut words) = (Vec::new(), HashSet::new());
        typing.include_blacklisted(self.query.include_blacklisted).for_each(|c| candidates.push(c));
        candidates.sort_by_key(|candidate| candidate.rank());
        candidates.retain(|candidate| words.insert(candidate.entry().word()));
        self.limit.print_best(0..candidates.len(), output, console, |place, output| {
            let candidate = candidates[place];
            let keys = self.keys.char_indices().take_while(|(at, _)| *at < candidate.keys_used());
            Row::from(candidate.entry()).print(Some(keys.count()), output)
        })
    }
}

impl Lookup {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        match self.query.open()? {
            Opened::Idfv1(it) => {
                self.query.answer(&it, it.lookup(&self.code), self.limit, output, console)
            }
            Opened::Compact(it) => {
                compact::scan(&it, |code, _| code == self.code, self.limit, output, console)
            }
        }
    }
}

impl Complete {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        match self.query.open()? {
            Opened::Idfv1(it) => {
                self.query.answer(&it, it.starting_with(&self.prefix), self.limit, output, console)
            }
            Opened::Compact(it) => compact::scan(
                &it,
                |code, _| code.starts_with(&self.prefix),
                self.limit,
                output,
                console,
            ),
        }
    }
}

impl Reverse {
    pub(super) fn run(&self, output: &mut Output, console: &Console) -> Result<Outcome> {
        match self.query.open()? {
            Opened::Idfv1(it) => {
                self.query.answer(&it, it.find_by_word(&self.word), Limit::NONE, output, console)
            }
            Opened::Compact(it) => {
                compact::scan(&it, |_, word| word == self.word, Limit::NONE, output, console)
            }
        }
    }
}

enum Opened {
    Idfv1(Dictionary),
    Compact(compact::Dictionary),
}

/// `text` as a shell reads it back, so that a suggested command can be pasted.
fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "-_./+".contains(c));
    if is_plain { text.into() } else { format!("'{}'", text.replace('\'', "'\\''")) }
}

/// The arguments that all four take.
#[derive(clap::Args)]
struct Query {
    #[command(flatten)]
    file: StoredFile,

    /// Also print entries that the dictionary marks as blacklisted
    #[arg(long)]
    include_blacklisted: bool,
}

impl Query {
    fn open(&self) -> Result<Opened> {
        let open = || {
            let bytes = self.file.load()?;
            let options = self.file.lookup_options(&bytes);
            match Kind::require(bytes.as_ref())? {
                Kind::Idf => parse(bytes, options).map(Opened::Idfv1),
                Kind::CompactDictionary => compact::parse(bytes, options).map(Opened::Compact),
                found => bail!("this is {found}, not {}", Kind::Idf),
            }
        };
        open().with_context(|| self.file.name())
    }

    fn answer<'a>(
        &self,
        dictionary: &'a Dictionary,
        matches: impl Iterator<Item = Entry<'a>>,
        limit: Limit,
        output: &mut Output,
        console: &Console,
    ) -> Result<Outcome> {
        let wanted = matches.filter(|entry| self.include_blacklisted || !entry.is_blacklisted());
        limit.print_best(wanted.map(Entry::rank), output, console, |rank, output| {
            let entry = dictionary.get(rank.position().index());
            entry.map_or(Ok(()), |entry| Row::from(entry).print(None, output))
        })
    }
}
