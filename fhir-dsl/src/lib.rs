//! FHIR queries checked by the compiler, with typed rows and a client for real servers.
//!
//! A query gives the right rows or says why it can't. The manual is the `docs` folder of this package's source.
//!
#![cfg_attr(all(feature = "r4", feature = "testing"), doc = include_str!("tasks.md"))]
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `r4` (default), `r4b`, `r5` | Each version's module: models, `fhir_query!` and `Client`. Those at the root are R4's |
//! | `testing` | The module `testing`, with a FHIR server for your tests |
//! | `schema` | `fhir_schema!`: profiles and parameters from packages, and checks against a CapabilityStatement |
//! | `jiff`, `chrono`, `rust_decimal` | Conversions of dates and decimals, which also serve as search values |
//! | `parallel` | `Search::read_ndjson_parallel` |
//! | `smart` | `auth::SmartBackend`, for SMART Backend Services |
//!
//! # What is stable
//!
//! All that these pages show. A trait can be implemented outside this crate only if they show all of its methods, as
//! they do for [`auth::AuthProvider`] and [`transport::Transport`].
//!
//! The models and tables are generated from HL7's FHIR packages (CC0). FHIR® is a registered trademark of HL7, which does
//! not endorse this project.
#![cfg_attr(all(not(test), feature = "r4"), warn(unused_crate_dependencies))]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod macros;
mod models;
#[cfg(feature = "testing")]
pub mod testing;
mod writable;

pub use fhir_dsl_macros::{FhirExtension, FhirProfile};
#[doc(inline)]
pub use fhir_dsl_runtime::{
    bulk::{Deletion, Export, ExportFiles, ExportProgress, FilesOfType, NdjsonPaths, NdjsonRows},
    client::{Client as ClientFor, ClientBuilder, OtherOrigin, Response, Retry, SearchMethod},
    error::{Error, ErrorKind, Issue, IssueCoding, Outcome, Result, Severity},
    model::{
        AnyIncluded, CanReferTo, Contained, Date, DateTime, Decimal, Extra, FromJson, Includes, Instant, Resource,
        Time, UnrecognizedResource, Version,
    },
    paging::{BundleStream, Cursor, PageStream, RowStream},
    profile::{FhirExtension, FhirProfile, Rest},
    rows::{Fallback, Included, Link, RowReader, SearchResult, Warning, WarningKind},
    search::{
        Amount, Canonical, CompiledRequest, Component, ContainedMode, ContainedType, Filter, IdentifierOfType,
        InCompartment, Near, Param, Read, Search, SearchValue, Searchable, Sort, Summary, Token, Total, Verbatim,
        WholeNumber, kind,
    },
    validate::{Problem, ProblemKind},
    write::{
        Batch, Creatable, EntryResults, FhirPathPatch, HistoryEntry, HistoryStream, JsonPatch, Patch, Pending, Return,
        Transaction, Updatable, Written,
    },
};
#[cfg(feature = "r4")]
pub use models::r4;
#[cfg(feature = "r4")]
#[doc(inline)]
pub use models::r4::Client;
#[cfg(feature = "r4b")]
pub use models::r4b;
#[cfg(feature = "r5")]
pub use models::r5;

/// Credentials that change while a client lives.
pub mod auth {
    pub use fhir_dsl_runtime::client::{AuthProvider, AuthRequest, ClientCredentials, Credentials};
    #[cfg(feature = "smart")]
    pub use fhir_dsl_runtime::client::{SigningKey, SmartBackend};
    pub use fhir_dsl_runtime::error::BoxError;
}

/// The requests that a client's methods give. Each takes options, and is sent when it is awaited.
pub mod request {
    pub use fhir_dsl_runtime::client::Request;
    pub use fhir_dsl_runtime::write::{Create, Delete, Fetch, History, Operation, Submit, Update};
}

/// The layer that moves bytes, for those who replace it or set it up. Only here are other crates' types part of the API.
pub mod transport {
    pub use fhir_dsl_runtime::client::{Body, Transport, TransportError, reqwest_builder};
    #[doc(no_inline)]
    pub use fhir_dsl_runtime::client::{Bytes, http, reqwest};
}

/// What expansions of the macros call. None of it is API.
#[doc(hidden)]
pub mod __private {
    pub use fhir_dsl_macros::*;
    pub use fhir_dsl_runtime::{
        model::expansion::*, profile::expansion::*, rows::expansion::*, search::expansion::*, write::expansion::*,
    };
}
