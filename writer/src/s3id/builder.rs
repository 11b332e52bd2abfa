//! Takes objects one at a time, and writes their index.

use std::path::Path;
use std::{fmt, io};

use shapedex_reader::s3id::{Tier, Totals};

use super::error::Error;
use super::limits::MAX_KEY_LEN;
use super::options::Options;
use super::sorter::Sorter;
use super::target::Target;
use super::tree::TreeWriter;
use super::workspace::Workspace;
use super::{depths, hash, manifest};

/// Collects objects in any order.
///
/// ```
/// use shapedex_writer::s3id::{Builder, Options, Tier};
///
/// # let folder = tempfile::tempdir()?;
/// let mut builder = Builder::new(folder.path().join("bucket.s3id"), &Options::new())?;
/// builder.push("photos/2026/cat.jpg", 250_000, Tier::Standard)?;
/// builder.push("README.txt", 120, Tier::Standard)?;
/// let built = builder.build()?;
/// assert_eq!((built.prefix_count(), built.totals().total_bytes), (3, 250_120));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Builder {
    target: Target,
    workspace: Workspace,
    max_depth: Option<u32>,
    /// `None` once a failed write has lost objects.
    sorter: Option<Sorter>,
    totals: Totals,
    has_tier: [bool; Tier::ALL.len()],
}

impl Builder {
    /// Starts an index that will become `directory`. Temporary files go in that path's parent.
    ///
    /// # Errors
    ///
    /// If the parent does not exist, or the path holds anything but an index or an empty directory.
    pub fn new(directory: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let target = Target::new(directory.as_ref())?;
        let workspace = Workspace { folder: target.parent().into(), budget: options.memory_budget };
        // A folder that cannot be written is better found now than after all the input.
        workspace.temporary()?;
        Ok(Self {
            target,
            sorter: Some(Sorter::new(workspace.clone())),
            workspace,
            max_depth: options.max_depth,
            totals: Totals::default(),
            has_tier: Default::default(),
        })
    }

    /// Counts an object in the root, and in each start of its key that ends in `/`.
    ///
    /// A key that comes twice counts twice, as the versions of an object do.
    ///
    /// # Errors
    ///
    /// If the key or the total size passes its limit, the object is left out and the builder stays
    /// usable. If a temporary file cannot be written, every later call fails too.
    pub fn push(&mut self, key: impl AsRef<[u8]>, size: u64, tier: Tier) -> Result<(), Error> {
        let key = key.as_ref();
        if key.len() > MAX_KEY_LEN {
            return Err(Error::KeyTooLong { len: key.len() });
        }
        let total_bytes = self.totals.total_bytes.checked_add(size).ok_or(Error::TooManyBytes)?;
        let prefix = deepest_prefix(key, self.max_depth);
        if let Err(error) = self.sorter.as_mut().ok_or_else(abandoned)?.push(prefix, size, tier) {
            self.sorter = None;
            return Err(error.into());
        }
        self.totals = Totals { object_count: self.totals.object_count + 1, total_bytes };
        self.has_tier[usize::from(tier.id())] = true;
        Ok(())
    }

    /// Writes the index and moves it into place. Maps of the index that it replaces stay valid.
    ///
    /// # Errors
    ///
    /// If the files cannot be written, or the format cannot hold the prefixes.
    pub fn build(self) -> Result<Built, Error> {
        let Self { target, workspace, sorter, totals, has_tier, .. } = self;
        let sorter = sorter.ok_or_else(abandoned)?;
        let spilled = sorter.has_spilled();
        let mut tiers = Tier::ALL.to_vec();
        tiers.retain(|tier| has_tier[usize::from(tier.id())]);

        target.replace(|directory| {
            let mut columns = TreeWriter::create(directory, &tiers, &workspace)?;
            sorter.finish(|tally| columns.push(tally))?;
            let tree = columns.finish()?;
            let (prefix_count, max_depth) = (tree.len, tree.depth_counts.len() - 1);
            depths::write(directory, &tree, &workspace)?;
            hash::write(directory, tree, &workspace)?;
            manifest::write_tier_list(directory, &tiers)?;
            let file_len = manifest::write(directory, prefix_count, max_depth)?;
            Ok(Built { prefix_count, totals, file_len, spilled })
        })
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { target, totals, .. } = self;
        f.debug_struct("Builder")
            .field("target", target)
            .field("totals", totals)
            .finish_non_exhaustive()
    }
}

fn deepest_prefix(key: &[u8], max_depth: Option<u32>) -> &[u8] {
    let mut slashes = (0..key.len()).filter(|&at| key[at] == b'/');
    let last = match max_depth {
        Some(depth) => slashes.take(depth as usize).last(),
        None => slashes.next_back(),
    };
    last.map_or(&[], |slash| &key[..=slash])
}

fn abandoned() -> io::Error {
    io::Error::other("an earlier write failed, so the build must start again")
}

/// What a finished build wrote.
#[derive(Clone, Debug)]
pub struct Built {
    prefix_count: u32,
    totals: Totals,
    file_len: u64,
    spilled: bool,
}

impl Built {
    /// The number of prefixes, the root included.
    pub fn prefix_count(&self) -> usize {
        self.prefix_count as usize
    }

    /// All objects that were counted.
    pub fn totals(&self) -> Totals {
        self.totals
    }

    /// The size of all files but the manifest.
    pub fn file_len(&self) -> u64 {
        self.file_len
    }

    /// Whether the objects exceeded the memory budget, and were sorted on disk.
    pub fn has_spilled(&self) -> bool {
        self.spilled
    }
}
