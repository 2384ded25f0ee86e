//! The same searches on the sandbox and on Helios. Expected ids follow from the records and the specification.

mod filters;
mod includes;
mod known_answers;
mod trial;
