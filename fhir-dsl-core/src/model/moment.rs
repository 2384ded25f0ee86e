//! Which parts a date or time must have in a resource: unlike in a search, a time has seconds, and after a date a zone.

use fhir_dsl_schema::Primitive;
use fhir_dsl_schema::rules::{Clock, Malformed, Moment, Precision, Section};

/// What is wrong with some text. It never quotes the text, which may be a patient's.
pub type Flaw = &'static str;

const TIME_FORM: Flaw = "a time is written hh:mm:ss, with or without a fraction";
const ZONE_FORM: Flaw = "a time needs a zone: Z, or +hh:mm or -hh:mm up to 14:00";

/// Checks the text of any of the four types.
pub fn check(text: &str, ty: Primitive) -> Result<(), Flaw> {
    if ty == Primitive::Time { parse_time(text).map(drop) } else { parse(text, ty).map(drop) }
}

/// Reads a `date`, `dateTime` or `instant`.
pub fn parse(text: &str, ty: Primitive) -> Result<Moment, Flaw> {
    let moment = Moment::parse(text).map_err(flaw)?;
    match (moment.clock, ty) {
        (None, Primitive::Instant) => Err("it needs a time and a zone"),
        (None, _) => Ok(moment),
        (Some(_), Primitive::Date) => Err("it cannot have a time"),
        (Some(clock), _) => with_seconds(clock).and(moment.offset.map(|_| moment).ok_or(ZONE_FORM)),
    }
}

/// Reads a `time`.
pub fn parse_time(text: &str) -> Result<Clock, Flaw> {
    with_seconds(Clock::parse(text).map_err(flaw)?)
}

fn with_seconds(clock: Clock) -> Result<Clock, Flaw> {
    if clock.precision == Precision::Minute { Err(TIME_FORM) } else { Ok(clock) }
}

fn flaw(malformed: Malformed) -> Flaw {
    match malformed {
        Malformed::Form(Section::Date) => "a date is written YYYY, YYYY-MM or YYYY-MM-DD",
        Malformed::Form(Section::Time) => TIME_FORM,
        Malformed::TimeWithoutDay => "a time needs a full date",
        Malformed::Range { section: Section::Date, .. } => "the calendar has no such date",
        Malformed::Range { section: Section::Time, .. } => "a day has no such time",
        Malformed::Form(Section::Zone) | Malformed::Range { section: Section::Zone, .. } => ZONE_FORM,
    }
}
