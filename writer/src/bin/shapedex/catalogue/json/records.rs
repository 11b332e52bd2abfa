//! Cuts a JSON file into records, so that only one of them is in memory at a time.

use anyhow::{Result, bail, ensure};

use super::choice::{self, Choice};
use super::scanner::{Scanner, first_value, unquoted};
use super::survey::{Collection, Survey};
use crate::catalogue::options::Options;
use crate::console::Console;
use crate::input::Text;
use crate::tabular::Place;

pub(super) struct Record<T> {
    pub(super) place: Place,
    /// In an object of records, this one's key as JSON.
    pub(super) key: Option<String>,
    pub(super) json: T,
}

impl Record<&str> {
    /// The bytes in the record and its key.
    pub(super) fn len(&self) -> usize {
        self.json.len() + self.key.as_ref().map_or(0, String::len)
    }

    pub(super) fn into_owned(self) -> Record<String> {
        Record { place: self.place, key: self.key, json: self.json.to_owned() }
    }
}

/// What the records that are being read lie in.
#[derive(Clone, Copy, PartialEq)]
enum Container {
    /// Nothing: they follow one another, as in JSON Lines. This is also the state at the end.
    File,
    Array,
    Object,
}

pub(super) struct Records<'a> {
    scanner: Scanner<Text>,
    console: &'a Console,
    container: Container,
    /// Whether the next record is the first in its container.
    is_first: bool,
    count: u64,
    /// The keys that lead to the container, each after a dot.
    path: String,
    /// The paths of the objects that are open around the container, outermost first.
    open: Vec<String>,
    /// The container, if no flag chose it.
    guess: Option<Collection>,
    /// The collections that were passed over.
    survey: Survey<'a>,
}

impl<'a> Records<'a> {
    pub(super) fn new(text: Text, options: &'a Options, console: &'a Console) -> Result<Self> {
        let mut scanner = Scanner { text };
        scanner.peek()?;
        let head = scanner.text.window()?;
        let has_more_values =
            || first_value(head).is_ok_and(|v| !head[v.len()..].trim().is_empty());
        let (path, guess) = match (options.json_path.as_deref(), head.strip_prefix('{')) {
            (Some("." | ""), _) => (Some(String::new()), None),
            (Some(path), _) => (Some(format!(".{}", path.strip_prefix('.').unwrap_or(path))), None),
            (None, Some(inside)) => match choice::choose(inside, options, console)? {
                Choice::Record => (None, None),
                Choice::Keys(path) => (Some(path), None),
                Choice::Guess(collection) => (Some(collection.path.clone()), Some(collection)),
            },
            (None, None) => ((head.starts_with('[') && !has_more_values()).then(String::new), None),
        };
        let mut records = Self {
            scanner,
            console,
            container: Container::File,
            is_first: true,
            count: 0,
            path: path.clone().unwrap_or_default(),
            open: Vec::new(),
            guess,
            survey: Survey::new(options),
        };
        if path.is_some() {
            records.enter()?;
        }
        Ok(records)
    }

    pub(super) fn next(&mut self) -> Result<Option<Record<&str>>> {
        let key = loop {
            let is_first = std::mem::take(&mut self.is_first);
            match self.container {
                Container::File if self.scanner.peek()?.is_none() => return Ok(None),
                Container::File => {
                    let place = Place::Line(self.scanner.text.line());
                    return Ok(Some(Record { place, key: None, json: self.scanner.value()? }));
                }
                Container::Array if self.scanner.next_element(is_first)? => break None,
                Container::Array => self.leave()?,
                Container::Object => match self.scanner.next_key(is_first)? {
                    None => self.leave()?,
                    key => break key,
                },
            }
        };
        self.count += 1;
        Ok(Some(Record { place: Place::Element(self.count), key, json: self.scanner.value()? }))
    }

    /// Moves from the start of a JSON value to the inside of its container.
    fn enter(&mut self) -> Result<()> {
        let line = self.scanner.text.line();
        let is_found = if self.path.is_empty() {
            self.open_container()?
        } else if self.scanner.skip('{')? {
            self.open.push(String::new());
            self.walk(true, true)?
        } else {
            false
        };
        if !is_found {
            let lists = match &self.survey.found[..] {
                [] => String::new(),
                found => format!("; give --json-path one of {}", choice::listed(found.iter())),
            };
            let path = choice::shown(&self.path);
            bail!("the JSON that starts on line {line} has no array or object under {path}{lists}");
        }
        Ok(())
    }

    /// Moves past all that follows the container in its JSON value. If `--json-path` is given,
    /// another value may follow, as when the pages of an API's reply are saved in one file.
    fn leave(&mut self) -> Result<()> {
        self.container = Container::File;
        self.walk(false, false)?;
        if let Some(guess) = &self.guess {
            choice::review(guess, &self.survey.found, self.console)?;
        }
        self.survey.found.clear();
        let may_go_on = self.guess.is_none() && !self.path.is_empty();
        match self.scanner.peek()? {
            Some('{') if may_go_on => return self.enter(),
            next => ensure!(next.is_none(), self.scanner.expected("the end of the file")),
        }
        Ok(())
    }

    /// Surveys the members of the open objects up to their end, or, if `is_seeking`, up to the
    /// container. Returns whether that was found.
    fn walk(&mut self, is_seeking: bool, mut is_first: bool) -> Result<bool> {
        while let Some(parent) = self.open.last() {
            let Some(key) = self.scanner.next_key(std::mem::take(&mut is_first))? else {
                self.open.pop();
                continue;
            };
            let path = format!("{parent}.{}", unquoted(&key));
            if is_seeking && path == self.path && self.open_container()? {
                return Ok(true);
            }
            if is_seeking && is_inside(&self.path, &path) && self.scanner.skip('{')? {
                self.open.push(path);
                is_first = true;
            } else {
                self.survey.value(&mut self.scanner, path, self.open.len())?;
            }
        }
        Ok(false)
    }

    /// Steps into the next value, if that is an array or an object.
    fn open_container(&mut self) -> Result<bool> {
        self.is_first = true;
        if self.scanner.skip('[')? {
            self.container = Container::Array;
        } else if self.scanner.skip('{')? {
            self.container = Container::Object;
        }
        Ok(self.container != Container::File)
    }
}

fn is_inside(path: &str, outer: &str) -> bool {
    path.strip_prefix(outer).is_some_and(|rest| rest.starts_with('.'))
}
