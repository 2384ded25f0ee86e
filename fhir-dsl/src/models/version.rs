//! What each version's module has beside its generated types.

macro_rules! version {
    ($version:ident $module:ident $digit:ident) => {
        use fhir_dsl_core::model::parts;
        use fhir_dsl_schema::$version as SCHEMA;

        #[doc = concat!("FHIR ", stringify!($version), ", as a type.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $version {}

        type ThisVersion = $version;

        static LAYOUTS: parts::Layouts = parts::Layouts::new(&SCHEMA);

        /// The resources that another one contains.
        pub type Contained = $crate::Contained<$version>;

        #[doc = concat!("A client for a FHIR ", stringify!($version), " server. [`ClientFor`](crate::ClientFor) has its methods.")]
        pub type Client = $crate::ClientFor<$version>;

        /// The JSON members that a struct has no field for.
        pub type Extra = $crate::Extra<$version>;

        impl $crate::Version for $version {
            type AnyResource = AnyResource;
            type Binary = Binary;
            type Bundle = Bundle;
            type CapabilityStatement = CapabilityStatement;
            type Digit = parts::digit::$digit;
            type Extension = Extension;
            type OperationOutcome = OperationOutcome;
            type Parameters = Parameters;
            type Reference<T> = Reference<T>;

            fn reference<T>(text: String) -> Reference<T> {
                Reference::new(text)
            }

            #[inline]
            fn schema() -> &'static fhir_dsl_schema::Schema {
                &SCHEMA
            }

            #[inline]
            fn layouts() -> &'static parts::Layouts {
                &LAYOUTS
            }
        }

        impl From<Coding> for CodeableConcept {
            #[inline]
            fn from(coding: Coding) -> Self {
                Self { coding: vec![coding], ..Self::default() }
            }
        }

        impl Coding {
            /// A code of a system. It converts into a `CodeableConcept`.
            #[inline]
            pub fn new(system: impl Into<String>, code: impl Into<String>) -> Self {
                Self { system: Some(system.into()), code: Some(code.into()), ..Self::default() }
            }

            fn of_value_set(rust_name: &str, code: &str) -> Self {
                let system = SCHEMA.value_set(rust_name).and_then(|set| parts::code_system(set, code));
                Self { system: system.map(str::to_owned), code: Some(code.to_owned()), ..Self::default() }
            }

            fn bound_code<'a>(rust_name: &str, codings: &'a [Self]) -> Option<&'a str> {
                let pairs =
                    codings.iter().filter_map(|coding| Some((coding.system.as_deref(), coding.code.as_deref()?)));
                parts::bound_code(SCHEMA.value_set(rust_name)?, &pairs.collect::<Vec<_>>())
            }
        }

        #[doc = concat!("A FHIRPath expression for FHIR ", stringify!($version), ". [`FhirPathFor`](crate::FhirPathFor) has its methods.")]
        #[cfg(feature = "fhirpath")]
        pub type FhirPath = $crate::FhirPathFor<$version>;

        #[cfg(feature = "fhirpath")]
        impl $crate::PathInput<$version> for AnyResource {
            #[inline]
            fn index(&self) -> $crate::Result<$crate::IndexedJson<'static>> {
                fhir_dsl_core::fhirpath::parts::index_model(self)
            }
        }

        pub use crate::macros::fhirpath::$module::fhirpath;
        pub use crate::macros::fronts::$module::fhir_query;

        reference!();
    };
}
