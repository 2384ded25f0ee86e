//! The facts of each FHIR version: types, search parameters and value sets, and their look-ups.
//!
//! A table is a sorted index of short texts, each parsed the first time it is asked for. That is nearly free to
//! compile, and a macro pays only for the types that its query names.

mod name_filter;
mod params;
mod routes;
mod rust;
mod schema;
mod types;
mod value_sets;
pub(crate) mod value_types;

pub use name_filter::NameFilter;
pub use params::{Param, ParamKind, Prepared, ResourceDef};
pub(crate) use routes::RouteStep;
pub use routes::{Alternative, Route};
#[cfg(feature = "fhirpath")]
pub(crate) use rust::unbound_rust_type;
pub use rust::{RustType, is_keyword, pascal_case, rust_type, snake_case, stands_for, variant_name};
pub use schema::{FhirVersion, Schema, Tables};
pub use types::{Element, ElementType, Primitive, Targets, TypeDef};
pub use value_sets::{Code, ValueSet};

macro_rules! versions {
    ($($feature:literal $module:ident $version:ident $path:literal,)*) => {$(
        #[cfg(feature = $feature)]
        #[path = $path]
        #[rustfmt::skip]
        mod $module;

        #[doc = concat!("The tables of FHIR ", stringify!($version), ".")]
        #[cfg(feature = $feature)]
        pub static $version: Schema = Schema::new(FhirVersion::$version, &$module::TABLES);
    )*};
}

versions! {
    "r4" r4 R4 "../generated/r4.rs",
    "r4b" r4b R4B "../generated/r4b.rs",
    "r5" r5 R5 "../generated/r5.rs",
}
