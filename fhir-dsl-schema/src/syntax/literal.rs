//! The values that an expression can spell out.

use crate::formats::{Clock, Malformed, Moment, Number, Precision};

/// A value written in an expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// `true`
    Boolean(bool),
    /// `'text'`
    String(Box<str>),
    /// `1`
    Integer(i32),
    /// `1L`
    Long(i64),
    /// `1.50`
    Decimal(Number),
    /// `@2024-05`
    Date(Moment),
    /// `@2024-05-06T07:08`
    DateTime(Moment),
    /// `@T07:08`
    Time(Clock),
    /// `5 'mg'`, `3 days`
    #[cfg(feature = "fhirpath")]
    Quantity(Number, Box<str>),
}

/// A unit of time that is written as a word. Years and months vary in length, unlike UCUM's `a` and `mo`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum CalendarUnit {
    Year,
    Month,
    Week,
    Day,
    Hour,
    Minute,
    Second,
    Millisecond,
}

impl CalendarUnit {
    /// The unit that `day` or `days` names.
    pub fn named(word: &str) -> Option<Self> {
        Some(match word.strip_suffix('s').unwrap_or(word) {
            "year" => Self::Year,
            "month" => Self::Month,
            "week" => Self::Week,
            "day" => Self::Day,
            "hour" => Self::Hour,
            "minute" => Self::Minute,
            "second" => Self::Second,
            "millisecond" => Self::Millisecond,
            _ => return None,
        })
    }

    /// The UCUM unit that it equals or, for a year and a month, is equivalent to.
    pub fn ucum(self) -> &'static str {
        ["a", "mo", "wk", "d", "h", "min", "s", "ms"][self as usize]
    }
}

/// Reads a date and time. Unlike FHIR, FHIRPath lets it end at the `T` or at the hour.
pub fn parse_moment(text: &str) -> Result<Moment, Malformed> {
    let text = text.strip_suffix('T').unwrap_or(text);
    Moment::parse(text).or_else(|malformed| match text.split_at_checked("YYYY-MM-DDThh".len()) {
        Some((to_hour, zone)) if to_hour.contains('T') && !zone.starts_with(':') => {
            let moment = Moment::parse(&format!("{to_hour}:00{zone}"))?;
            Ok(Moment { clock: moment.clock.map(to_the_hour), ..moment })
        }
        _ => Err(malformed),
    })
}

/// Reads a time of day, which may end at the hour.
pub fn parse_clock(text: &str) -> Result<Clock, Malformed> {
    if text.len() == 2 { Clock::parse(&format!("{text}:00")).map(to_the_hour) } else { Clock::parse(text) }
}

fn to_the_hour(clock: Clock) -> Clock {
    Clock { precision: Precision::Hour, ..clock }
}

/// A regular expression for the `regex` crate. The engines that FHIR's are written for take `\d` and `\w` as ASCII.
#[cfg(feature = "fhirpath")]
pub fn with_ascii_classes(pattern: &str) -> String {
    let (mut written, mut characters) = (String::new(), pattern.chars());
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()).flatten() {
            Some('d') => written += "[0-9]",
            Some('D') => written += "[^0-9]",
            Some('w') => written += "[0-9A-Za-z_]",
            Some('W') => written += "[^0-9A-Za-z_]",
            escaped => written.extend([character].into_iter().chain(escaped)),
        }
    }
    written
}
