//! A FHIR server in your process, for tests.
//!
//! A sandbox listens on a loopback port and keeps its records in memory. It searches by the specification's rules, and
//! answers what it cannot evaluate with a 400 that says so.

#[path = "../../fhir-dsl-sandbox/src/capabilities.rs"]
mod capabilities;
#[path = "../../fhir-dsl-sandbox/src/custom_params.rs"]
mod custom;
#[path = "../../fhir-dsl-sandbox/src/database.rs"]
mod database;
#[path = "../../fhir-dsl-sandbox/src/message.rs"]
mod exchange;
#[path = "../../fhir-dsl-sandbox/src/export.rs"]
mod export;
#[path = "../../fhir-dsl-sandbox/src/failure.rs"]
mod failure;
#[path = "../../fhir-dsl-sandbox/src/history.rs"]
mod history;
#[path = "../../fhir-dsl-sandbox/src/json.rs"]
mod json;
#[path = "../../fhir-dsl-sandbox/src/listener.rs"]
mod listener;
#[path = "../../fhir-dsl-schema/src/rules/number.rs"]
mod number;
#[path = "../../fhir-dsl-sandbox/src/operations.rs"]
mod operations;
#[path = "../../fhir-dsl-sandbox/src/read.rs"]
mod read;
#[path = "../../fhir-dsl-sandbox/src/received.rs"]
mod received;
#[path = "../../fhir-dsl-sandbox/src/error.rs"]
mod refusal;
#[path = "../../fhir-dsl-sandbox/src/routes.rs"]
mod routes;
#[path = "../../fhir-dsl-sandbox/src/sandbox.rs"]
mod sandbox;
#[path = "../../fhir-dsl-sandbox/src/search/mod.rs"]
mod search;
#[path = "../../fhir-dsl-sandbox/src/seed.rs"]
mod seed;
#[path = "../../fhir-dsl-schema/src/rules/date_range.rs"]
mod span;
mod state;
#[path = "../../fhir-dsl-sandbox/src/store.rs"]
mod store;
#[path = "../../fhir-dsl-sandbox/src/write/mod.rs"]
mod write;

pub use failure::Failure;
pub use received::ReceivedRequest;
pub use sandbox::{SandboxBuilder, SandboxFor};

/// A sandbox that speaks FHIR R4.
///
/// ```
/// use fhir_dsl::testing::Sandbox;
///
/// # #[tokio::main] async fn main() -> fhir_dsl::Result<()> {
/// let sandbox = Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
/// assert!(sandbox.url().starts_with("http://127.0.0.1:"));
/// # Ok(()) }
/// ```
#[cfg(feature = "r4")]
pub type Sandbox = SandboxFor<crate::r4::R4>;

/// The sandbox for FHIR R4B.
#[cfg(feature = "r4b")]
pub mod r4b {
    /// A sandbox that speaks FHIR R4B.
    pub type Sandbox = super::SandboxFor<crate::r4b::R4B>;
}

/// The sandbox for FHIR R5.
#[cfg(feature = "r5")]
pub mod r5 {
    /// A sandbox that speaks FHIR R5.
    pub type Sandbox = super::SandboxFor<crate::r5::R5>;
}
