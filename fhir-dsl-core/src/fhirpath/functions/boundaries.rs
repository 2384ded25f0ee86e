//! How precise a value is, and the least and the greatest that it may stand for.

use fhir_dsl_schema::fhirpath::Function;
use fhir_dsl_schema::rules::{Clock, Moment, Number, Precision, Rounding, days_in};

use super::Quantity;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Machine, Value};

/// The digits of `YYYYMMDD`, and of `hhmmssfff`.
const DATE_DIGITS: i32 = 8;
const TIME_DIGITS: i32 = 9;
/// A decimal's boundary has at least the one number of places, unless it is asked for another up to the other.
const USUAL_PLACES: i64 = 8;
const MOST_PLACES: i64 = 28;

impl<'a> Machine<'a, '_> {
    pub(super) fn boundary(
        &self,
        function: Function,
        input: Value<'a>,
        digits: Option<Value<'a>>,
    ) -> Result<'a, Option<Value<'a>>> {
        let digits = digits.map(|digits| self.integer(digits)).transpose()?;
        let (is_high, asks_precision) = (function == Function::HighBoundary, function == Function::Precision);
        Ok(match (input, input.quantity()) {
            (Value::Date(moment) | Value::DateTime(moment), _) if asks_precision => {
                let date = 4 + 2 * [moment.month, moment.day].iter().flatten().count() as i32;
                Some(Value::Integer(date + moment.clock.map_or(0, digits_of)))
            }
            (Value::Time(clock), _) if asks_precision => Some(Value::Integer(digits_of(clock))),
            (_, Some(quantity)) if asks_precision => {
                quantity.number.places().max(0).try_into().ok().map(Value::Integer)
            }
            (Value::Date(date), _) => {
                let digits = Some(digits.unwrap_or(DATE_DIGITS)).filter(|digits| *digits <= DATE_DIGITS);
                digits.and_then(|digits| of_moment(date, digits, is_high)).map(Value::Date)
            }
            (Value::DateTime(moment), _) => {
                of_moment(moment, digits.unwrap_or(DATE_DIGITS + TIME_DIGITS), is_high).map(Value::DateTime)
            }
            (Value::Time(clock), _) => of_clock(Some(clock), digits.unwrap_or(TIME_DIGITS), is_high).map(Value::Time),
            (_, Some(quantity)) => of_number(quantity.number, digits, is_high).map(|number| match input {
                Value::Quantity(_) => Value::Quantity(Quantity { number, ..quantity }),
                _ => Value::Decimal(number),
            }),
            _ => return Err(self.wrong_type("a number, a quantity, a date or a time", &input)),
        })
    }
}

fn digits_of(clock: Clock) -> i32 {
    match clock.precision {
        Precision::Hour => 2,
        Precision::Minute => 4,
        Precision::Second => 6,
        Precision::Fraction(digits) => 6 + i32::from(digits),
    }
}

fn of_number(number: Number, places: Option<i32>, is_high: bool) -> Option<Number> {
    let (low, high) = number.implied_range();
    let (bound, outward) = if is_high { (high, Rounding::Ceiling) } else { (low, Rounding::Floor) };
    let places = match places.map(i64::from) {
        Some(places) => (0..=MOST_PLACES).contains(&places).then_some(places)?,
        None => bound.places().max(USUAL_PLACES),
    };
    // HL7's tests have both boundaries at zero when all that the number may stand for rounds to zero.
    let rounds_to_zero =
        |bound: Number| bound.with_places(places, Rounding::Nearest).is_some_and(|bound| bound.sign() == 0);
    bound.with_places(places, if rounds_to_zero(low) && rounds_to_zero(high) { Rounding::Nearest } else { outward })
}

fn of_moment(moment: Moment, digits: i32, is_high: bool) -> Option<Moment> {
    let month = moment.month.unwrap_or(if is_high { 12 } else { 1 });
    let day = moment.day.unwrap_or(if is_high { days_in(moment.year, month) } else { 1 });
    let clock = match digits {
        4 | 6 | DATE_DIGITS => None,
        _ => Some(of_clock(moment.clock, digits.checked_sub(DATE_DIGITS)?, is_high)?),
    };
    // With no zone, it may have been written in the one that is first or last to reach that time.
    let offset = clock.and(moment.offset.or(Some(if is_high { -12 * 60 } else { Moment::WIDEST_OFFSET })));
    Some(Moment {
        year: moment.year,
        month: (digits >= 6).then_some(month),
        day: (digits >= 8).then_some(day),
        clock,
        offset,
    })
}

fn of_clock(clock: Option<Clock>, digits: i32, is_high: bool) -> Option<Clock> {
    const SECOND: u64 = 1_000_000_000;
    let precision = match digits {
        2 => Precision::Hour,
        4 => Precision::Minute,
        6 => Precision::Second,
        TIME_DIGITS => Precision::Fraction(3),
        _ => return None,
    };
    let (start, length) = clock.map_or((0, 86_400 * SECOND), |clock| {
        let seconds = (u64::from(clock.hour) * 60 + u64::from(clock.minute)) * 60 + u64::from(clock.second.min(59));
        (seconds * SECOND + u64::from(clock.nanosecond), clock.precision.nanoseconds())
    });
    let bound = if is_high { start + length - 1 } else { start };
    let bound = bound - bound % precision.nanoseconds();
    let [hour, minute, second] = [3600, 60, 1].map(|unit| (bound / SECOND / unit % 60) as u8);
    Some(Clock { hour, minute, second, nanosecond: (bound % SECOND) as u32, precision })
}
