//! `suggest` done the slow and obvious way, from the rules in docs/search.md, on decoded records.

mod query;
mod split;

use std::cmp::Reverse;
use std::collections::HashSet;
use std::ops::Range;

use shapedex_reader::{Index, Position, Record};

use self::query::{Points, QueryTerm, Reach, Role, Typed};
use self::split::{Class, Form, Term, letter_count, marks, symbols, terms};

/// The position and the score of every suggestion for `typed`, best first.
pub fn suggestions<B: AsRef<[u8]>>(
    index: &Index<B>,
    typed: &str,
    is_keypad: bool,
    filter: impl Fn(&Record<'_>) -> bool,
) -> Vec<(Position, u8)> {
    let (query, fields) = (Typed::new(typed, is_keypad), Vec::from_iter(index.fields()));
    let rank = |record: Record<'_>| {
        let searched = fields.iter().filter(|field| field.is_searched());
        let values =
            searched.flat_map(|field| record.field_values(field)).chain(record.spellings());
        let texts =
            Vec::from_iter([record.text()].into_iter().chain(values).map(|text| text.to_string()));
        rank(&query, &texts, record.weight().unwrap_or(0), index.has_infixes())
    };
    let mut ranked =
        Vec::from_iter(index.records().filter(filter).filter_map(|r| Some((Reverse(rank(r)?), r))));
    ranked.sort_by_key(|(rank, _)| *rank);
    let mut seen = HashSet::new();
    ranked.retain(|(_, record)| {
        let values =
            fields.iter().map(|field| record.field_values(field)).chain([record.spellings()]);
        seen.insert((record.text(), record.id(), Vec::from_iter(values.map(Vec::from_iter))))
    });
    let words = (0..query.word_count).map(|word| score(&query, word, (5, 0, 0)).0);
    let most_points = (words.sum::<usize>() + query.marks.len()).max(2);
    ranked
        .iter()
        .map(|(rank, record)| (record.position(), (rank.0.0 * 100 / most_points) as u8))
        .collect()
}

/// Points and bonus.
type Score = (usize, usize);

/// Points; equal to a finished query; weight; bonus; equal; and few letters. The larger is the better.
type Rank = (usize, bool, u64, usize, bool, Reverse<usize>);

fn score(query: &Typed, word: usize, (times, less, bonus): Points) -> Score {
    ((4 + query.terms[word].term.text.chars().count().min(8)) * times - less, bonus)
}

/// `texts` are the name and the searched values.
fn rank(query: &Typed, texts: &[String], weight: u32, has_infixes: bool) -> Option<Rank> {
    let mut best = vec![(0, 0); query.word_count];
    let matches = Vec::from_iter(
        texts
            .iter()
            .enumerate()
            .map(|(number, text)| read(query, text, number > 0, has_infixes, &mut best)),
    );
    let follows = |word: usize, matches: &[Match]| {
        matches.iter().any(|it| {
            let meets = |earlier: &Match| {
                (earlier.words.end, earlier.numbers.end) == (word, it.numbers.start)
            };
            it.words.start < word && word < it.words.end
                || it.words.start == word && matches.iter().any(meets)
        })
    };
    let is_credited = |word: usize| best[word].0 > 0;
    let in_order = (1..best.len()).filter(|&word| {
        is_credited(word - 1)
            && is_credited(word)
            && matches.iter().any(|of_text| follows(word, of_text))
    });
    let starts = matches.iter().flatten().any(|it| {
        it.words.start == 0 && it.starts_text && is_credited(0) && it.first_score >= best[0]
    });
    let found_marks = query.marks.iter().filter(|(mark, word)| {
        let mut matching = texts
            .iter()
            .zip(&matches)
            .filter(|(_, of_text)| of_text.iter().any(|it| it.words.contains(word)));
        is_credited(*word)
            && matching.any(|(text, _)| {
                marks(text).iter().any(|written| {
                    (written.before, written.base) == (mark.before, mark.base)
                        && written.accented.zip(mark.accented).is_none_or(|(a, b)| a == b)
                })
            })
    });
    let bonus = best.iter().map(|score| score.1).sum::<usize>() + in_order.count();
    let is_all_in_order = (1..best.len())
        .all(|word| is_credited(word) && matches.iter().any(|of_text| follows(word, of_text)));
    let bonus = bonus + usize::from(starts && is_all_in_order);
    let points = match &query.symbol {
        _ if query.word_count > 0 => {
            best.iter().map(|score| score.0).sum::<usize>() + found_marks.count()
        }
        None => 2,
        Some(typed) => {
            let found = texts
                .iter()
                .flat_map(|text| symbols(text))
                .filter(|symbol| symbol.starts_with(typed));
            found.map(|symbol| if symbol == *typed { 2 } else { 1 }).max()?
        }
    };
    let is_equal = (query.word_count > 0 || query.symbol.is_some())
        && bonus == 3 * query.word_count
        && texts.iter().zip(&matches).any(|(text, of_text)| {
            let is_whole =
                |word| of_text.iter().any(|it| it.words.contains(&word) && it.first_score.1 == 2);
            (0..query.word_count)
                .all(|word| is_whole(word) && (word == 0 || follows(word, of_text)))
                && letter_count(text).min(127) == query.letters.min(127)
        });
    let weight = if is_equal { u64::from(weight) * 64 + 63 } else { weight.into() };
    let letters = Reverse(letter_count(&texts[0]).min(127));
    (points > 0).then_some((
        points,
        is_equal && query.is_finished,
        weight,
        bonus,
        is_equal,
        letters,
    ))
}

/// A match, whether or not it gets the credit.
struct Match {
    /// The words of the query and of the text that it spans.
    words: Range<usize>,
    numbers: Range<usize>,
    starts_text: bool,
    first_score: Score,
}

/// The words of the text, up to `term`, that spell a start of `typed`. `chain` has those before `term`.
fn extended(query: &Typed, typed: &QueryTerm, mut chain: Vec<Term>, term: &Term) -> Vec<Term> {
    let least = if typed.term.class == Class::Digits { 1 } else { 2 };
    let spells = |words: &[Term]| {
        let text = String::from_iter(words.iter().map(|word| word.text.as_str()));
        let rest = typed.term.text.strip_prefix(&text).unwrap_or_default();
        words.len() < query.most_joined(typed)
            && text.len() < 32
            && rest.len() >= least
            && term.text.len() >= if words.len() == 1 { least } else { 2 }
    };
    chain.push(term.clone());
    [chain, vec![term.clone()]].into_iter().find(|words| spells(words)).unwrap_or_default()
}

/// Credits each term of `text` to the query term that gains most by it, and returns every match.
fn read(
    query: &Typed,
    text: &str,
    is_field: bool,
    has_infixes: bool,
    best: &mut [Score],
) -> Vec<Match> {
    let (mut matches, mut chains) = (Vec::new(), vec![Vec::<Term>::new(); query.terms.len()]);
    for term in terms(text) {
        let mut winner = (0, Vec::new());
        for (typed, chain) in query.terms.iter().zip(&mut chains) {
            let mut before = Vec::new();
            if term.form == Form::Word {
                before = chain.clone();
                *chain = extended(query, typed, before.clone(), &term);
            }
            let joined = String::from_iter(before.iter().map(|word| word.text.as_str()));
            let Some(((times, less, bonus), reach)) =
                query.rule(typed, &term, &joined, has_infixes)
            else {
                continue;
            };
            let less = less + usize::from(is_field) + usize::from(typed.role == Role::Guess);
            let words = typed.term.numbers.clone();
            let scores = Vec::from_iter(
                words.clone().map(|word| (word, score(query, word, (times, less, bonus)))),
            );
            let first = if reach == Reach::Joined { &before[0] } else { &term };
            matches.push(Match {
                words,
                numbers: first.numbers.start..term.numbers.end,
                starts_text: first.letters.start == 0 && reach != Reach::Inside,
                first_score: scores[0].1,
            });
            let value = |(points, bonus): Score| points * 64 + bonus;
            let gain = scores
                .iter()
                .map(|(word, score)| value(*score).saturating_sub(value(best[*word])))
                .sum();
            if gain > winner.0 {
                winner = (gain, scores);
            }
        }
        winner.1.into_iter().for_each(|(word, score)| best[word] = score.max(best[word]));
    }
    matches
}
