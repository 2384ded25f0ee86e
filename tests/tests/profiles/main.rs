//! Profiles, extensions and schemas.

mod conversions;
mod crates;
mod custom_includes;
mod files;
mod guides;
mod published;
mod queries;
mod refusals;
mod registered;
mod schemas;
mod scratch;
mod statements;
mod us_core;
mod versions;
mod writing;
