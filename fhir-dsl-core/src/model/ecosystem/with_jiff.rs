//! Conversions to and from jiff.

use fhir_dsl_schema::rules::{Clock, Moment};
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ZonedDateTime, civil};

use super::calendar::{cannot, day, full_date, writable_offset, zoned_time};
use crate::error::{Error, Result};
use crate::model::{Date, DateTime, Instant, Time};

from_fhir!(Date, DateTime, Instant => civil::Date: |value| date(value.moment()?));
from_fhir!(DateTime, Instant => ZonedDateTime: |value| zoned(value.moment()?));
from_fhir!(DateTime, Instant => Timestamp: |value| zoned(value.moment()?).map(|zoned| zoned.timestamp()));
from_fhir!(Time => civil::Time: |value| time(value.clock()?));

to_fhir!([] civil::Date => Date, DateTime: of_date);
to_fhir!([] Timestamp => DateTime, Instant: |at: &Timestamp| of_zoned(&at.to_zoned_datetime(TimeZone::UTC)));
to_fhir!([] ZonedDateTime => DateTime, Instant: of_zoned);
to_fhir!([] &ZonedDateTime => DateTime, Instant: of_zoned);

impl From<civil::Time> for Time {
    fn from(time: civil::Time) -> Self {
        of_time(time).to_string().into()
    }
}

fn out_of_range(_: jiff::Error) -> Error {
    cannot("it is outside jiff's range")
}

fn date(moment: Moment) -> Result<civil::Date> {
    let (year, month, day) = full_date(moment)?;
    civil::Date::new(year.cast_signed(), month.cast_signed(), day.cast_signed()).map_err(out_of_range)
}

fn time(clock: Clock) -> Result<civil::Time> {
    let [hour, minute, second] = [clock.hour, clock.minute, clock.second].map(u8::cast_signed);
    // The text has been checked, so nothing else can fail.
    civil::Time::new(hour, minute, second, clock.nanosecond.cast_signed())
        .map_err(|_| cannot("jiff has no leap seconds"))
}

fn zoned(moment: Moment) -> Result<ZonedDateTime> {
    let (clock, offset) = zoned_time(moment)?;
    let zone = TimeZone::fixed(Offset::from_seconds(offset).map_err(out_of_range)?);
    date(moment)?.to_datetime(time(clock)?).to_zoned_datetime(zone).map_err(out_of_range)
}

fn of_date(date: &civil::Date) -> Result<Moment> {
    day(date.year().into(), date.month().cast_unsigned(), date.day().cast_unsigned())
}

fn of_time(time: civil::Time) -> Clock {
    let [hour, minute, second] = [time.hour(), time.minute(), time.second()].map(i8::cast_unsigned);
    Clock::new(hour, minute, second, time.subsec_nanosecond().cast_unsigned())
}

fn of_zoned(zoned: &ZonedDateTime) -> Result<Moment> {
    match writable_offset(zoned.offset().seconds()) {
        Some(offset) => {
            Ok(Moment { clock: Some(of_time(zoned.time())), offset: Some(offset), ..of_date(&zoned.date())? })
        }
        None => of_zoned(&zoned.with_time_zone(TimeZone::UTC)),
    }
}
