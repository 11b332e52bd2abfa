//! Only this crate's manifest matters. Without it each chip asks for different features of `syn`,
//! and everything that a macro touches, the writer too, is compiled again for each.

#![no_std]
