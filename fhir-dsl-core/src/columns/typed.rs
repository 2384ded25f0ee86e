//! From a cell's text to the number that a typed format stores. Each gives `None` for a value that does not fit.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use fhir_dsl_schema::rules::{Clock, DateRange, Moment, Number, is_decimal};

const SECOND: i128 = 1_000_000_000;

/// A whole number, which may be written as `3.0`.
pub fn whole<T: TryFrom<i128>>(text: &str) -> Option<T> {
    let plain = text.parse::<i64>().ok().filter(|_| is_decimal(text)).map(i128::from);
    plain.or_else(|| decimal(text, 38, 0))?.try_into().ok()
}

/// Whether the nearest double to a decimal is neither infinite, nor zero in place of something else.
pub fn is_double(text: &str) -> bool {
    let is_zero = || text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E')).all(|byte| byte <= b'0');
    (text.len() < 300 && memchr::memchr2(b'e', b'E', text.as_bytes()).is_none())
        || text.parse().is_ok_and(f64::is_normal)
        || is_zero()
}

/// A decimal of at most `digits` digits, in units of its last place.
pub fn decimal(text: &str, digits: u8, places: u8) -> Option<i128> {
    let (own, exponent) = Number::parse(text)?.normalized().parts();
    let shift = if own == 0 { 0 } else { u32::try_from(exponent.checked_add(places.into())?).ok()? };
    own.checked_mul(10_i128.checked_pow(shift)?).filter(|units| units.unsigned_abs() < 10_u128.pow(digits.into()))
}

/// A full date, in days since 1970.
pub fn days(text: &str) -> Option<i32> {
    let date = Moment::parse(text).ok().filter(|date| date.day.is_some() && date.clock.is_none())?;
    (DateRange::of(date).start / (86_400 * SECOND)).try_into().ok()
}

/// A time of day, in nanoseconds since midnight.
pub fn time_of_day(text: &str) -> Option<i128> {
    let Clock { hour, minute, second, nanosecond, .. } = Clock::parse(text).ok().filter(|clock| clock.second < 60)?;
    Some(((i128::from(hour) * 60 + i128::from(minute)) * 60 + i128::from(second)) * SECOND + i128::from(nanosecond))
}

/// A date with a time and a zone, in nanoseconds since 1970.
pub fn instant(text: &str) -> Option<i128> {
    Moment::parse(text).ok().filter(|moment| moment.offset.is_some()).map(|moment| DateRange::of(moment).start)
}

/// The bytes of a base64Binary, which may hold white space.
pub fn bytes(text: &str) -> Option<Vec<u8>> {
    STANDARD.decode(text).or_else(|_| STANDARD.decode(text.split_ascii_whitespace().collect::<String>())).ok()
}
