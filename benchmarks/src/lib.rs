//! What the benchmarks share: pages of Synthea's resources, and timing side by side.

pub mod pages;
pub mod process;
pub mod timing;
