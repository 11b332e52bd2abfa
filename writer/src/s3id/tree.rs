//! Turns sorted tallies into the columns that are ordered by position.
//!
//! A prefix gets its position when its first tally comes, and its totals once its last has. Only
//! the prefixes on the path to the current tally are in memory.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use shapedex_reader::format::s3id::{MAX_PREFIXES, TIER_FOLDER};
use shapedex_reader::s3id::{Section, Tier, Totals};
use zerocopy::IntoBytes;

use super::array::ArrayWriter;
use super::error::Error;
use super::hash::Unplaced;
use super::run::{Tally, add};
use super::workspace::Workspace;

/// What the later steps need to know of the tree.
pub(super) struct Tree {
    pub(super) len: u32,
    /// The number of prefixes at each depth, from 0 to the greatest.
    pub(super) depth_counts: Vec<u64>,
    /// An [`Unplaced`] for each prefix.
    pub(super) hashes: File,
}

/// A prefix whose subtree has not ended yet.
struct Open {
    position: u32,
    text_len: usize,
    max_depth: usize,
    tiers: [Totals; Tier::ALL.len()],
}

pub(super) struct TreeWriter {
    /// The text of the deepest open prefix.
    text: Vec<u8>,
    open: Vec<Open>,
    len: u32,
    depth_counts: Vec<u64>,
    blob_len: u64,
    blob: BufWriter<File>,
    hashes: BufWriter<File>,
    offsets: ArrayWriter,
    depths: ArrayWriter,
    /// The columns that wait for the end of a subtree.
    deferred: Vec<(Section, ArrayWriter)>,
}

impl TreeWriter {
    pub(super) fn create(
        directory: &Path,
        tiers: &[Tier],
        workspace: &Workspace,
    ) -> io::Result<Self> {
        if !tiers.is_empty() {
            fs::create_dir(directory.join(TIER_FOLDER))?;
        }
        let array = |section| ArrayWriter::create(directory, section, workspace);
        let deferred =
            [Section::SubtreeEnd, Section::MaxDepth, Section::ObjectCount, Section::TotalBytes]
                .into_iter()
                .chain(tiers.iter().copied().map(Section::TierCount))
                .chain(tiers.iter().copied().map(Section::TierBytes))
                .map(|section| Ok((section, array(section)?)));
        Ok(Self {
            text: Vec::new(),
            open: Vec::new(),
            len: 0,
            depth_counts: vec![0],
            blob_len: 0,
            blob: workspace.writer(File::create_new(directory.join(Section::PrefixBlob.path()))?),
            hashes: workspace.writer(workspace.temporary()?),
            offsets: array(Section::PrefixOffsets)?,
            depths: array(Section::Depth)?,
            deferred: deferred.collect::<io::Result<_>>()?,
        })
    }

    pub(super) fn push(&mut self, Tally { prefix, tier, totals }: Tally<'_>) -> Result<(), Error> {
        if self.open.is_empty() {
            self.begin()?;
        }
        while !prefix.starts_with(&self.text) {
            self.end()?;
        }
        for step in prefix[self.text.len()..].split_inclusive(|&byte| byte == b'/') {
            self.text.extend_from_slice(step);
            self.begin()?;
        }
        let deepest = self.open.last_mut().expect("the root stays open");
        add(&mut deepest.tiers[usize::from(tier.id())], totals);
        Ok(())
    }

    pub(super) fn finish(mut self) -> io::Result<Tree> {
        while !self.open.is_empty() {
            self.end()?;
        }
        self.blob.flush()?;
        self.offsets.push(self.blob_len)?;
        self.offsets.finish()?;
        self.depths.finish()?;
        self.deferred.into_iter().try_for_each(|(_, array)| array.finish())?;
        let hashes = self.hashes.into_inner()?;
        Ok(Tree { len: self.len, depth_counts: self.depth_counts, hashes })
    }

    /// Gives `self.text` the next position.
    fn begin(&mut self) -> Result<(), Error> {
        if self.len == MAX_PREFIXES {
            return Err(Error::TooManyPrefixes);
        }
        let (position, depth) = (self.len, self.open.len());
        self.len += 1;
        self.depth_counts.resize(self.depth_counts.len().max(depth + 1), 0);
        self.depth_counts[depth] += 1;
        self.depths.push(depth as u64)?;
        self.offsets.push(self.blob_len)?;
        self.blob.write_all(&self.text)?;
        self.blob_len += self.text.len() as u64;
        self.hashes.write_all(Unplaced::new(&self.text, position).as_bytes())?;
        self.deferred.iter_mut().try_for_each(|(_, array)| array.push(0))?;
        let (text_len, tiers) = (self.text.len(), Default::default());
        self.open.push(Open { position, text_len, max_depth: depth, tiers });
        Ok(())
    }

    /// Fills in the deepest open prefix, and adds it to its parent.
    fn end(&mut self) -> io::Result<()> {
        let ended = self.open.pop().expect("the caller saw an open prefix");
        let mut totals = Totals::default();
        ended.tiers.iter().for_each(|&tier| add(&mut totals, tier));
        for (section, array) in &mut self.deferred {
            let value = match *section {
                Section::SubtreeEnd => u64::from(self.len - 1),
                Section::MaxDepth => ended.max_depth as u64,
                Section::ObjectCount => totals.object_count,
                Section::TotalBytes => totals.total_bytes,
                Section::TierCount(tier) => ended.tiers[usize::from(tier.id())].object_count,
                Section::TierBytes(tier) => ended.tiers[usize::from(tier.id())].total_bytes,
                other => unreachable!("{other} is not deferred"),
            };
            if value != 0 {
                array.set(ended.position.into(), value)?;
            }
        }
        if let Some(parent) = self.open.last_mut() {
            parent.max_depth = parent.max_depth.max(ended.max_depth);
            parent.tiers.iter_mut().zip(ended.tiers).for_each(|(sum, tier)| add(sum, tier));
            self.text.truncate(parent.text_len);
        }
        Ok(())
    }
}
