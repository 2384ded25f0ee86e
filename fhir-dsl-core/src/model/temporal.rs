//! Dates and times, kept as they were written.

use std::fmt;
use std::str::FromStr;

use fhir_dsl_schema::Primitive;
use fhir_dsl_schema::rules::{Clock, DateRange, Moment};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::moment::{self, Flaw};
use super::read::Input;
use super::value::{Filled, Value, View, Viewer};
use crate::error::{Error, ErrorKind};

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

        impl FromStr for $name {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                moment::check(text, Primitive::$name).map_err(|flaw| malformed(Primitive::$name, flaw))?;
                Ok(text.into())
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
    ///
    /// ```
    /// use fhir_dsl::Date;
    ///
    /// let born: Date = "1984-07".parse()?;
    /// assert_eq!((born.year(), born.month(), born.day()), (Some(1984), Some(7), None));
    /// assert!("1984-13".parse::<Date>().is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    Date,
    /// FHIR's `dateTime`: a [`Date`], or a full date with a time and a zone, as in `2021-05-06T07:08:09+01:00`.
    ///
    /// ```
    /// use fhir_dsl::DateTime;
    ///
    /// let in_oslo: DateTime = "2021-05-06T08:00:00+02:00".parse()?;
    /// let in_utc: DateTime = "2021-05-06T07:00:00Z".parse()?;
    /// assert!(in_oslo.sort_key() < in_utc.sort_key());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    DateTime,
    /// FHIR's `instant`: a full date with a time and a zone, as in `2021-05-06T07:08:09.123Z`.
    Instant,
    /// FHIR's `time`: a time of day with no zone, as in `07:08:09`.
    Time,
}

macro_rules! calendar_parts {
    ($($name:ident)*) => {$(
        impl $name {
            /// The year, unless the text is not valid.
            pub fn year(&self) -> Option<u16> {
                Some(self.moment().ok()?.year)
            }

            /// The month, from 1, if the text is valid and has one.
            pub fn month(&self) -> Option<u8> {
                self.moment().ok()?.month
            }

            /// The day of the month, if the text is valid and has one.
            pub fn day(&self) -> Option<u8> {
                self.moment().ok()?.day
            }

            /// Orders dates and times by the start of what they cover, whatever their zones and precisions, as in
            /// `rows.sort_by_key(|row| row.date.sort_key())`. One without a zone is taken to be in UTC.
            pub fn sort_key(&self) -> TimeKey {
                TimeKey(DateRange::parse(&self.0).map(|range| range.start))
            }

            pub(super) fn moment(&self) -> Result<Moment, Error> {
                moment::parse(&self.0, Primitive::$name).map_err(|flaw| malformed(Primitive::$name, flaw))
            }
        }
    )*};
}

calendar_parts!(Date DateTime Instant);

/// What `sort_key` gives: the start of a date or a time. Text that is not valid comes before all else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeKey(Option<i128>);

impl Time {
    /// Orders times of day, whatever their precisions.
    pub fn sort_key(&self) -> TimeKey {
        let on_any_day = |clock| Moment { year: 1970, month: Some(1), day: Some(1), clock: Some(clock), offset: None };
        TimeKey(Clock::parse(&self.0).ok().map(|clock| DateRange::of(on_any_day(clock)).start))
    }

    #[cfg(any(feature = "chrono", feature = "jiff"))]
    pub(super) fn clock(&self) -> Result<Clock, Error> {
        moment::parse_time(&self.0).map_err(|flaw| malformed(Primitive::Time, flaw))
    }
}

fn malformed(ty: Primitive, flaw: Flaw) -> Error {
    invalid(format!("this is no {}: {flaw}", ty.name()))
}

pub(super) fn invalid(message: String) -> Error {
    Error::new(ErrorKind::Invalid, message)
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
