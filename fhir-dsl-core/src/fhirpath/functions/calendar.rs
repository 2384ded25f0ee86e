//! The clock, the parts of a date, and adding time to one.

use std::time::{SystemTime, UNIX_EPOCH};

use fhir_dsl_schema::fhirpath::{CalendarUnit, Function};
use fhir_dsl_schema::rules::{Clock, DateRange, Moment, Number, Precision, Rounding, days_in};

use super::Quantity;
use crate::fhirpath::fault::Result;
use crate::fhirpath::temporal::on_any_day;
use crate::fhirpath::{Machine, Value};

const SECOND: i128 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND;

const OUT_OF_RANGE: &str = "the result is not within the years 1 to 9999";

/// The machine's time, in UTC.
pub(in crate::fhirpath) fn system_time() -> Moment {
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
    let epoch =
        Moment { offset: Some(0), ..on_any_day(Clock { precision: Precision::Fraction(3), ..Clock::new(0, 0, 0, 0) }) };
    shifted(epoch, elapsed.as_millis() as i128 * 1_000_000).unwrap_or(epoch)
}

impl<'a> Machine<'a, '_> {
    pub(super) fn clock(&mut self, function: Function) -> Result<'a, Value<'a>> {
        let now = self.environment.now.map_or_else(|| self.host.now(), Ok)?;
        self.environment.now = Some(now);
        Ok(match (function, now.clock) {
            (Function::Today, _) => Value::Date(date_of(now)),
            (Function::TimeOfDay, clock) => Value::Time(clock.unwrap_or(Clock::new(0, 0, 0, 0))),
            _ => Value::DateTime(now),
        })
    }

    pub(super) fn part_of_date(&self, function: Function, input: Value<'a>) -> Result<'a, Option<Value<'a>>> {
        let (date, clock) = match input {
            Value::Date(moment) | Value::DateTime(moment) => (Some(moment), moment.clock),
            Value::Time(clock) => (None, Some(clock)),
            other => return Err(self.wrong_type("a date or a time", &other)),
        };
        let down_to = |unit: Precision| clock.filter(|clock| clock.precision.nanoseconds() <= unit.nanoseconds());
        let part: Option<i32> = match function {
            Function::YearOf => date.map(|date| date.year.into()),
            Function::MonthOf => date.and_then(|date| date.month).map(i32::from),
            Function::DayOf => date.and_then(|date| date.day).map(i32::from),
            Function::HourOf => clock.map(|clock| clock.hour.into()),
            Function::MinuteOf => down_to(Precision::Minute).map(|clock| clock.minute.into()),
            Function::SecondOf => down_to(Precision::Second).map(|clock| clock.second.into()),
            Function::MillisecondOf => {
                down_to(Precision::Fraction(1)).map(|clock| (clock.nanosecond / 1_000_000) as i32)
            }
            Function::DateOf => return Ok(date.map(date_of).map(Value::Date)),
            Function::TimeOf => return Ok(clock.map(Value::Time)),
            _ => {
                let minutes = date.and_then(|date| Number::scaled(i128::from(date.offset?) * 10, -1));
                return Ok(minutes.and_then(|minutes| minutes.checked_div(60.into())).map(Value::Decimal));
            }
        };
        Ok(part.map(Value::Integer))
    }
}

pub(super) fn date_of(moment: Moment) -> Moment {
    Moment { clock: None, offset: None, ..moment }
}

/// Adds a duration to a date or a time. The result is as precise as that was, and what is finer is dropped.
pub(super) fn add<'a>(value: Value<'a>, duration: Quantity<'_>) -> std::result::Result<Value<'a>, &'static str> {
    let unit = duration.calendar_unit().ok_or(
        "a date or a time takes `years`, `months`, `weeks`, `days` and smaller units of time, but not 'a' or 'mo'",
    )?;
    let sum = |moment| add_to(moment, duration.number, unit).ok_or(OUT_OF_RANGE);
    match value {
        Value::Date(moment) => sum(moment).map(Value::Date),
        Value::DateTime(moment) => sum(moment).map(Value::DateTime),
        Value::Time(clock) if unit > CalendarUnit::Day => {
            sum(on_any_day(clock))?.clock.map(Value::Time).ok_or(OUT_OF_RANGE)
        }
        _ => Err("a time of day takes only `hours` and smaller units"),
    }
}

fn add_to(moment: Moment, amount: Number, unit: CalendarUnit) -> Option<Moment> {
    let whole = i128::from(amount.to_whole(Rounding::Truncate)?);
    let exact = |per_unit: i64| Some(i128::from(amount.checked_mul(per_unit.into())?.to_whole(Rounding::Truncate)?));
    let nanoseconds = match unit {
        CalendarUnit::Year => return add_months(moment, whole * 12),
        CalendarUnit::Month => return add_months(moment, if moment.month.is_some() { whole } else { whole / 12 * 12 }),
        CalendarUnit::Week => whole * 7 * DAY,
        CalendarUnit::Day => whole * DAY,
        CalendarUnit::Hour => whole * 3600 * SECOND,
        CalendarUnit::Minute => whole * 60 * SECOND,
        CalendarUnit::Second => exact(1000)? * 1_000_000,
        CalendarUnit::Millisecond => exact(1000)? * 1000,
    };
    match (moment.month, moment.day) {
        (None, _) => add_months(moment, nanoseconds / (365 * DAY) * 12),
        (_, None) => add_months(moment, nanoseconds / (30 * DAY)),
        _ => {
            let step = moment.clock.map_or(DAY, |clock| clock.precision.nanoseconds().into());
            shifted(moment, nanoseconds / step * step)
        }
    }
}

/// A day that the new month lacks becomes its last.
fn add_months(moment: Moment, months: i128) -> Option<Moment> {
    let total = i128::from(moment.year) * 12 + i128::from(moment.month.unwrap_or(1) - 1) + months;
    let year = u16::try_from(total.div_euclid(12)).ok().filter(|year| (1..=9999).contains(year))?;
    let month = total.rem_euclid(12) as u8 + 1;
    Some(Moment {
        year,
        month: moment.month.and(Some(month)),
        day: moment.day.map(|day| day.min(days_in(year, month))),
        ..moment
    })
}

/// A moment that has a day, this much later in its own zone.
fn shifted(moment: Moment, nanoseconds: i128) -> Option<Moment> {
    let instant = DateRange::of(Moment { offset: None, ..moment }).start + nanoseconds;
    let new_year = |year| DateRange::of(Moment { year, month: None, day: None, clock: None, offset: None }).start;
    // The mean length of a year gives the right one, or a neighbour.
    let guess = u16::try_from(1970 + (instant * 400).div_euclid(146_097 * DAY)).ok().filter(|year| *year <= 10_000)?;
    let year = (guess.max(2) - 1..=guess + 1).rfind(|year| new_year(*year) <= instant).filter(|year| *year <= 9999)?;
    let (mut month, mut days) = (1, (instant - new_year(year)) / DAY);
    while days >= days_in(year, month).into() {
        (month, days) = (month + 1, days - i128::from(days_in(year, month)));
    }
    let seconds = instant.rem_euclid(DAY) / SECOND;
    let [hour, minute, second] = [seconds / 3600, seconds / 60 % 60, seconds % 60].map(|part| part as u8);
    let clock = moment.clock.map(|clock| Clock {
        hour,
        minute,
        second,
        nanosecond: instant.rem_euclid(SECOND) as u32,
        ..clock
    });
    Some(Moment { year, month: Some(month), day: Some(days as u8 + 1), clock, offset: moment.offset })
}
