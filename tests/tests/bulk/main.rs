//! Bulk Data export, rows from NDJSON, and SMART Backend Services.

mod agreement;
mod downloads;
mod folders;
mod jobs;
mod kills;
mod mixed;
mod ndjson;
mod origins;
mod parallel;
mod smart;
mod stage;
mod stored;
mod type_filters;
