//! Packs the names into an index at compile time, and tells the linker about the board.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use shapedex_writer::{Builder, Entry, Format, Options};

/// One name a line.
const NAMES: &str = "../../data/catalogue.txt";

fn main() -> Result<(), Box<dyn Error>> {
    pack_names()?;
    if env::var("CARGO_CFG_TARGET_OS")? == "none" {
        link_for_board()?;
    }
    Ok(())
}

fn pack_names() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={NAMES}");
    let mut builder = Builder::new();
    // Records are reordered, so each keeps its line number as an id.
    for (line, name) in (1_u64..).zip(fs::read_to_string(NAMES)?.lines()) {
        builder.push(Entry::new(name).id(line))?;
    }
    let index = builder.build(&Options::new().format(Format::Wide))?;
    Ok(index.write_to(Path::new(&env::var("OUT_DIR")?).join("names.idx"))?)
}

fn link_for_board() -> Result<(), Box<dyn Error>> {
    let architecture = env::var("CARGO_CFG_TARGET_ARCH")?;
    println!("cargo::rerun-if-changed=memory");
    println!("cargo::rustc-link-search={}/memory/{architecture}", env!("CARGO_MANIFEST_DIR"));
    if architecture == "riscv32" {
        // The script of cortex-m-rt includes this file by itself; that of riscv-rt does not.
        println!("cargo::rustc-link-arg=-Tmemory.x");
    }
    println!("cargo::rustc-link-arg=-Tlink.x");
    Ok(())
}
