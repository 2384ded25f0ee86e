//! Lets each version's `AnyResource` be written, as every resource type can be.
//!
//! Without `#[inline]`, these functions would make every user's build compile the code of every resource.

macro_rules! writable {
    ($($feature:literal $module:ident $version:ident),*) => {$(
        #[cfg(feature = $feature)]
        mod $module {
            use std::borrow::Cow;

            use fhir_dsl_core::json::Node;
            use fhir_dsl_core::model::{FromJson, Stored};
            use fhir_dsl_runtime::interactions::write::{Creatable, Updatable};

            use crate::$module::{AnyResource, $version};

            impl Stored for AnyResource {
                type Version = $version;

                #[inline]
                fn from_stored(node: Node<'_>) -> Option<Self> {
                    Self::from_node(node, "Resource").ok()
                }
            }

            #[diagnostic::do_not_recommend]
            impl Creatable for AnyResource {
                type Resource = Self;

                #[inline]
                fn to_resource(&self) -> Cow<'_, Self> {
                    Cow::Borrowed(self)
                }
            }

            #[diagnostic::do_not_recommend]
            impl Updatable for AnyResource {}
        }
    )*};
}

writable!("r4" r4 R4, "r4b" r4b R4B, "r5" r5 R5);
