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
            type Attachment = Attachment;
            type Binary = Binary;
            type Bundle = Bundle;
            type CapabilityStatement = CapabilityStatement;
            type Coding = Coding;
            type Digit = parts::digit::$digit;
            type Extension = Extension;
            type OperationOutcome = OperationOutcome;
            type Parameters = Parameters;
            type Reference<T> = Reference<T>;
            type ValueSet = ValueSet;

            #[inline]
            fn coding(system: &str, code: &str) -> Coding {
                Coding::new(system, code)
            }

            fn reference<T>(text: String) -> Reference<T> {
                Reference::new(text)
            }

            fn reference_json<T>(reference: &Reference<T>) -> String {
                reference.to_json()
            }

            #[inline]
            fn attachment_parts(attachment: &Attachment) -> fhir_dsl_core::model::AttachmentParts {
                fhir_dsl_core::model::AttachmentParts {
                    content_type: attachment.content_type.clone(),
                    data: attachment.data.clone(),
                    url: attachment.url.clone(),
                    size: attachment.size.map(i64::from),
                }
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

        impl Coding {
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

        #[doc = concat!("ValueSets and CodeSystems for FHIR ", stringify!($version), ". [`ValueSetsFor`](crate::ValueSetsFor) has its methods.")]
        #[cfg(feature = "fhirpath")]
        pub type ValueSets = $crate::ValueSetsFor<$version>;

        #[doc = concat!("A SQL on FHIR view for FHIR ", stringify!($version), ". [`ViewFor`](crate::ViewFor) has its methods.")]
        #[cfg(feature = "views")]
        pub type View = $crate::ViewFor<$version>;

        #[cfg(feature = "fhirpath")]
        impl $crate::PathInput<$version> for AnyResource {
            #[inline]
            fn index(&self, _: fhir_dsl_core::seal::Seal) -> $crate::Result<$crate::IndexedJson<'static>> {
                fhir_dsl_core::fhirpath::parts::index_model(self)
            }
        }

        pub use crate::macros::fhirpath::$module::fhirpath;
        pub use crate::macros::fronts::$module::fhir_query;

        constructors!();
        parameters!();
        reference!();
    };
}
