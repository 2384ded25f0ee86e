//! Dates, times and decimals as jiff, chrono and rust_decimal have them.

use fhir_dsl::{Date, DateTime, Decimal, Instant, Time};

const ZONED: &str = "2021-05-06T23:08:09.25-03:30";
/// The same moment, by `date -d 2021-05-06T23:08:09-03:30 +%s`.
const SECONDS: i64 = 1_620_355_089;

#[test]
fn jiff_keeps_the_moment_and_its_offset() {
    let zoned = jiff::ZonedDateTime::try_from(DateTime::from(ZONED)).unwrap();
    assert_eq!(zoned.timestamp(), jiff::Timestamp::new(SECONDS, 250_000_000).unwrap());
    assert_eq!(Instant::try_from(&zoned).unwrap(), ZONED);
    assert_eq!(DateTime::try_from(zoned.timestamp()).unwrap(), "2021-05-07T02:38:09.25Z");
    assert_eq!(jiff::civil::Date::try_from(&Instant::from(ZONED)).unwrap(), jiff::civil::date(2021, 5, 6));
    assert_eq!(Date::try_from(jiff::civil::date(984, 7, 1)).unwrap(), "0984-07-01");
    assert_eq!(Time::from(jiff::civil::Time::try_from(Time::from("07:08:10")).unwrap()), "07:08:10");
}

#[test]
fn chrono_keeps_the_moment_and_its_offset() {
    let zoned = chrono::DateTime::<chrono::FixedOffset>::try_from(DateTime::from(ZONED)).unwrap();
    assert_eq!(zoned.timestamp_millis(), SECONDS * 1000 + 250);
    assert_eq!(Instant::try_from(zoned).unwrap(), ZONED);
    let utc = chrono::DateTime::<chrono::Utc>::try_from(&Instant::from(ZONED)).unwrap();
    assert_eq!(DateTime::try_from(utc).unwrap(), "2021-05-07T02:38:09.25Z");
    assert_eq!(Date::try_from(chrono::NaiveDate::try_from(Date::from("2000-02-29")).unwrap()).unwrap(), "2000-02-29");
    assert_eq!(Time::from(chrono::NaiveTime::try_from(Time::from("07:08:00.5")).unwrap()), "07:08:00.5");
}

#[test]
fn no_day_time_or_zone_is_invented() {
    for text in ["1984", "1984-07", "1990-02-30"] {
        assert!(jiff::civil::Date::try_from(Date::from(text)).is_err(), "{text}");
        assert!(chrono::NaiveDate::try_from(Date::from(text)).is_err(), "{text}");
    }
    for text in ["1984-07-21", "2021-05-06T07:08:09", "2021-05-06T07:08"] {
        let error = jiff::Timestamp::try_from(DateTime::from(text)).unwrap_err();
        assert!(!error.to_string().contains(text), "{error}");
        assert!(chrono::DateTime::<chrono::Utc>::try_from(DateTime::from(text)).is_err(), "{text}");
    }
}

#[test]
fn a_leap_second_is_kept_by_chrono_and_refused_for_jiff() {
    let leap = Instant::from("2016-12-31T23:59:60Z");
    assert_eq!(Instant::try_from(chrono::DateTime::<chrono::Utc>::try_from(&leap).unwrap()).unwrap(), leap);
    assert!(jiff::Timestamp::try_from(&leap).unwrap_err().to_string().contains("leap second"));
}

#[test]
fn what_fhir_cannot_write_is_moved_to_utc_or_refused() {
    let mean_time = jiff::tz::TimeZone::fixed(jiff::tz::Offset::from_seconds(1172).unwrap());
    let zoned = jiff::civil::date(1890, 1, 1).at(12, 0, 0, 0).to_zoned_datetime(mean_time).unwrap();
    assert_eq!(DateTime::try_from(zoned).unwrap(), "1890-01-01T11:40:28Z");
    assert!(Date::try_from(jiff::civil::date(0, 1, 1)).is_err());
    assert!(Date::try_from(chrono::NaiveDate::from_ymd_opt(10_000, 1, 1).unwrap()).is_err());
}

#[test]
fn rust_decimal_keeps_the_scale_and_never_rounds() {
    let convert = |text: &str| rust_decimal::Decimal::try_from(text.parse::<Decimal>().unwrap());
    for (text, expected) in [("72.50", "72.50"), ("-0.5", "-0.5"), ("1.3E+2", "130"), ("1.50e-3", "0.00150")] {
        assert_eq!(Decimal::from(convert(text).unwrap()), expected);
    }
    for text in ["1234567890123456.7890123456789012", "1e29", "1e-29", "1e99999999999", "1.0e-2147483647"] {
        assert!(convert(text).is_err(), "{text}");
    }
}
