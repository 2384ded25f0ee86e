//! Instants as requests give them and as responses write them.

use std::time::{Duration, UNIX_EPOCH};

use fhir_dsl_schema::rules::DateRange;
use jiff::Timestamp;
use jiff::tz::Offset;

use super::error::{HttpError, Result};

/// The value of a parameter such as `_since`.
pub fn parse_instant(name: &str, value: &str) -> Result<DateRange> {
    DateRange::parse(value)
        .ok_or_else(|| HttpError::invalid(format!("`{name}` must be an instant, such as 2024-05-06T07:08:09Z")))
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
