//! Profiles, extensions and schemas.

mod conversions;
mod crates;
mod files;
mod guides;
mod published;
mod queries;
mod refusals;
mod registered;
mod schemas;
mod scratch;
mod us_core;
mod versions;
mod writing;
