//! The enum of all of a version's resources.

/// `AnyResource`, from the sorted resource types and their places.
macro_rules! any_resource {
    ($($place:literal $name:ident)*) => {
        /// A resource of any type, as a Bundle's entry or a `contained` list holds it.
        #[derive(Clone)]
        pub enum AnyResource {
            $(#[doc = concat!("[`", stringify!($name), "`]")] $name(Box<$name>),)*
            /// A type that this version does not define.
            Unrecognized(Box<$crate::UnrecognizedResource>),
        }

        const RESOURCE_TYPES: &[&str] = &[$(stringify!($name)),*];

        impl AnyResource {
            /// Its `resourceType`.
            #[inline]
            pub fn resource_type(&self) -> &str {
                match self {
                    $(Self::$name(_) => stringify!($name),)*
                    Self::Unrecognized(resource) => resource.resource_type(),
                }
            }

            /// Its logical id.
            #[inline]
            pub fn id(&self) -> Option<&str> {
                let id = match self {
                    $(Self::$name(resource) => &resource.id,)*
                    Self::Unrecognized(resource) => return resource.id(),
                };
                id.as_deref()
            }

            /// The resource, if it is an `R`.
            pub fn downcast_ref<R: $crate::Resource<Version = ThisVersion>>(&self) -> Option<&R> {
                R::from_any(self)
            }
        }

        impl parts::Value for AnyResource {
            #[inline]
            fn blank(_: usize) -> Self {
                Self::Unrecognized(parts::Value::blank(0))
            }

            #[inline]
            fn fill(&mut self, input: parts::Input<'_, '_>) -> parts::Filled {
                *self = match parts::resource_variant(RESOURCE_TYPES, input.node)? {
                    $($place => Self::$name(parts::Value::blank(0)),)*
                    _ => Self::blank(0),
                };
                let resource: &mut dyn parts::Value = match self {
                    $(Self::$name(resource) => &mut **resource,)*
                    Self::Unrecognized(resource) => &mut **resource,
                };
                resource.fill(input)
            }

            #[inline]
            fn show(&self, viewer: parts::Viewer<'_>) {
                let resource: &dyn parts::Value = match self {
                    $(Self::$name(resource) => &**resource,)*
                    Self::Unrecognized(resource) => &**resource,
                };
                resource.show(viewer);
            }
        }

        /// An empty `Basic`, the resource for what has no type of its own.
        impl Default for AnyResource {
            #[inline]
            fn default() -> Self {
                Basic::default().into()
            }
        }

        impl fhir_dsl_core::model::DynamicResource for AnyResource {
            type Version = ThisVersion;

            #[inline]
            fn resource_type(&self) -> &str {
                self.resource_type()
            }

            #[inline]
            fn id(&self) -> Option<&str> {
                self.id()
            }
        }

        impl $crate::ReferenceTargets<ThisVersion> for AnyResource {
            type Resolved = Self;

            #[inline]
            fn only_type(_: fhir_dsl_core::seal::Seal) -> Option<&'static str> {
                None
            }
        }

        impl Bundle {
            /// The resources of its entries that are `R`s.
            pub fn of<R: $crate::Resource<Version = ThisVersion>>(&self) -> impl Iterator<Item = &R> {
                self.entry.iter().filter_map(|entry| entry.resource.as_ref()?.downcast_ref())
            }
        }

        impl fhir_dsl_core::model::TypeSet for AnyResource {
            type Has<T: $crate::Resource> = parts::SameVersion<ThisVersion, T::Version>;
        }

        compared_and_shown!(AnyResource);
        json!(AnyResource);
        serde!(AnyResource);
        validate!(AnyResource SCHEMA);
    };
}
