//! A FHIR server in your process, for tests.
//!
//! A sandbox listens on a loopback port and keeps its records in memory. It searches by the specification's rules, and
//! answers what it cannot evaluate with a 400 that says so.

mod failure;
mod sandbox;

pub use failure::Failure;
#[doc(inline)]
pub use fhir_dsl_sandbox::{Limitation, ReceivedRequest};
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
