//! Writes the two JSON files.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::time::SystemTime;

use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};
use shapedex_reader::format::s3id::{MANIFEST, VERSION};
use shapedex_reader::s3id::{Section, Tier};

/// An index with no tiers has no list.
pub(super) fn write_tier_list(directory: &Path, tiers: &[Tier]) -> io::Result<()> {
    if tiers.is_empty() {
        return Ok(());
    }
    let entry =
        |tier: &Tier| json!({ "id": tier.id(), "name": tier.name(), "file": tier.file_stem() });
    let list = json!({ "tiers": tiers.iter().map(entry).collect::<Value>() });
    write_json(&directory.join(Section::TierList.path()), &list)
}

/// Lists every file that has been written, and returns their size together.
pub(super) fn write(directory: &Path, prefix_count: u32, max_depth: usize) -> io::Result<u64> {
    let (mut files, mut total) = (Map::new(), 0);
    for name in Section::all().map(Section::path) {
        let path = directory.join(name);
        if path.try_exists()? {
            let file = File::open(path)?;
            let size = file.metadata()?.len();
            let checksum = checksum(BufReader::with_capacity(64 << 10, file))?;
            files.insert(name.into(), json!({ "size": size, "checksum": checksum }));
            total += size;
        }
    }
    let now = SystemTime::now().max(SystemTime::UNIX_EPOCH);
    let manifest = json!({
        "version": VERSION,
        "created_at": humantime::format_rfc3339_seconds(now).to_string(),
        "node_count": prefix_count,
        "max_depth": max_depth,
        "files": files,
    });
    write_json(&directory.join(MANIFEST), &manifest).map(|()| total)
}

/// SHA-256, in lower-case hexadecimal.
pub(super) fn checksum(mut content: impl BufRead) -> io::Result<String> {
    let mut hasher = Sha256::new();
    while let chunk @ [_, ..] = content.fill_buf()? {
        hasher.update(chunk);
        let len = chunk.len();
        content.consume(len);
    }
    Ok(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}

fn write_json(path: &Path, value: &Value) -> io::Result<()> {
    File::create_new(path)?.write_all(&serde_json::to_vec_pretty(value)?)
}
