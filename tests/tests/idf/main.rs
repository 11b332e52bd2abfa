//! IDFv1 input-method dictionaries: the reader, the writer and the command line.

mod corruption;
mod original;
mod reading;
mod rules;
mod samples;
mod writing;
