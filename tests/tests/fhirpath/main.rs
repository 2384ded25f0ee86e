//! FHIRPath: HL7's suites, the macro and the run-time API, limits, and invariants.

mod api;
mod conformance;
mod host;
mod invariants;
mod language;
mod peer;
mod promises;
