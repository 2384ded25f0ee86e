//! Finishing a page: which further resources its includes and subqueries need.
//!
//! Nothing here fetches. A [`Joining`] gives [`Lookup`]s, round by round, and takes their answers. The client answers
//! them by requests, and the reader of files by passes, so both make the same joins.

mod include_walk;
mod joining;
mod lookup;

pub use joining::{Found, JoinPlan, Joining};
pub use lookup::{Link, LinkKey, Lookup};

pub use crate::rows::discovery::Window;
