//! Conversions to and from chrono.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveTime, TimeZone, Timelike, Utc};
use fhir_dsl_schema::rules::{Clock, Moment};

use super::calendar::{cannot, day, full_date, writable_offset, zoned_time};
use crate::error::{Error, Result};
use crate::model::{Date, DateTime, Instant, Time};

/// chrono holds a leap second as second 59 with this many more nanoseconds.
const LEAP: u32 = 1_000_000_000;

from_fhir!(Date, DateTime, Instant => NaiveDate: |value| date(value.moment()?));
from_fhir!(DateTime, Instant => chrono::DateTime<FixedOffset>: |value| zoned(value.moment()?));
from_fhir!(DateTime, Instant => chrono::DateTime<Utc>: |value| zoned(value.moment()?).map(|zoned| zoned.to_utc()));
from_fhir!(Time => NaiveTime: |value| time(value.clock()?));

to_fhir!([] NaiveDate => Date, DateTime: of_date);
to_fhir!([Z: TimeZone] chrono::DateTime<Z> => DateTime, Instant: |at: &chrono::DateTime<Z>| of_zoned(at.fixed_offset()));

impl From<NaiveTime> for Time {
    fn from(time: NaiveTime) -> Self {
        of_time(time).to_string().into()
    }
}

fn out_of_range() -> Error {
    cannot("it is outside chrono's range")
}

fn date(moment: Moment) -> Result<NaiveDate> {
    let (year, month, day) = full_date(moment)?;
    NaiveDate::from_ymd_opt(year.into(), month.into(), day.into()).ok_or_else(out_of_range)
}

fn time(Clock { hour, minute, second, nanosecond, .. }: Clock) -> Result<NaiveTime> {
    let nanosecond = if second == 60 { nanosecond + LEAP } else { nanosecond };
    NaiveTime::from_hms_nano_opt(hour.into(), minute.into(), second.min(59).into(), nanosecond).ok_or_else(out_of_range)
}

fn zoned(moment: Moment) -> Result<chrono::DateTime<FixedOffset>> {
    let (clock, offset) = zoned_time(moment)?;
    let local = date(moment)?.and_time(time(clock)?);
    FixedOffset::east_opt(offset).and_then(|zone| local.and_local_timezone(zone).single()).ok_or_else(out_of_range)
}

fn of_date(date: &impl Datelike) -> Result<Moment> {
    day(date.year(), date.month() as u8, date.day() as u8)
}

fn of_time(time: impl Timelike) -> Clock {
    let second = (time.second() + time.nanosecond() / LEAP) as u8;
    Clock::new(time.hour() as u8, time.minute() as u8, second, time.nanosecond() % LEAP)
}

fn of_zoned(zoned: chrono::DateTime<FixedOffset>) -> Result<Moment> {
    match writable_offset(zoned.offset().local_minus_utc()) {
        Some(offset) => Ok(Moment { clock: Some(of_time(zoned)), offset: Some(offset), ..of_date(&zoned)? }),
        None => of_zoned(zoned.to_utc().fixed_offset()),
    }
}
