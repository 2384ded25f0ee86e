//! FHIR's search, evaluated on JSON: which records match, in what order, and what they include.
//!
//! [`Criteria`] are compiled once and then test one [`Record`] at a time, which need not be in any set. Only a chain,
//! `_has`, `_list`, a hierarchy or a value set reads the other [`Records`].

mod compare;
mod compartment;
mod context;
mod criteria;
mod expression;
mod filter_expression;
mod full_text;
mod include;
mod index;
mod joins;
mod location;
mod recheck;
mod record;
mod sort;
mod syntax;
mod target;
mod terminology;
mod values;

pub use compartment::COMPARTMENT_TYPES;
pub use context::{Context, CustomParams};
pub use criteria::Criteria;
pub use expression::RecordExpression;
pub use include::Include;
pub use index::{Key, KeyRange};
pub use location::{Descent, locate};
pub use recheck::recheck;
pub use record::{IndexSpec, KeysOf, Record, Records, ScannedRecords};
pub use sort::Sort;
pub use target::Target;
pub use values::{Value, check_evaluable, prepare_custom};

use crate::search_value::try_iter;
pub use crate::search_value::{MatchError, MatchErrorKind, Result};
