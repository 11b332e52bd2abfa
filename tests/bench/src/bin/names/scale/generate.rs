//! Made-up product names, as many as wanted.

use fastrand::Rng;

use crate::SEED;

const VOCABULARY: usize = 50_000;
const BRANDS: usize = 5_000;

/// Names such as `Tralo mesquin dé Bucha 750 ml`, whose words follow Zipf's law as real ones do.
pub(super) fn names(count: usize) -> Vec<String> {
    let mut random = Rng::with_seed(SEED);
    let words: Vec<_> = (0..VOCABULARY).map(|_| word(&mut random)).collect();
    let brands: Vec<_> = (0..BRANDS).map(|_| capitalised(&word(&mut random))).collect();
    let name = |_| {
        let mut parts = vec![capitalised(zipf(&mut random, &words))];
        parts.extend((0..random.usize(1..=5)).map(|_| zipf(&mut random, &words).to_owned()));
        parts.push(zipf(&mut random, &brands).to_owned());
        if random.bool() {
            let unit = zipf(&mut random, &["g", "ml", "kg", "l", "cm", "pack"]);
            parts.push(format!("{} {unit}", 5 * random.u32(1..200)));
        }
        parts.join(" ")
    };
    (0..count).map(name).collect()
}

fn word(random: &mut Rng) -> String {
    const ONSETS: [&str; 18] = [
        "t", "l", "m", "c", "s", "r", "p", "d", "n", "b", "f", "g", "v", "ch", "tr", "qu", "z", "j",
    ];
    const RHYMES: [&str; 14] =
        ["a", "e", "o", "i", "u", "an", "es", "or", "in", "al", "ia", "ue", "é", "ón"];
    let syllables = 0..random.usize(1..=4);
    syllables.flat_map(|_| [zipf(random, &ONSETS), zipf(random, &RHYMES)]).collect()
}

/// Picks the nth of `choices` about 1/n as often as the first.
fn zipf<'a>(random: &mut Rng, choices: &'a [impl AsRef<str>]) -> &'a str {
    let rank = (choices.len() as f64 + 1.0).powf(random.f64()) as usize;
    choices[rank.min(choices.len()) - 1].as_ref()
}

/// Every word starts with an ASCII letter.
fn capitalised(word: &str) -> String {
    word[..1].to_ascii_uppercase() + &word[1..]
}
