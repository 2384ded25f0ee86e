//! The five terminology operations, with typed answers that are the same for every FHIR version.

mod expand;
mod expansion;
mod inputs;
mod lookup;
mod outputs;
mod subsumes;
mod translate;
mod validate_code;

pub use expand::Expand;
pub use expansion::Expansion;
pub use lookup::{CodeDetails, Designation, Lookup, Property};
pub use outputs::Concept;
pub use subsumes::{Subsumes, Subsumption};
pub use translate::{Mapping, Relationship, Translate, Translation};
pub use validate_code::{CodeValidation, ValidateCode};
