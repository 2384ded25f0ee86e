//! The stretch of time that a FHIR date covers at its precision.

use std::time::{Duration, UNIX_EPOCH};

use jiff::civil::Date;
use jiff::tz::Offset;
use jiff::{Timestamp, ToSpan};

use super::refusal::{Refusal, Result};

const SECOND: i128 = 1_000_000_000;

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
        let (date, time) = text.split_once('T').map_or((text, None), |(date, time)| (date, Some(time)));
        let (first, length) = match (date.split('-').collect::<Vec<_>>().as_slice(), time) {
            ([year], None) => (Date::new(digits(year, 4)?, 1, 1), 1.year()),
            ([year, month], None) => (Date::new(digits(year, 4)?, digits(month, 2)?, 1), 1.month()),
            ([year, month, day], _) => (Date::new(digits(year, 4)?, digits(month, 2)?, digits(day, 2)?), 1.day()),
            _ => return None,
        };
        let first = first.ok()?;
        let start = midnight(first);
        let Some(time) = time else {
            // Only the last day of year 9999 has no day after it.
            return Some(Self { start, end: first.checked_add(length).map_or(i128::MAX, midnight) });
        };
        let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
        let (since_midnight, length) = time_of_day(clock)?;
        let start = start + since_midnight - offset(zone)?;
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

fn midnight(date: Date) -> i128 {
    date.duration_since(Date::constant(1970, 1, 1)).as_nanos()
}

/// The time since midnight, and the length of its last unit.
fn time_of_day(clock: &str) -> Option<(i128, i128)> {
    let (whole, fraction) = clock.split_once('.').map_or((clock, None), |(whole, fraction)| (whole, Some(fraction)));
    let (hour, minute, second, length) = match (whole.split(':').collect::<Vec<_>>().as_slice(), fraction) {
        (&[hour, minute], None) => (hour, minute, "00", 60 * SECOND),
        (&[hour, minute, second], _) => (hour, minute, second, SECOND),
        _ => return None,
    };
    let seconds = at_most(hour, 23)? * 3600 + at_most(minute, 59)? * 60 + at_most(second, 60)?;
    let Some(fraction) = fraction else { return Some((seconds * SECOND, length)) };
    if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let fraction = &fraction[..fraction.len().min(9)];
    let unit = 10_i128.pow(9 - fraction.len() as u32);
    Some((seconds * SECOND + fraction.parse::<i128>().ok()? * unit, unit))
}

fn offset(zone: &str) -> Option<i128> {
    if matches!(zone, "" | "Z") {
        return Some(0);
    }
    let (sign, rest) = zone.strip_prefix('+').map(|rest| (1, rest)).or_else(|| Some((-1, zone.strip_prefix('-')?)))?;
    let (hours, minutes) = rest.split_once(':').or_else(|| rest.split_at_checked(2))?;
    Some(sign * (at_most(hours, 14)? * 3600 + at_most(minutes, 59)? * 60) * SECOND)
}

fn at_most(text: &str, limit: i128) -> Option<i128> {
    digits(text, 2).filter(|value| *value <= limit)
}

fn digits<T: std::str::FromStr>(text: &str, count: usize) -> Option<T> {
    (text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())).then(|| text.parse().ok())?
}
