//! Token automata: the reader, the guide, the writer and the command line.

mod allocations;
mod builder;
mod command;
mod fixtures;
mod golden;
mod guide;
mod loading;
mod lookups;
mod regexes;
mod rules;
mod samples;
mod tokenizers;
