//! Value sets without a terminology server: the codes of a ValueSet, from the definitions at hand.

mod code_set;
mod code_system;
mod expand;
mod value_sets;

pub use code_set::CodeSet;
pub use code_system::{CodeSystem, Concept, Direction};
pub use expand::{Definitions, Expander};
pub use value_sets::{ValueSets, ValueSetsFor};
