//! The parts of a date or a time, as precise as they were written. Each use decides which parts it needs.

use std::fmt;

/// A date, perhaps with a time of day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    /// From 1 to 9999.
    pub year: u16,
    /// From 1.
    pub month: Option<u8>,
    /// From 1. Only a date with a month has one.
    pub day: Option<u8>,
    /// Only a date with a day has one.
    pub clock: Option<Clock>,
    /// The clock's zone, in minutes east of UTC.
    pub offset: Option<i16>,
}

/// A time of day. What lies beyond its precision is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    /// Up to 23.
    pub hour: u8,
    /// Up to 59.
    pub minute: u8,
    /// 60 in a leap second.
    pub second: u8,
    /// Digits past the ninth are dropped.
    pub nanosecond: u32,
    /// The last unit that was written.
    pub precision: Precision,
}

/// Where a written time ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// `08`, which only FHIRPath can write.
    Hour,
    /// `08:30`
    Minute,
    /// `08:30:00`
    Second,
    /// With this many digits after the point, from 1 to 9.
    Fraction(u8),
}

/// Why some text is no date or time. It holds none of the text, which may be a patient's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// A section is not written in FHIR's form.
    Form(Section),
    /// A time follows a year or a month.
    TimeWithoutDay,
    /// A number is too small or too large.
    Range {
        /// Where it is.
        section: Section,
        /// What it counts, such as `month`.
        name: &'static str,
        /// The smallest that it can be.
        least: u16,
        /// The largest that it can be.
        most: u16,
    },
}

/// A third of a full date and time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    /// `1990-02-28`
    Date,
    /// `08:30:00`
    Time,
    /// `+01:00`
    Zone,
}

impl Moment {
    /// The widest zone that FHIR can write, in minutes.
    pub const WIDEST_OFFSET: i16 = 14 * 60;

    /// Reads `YYYY[-MM[-DD[Thh:mm[:ss[.fraction]][zone]]]]`.
    pub fn parse(text: &str) -> Result<Self, Malformed> {
        let (date, time) = split(text, 'T');
        let mut parts = date.splitn(3, '-');
        let year = Section::Date.number(parts.next().unwrap_or_default(), 4, "year", 1, 9999)?;
        let mut next = |name, most| parts.next().map(|part| Section::Date.two_digits(part, name, 1, most)).transpose();
        let month = next("month", 12)?;
        let day = next("day of that month", days_in(year, month.unwrap_or(1)))?;
        let date = Self { year, month, day, clock: None, offset: None };
        match time {
            None => Ok(date),
            Some(_) if day.is_none() => Err(Malformed::TimeWithoutDay),
            Some(time) => {
                let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
                Ok(Self { clock: Some(Clock::parse(clock)?), offset: offset(zone)?, ..date })
            }
        }
    }
}

impl Clock {
    /// A time to the second, with no more digits after the point than it needs.
    pub fn new(hour: u8, minute: u8, second: u8, nanosecond: u32) -> Self {
        let digits = (1..=9).rfind(|digits| !nanosecond.is_multiple_of(10 * unit_of(*digits)));
        Self { hour, minute, second, nanosecond, precision: digits.map_or(Precision::Second, Precision::Fraction) }
    }

    /// Reads `hh:mm[:ss[.fraction]]`.
    pub fn parse(text: &str) -> Result<Self, Malformed> {
        let mut parts = text.splitn(3, ':');
        let hour = Section::Time.two_digits(parts.next().unwrap_or_default(), "hour", 0, 23)?;
        let minute = Section::Time.two_digits(parts.next().unwrap_or_default(), "minute", 0, 59)?;
        let clock = Self { hour, minute, second: 0, nanosecond: 0, precision: Precision::Minute };
        let Some((second, fraction)) = parts.next().map(|seconds| split(seconds, '.')) else { return Ok(clock) };
        let second = Section::Time.two_digits(second, "second", 0, 60)?;
        match fraction {
            None => Ok(Self { second, precision: Precision::Second, ..clock }),
            Some(digits) if is_digits(digits) => {
                let nanosecond = value_of(digits.bytes().chain([b'0'; 9]).take(9));
                Ok(Self { second, nanosecond, precision: Precision::Fraction(digits.len().min(9) as u8), ..clock })
            }
            Some(_) => Err(Malformed::Form(Section::Time)),
        }
    }
}

impl Precision {
    /// The length of the unit.
    pub fn nanoseconds(self) -> u64 {
        match self {
            Self::Hour => 3_600_000_000_000,
            Self::Minute => 60_000_000_000,
            Self::Second => 1_000_000_000,
            Self::Fraction(digits) => unit_of(digits).into(),
        }
    }
}

impl Section {
    fn two_digits(self, text: &str, name: &'static str, least: u8, most: u8) -> Result<u8, Malformed> {
        self.number(text, 2, name, least.into(), most.into()).map(|number| number as u8)
    }

    fn number(self, text: &str, width: usize, name: &'static str, least: u16, most: u16) -> Result<u16, Malformed> {
        if text.len() != width || !is_digits(text) {
            return Err(Malformed::Form(self));
        }
        let number = u16::try_from(value_of(text.bytes())).ok().filter(|number| (least..=most).contains(number));
        number.ok_or(Malformed::Range { section: self, name, least, most })
    }
}

fn offset(zone: &str) -> Result<Option<i16>, Malformed> {
    if matches!(zone, "" | "Z") {
        return Ok((zone == "Z").then_some(0));
    }
    let parts = zone.strip_prefix(['+', '-']).and_then(|rest| rest.split_once(':'));
    let (hours, minutes) = parts.ok_or(Malformed::Form(Section::Zone))?;
    let hours = Section::Zone.two_digits(hours, "zone's hour", 0, 14)?;
    let minutes = Section::Zone.two_digits(minutes, "zone's minute", 0, if hours == 14 { 0 } else { 59 })?;
    let east = i16::from(hours) * 60 + i16::from(minutes);
    Ok(Some(if zone.starts_with('-') { -east } else { east }))
}

/// How many days a month has.
pub fn days_in(year: u16, month: u8) -> u8 {
    match month {
        2 => 28 + u8::from(year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400))),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The nanoseconds in the last of this many digits after the point.
fn unit_of(digits: u8) -> u32 {
    10_u32.pow(9_u32.saturating_sub(digits.into()))
}

fn split(text: &str, separator: char) -> (&str, Option<&str>) {
    text.split_once(separator).map_or((text, None), |(before, after)| (before, Some(after)))
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The value of up to nine ASCII digits.
fn value_of(digits: impl Iterator<Item = u8>) -> u32 {
    digits.fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0'))
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        [self.month, self.day].iter().flatten().try_for_each(|part| write!(f, "-{part:02}"))?;
        self.clock.iter().try_for_each(|clock| write!(f, "T{clock}"))?;
        match self.offset {
            None => Ok(()),
            Some(0) => f.write_str("Z"),
            Some(east) => {
                let (sign, minutes) = (if east < 0 { '-' } else { '+' }, east.unsigned_abs());
                write!(f, "{sign}{:02}:{:02}", minutes / 60, minutes % 60)
            }
        }
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { hour, minute, second, .. } = self;
        match self.precision {
            Precision::Hour => write!(f, "{hour:02}"),
            Precision::Minute => write!(f, "{hour:02}:{minute:02}"),
            Precision::Second => write!(f, "{hour:02}:{minute:02}:{second:02}"),
            Precision::Fraction(digits) => {
                let (fraction, width) = (self.nanosecond / unit_of(digits), usize::from(digits));
                write!(f, "{hour:02}:{minute:02}:{second:02}.{fraction:0width$}")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FULL: &str = "2016-12-31T23:59:60.0120-03:30";

    #[test]
    fn a_moment_is_as_precise_as_it_was_written() {
        let clock =
            Clock { hour: 23, minute: 59, second: 60, nanosecond: 12_000_000, precision: Precision::Fraction(4) };
        let moment = Moment { year: 2016, month: Some(12), day: Some(31), clock: Some(clock), offset: Some(-210) };
        assert_eq!(Moment::parse(FULL), Ok(moment));
        for text in ["0001", "1984-07", "2000-02-29", "2021-05-06T07:08", "2021-05-06T07:08:09Z", FULL] {
            assert_eq!(Moment::parse(text).unwrap().to_string(), text);
        }
        assert_eq!(Clock::parse("07:08:09.1234567891").unwrap().to_string(), "07:08:09.123456789");
    }

    #[test]
    fn a_new_clock_has_no_trailing_zeros() {
        for (nanosecond, fraction) in [(0, ""), (500_000_000, ".5"), (12_000_000, ".012"), (1, ".000000001")] {
            assert_eq!(Clock::new(7, 8, 0, nanosecond).to_string(), format!("07:08:00{fraction}"));
        }
    }

    #[test]
    fn a_fault_names_its_section() {
        let range = |section, name, least, most| Malformed::Range { section, name, least, most };
        for (text, fault) in [
            ("+990", Malformed::Form(Section::Date)),
            ("1990-01-01-01", Malformed::Form(Section::Date)),
            ("1990-01T08:00", Malformed::TimeWithoutDay),
            ("1990-01-01T08:00.5", Malformed::Form(Section::Time)),
            ("1990-01-01T08:00:00.", Malformed::Form(Section::Time)),
            ("1990-01-01T08:00Z01:00", Malformed::Form(Section::Zone)),
            ("0000", range(Section::Date, "year", 1, 9999)),
            ("1900-02-29", range(Section::Date, "day of that month", 1, 28)),
            ("1990-01-01T24:00", range(Section::Time, "hour", 0, 23)),
            ("1990-01-01T08:00+14:01", range(Section::Zone, "zone's minute", 0, 0)),
        ] {
            assert_eq!(Moment::parse(text), Err(fault), "{text}");
        }
    }

    #[test]
    fn whatever_is_read_from_damaged_text_is_written_to_mean_the_same() {
        for (start, end) in (0..=FULL.len()).flat_map(|end| (0..=end).map(move |start| (start, end))) {
            for filler in ["", "é", "٣", "0", "99999999999", "T", "Z", "+", "-", ":", ".", "\0"] {
                if let Ok(moment) = Moment::parse(&[&FULL[..start], filler, &FULL[end..]].concat()) {
                    assert_eq!(Moment::parse(&moment.to_string()), Ok(moment));
                }
            }
        }
    }
}
