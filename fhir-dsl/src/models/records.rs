//! What structs and choices can do. Each only lists its parts; the runtime does the work.

/// serde's traits, for a type that the runtime can read and show.
macro_rules! serde {
    ($name:ident) => {
        impl parts::Serialize for $name {
            fn serialize<S: parts::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                parts::serialize(self, serializer)
            }
        }

        impl<'de> parts::Deserialize<'de> for $name {
            fn deserialize<D: parts::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                parts::deserialize(deserializer)
            }
        }
    };
}

/// `PartialEq` and `Debug`, likewise.
macro_rules! compared_and_shown {
    ($name:ident) => {
        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                parts::equal(self, other)
            }
        }

        impl std::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                parts::debug(self, <Self as parts::Value>::variants(), f)
            }
        }
    };
}

/// `from_json` and `to_json`, which are inherent so that they need no import.
macro_rules! json {
    ($name:ident) => {
        impl $name {
            /// Decodes FHIR's JSON, in UTF-8 or, after a byte-order mark, UTF-16.
            pub fn from_json(json: impl AsRef<[u8]>) -> $crate::Result<Self> {
                parts::from_json(stringify!($name), json.as_ref())
            }

            /// Encodes it as compact JSON.
            #[inline]
            pub fn to_json(&self) -> String {
                parts::to_json(self)
            }
        }
    };
}

/// `validate`, for a resource or the enum of them all.
macro_rules! validate {
    ($name:ident $schema:path) => {
        impl $name {
            /// Checks its structure. The error has every [problem](crate::Error::problems), each with its path.
            #[inline]
            pub fn validate(&self) -> $crate::Result<()> {
                fhir_dsl_core::validate::model(&$schema, self, Vec::new())
            }

            /// Like [`validate`](Self::validate), with a check of your own that gives any further problems.
            pub fn validate_with<P: IntoIterator<Item = $crate::Problem>>(
                &self,
                check: impl FnOnce(&Self) -> P,
            ) -> $crate::Result<()> {
                fhir_dsl_core::validate::model(&$schema, self, Vec::from_iter(check(self)))
            }

            /// Checks its structure and the version's invariants. It gives the warnings, and an error has every other
            /// [problem](crate::Error::problems).
            #[cfg(feature = "fhirpath")]
            #[inline]
            pub fn validate_invariants(&self) -> $crate::Result<Vec<$crate::Problem>> {
                fhir_dsl_core::fhirpath::check_model_invariants(&$schema, self)
            }

            fhir_dsl_core::needs_fhirpath!(validate_invariants -> $crate::Result<Vec<$crate::Problem>>);
        }

        #[cfg(feature = "fhirpath")]
        #[diagnostic::do_not_recommend]
        impl $crate::PathVariable for $name {
            type Kind = fhir_dsl_core::fhirpath::parts::variable_kind::Object;

            #[inline]
            fn constants(&self, _: fhir_dsl_core::seal::Seal) -> fhir_dsl_core::fhirpath::parts::Values {
                fhir_dsl_core::fhirpath::parts::resource_constants(self)
            }
        }
    };
}

/// `extension(url)`, for an element or a resource whose fields start as those of one with extensions do.
macro_rules! extension_getter {
    ($name:ident id meta implicit_rules language text contained extension $($rest:ident)*) => {
        extension_getter!($name id extension);
    };
    ($name:ident id extension $($rest:ident)*) => {
        impl $name {
            /// The first of its extensions with this URL.
            #[inline]
            pub fn extension(&self, url: &str) -> Option<&super::Extension> {
                super::Extension::find(&self.extension, url)
            }
        }
    };
    ($($other:ident)*) => {};
}

/// A struct: its row in the table of types, and its fields but for `extra`.
macro_rules! record {
    ($name:ident $row:literal: $($field:ident)*) => {
        extension_getter!($name $($field)*);

        impl parts::Value for $name {
            #[inline]
            fn blank(_: usize) -> Self {
                Self { $($field: parts::Empty::EMPTY,)* extra: parts::Empty::EMPTY }
            }

            #[inline]
            fn fill(&mut self, input: parts::Input<'_, '_>) -> parts::Filled {
                parts::read_record(super::LAYOUTS.row($row), &mut [$(&mut self.$field),*], &mut self.extra.kept, input)
            }

            #[inline]
            fn show(&self, viewer: parts::Viewer<'_>) {
                viewer(parts::View::Record(super::LAYOUTS.row($row), &[$(&self.$field),*], &self.extra.kept));
            }
        }

        impl Default for $name {
            #[inline]
            fn default() -> Self {
                parts::Value::blank(0)
            }
        }

        compared_and_shown!($name);
        serde!($name);
    };
}

/// A struct that is a resource, with its place among the version's resources in octal.
macro_rules! resource {
    ($name:ident $($digit:ident)*) => {
        impl $crate::Resource for $name {
            const RESOURCE_TYPE: &'static str = stringify!($name);

            type Version = super::ThisVersion;
            type TypeId = parts::ResourceId<<super::ThisVersion as $crate::Version>::Digit, $(parts::digit::$digit),*>;

            #[inline]
            fn id(&self) -> Option<&str> {
                self.id.as_deref()
            }

            #[inline]
            fn from_any(any: &super::AnyResource) -> Option<&Self> {
                if let super::AnyResource::$name(resource) = any { Some(resource) } else { None }
            }

            #[inline]
            fn from_node_lenient(node: parts::Node<'_>) -> Self {
                parts::read_leniently(node)
            }
        }

        validate!($name super::SCHEMA);

        impl From<$name> for super::AnyResource {
            #[inline]
            fn from(resource: $name) -> Self {
                Self::$name(Box::new(resource))
            }
        }
    };
}

/// A choice's enum: its element's name, and its variants with their places.
macro_rules! choice {
    ($name:ident $element:literal: 0 $first:ident $($place:literal $variant:ident)*) => {
        impl parts::Value for $name {
            #[inline]
            fn variants() -> &'static [&'static str] {
                &[stringify!($first), $(stringify!($variant)),*]
            }

            #[inline]
            fn blank(variant: usize) -> Self {
                match variant {
                    $($place => Self::$variant(parts::Value::blank(0)),)*
                    _ => Self::$first(parts::Value::blank(0)),
                }
            }

            #[inline]
            fn fill(&mut self, input: parts::Input<'_, '_>) -> parts::Filled {
                let value: &mut dyn parts::Value = match self {
                    Self::$first(value) => value,
                    $(Self::$variant(value) => value,)*
                };
                value.fill(input)
            }

            #[inline]
            fn show(&self, viewer: parts::Viewer<'_>) {
                viewer(match self {
                    Self::$first(value) => parts::View::Choice(0, value),
                    $(Self::$variant(value) => parts::View::Choice($place, value),)*
                });
            }
        }

        compared_and_shown!($name);

        impl parts::Serialize for $name {
            fn serialize<S: parts::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                parts::serialize_choice(self, $element, <Self as parts::Value>::variants(), serializer)
            }
        }

        impl<'de> parts::Deserialize<'de> for $name {
            fn deserialize<D: parts::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                parts::deserialize_choice($element, deserializer)
            }
        }
    };
}

/// `From` for those variants of a choice whose Rust type no other variant has.
macro_rules! choice_from {
    ($name:ident: $($variant:ident($ty:ty))*) => {$(
        impl From<$ty> for $name {
            #[inline]
            fn from(value: $ty) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
