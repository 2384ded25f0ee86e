//! FHIR queries checked by the compiler, with typed rows and a client for real servers.
//!
//! A query gives the right rows or says why it can't. This page is a tour. The [manual] has the rest, with a
//! [tutorial](manual::tutorial) for those who are new to FHIR, and [recipes](manual::recipes).
//!
#![cfg_attr(all(feature = "r4", feature = "testing"), doc = include_str!("tasks.md"))]
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `r4` (default), `r4b`, `r5` | Each version's module: models, `fhir_query!` and `Client`. Those at the root are R4's |
//! | `fhirpath` | `fhirpath!`, `FhirPath`, `ValueSets` and `validate_invariants` |
//! | `files` | Whole searches in `read_ndjson`, on any tool's folder, and `Search::recheck`. It turns on `fhirpath` |
//! | `views` | `View` for SQL on FHIR, `Search::to_view`, and the module `table`, which writes NDJSON. It turns on `files` |
//! | `csv`, `arrow`, `parquet` | Tables in those formats. Each turns on `views` |
//! | `testing` | The module `testing`, with a FHIR server for your tests |
//! | `schema` | `fhir_schema!`: profiles and parameters from packages, and checks against a CapabilityStatement |
//! | `jiff`, `chrono`, `rust_decimal` | Conversions of dates and decimals, which also serve as search values |
//! | `parallel` | `Search::read_ndjson_parallel` |
//! | `smart` | `auth::SmartLaunch` and `auth::SmartBackend`, for SMART App Launch and Backend Services |
//! | `blocking` | The module `blocking`, with a client for programs that are not async |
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

#[cfg(feature = "blocking")]
pub mod blocking;
mod macros;
// Its examples are tested from the Markdown, in the workspace's tests.
#[cfg(all(doc, not(doctest)))]
pub mod manual;
mod models;
#[cfg(feature = "testing")]
pub mod testing;
mod writable;

#[cfg(feature = "fhirpath")]
#[doc(inline)]
pub use fhir_dsl_core::fhirpath::{
    FhirPath as FhirPathFor, IndexedJson, PathInput, PathValue, PathVariable, TypedPath,
};
#[cfg(feature = "fhirpath")]
#[doc(inline)]
pub use fhir_dsl_core::terminology::ValueSetsFor;
#[doc(inline)]
pub use fhir_dsl_core::{
    bundle::{Included, Link},
    error::{
        EntryResults, Error, ErrorKind, Issue, IssueCoding, Outcome, Problem, ProblemKind, Response, Result, Severity,
        Written,
    },
    files::{Deletion, ExportFiles, FilesOfType, NdjsonPaths, NdjsonRows},
    model::{
        AnyIncluded, CanReferTo, Contained, Date, DateTime, Decimal, Extra, FromJson, Includes, Instant,
        ReferenceTargets, Resource, Time, TimeKey, UnrecognizedResource, Version,
    },
    rows::{Fallback, RowReader},
    warning::{Warning, WarningKind},
};
pub use fhir_dsl_macros::{FhirExtension, FhirProfile};
#[cfg(feature = "views")]
#[doc(inline)]
pub use fhir_dsl_runtime::tables::View as ViewFor;
#[doc(inline)]
pub use fhir_dsl_runtime::{
    client::{Client as ClientFor, ClientBuilder, JoinBy, OtherOrigin, Retry, SearchMethod},
    export::{Export, ExportProgress},
    interactions::write::{Batch, Creatable, FhirPathPatch, JsonPatch, Patch, Pending, Return, Transaction, Updatable},
    interactions::write::{LoadProgress, LoadStream, Loadable, Loaded},
    interactions::{AttachmentStream, HistoryEntry, HistoryStream},
    paging::{BundleStream, Cursor, PageStream, RowStream, SearchResult},
    profile::{FhirExtension, FhirProfile, Rest},
    request::CompiledRequest,
    search::{
        Amount, Canonical, Component, ContainedMode, ContainedType, Filter, IdentifierOfType, InCompartment, Near,
        Param, Read, Search, SearchValue, Searchable, Sort, Summary, Token, Total, Verbatim, WholeNumber, kind,
    },
};
#[cfg(feature = "r4")]
pub use models::r4;
#[cfg(feature = "r4")]
#[doc(inline)]
pub use models::r4::Client;
#[cfg(all(feature = "r4", feature = "views"))]
#[doc(inline)]
pub use models::r4::View;
#[cfg(all(feature = "r4", feature = "fhirpath"))]
#[doc(inline)]
pub use models::r4::{FhirPath, ValueSets};
#[cfg(feature = "r4b")]
pub use models::r4b;
#[cfg(feature = "r5")]
pub use models::r5;

/// Credentials that change while a client lives.
pub mod auth {
    pub use fhir_dsl_core::error::BoxError;
    pub use fhir_dsl_runtime::client::{AuthProvider, AuthRequest, ClientCredentials, Credentials};
    #[cfg(feature = "smart")]
    pub use fhir_dsl_runtime::client::{PendingLaunch, SigningKey, SmartBackend, SmartLaunch, SmartSession};
}

/// The requests that a client's methods give. Each takes options, and is sent when it is awaited.
pub mod request {
    pub use fhir_dsl_runtime::client::Request;
    pub use fhir_dsl_runtime::interactions::terminology::{Expand, Lookup, Subsumes, Translate, ValidateCode};
    pub use fhir_dsl_runtime::interactions::write::{Create, Delete, Load, Submit, Update};
    pub use fhir_dsl_runtime::interactions::{Download, Fetch, History, Operation, Resolve};
}

/// The answers of a client's `expand`, `lookup`, `validate_code`, `translate` and `subsumes`.
pub mod terminology {
    pub use fhir_dsl_runtime::interactions::terminology::{
        CodeDetails, CodeValidation, Concept, Designation, Expansion, Mapping, Property, Relationship, Subsumption,
        Translation,
    };
}

/// The table of a search or a view, as CSV, NDJSON, Parquet or Arrow.
#[cfg(feature = "views")]
pub mod table {
    #[cfg(feature = "arrow")]
    pub use fhir_dsl_core::tables::TableBatches;
    pub use fhir_dsl_core::tables::{FileTable, TableFormat};
    #[cfg(feature = "arrow")]
    #[doc(no_inline)]
    pub use fhir_dsl_core::tables::{arrow_array, arrow_schema};
    #[cfg(feature = "arrow")]
    pub use fhir_dsl_runtime::tables::BatchStream;
    pub use fhir_dsl_runtime::tables::{ServerTable, Table};
}

/// The layer that moves bytes, for those who replace it or set it up. Other crates' types are part of the API here.
pub mod transport {
    pub use fhir_dsl_runtime::client::{Body, Transport, TransportError, reqwest_builder};
    #[doc(no_inline)]
    pub use fhir_dsl_runtime::client::{Bytes, http, reqwest};
}

/// What expansions of the macros call. None of it is API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "fhirpath")]
    pub use fhir_dsl_core::fhirpath::expansion::*;
    pub use fhir_dsl_core::macro_support::*;
    pub use fhir_dsl_macros::*;
    pub use fhir_dsl_runtime::{
        interactions::write::{Creatable, Updatable},
        profile::expansion::*,
        search::expansion::*,
    };
}
