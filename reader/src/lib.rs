//! Reads and searches a packed list of names where it lies.

#![no_std]

pub mod fold;
pub mod format;
