//! Rows: paths, joins, `transform`, and what real servers put on one page.

mod agreement;
mod bundles;
mod conditions;
mod decoding;
mod doubts;
mod fields;
mod functions;
mod growth;
mod joins;
mod meaning;
mod report;
mod scanner;
mod searchsets;
mod transform;
mod trimming;
