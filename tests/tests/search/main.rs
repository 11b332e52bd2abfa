//! Search, in every mode and by every path.

mod allocations;
mod assemble;
mod examples;
mod model;
mod paths;
mod ranges;
mod ranking;
