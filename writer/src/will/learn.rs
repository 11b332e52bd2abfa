//! Chooses templates, by joining tokens that often stand side by side.
//!
//! Every round splits the corpus exactly as the encoder would, so counts are those of real use.
//! The set grows past the size that is wanted and is then cut back, since many templates are only
//! steps on the way to longer ones.

use std::borrow::Cow;
use std::cmp::Reverse;

use foldhash::HashMap;

use super::matcher::Matcher;
use super::numbering::{AtomNumber, UNKNOWN};

type Template = Vec<AtomNumber>;

/// Longer runs recur only in copied passages.
const MAX_LEARNED_LEN: usize = 32;
/// A larger corpus is sampled. This is about 20 MB of English.
const MAX_SAMPLE_LEN: usize = 8 << 20;
/// Atoms in each stretch of a sample.
const STRETCH_LEN: usize = 4096;
/// A round changes the size of the set by one part in this many, and by at least `MIN_STEP`.
const STEP_DIVISOR: usize = 8;
const MIN_STEP: usize = 4;
/// Even a tiny lexicon needs enough rounds for long templates to form.
const MIN_GROWN_SIZE: usize = 64;

/// At most `wanted` templates, the most useful first.
pub(super) fn learn(corpus: &[AtomNumber], wanted: usize) -> Vec<Template> {
    let corpus = sample(corpus, MAX_SAMPLE_LEN);
    let step = |size: usize| (size / STEP_DIVISOR).max(MIN_STEP);
    let mut templates = Vec::new();
    let mut size = 0;
    while size < MIN_GROWN_SIZE.max(2 * wanted) {
        size += step(size);
        if !grow(&mut templates, &corpus, size) {
            break;
        }
    }
    loop {
        rank(&mut templates, &corpus);
        if templates.len() <= wanted {
            return templates;
        }
        templates.truncate(wanted.max(templates.len().saturating_sub(step(templates.len()))));
    }
}

/// Evenly spaced stretches of about `max_len` atoms in all.
fn sample(corpus: &[AtomNumber], max_len: usize) -> Cow<'_, [AtomNumber]> {
    if corpus.len() <= max_len {
        return corpus.into();
    }
    let spacing = corpus.len() / (max_len / STRETCH_LEN);
    let stretches = corpus.chunks_exact(spacing).map(|chunk| &chunk[..STRETCH_LEN]);
    stretches.flat_map(|stretch| stretch.iter().copied().chain([UNKNOWN])).collect()
}

/// Drops unused templates, and adds the commonest pairs of tokens until there are `size`.
/// Returns whether there was any to add.
fn grow(templates: &mut Vec<Template>, corpus: &[AtomNumber], size: usize) -> bool {
    let mut is_used = vec![false; templates.len()];
    // A pair is never a template already, or the longest match would have taken it.
    let mut pairs: HashMap<&[AtomNumber], u32> = HashMap::default();
    let mut previous_start = None;
    for (start, token) in Matcher::new(templates).split(corpus) {
        if let Some(template) = token.template {
            is_used[template as usize] = true;
        }
        let current_start = Some(start).filter(|_| corpus[start] != UNKNOWN);
        if let Some(pair_start) = current_start.and(previous_start) {
            let pair = &corpus[pair_start..start + token.len];
            if pair.len() <= MAX_LEARNED_LEN {
                *pairs.entry(pair).or_default() += 1;
            }
        }
        previous_start = current_start;
    }
    let mut is_used = is_used.into_iter();
    templates.retain(|_| is_used.next() == Some(true));

    let mut repeated: Vec<_> = pairs.into_iter().filter(|&(_, count)| count > 1).collect();
    // The order is total, so that of the hash map leaves no trace.
    repeated.sort_unstable_by_key(|&(pair, count)| (Reverse(count), pair.len(), pair));
    let room = size - templates.len();
    templates.extend(repeated.iter().take(room).map(|(pair, _)| pair.to_vec()));
    !repeated.is_empty()
}

/// Sorts templates by about how many more ids the corpus would need without each.
fn rank(templates: &mut Vec<Template>, corpus: &[AtomNumber]) {
    let matcher = Matcher::new(templates);
    let mut uses = vec![0; templates.len()];
    for template in matcher.split(corpus).filter_map(|(_, token)| token.template) {
        uses[template as usize] += 1;
    }
    let extra_ids = |atoms: &[AtomNumber]| {
        let shorter = matcher.longest(&atoms[..atoms.len() - 1]);
        matcher.split(&atoms[shorter.len..]).count()
    };
    let mut ranked: Vec<_> = (templates.drain(..).zip(uses))
        .map(|(atoms, uses)| (Reverse(uses * extra_ids(&atoms)), atoms))
        .collect();
    ranked.sort_unstable();
    templates.extend(ranked.into_iter().map(|(_, atoms)| atoms));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_is_spread_over_the_whole_corpus() {
        let corpus: Vec<AtomNumber> = (0..4).flat_map(|part| [part; 3 * STRETCH_LEN]).collect();
        let mut sampled = sample(&corpus, 4 * STRETCH_LEN).into_owned();
        assert_eq!(sampled.len(), 4 * (STRETCH_LEN + 1));
        sampled.dedup();
        assert_eq!(sampled, [0, UNKNOWN, 1, UNKNOWN, 2, UNKNOWN, 3, UNKNOWN]);
    }
}
