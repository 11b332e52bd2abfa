//! Writes the lists of the prefixes at each depth.

use std::fs::File;
use std::io;
use std::path::Path;

use shapedex_reader::s3id::Section;
use zerocopy::little_endian::U32;

use super::array::{ArrayWriter, HEADER_BYTES, write_header};
use super::scatter::Scatter;
use super::tree::Tree;
use super::workspace::{Workspace, read_value};

const WIDTH: usize = size_of::<u64>();

pub(super) fn write(directory: &Path, tree: &Tree, workspace: &Workspace) -> io::Result<()> {
    let mut offsets = ArrayWriter::create(directory, Section::DepthOffsets, workspace)?;
    let (mut starts, mut listed) = (Vec::new(), 0);
    for count in &tree.depth_counts {
        offsets.push(listed)?;
        starts.push(HEADER_BYTES + listed * WIDTH as u64);
        listed += count;
    }
    offsets.push(listed)?;
    offsets.finish()?;

    let file = File::create_new(directory.join(Section::DepthPositions.path()))?;
    let mut lists = Scatter::new(file, starts.into_iter(), workspace);
    let mut depths = workspace.reader(File::open(directory.join(Section::Depth.path()))?)?;
    depths.seek_relative(HEADER_BYTES as i64)?;
    for position in 0..listed {
        lists.push(read_value::<U32>(&mut depths)?.get() as usize, &position.to_le_bytes())?;
    }
    write_header(&lists.finish()?, listed, WIDTH)
}
