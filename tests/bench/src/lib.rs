//! What the benchmarks of every format share: timing, tables and charts.

pub mod chart;
pub mod machine;
pub mod table;
pub mod timing;
pub mod units;
