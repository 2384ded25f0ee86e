//! The paths of `select` and `transform`: a typed subset of FHIRPath.
//!
//! The macro checks a path while compiling, and the runtime checks the same steps again to get the [`Path`] that it
//! follows. One checker serves both, so they cannot disagree.

mod check;
mod elements;
mod focus;
mod functions;
mod joins;
mod name_filter;
mod plan;
mod syntax;

pub use check::{Checker, PathError};
pub use focus::Focus;
pub use joins::Inclusion;
pub use name_filter::NameFilter;
pub use plan::{
    Action, DO_NOT_PERFORM, Descent, Ending, Join, LinkKind, Member, Move, Path, PrimitiveExtensions, Read, Reverse,
    Stage, Suspect,
};
pub use syntax::{Argument, FUNCTIONS, MOST_STEPS, Step, Steps, parse};
