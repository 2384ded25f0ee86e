//! Profiles, extensions and schemas.

mod conversions;
#[cfg(feature = "full")]
mod crates;
#[cfg(feature = "full")]
mod files;
mod queries;
mod registered;
#[cfg(feature = "full")]
mod schemas;
#[cfg(feature = "full")]
mod scratch;
#[cfg(feature = "full")]
mod us_core;
#[cfg(feature = "full")]
mod versions;
mod writing;
