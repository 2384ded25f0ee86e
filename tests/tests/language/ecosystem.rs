//! The dates and decimals of jiff, chrono and rust_decimal as search values.

use chrono::TimeZone;
use fhir_dsl::fhir_query;

use crate::sent;

#[test]
fn jiff_s_values_keep_their_precision_and_offset() {
    let day = jiff::civil::date(2024, 3, 1);
    let zoned = day.at(8, 0, 0, 0).to_zoned_datetime(jiff::tz::TimeZone::fixed(jiff::tz::offset(2))).unwrap();
    let search = fhir_query!(search Encounter where date eq [day, {zoned.datetime()}, zoned, {zoned.timestamp()}]);
    assert_eq!(
        sent(search.compile()),
        "Encounter?date=2024-03-01,2024-03-01T08:00:00,2024-03-01T08:00:00+02:00,2024-03-01T06:00:00Z"
    );
}

#[test]
fn chrono_s_values_keep_their_precision_and_offset() {
    let zoned = chrono::FixedOffset::east_opt(7200).unwrap().with_ymd_and_hms(2024, 3, 1, 8, 0, 0).unwrap();
    let search = fhir_query!(search Encounter where date eq [{zoned.date_naive()}, {zoned.naive_local()}, zoned, {zoned.to_utc()}]);
    assert_eq!(
        sent(search.compile()),
        "Encounter?date=2024-03-01,2024-03-01T08:00:00,2024-03-01T08:00:00+02:00,2024-03-01T06:00:00Z"
    );
}

#[test]
fn a_year_that_fhir_cannot_write_is_refused() {
    let ancient = jiff::civil::date(-44, 3, 15);
    crate::assert_refused(fhir_query!(search Encounter where date eq ancient).compile(), "not a FHIR date");
}

#[test]
fn rust_decimal_keeps_its_scale() {
    let weight = rust_decimal::Decimal::new(7250, 2);
    let search = fhir_query!(search Observation where value-quantity eq weight "kg");
    assert_eq!(sent(search.compile()), "Observation?value-quantity=72.50|http://unitsofmeasure.org|kg");
}
