//! FHIRPath: from text to a syntax tree, and from that to the plan that the evaluator follows.
//!
//! The macro checks an expression while compiling, and the runtime checks it again to get its [`Plan`]. One checker
//! serves both, so they cannot disagree. Without the feature `fhirpath`, a plan has only the steps that `select` needs.

#[cfg(feature = "fhirpath")]
mod check;
mod error;
#[cfg(feature = "fhirpath")]
mod functions;
#[cfg(feature = "fhirpath")]
mod invariants;
mod lexer;
mod literal;
mod parser;
mod plan;
pub mod syntax;

#[cfg(feature = "fhirpath")]
pub use check::{Checked, Checker, Count, Output, Shape, Variable};
pub use error::{ExpressionError, Span};
#[cfg(feature = "fhirpath")]
pub use functions::Function;
#[cfg(feature = "fhirpath")]
pub use invariants::{Invariant, InvariantRow, Severity};
#[cfg(feature = "fhirpath")]
pub use literal::with_ascii_classes;
pub use literal::{CalendarUnit, Literal, parse_clock, parse_moment};
pub(crate) use parser::{LIST, parse_path};
pub use parser::{MAX_DEPTH, MAX_LENGTH, parse};
#[cfg(feature = "fhirpath")]
pub use plan::Call;
pub use plan::{Direction, Extensions, Member, Plan, SortKey, Source, Step};
pub use syntax::Operator;

pub use crate::tables::value_types::{System, Type, TypeTest};
