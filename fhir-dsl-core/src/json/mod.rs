//! Reading JSON in place: one vector pass finds the strings and brackets, and after it any value is skipped in one step.
//!
//! A value that nobody reads needs only valid UTF-8 and balanced strings and brackets. One that is read is checked in full.

mod blocks;
mod document;
mod encoding;
mod error;
mod escape;
mod index;
mod lines;
mod mark;
mod node;
mod vector;
mod walk;

pub use blocks::Blocks;
pub use document::Document;
pub use encoding::text;
pub use error::JsonError;
pub use escape::write_string;
pub use lines::{Block, Line, LineError, Lines};
pub use mark::{Kind, Mark};
pub use node::Node;
pub(crate) use node::same_name;
pub use walk::{Items, Members};

/// The default limit on how deeply arrays and objects nest.
pub const MAX_DEPTH: usize = 128;

/// The highest such limit. Decoders recurse once for each level, and this many fit a 2 MiB stack in a debug build.
pub const DEEPEST: usize = 512;
