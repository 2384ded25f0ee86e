//! The rules of search that no definition lists: operators, and the text of values.
//!
//! The macro applies them to literals while compiling, and the runtime to everything else before sending.

mod elements;
mod formats;
mod moment;
mod operators;
mod values;

pub use elements::{check_element, may_repeat, summary_keeps};
pub use formats::{check_id, check_number, escape};
pub use moment::{Clock, Malformed, Moment, Precision, Section};
pub use operators::Operator;
pub use values::{Origin, ValueRule, listed};
