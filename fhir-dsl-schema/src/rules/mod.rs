//! The rules that no definition lists: operators, the text of values, and what numbers, dates and references mean.
//!
//! The macro applies them to literals while compiling, and the runtime to everything else before sending.

mod elements;
mod expansion;
mod filter;
mod operators;
mod reference;
mod search_text;
mod token;
mod values;

pub use elements::{check_element, may_repeat, summary_keeps};
pub use expansion::partial_expansion_mark;
pub use filter::{Comparison, FilterExpression};
pub use operators::Operator;
pub use reference::{
    ParsedReference, ResourceUrl, apparent_id, apparent_targets, declared_type, is_home, same_base, split_canonical,
    split_conditional,
};
pub use search_text::{check_id, check_number, escape, fields, split, unescape};
pub use token::TokenSet;
pub use values::{Origin, ValueRule, listed};

pub use crate::formats::*;
