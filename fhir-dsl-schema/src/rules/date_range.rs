//! The stretch of time that a FHIR date covers at its precision.

use std::borrow::Cow;
use std::time::{Duration, UNIX_EPOCH};

use fhir_dsl_schema::rules::Moment;
use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;

use super::refusal::{Refusal, Result};

const SECOND: i128 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND;

/// Nanoseconds since 1970, from `start` up to but not including `end`.
#[derive(Clone, Copy)]
pub struct Span {
    pub start: i128,
    pub end: i128,
}

impl Span {
    pub const ALWAYS: Self = Self { start: i128::MIN, end: i128::MAX };

    /// Reads a date, dateTime or instant. One without a zone is in the sandbox's, which is UTC.
    pub fn parse(text: &str) -> Option<Self> {
        let Moment { year, month, day, clock, offset } = Moment::parse(&with_colon_in_zone(text)).ok()?;
        let first =
            Date::new(year.cast_signed(), month.unwrap_or(1).cast_signed(), day.unwrap_or(1).cast_signed()).ok()?;
        let midnight = first.duration_since(Date::constant(1970, 1, 1)).as_nanos();
        let (start, length) = match (clock, month, day) {
            (Some(clock), ..) => {
                let minutes = i128::from(clock.hour) * 60 + i128::from(clock.minute) - i128::from(offset.unwrap_or(0));
                let seconds = minutes * 60 + i128::from(clock.second);
                (midnight + seconds * SECOND + i128::from(clock.nanosecond), clock.precision.nanoseconds().into())
            }
            (None, _, Some(_)) => (midnight, DAY),
            (None, Some(_), None) => (midnight, i128::from(first.days_in_month()) * DAY),
            (None, None, None) => (midnight, i128::from(first.days_in_year()) * DAY),
        };
        Some(Self { start, end: start + length })
    }

    pub fn of_param(name: &str, value: &str) -> Result<Self> {
        Self::parse(value)
            .ok_or_else(|| Refusal::invalid(format!("`{name}` must be an instant, such as 2024-05-06T07:08:09Z")))
    }

    pub fn hull(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

/// An instant as FHIR writes it, to the microsecond.
pub fn instant(time: Timestamp) -> String {
    format!("{:.6}", time.display_with_offset(Offset::UTC)).replace("+00:00", "Z")
}

/// An instant as HTTP writes it, which is possible only from 1970 on.
pub fn http_date(time: Timestamp) -> Option<String> {
    let seconds = u64::try_from(time.as_second()).ok()?;
    Some(httpdate::fmt_http_date(UNIX_EPOCH + Duration::from_secs(seconds)))
}

/// ISO 8601's `+0100` as FHIR's `+01:00`.
fn with_colon_in_zone(text: &str) -> Cow<'_, str> {
    match text.as_bytes() {
        [.., b'+' | b'-', _, b'0'..=b'9', b'0'..=b'9', _] => {
            let (hours, minutes) = text.split_at(text.len() - 2);
            format!("{hours}:{minutes}").into()
        }
        _ => text.into(),
    }
}
