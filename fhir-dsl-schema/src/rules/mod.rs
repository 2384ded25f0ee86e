//! The rules that no definition lists: operators, the text of values, and what numbers, dates and references mean.
//!
//! The macro applies them to literals while compiling, and the runtime to everything else before sending.

mod arithmetic;
mod date_range;
mod elements;
mod formats;
mod moment;
mod number;
mod operators;
mod reference;
mod token;
mod values;

pub use arithmetic::Rounding;
pub use date_range::DateRange;
pub use elements::{check_element, may_repeat, summary_keeps};
pub use formats::{check_id, check_number, escape, fields, split, unescape};
pub use moment::{Clock, Malformed, Moment, Precision, Section, days_in};
pub use number::Number;
pub use operators::Operator;
pub use reference::{ParsedReference, ResourceUrl, declared_type, same_base, split_canonical, split_conditional};
pub use token::TokenSet;
pub use values::{Origin, ValueRule, listed};
