//! What the tests and benchmarks of shapedex share.

pub mod data;
pub mod seeded;
