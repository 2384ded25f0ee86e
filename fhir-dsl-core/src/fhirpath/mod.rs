//! The FHIRPath evaluator: it follows a checked plan through indexed JSON.
//!
//! The files beside this one carry out the steps that `select` needs. `functions` has the rest of the language, and
//! `api` what users call; both need the feature `fhirpath`.

#[cfg(feature = "fhirpath")]
mod api;
mod arena;
mod children;
mod collections;
mod compare;
mod evaluator;
mod fault;
mod feature;
#[cfg(feature = "fhirpath")]
mod functions;
mod host;
mod limits;
mod members;
mod output;
mod scalars;
mod stack;
mod temporal;
mod value;

#[cfg(feature = "fhirpath")]
pub use api::*;
pub use arena::Arena;
pub use evaluator::{Buffers, Evaluator, Machine};
pub use fault::Fault;
pub use feature::FhirPathFeature;
#[cfg(feature = "views")]
pub(crate) use functions::compile_pattern;
pub use host::Host;
pub use limits::{Limits, MAX_STEPS, MAX_TEXT, MAX_VALUES};
pub use output::Output;
pub use temporal::lies;
pub use value::{Item, Place, Value};
