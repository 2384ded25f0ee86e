//! FHIRPath: from a syntax tree to the plan that the evaluator follows.
//!
//! The macro checks an expression while compiling, and the runtime checks it again to get its [`Plan`]. One checker
//! serves both, so they cannot disagree. Without the feature `fhirpath`, a plan has only the steps that `select` needs.

#[cfg(feature = "fhirpath")]
mod check;
#[cfg(feature = "fhirpath")]
mod functions;
#[cfg(feature = "fhirpath")]
mod invariants;
mod plan;

#[cfg(feature = "fhirpath")]
pub use check::{Checked, Checker, Count, Output, Shape, Variable};
#[cfg(feature = "fhirpath")]
pub use functions::Function;
#[cfg(feature = "fhirpath")]
pub use invariants::{Invariant, InvariantRow, Severity};
#[cfg(feature = "fhirpath")]
pub use plan::Call;
pub use plan::{Extensions, Member, Plan, SortKey, Source, Step};

pub use crate::syntax::*;
pub use crate::tables::value_types::{System, Type, TypeTest};
