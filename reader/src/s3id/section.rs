//! The files of an index.

use core::fmt;

use super::tier::Tier;

/// A part of a prefix index, which is one file of its directory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Section {
    /// The position of each prefix's last descendant, or its own.
    SubtreeEnd,
    /// The number of slashes in each prefix.
    Depth,
    /// The objects under each prefix.
    ObjectCount,
    /// The bytes under each prefix.
    TotalBytes,
    /// The greatest depth in each prefix's subtree.
    MaxDepth,
    /// Where each depth starts in [`Self::DepthPositions`].
    DepthOffsets,
    /// All positions, ordered by depth.
    DepthPositions,
    /// The levels of the perfect hash.
    Hash,
    /// The fingerprint in each slot of the hash.
    Fingerprints,
    /// The position in each slot of the hash.
    SlotPositions,
    /// The text of all prefixes.
    PrefixBlob,
    /// Where each prefix starts in [`Self::PrefixBlob`].
    PrefixOffsets,
    /// The JSON list of the tiers that have files. Only opening a directory reads it.
    TierList,
    /// The objects of one tier under each prefix.
    TierCount(Tier),
    /// The bytes of one tier under each prefix.
    TierBytes(Tier),
}

impl Section {
    /// The files that every index has.
    pub const REQUIRED: &[Self] = &[
        Self::SubtreeEnd,
        Self::Depth,
        Self::ObjectCount,
        Self::TotalBytes,
        Self::MaxDepth,
        Self::DepthOffsets,
        Self::DepthPositions,
        Self::Hash,
        Self::Fingerprints,
        Self::SlotPositions,
        Self::PrefixBlob,
        Self::PrefixOffsets,
    ];

    pub(super) const COUNT: usize = Self::REQUIRED.len() + 1 + 2 * Tier::ALL.len();

    /// Every file that an index may have, but for its manifest.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let counts = Tier::ALL.iter().copied().map(Self::TierCount);
        let bytes = Tier::ALL.iter().copied().map(Self::TierBytes);
        Self::REQUIRED.iter().copied().chain([Self::TierList]).chain(counts).chain(bytes)
    }

    /// The file's path within the directory.
    pub const fn path(self) -> &'static str {
        match self {
            Self::SubtreeEnd => "subtree_end.u64",
            Self::Depth => "depth.u32",
            Self::ObjectCount => "object_count.u64",
            Self::TotalBytes => "total_bytes.u64",
            Self::MaxDepth => "max_depth_in_subtree.u32",
            Self::DepthOffsets => "depth_offsets.u64",
            Self::DepthPositions => "depth_positions.u64",
            Self::Hash => "mph.bin",
            Self::Fingerprints => "mph_fp.u64",
            Self::SlotPositions => "mph_pos.u64",
            Self::PrefixBlob => "prefix_blob.bin",
            Self::PrefixOffsets => "prefix_offsets.u64",
            Self::TierList => "tiers.json",
            Self::TierCount(tier) => tier.count_path(),
            Self::TierBytes(tier) => tier.bytes_path(),
        }
    }

    /// The bytes in an element, if the file is an array.
    #[inline]
    pub const fn width(self) -> Option<u32> {
        match self {
            Self::Hash | Self::PrefixBlob | Self::TierList => None,
            Self::Depth | Self::MaxDepth => Some(4),
            _ => Some(8),
        }
    }

    /// Its place in [`Self::all`].
    #[inline]
    pub(super) const fn number(self) -> usize {
        const FIRST_COUNT: usize = Section::REQUIRED.len() + 1;
        const FIRST_BYTES: usize = FIRST_COUNT + Tier::ALL.len();
        match self {
            Self::SubtreeEnd => 0,
            Self::Depth => 1,
            Self::ObjectCount => 2,
            Self::TotalBytes => 3,
            Self::MaxDepth => 4,
            Self::DepthOffsets => 5,
            Self::DepthPositions => 6,
            Self::Hash => 7,
            Self::Fingerprints => 8,
            Self::SlotPositions => 9,
            Self::PrefixBlob => 10,
            Self::PrefixOffsets => 11,
            Self::TierList => 12,
            Self::TierCount(tier) => FIRST_COUNT.wrapping_add(tier as usize),
            Self::TierBytes(tier) => FIRST_BYTES.wrapping_add(tier as usize),
        }
    }
}

impl fmt::Display for Section {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.path())
    }
}
