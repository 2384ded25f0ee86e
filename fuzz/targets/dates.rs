//! Any text as a date, a time or a decimal, beside jiff's and the standard library's parsers.
#![no_main]

use fhir_dsl::{Date, DateTime, Decimal, Instant, Time, fhir_query};
use fhir_dsl_schema::rules::Moment;
use jiff::{Timestamp, civil};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(moment) = Moment::parse(text) {
        assert_eq!(Moment::parse(&moment.to_string()), Ok(moment));
    }
    if let Ok(day) = civil::Date::try_from(&Date::from(text)) {
        assert_eq!(text.parse::<civil::Date>().unwrap(), day);
    }
    // jiff refuses more than nine digits after the point, which FHIR allows.
    if let (Ok(ours), Ok(theirs)) = (Timestamp::try_from(&DateTime::from(text)), text.parse::<Timestamp>()) {
        assert_eq!(ours, theirs);
        assert_eq!(Instant::try_from(ours).map(|back| Timestamp::try_from(&back).unwrap()).unwrap_or(ours), ours);
    }
    if let (Ok(ours), Ok(theirs)) = (civil::Time::try_from(&Time::from(text)), text.parse::<civil::Time>()) {
        assert_eq!(ours, theirs);
    }
    let search = fhir_query!(search Patient where birthdate ge text).compile();
    if text.parse::<Date>().is_ok() || text.parse::<Instant>().is_ok() {
        assert!(text.parse::<DateTime>().is_ok() && search.is_ok());
    }
    if let Ok(number) = text.parse::<Decimal>().and_then(|decimal| decimal.to_f64()) {
        assert_eq!(text.parse::<f64>(), Ok(number));
    }
});
