//! The parts of a date or time, read by the specification's formats.

use std::fmt;

use fhir_dsl_schema::Primitive;

/// What is wrong with some text. It never quotes the text, which may be a patient's.
pub type Flaw = &'static str;

/// A `date`, `dateTime` or `instant`, as precise as it was written.
#[derive(Clone, Copy)]
pub struct Moment {
    pub year: u16,
    pub month: Option<u8>,
    pub day: Option<u8>,
    /// The time of day, and its zone in minutes east of UTC.
    pub time: Option<(Clock, i16)>,
}

/// A time of day. `second` is 60 in a leap second.
#[derive(Clone, Copy)]
pub struct Clock {
    pub hour: u8,
    pub minute: u8,
    pub second: u8,
    pub nanosecond: u32,
}

/// The widest zone that FHIR can write, in minutes.
pub const WIDEST_OFFSET: i16 = 14 * 60;

/// Checks the text of any of the four types.
pub fn check(text: &str, ty: Primitive) -> Result<(), Flaw> {
    if ty == Primitive::Time { Clock::parse(text).map(drop) } else { Moment::parse(text, ty).map(drop) }
}

impl Moment {
    pub fn parse(text: &str, ty: Primitive) -> Result<Self, Flaw> {
        const SHAPE: Flaw = "a date is written YYYY, YYYY-MM or YYYY-MM-DD";
        let (date, time) = text.split_once('T').map_or((text, None), |(date, time)| (date, Some(time)));
        let mut parts = date.splitn(3, '-');
        let year = parts.next().and_then(|year| digits(year, 4)).ok_or(SHAPE)?;
        let mut two_digits = || parts.next().map(|part| digits(part, 2).ok_or(SHAPE)).transpose();
        let (month, day) = (two_digits()?, two_digits()?);
        let is_real = |month| (1..=12).contains(&month) && (1..=days_in(year, month)).contains(&day.unwrap_or(1));
        if year == 0 || !is_real(month.unwrap_or(1)) {
            return Err("the calendar has no such date");
        }
        let time = match (time, ty) {
            (None, Primitive::Instant) => return Err("it needs a time and a zone"),
            (None, _) => None,
            (Some(_), Primitive::Date) => return Err("it cannot have a time"),
            (Some(_), _) if day.is_none() => return Err("a time needs a full date"),
            (Some(time), _) => {
                let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
                Some((Clock::parse(clock)?, offset(zone)?))
            }
        };
        Ok(Self { year, month, day, time })
    }
}

impl Clock {
    /// Digits past the nanosecond are dropped.
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        const SHAPE: Flaw = "a time is written hh:mm:ss, with or without a fraction";
        let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
        let mut parts = whole.splitn(3, ':');
        let mut next = || parts.next().and_then(|part| digits(part, 2)).ok_or(SHAPE);
        let (hour, minute, second) = (next()?, next()?, next()?);
        if fraction.is_empty() || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(SHAPE);
        }
        if hour > 23 || minute > 59 || second > 60 {
            return Err("a day has no such time");
        }
        let nine_digits = fraction.bytes().chain([b'0'; 9]).take(9);
        Ok(Self {
            hour,
            minute,
            second,
            nanosecond: nine_digits.fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0')),
        })
    }
}

fn offset(zone: &str) -> Result<i16, Flaw> {
    let read = || {
        let (sign, rest) = zone.split_at_checked(1).filter(|(sign, _)| *sign != "Z")?;
        let (hours, minutes) = rest.split_once(':')?;
        let (hours, minutes): (i16, i16) = (digits(hours, 2)?, digits(minutes, 2).filter(|minutes| *minutes < 60)?);
        let east = Some(hours * 60 + minutes).filter(|offset| *offset <= WIDEST_OFFSET)?;
        Some(if sign == "-" { -east } else { east })
    };
    if zone == "Z" { Ok(0) } else { read().ok_or("a time needs a zone: Z, or +hh:mm or -hh:mm up to 14:00") }
}

fn digits<T: std::str::FromStr>(text: &str, count: usize) -> Option<T> {
    text.parse().ok().filter(|_| text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit()))
}

fn days_in(year: u16, month: u8) -> u8 {
    match month {
        2 => 28 + u8::from(year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400))),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        [self.month, self.day].iter().flatten().try_for_each(|part| write!(f, "-{part:02}"))?;
        match self.time {
            None => Ok(()),
            Some((clock, 0)) => write!(f, "T{clock}Z"),
            Some((clock, offset)) => {
                let sign = if offset < 0 { '-' } else { '+' };
                write!(f, "T{clock}{sign}{:02}:{:02}", offset.abs() / 60, offset.abs() % 60)
            }
        }
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fraction = format!(".{:09}", self.nanosecond);
        let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
        write!(f, "{:02}:{:02}:{:02}{fraction}", self.hour, self.minute, self.second)
    }
}
