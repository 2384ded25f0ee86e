//! FHIRPath's text and its syntax tree. The tables need these to read their search parameters.

pub(crate) mod error;
mod lexer;
mod literal;
mod parser;
pub mod tree;

pub use error::{ExpressionError, Span};
#[cfg(feature = "fhirpath")]
pub use literal::with_ascii_classes;
pub use literal::{CalendarUnit, Literal, parse_clock, parse_moment};
pub(crate) use parser::{LIST, parse_path};
pub use parser::{MAX_DEPTH, MAX_LENGTH, parse};
pub use tree::{Direction, Operator};
