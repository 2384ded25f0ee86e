//! Dates and times, kept as they were written.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::Input;
use super::value::{Filled, Value, View, Viewer};

macro_rules! temporal {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        ///
        /// It keeps its text, valid or not, and two are equal when their text is. `into()` takes any text, while
        /// `parse()` checks it.
        #[derive(Clone, PartialEq, Eq, Hash)]
        pub struct $name(Box<str>);

        impl $name {
            /// The text, as it was written.
            #[inline]
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl From<&str> for $name {
            fn from(text: &str) -> Self {
                Self(text.into())
            }
        }

        impl From<String> for $name {
            fn from(text: String) -> Self {
                Self(text.into())
            }
        }

        impl PartialEq<&str> for $name {
            fn eq(&self, text: &&str) -> bool {
                self.as_str() == *text
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl Value for $name {
            #[inline]
            fn blank(_: usize) -> Self {
                Self(Box::default())
            }

            #[inline]
            fn fill(&mut self, input: Input<'_, '_>) -> Filled {
                self.0 = input.node.str()?.into();
                Ok(())
            }

            fn show(&self, viewer: Viewer<'_>) {
                viewer(View::Text(&self.0));
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.0)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer).map(Self::from)
            }
        }
    )*};
}

temporal! {
    /// FHIR's `date`: `1984`, `1984-07` or `1984-07-21`.
    Date,
    /// FHIR's `dateTime`: a [`Date`], or a full date with a time and a zone, as in `2021-05-06T07:08:09+01:00`.
    DateTime,
    /// FHIR's `instant`: a full date with a time and a zone, as in `2021-05-06T07:08:09.123Z`.
    Instant,
    /// FHIR's `time`: a time of day with no zone, as in `07:08:09`.
    Time,
}

impl From<Date> for DateTime {
    fn from(date: Date) -> Self {
        Self(date.0)
    }
}

impl From<Instant> for DateTime {
    fn from(instant: Instant) -> Self {
        Self(instant.0)
    }
}
