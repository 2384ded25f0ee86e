//! A search or a read as parameters, and their encoding.

mod compiled;
pub(crate) mod encode;
mod role;

pub use compiled::CompiledRequest;
pub(crate) use compiled::Settings;
pub(crate) use role::Role;
