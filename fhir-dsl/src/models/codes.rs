//! What the enum of a required binding can do.

/// An enum of codes: each variant and its code. `fhir_schema!` uses it too.
#[doc(hidden)]
#[macro_export]
macro_rules! __fhir_codes {
    ($name:ident: $($variant:ident $code:literal)*) => {
        impl $name {
            /// The code, as FHIR writes it.
            #[inline]
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $code,)*
                    Self::Unrecognized(code) => code,
                }
            }
        }

        impl From<&str> for $name {
            #[inline]
            fn from(code: &str) -> Self {
                match code {
                    $($code => Self::$variant,)*
                    _ => Self::Unrecognized(code.to_owned()),
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = std::convert::Infallible;

            #[inline]
            fn from_str(code: &str) -> ::core::result::Result<Self, Self::Err> {
                Ok(Self::from(code))
            }
        }

        /// By the code, so that `Unrecognized` with a known code equals that code's variant.
        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.as_str() == other.as_str()
            }
        }

        impl Eq for $name {}

        impl std::hash::Hash for $name {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.as_str().hash(state);
            }
        }

        impl std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl parts::Value for $name {
            #[inline]
            fn blank(_: usize) -> Self {
                Self::Unrecognized(::std::string::String::new())
            }

            #[inline]
            fn fill(&mut self, input: parts::Input<'_, '_>) -> parts::Filled {
                *self = Self::from(&*input.node.str()?);
                Ok(())
            }

            #[inline]
            fn show(&self, viewer: parts::Viewer<'_>) {
                viewer(parts::View::Code(self.as_str(), self));
            }
        }

        impl parts::Serialize for $name {
            fn serialize<S: parts::Serializer>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }

        impl<'de> parts::Deserialize<'de> for $name {
            fn deserialize<D: parts::Deserializer<'de>>(deserializer: D) -> ::core::result::Result<Self, D::Error> {
                parts::deserialize(deserializer)
            }
        }
    };
}

macro_rules! codes {
    ($($enum:tt)*) => { $crate::__fhir_codes! { $($enum)* } };
}

/// An enum of codes that some `Coding` or `CodeableConcept` is bound to.
macro_rules! codings {
    ($name:ident) => {
        impl $name {
            /// The code that `codings` have from this value set. Those of other systems are passed over.
            #[inline]
            pub fn from_codings(codings: &[super::Coding]) -> Option<Self> {
                super::Coding::bound_code(stringify!($name), codings).map(Self::from)
            }
        }

        impl From<$name> for super::Coding {
            #[inline]
            fn from(code: $name) -> Self {
                Self::of_value_set(stringify!($name), code.as_str())
            }
        }

        impl From<$name> for super::CodeableConcept {
            #[inline]
            fn from(code: $name) -> Self {
                Self { coding: vec![code.into()], ..Self::default() }
            }
        }
    };
}
