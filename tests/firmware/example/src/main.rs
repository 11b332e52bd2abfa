//! Runs the tour on a Cortex-M or RISC-V chip, with the debugger's console as its screen.

#![no_std]
#![no_main]

use core::fmt;

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;
use semihosting::{eprintln, print, process};

struct Console;

impl fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        print!("{text}");
        Ok(())
    }
}

#[entry]
fn main() -> ! {
    if let Err(error) = firmware_example::tour(&mut Console) {
        eprintln!("error: {error}");
        process::exit(1);
    }
    process::exit(0)
}
