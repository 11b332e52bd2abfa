//! Writes the minimal perfect hash, with the fingerprint and position in each of its slots.
//!
//! Each level reads its keys twice: to find the bits on which one key lands alone, and then to
//! give those keys their slots and pass the others on. Only that level's bits are in memory.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::Path;

use shapedex_reader::format::s3id::{Hashes, level_bit};
use shapedex_reader::s3id::Section;
use zerocopy::little_endian::U64;
use zerocopy::{FromBytes, FromZeros, Immutable, IntoBytes};

use super::array::{ArrayWriter, HEADER_BYTES, write_at};
use super::error::Error;
use super::scatter::Scatter;
use super::tree::Tree;
use super::workspace::{Workspace, read_value};

/// Bits of a level for each key that it receives.
const GAMMA: u64 = 2;
/// More slots than this are ordered no faster, as they leave the processor's cache.
const MAX_WINDOW_SLOTS: usize = 1 << 15;

/// A prefix that has no slot yet.
#[derive(Clone, Copy, FromBytes, IntoBytes, Immutable)]
#[repr(C, packed)]
pub(super) struct Unplaced {
    key: u64,
    fingerprint: u64,
    position: u32,
}

impl Unplaced {
    pub(super) fn new(prefix: &[u8], position: u32) -> Self {
        let Hashes { key, fingerprint } = Hashes::of(prefix);
        Self { key, fingerprint, position }
    }
}

#[derive(Clone, Copy, Default, FromBytes, IntoBytes, Immutable)]
#[repr(C)]
struct Placed {
    fingerprint: u64,
    position: u32,
    slot: u32,
}

pub(super) fn write(directory: &Path, tree: Tree, workspace: &Workspace) -> Result<(), Error> {
    let mut file = workspace.writer(File::create_new(directory.join(Section::Hash.path()))?);
    let mut slots = Slots::new(tree.len, workspace)?;
    let (mut keys, mut left, mut levels) = (tree.hashes, tree.len, 0);
    if left > 0 {
        // One partition, and room for its number of levels.
        file.write_all(&[1, 0])?;
    }
    while left > 0 {
        if levels == u8::MAX {
            return Err(same_hash(directory, keys, left, workspace)?);
        }
        let level = Level::new(levels, &keys, left, tree.len - left, workspace)?;
        level.write_to(&mut file)?;
        let mut passed_on = workspace.writer(workspace.temporary()?);
        for_each_batch(&keys, left, workspace, |batch| {
            for (unplaced, slot) in batch.iter().zip(level.slots(batch)) {
                let Unplaced { fingerprint, position, .. } = *unplaced;
                if let Some(slot) = slot {
                    left -= 1;
                    slots.push(Placed { fingerprint, position, slot })?;
                } else {
                    passed_on.write_all(unplaced.as_bytes())?;
                }
            }
            Ok(())
        })?;
        keys = passed_on.into_inner().map_err(io::Error::from)?;
        levels += 1;
    }
    file.flush()?;
    if levels > 0 {
        write_at(file.get_ref(), 1, &[levels])?;
    }
    Ok(slots.write(directory, workspace)?)
}

fn for_each_batch(
    mut keys: &File,
    count: u32,
    workspace: &Workspace,
    mut visit: impl FnMut(&[Unplaced]) -> io::Result<()>,
) -> io::Result<()> {
    let len = workspace.buffer_bytes().div_ceil(size_of::<Unplaced>());
    let mut batch = vec![Unplaced::new_zeroed(); len];
    keys.rewind()?;
    (0..count).step_by(len).try_for_each(|first| {
        batch.truncate((count - first) as usize);
        keys.read_exact(batch.as_mut_bytes())?;
        visit(&batch)
    })
}

/// A large level misses the cache for every key. So a key touches one place only, and a batch's
/// places are computed before any is touched, which lets the misses overlap.
struct Level {
    number: u8,
    /// The bits of each word, and the slot of its first set bit.
    words: Vec<(u64, u64)>,
}

impl Level {
    fn new(
        number: u8,
        keys: &File,
        count: u32,
        first_slot: u32,
        workspace: &Workspace,
    ) -> io::Result<Self> {
        let len = (GAMMA * u64::from(count)).div_ceil(64) as usize;
        let mut level = Self { number, words: vec![(0, 0); len] };
        // Until the slots are known, their room holds the bits on which several keys land.
        for_each_batch(keys, count, workspace, |batch| {
            for (word, mask) in level.places(batch) {
                let (bits, shared) = &mut level.words[word];
                *shared |= *bits & mask;
                *bits |= mask;
            }
            Ok(())
        })?;
        let mut next_slot = u64::from(first_slot);
        for word in &mut level.words {
            let (bits, shared) = *word;
            let alone = bits & !shared;
            *word = (alone, next_slot);
            next_slot += u64::from(alone.count_ones());
        }
        Ok(level)
    }

    /// The word in which each key lands, and the mask of its bit.
    fn places(&self, batch: &[Unplaced]) -> Vec<(usize, u64)> {
        let bits = batch.iter().map(|it| level_bit(self.number, it.key, self.words.len() as u32));
        bits.map(|bit| ((bit / 64) as usize, 1 << (bit % 64))).collect()
    }

    /// The slot of each key that has its bit to itself.
    fn slots(&self, batch: &[Unplaced]) -> impl Iterator<Item = Option<u32>> {
        let places = self.places(batch);
        let words: Vec<_> = places.iter().map(|&(word, _)| self.words[word]).collect();
        words.into_iter().zip(places).map(|((bits, first_slot), (_, mask))| {
            (bits & mask != 0).then(|| first_slot as u32 + (bits & (mask - 1)).count_ones())
        })
    }

    fn write_to(&self, file: &mut BufWriter<File>) -> io::Result<()> {
        file.write_all(&(self.words.len() as u32).to_le_bytes())?;
        self.words.iter().try_for_each(|(bits, _)| file.write_all(&bits.to_le_bytes()))
    }
}

/// Puts prefixes in the order of their slots: on disk by window, then in memory within each.
struct Slots {
    len: usize,
    window: usize,
    windows: Scatter,
}

impl Slots {
    fn new(len: u32, workspace: &Workspace) -> io::Result<Self> {
        let len = len as usize;
        let affordable = workspace.budget / 4 / size_of::<Placed>();
        // The square root keeps the windows' own buffers from outgrowing a very small budget.
        let window = affordable.min(MAX_WINDOW_SLOTS).max(len.isqrt()).max(1);
        let offsets = (0..len).step_by(window).map(|slot| slot as u64 * size_of::<Placed>() as u64);
        Ok(Self { len, window, windows: Scatter::new(workspace.temporary()?, offsets, workspace) })
    }

    fn push(&mut self, placed: Placed) -> io::Result<()> {
        self.windows.push(placed.slot as usize / self.window, placed.as_bytes())
    }

    fn write(self, directory: &Path, workspace: &Workspace) -> io::Result<()> {
        let mut fingerprints = ArrayWriter::create(directory, Section::Fingerprints, workspace)?;
        let mut positions = ArrayWriter::create(directory, Section::SlotPositions, workspace)?;
        let mut windows = workspace.reader(self.windows.finish()?)?;
        for first in (0..self.len).step_by(self.window) {
            let mut window = vec![Placed::default(); self.window.min(self.len - first)];
            for _ in 0..window.len() {
                let placed: Placed = read_value(&mut windows)?;
                window[placed.slot as usize - first] = placed;
            }
            for placed in window {
                fingerprints.push(placed.fingerprint)?;
                positions.push(placed.position.into())?;
            }
        }
        fingerprints.finish()?;
        positions.finish()
    }
}

/// Names two of the prefixes that no level has separated.
fn same_hash(directory: &Path, keys: File, count: u32, workspace: &Workspace) -> io::Result<Error> {
    let mut pair: Vec<Unplaced> = Vec::new();
    for_each_batch(&keys, count, workspace, |batch| {
        for &unplaced in batch {
            if pair.is_empty() || (pair.len() == 1 && pair[0].key == unplaced.key) {
                pair.push(unplaced);
            }
        }
        Ok(())
    })?;
    let [first, second] = pair[..] else {
        return Err(io::Error::other("the prefixes do not fit the levels of the hash"));
    };
    let text = |prefix: Unplaced| read_prefix(directory, prefix.position);
    Ok(Error::SameHash { first: text(first)?, second: text(second)? })
}

fn read_prefix(directory: &Path, position: u32) -> io::Result<Vec<u8>> {
    let open_at = |section: Section, offset| {
        let mut file = File::open(directory.join(section.path()))?;
        file.seek(SeekFrom::Start(offset)).map(|_| file)
    };
    let offsets = open_at(Section::PrefixOffsets, HEADER_BYTES + 8 * u64::from(position))?;
    let [start, end] = read_value::<[U64; 2]>(offsets)?.map(U64::get);
    let mut text = Vec::new();
    open_at(Section::PrefixBlob, start)?.take(end - start).read_to_end(&mut text)?;
    Ok(text)
}
