//! The same searches on the sandbox, Helios and Medplum's router. Expected ids follow from the records and the specification.

mod filters;
mod includes;
mod known_answers;
mod medplum;
mod trial;
