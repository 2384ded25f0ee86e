//! The stretch of time that a FHIR date covers at its precision.

use std::borrow::Cow;

use super::moment::{Moment, days_in};

const SECOND: i128 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND;

/// Nanoseconds since 1970, from `start` up to but not including `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct DateRange {
    pub start: i128,
    pub end: i128,
}

impl DateRange {
    /// What a Period covers on a side where it has no limit.
    pub const ALWAYS: Self = Self { start: i128::MIN, end: i128::MAX };

    /// Reads a date, dateTime or instant. One without a zone is taken to be in UTC.
    pub fn parse(text: &str) -> Option<Self> {
        Moment::parse(&with_colon_in_zone(text)).ok().map(Self::of)
    }

    /// What a moment covers. One without a zone is taken to be in UTC.
    pub fn of(Moment { year, month, day, clock, offset }: Moment) -> Self {
        let days_before = |month: u8| (1..month).map(|month| i128::from(days_in(year, month))).sum::<i128>();
        // 719,162 days lie between the years 1 and 1970.
        let years = i128::from(year) - 1;
        let new_year = years * 365 + years / 4 - years / 100 + years / 400 - 719_162;
        let midnight = (new_year + days_before(month.unwrap_or(1)) + i128::from(day.unwrap_or(1) - 1)) * DAY;
        let (start, length) = match (clock, month, day) {
            (Some(clock), ..) => {
                let minutes = i128::from(clock.hour) * 60 + i128::from(clock.minute) - i128::from(offset.unwrap_or(0));
                let seconds = minutes * 60 + i128::from(clock.second);
                (midnight + seconds * SECOND + i128::from(clock.nanosecond), clock.precision.nanoseconds().into())
            }
            (None, _, Some(_)) => (midnight, DAY),
            (None, Some(month), None) => (midnight, i128::from(days_in(year, month)) * DAY),
            (None, None, None) => (midnight, days_before(13) * DAY),
        };
        Self { start, end: start + length }
    }

    /// The shortest range that holds both.
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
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

#[test]
fn a_range_starts_at_its_unix_time() {
    for (text, seconds, days) in
        [("0001", -62_135_596_800, 365), ("2000-02", 949_363_200, 29), ("2100-03-01", 4_107_542_400, 1)]
    {
        assert_eq!(
            DateRange::parse(text),
            Some(DateRange { start: seconds * SECOND, end: seconds * SECOND + days * DAY })
        );
    }
}
