//! What the conversions of jiff and chrono share.

use fhir_dsl_schema::rules::{Clock, Moment};

use crate::error::{Error, Result};
use crate::model::temporal::invalid;

/// `TryFrom` each of some FHIR types, by value and by reference.
macro_rules! from_fhir {
    ($($from:ty),+ => $to:ty: |$value:ident| $convert:expr) => {$(
        impl TryFrom<&$from> for $to {
            type Error = Error;

            fn try_from($value: &$from) -> Result<Self> {
                $convert
            }
        }

        impl TryFrom<$from> for $to {
            type Error = Error;

            fn try_from(value: $from) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    )+};
}

/// `TryFrom` another crate's type, for each of some FHIR types, through a [`Moment`].
macro_rules! to_fhir {
    ($generics:tt $from:ty => $($to:ty),+: $convert:expr) => {$(
        to_fhir!(@one $generics $from, $to, $convert);
    )+};
    (@one [$($generics:tt)*] $from:ty, $to:ty, $convert:expr) => {
        impl<$($generics)*> TryFrom<$from> for $to {
            type Error = Error;

            fn try_from(value: $from) -> Result<Self> {
                $convert(&value).map(|moment| moment.to_string().into())
            }
        }
    };
}

pub fn cannot(reason: &str) -> Error {
    invalid(format!("cannot convert this date or time: {reason}"))
}

/// The year, month and day, as they were written.
pub fn full_date(moment: Moment) -> Result<(u16, u8, u8)> {
    let (month, day) = moment.month.zip(moment.day).ok_or_else(|| cannot("it has no day"))?;
    Ok((moment.year, month, day))
}

/// The time of day, and its zone in seconds east of UTC.
pub fn zoned_time(moment: Moment) -> Result<(Clock, i32)> {
    let (clock, minutes) = moment.clock.zip(moment.offset).ok_or_else(|| cannot("it has no time"))?;
    Ok((clock, i32::from(minutes) * 60))
}

pub fn day(year: i32, month: u8, day: u8) -> Result<Moment> {
    let year = u16::try_from(year).ok().filter(|year| (1..=9999).contains(year));
    let year = year.ok_or_else(|| cannot("FHIR has only the years 1 to 9999"))?;
    Ok(Moment { year, month: Some(month), day: Some(day), clock: None, offset: None })
}

/// An offset in minutes, if FHIR can write it. Local mean times, which zones had before about 1900, have seconds.
pub fn writable_offset(seconds: i32) -> Option<i16> {
    i16::try_from(seconds / 60).ok().filter(|minutes| seconds % 60 == 0 && minutes.abs() <= Moment::WIDEST_OFFSET)
}
