//! Measures the wide layout. Flash does not hold a large index in both layouts at once.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware_measure::run(&include!(concat!(env!("OUT_DIR"), "/wide.rs")))
}
