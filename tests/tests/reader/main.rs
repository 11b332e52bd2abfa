//! The reader of the name index, on good files and bad.

mod allocations;
mod corruption;
mod decoder;
mod fixtures;
mod ids;
mod opening;
mod records;
mod samples;
mod text;
mod wide_rules;
mod wpv3_rules;
