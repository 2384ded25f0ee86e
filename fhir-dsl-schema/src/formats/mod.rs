//! What the text of a number, a date or a time means. It is the same in every version.

mod arithmetic;
mod date_range;
mod moment;
mod number;

pub use arithmetic::Rounding;
pub use date_range::DateRange;
pub use moment::{Clock, Malformed, Moment, Precision, Section, days_in};
pub use number::{Number, is_decimal};
