//! What the fuzz targets share.

pub mod corpus;
pub mod samples;
pub mod search;
