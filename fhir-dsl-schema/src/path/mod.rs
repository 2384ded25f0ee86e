//! The paths of `select` and `transform`: FHIRPath's plainest steps, with joins through includes and a Rust type for each.
//!
//! The macro checks a path while compiling. The runtime checks the same steps again, and lowers the [`Path`] to a
//! [`Program`] for the FHIRPath evaluator. One checker serves both, so they cannot disagree.

mod check;
mod conditions;
mod custom_params;
mod elements;
mod focus;
mod functions;
mod joins;
mod lists;
mod lower;
mod parse;
mod stages;
mod subquery;
mod syntax;
#[cfg(feature = "fhirpath")]
mod to_fhirpath;

pub use check::{Checker, PathError};
pub use custom_params::custom_reference;
pub use focus::Focus;
pub use joins::Inclusion;
pub use lower::{Program, RowStep};
pub use parse::parse;
pub use stages::{Action, DO_NOT_PERFORM, Join, LinkKind, Member, Move, Path, Read, Reverse, Stage, Suspect};
pub use subquery::{SortRule, Subquery};
pub use syntax::{Argument, FUNCTIONS, Logic, MOST_STEPS, SortKey, Step, Steps, Test, Variable};
#[cfg(feature = "fhirpath")]
pub use to_fhirpath::{literal_text, token_condition};
