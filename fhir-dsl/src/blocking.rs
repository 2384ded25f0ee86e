//! A client for programs that are not async. Your manifest needs no tokio.
//!
//! It wraps the async client, whose sockets and timers run on one thread in the background.

#[doc(inline)]
pub use fhir_dsl_runtime::blocking::{Client as ClientFor, Iter, wait};

/// A blocking client for a FHIR R4 server. [`ClientFor`] has its methods.
#[cfg(feature = "r4")]
pub type Client = ClientFor<crate::r4::R4>;

/// The blocking client for FHIR R4B.
#[cfg(feature = "r4b")]
pub mod r4b {
    /// A blocking client for a FHIR R4B server.
    pub type Client = super::ClientFor<crate::r4b::R4B>;
}

/// The blocking client for FHIR R5.
#[cfg(feature = "r5")]
pub mod r5 {
    /// A blocking client for a FHIR R5 server.
    pub type Client = super::ClientFor<crate::r5::R5>;
}
