//! Codes, references, dates and decimals.

use fhir_dsl::r4::*;
use fhir_dsl::{Date, DateTime, Decimal, ErrorKind, Instant, Time};

#[test]
fn a_code_goes_to_text_and_back() {
    assert_eq!("entered-in-error".parse(), Ok(ObservationStatus::EnteredInError));
    assert_eq!(QuantityComparator::LessOrEqual.to_string(), "<=");
    assert_eq!(AdministrativeGender::from("Male"), AdministrativeGender::Unrecognized("Male".into()));
}

#[test]
fn a_bound_concept_gives_its_enum_whatever_else_it_holds() {
    let system = "http://terminology.hl7.org/CodeSystem/condition-clinical";
    let code_of = |codings: &str| {
        let json = format!(r#"{{"resourceType":"Condition","clinicalStatus":{{"coding":[{codings}]}}}}"#);
        Condition::from_json(json).unwrap().clinical_status_code()
    };
    let (foreign, own) =
        (r#"{"system":"urn:local","code":"active"}"#, |code| format!(r#"{{"system":"{system}","code":"{code}"}}"#));
    assert_eq!(code_of(&format!("{foreign},{}", own("resolved"))), Some(ConditionClinicalStatus::Resolved));
    assert_eq!(code_of(foreign), None);
    assert_eq!(code_of(r#"{"code":"active"}"#), Some(ConditionClinicalStatus::Active));
    assert_eq!(code_of(&own("dormant")), Some(ConditionClinicalStatus::Unrecognized("dormant".into())));
    let concept = CodeableConcept::from(ConditionClinicalStatus::Relapse);
    assert_eq!(concept.to_json(), format!(r#"{{"coding":[{}]}}"#, own("relapse")));
}

#[test]
fn a_reference_is_made_from_a_resource_that_has_an_id() {
    let patient = Patient { id: Some("p1".into()), ..Default::default() };
    let observation = Observation {
        subject: Some(Reference::to(&patient).unwrap().with_display("Bo")),
        focus: vec![Reference::to_id::<Device>("d1").unwrap()],
        ..Default::default()
    };
    assert_eq!(observation.subject.unwrap().to_json(), r#"{"reference":"Patient/p1","display":"Bo"}"#);
    assert_eq!(observation.focus[0].reference.as_deref(), Some("Device/d1"));

    let error = Reference::<Patient>::to(&Patient::default()).unwrap_err();
    assert!(error.kind() == ErrorKind::Invalid && error.to_string().contains("no id"), "{error}");
    for id in ["", " ", "..", "1/_history/2", "1?x", "1#x"] {
        assert!(Reference::<Patient>::to_id::<Patient>(id).is_err(), "{id}");
    }
}

#[test]
fn a_reference_names_its_target_only_when_its_text_does() {
    for (text, expected) in [
        ("Patient/1", Some(("Patient", "1"))),
        ("https://example.org/fhir/Patient/1/_history/2", Some(("Patient", "1"))),
        ("urn:uuid:53fefa32-fcbb-4ff8-8a92-55ee120877b7", None),
        ("#p", None),
        ("Patient?identifier=http://example.org/Mrn/1", None),
    ] {
        let reference: Reference = Reference::new(text);
        assert_eq!(reference.target_type().zip(reference.target_id()), expected, "{text}");
    }
}

#[test]
fn parsing_follows_the_specifications_formats() {
    // Whether each is a date, a dateTime, an instant and a time.
    for (text, expected) in [
        ("1984", [true, true, false, false]),
        ("1984-07", [true, true, false, false]),
        ("2000-02-29", [true, true, false, false]),
        ("2021-05-06T07:08:09.1234567891-14:00", [false, true, true, false]),
        ("23:59:60.5", [false, false, false, true]),
    ] {
        assert_eq!(parses(text), expected, "{text}");
    }
    let never = "|0000|84|+984|1984-7|1984-13|1900-02-29|1984-07-00|1984-07T07:08:09Z|2021-05-06T07:08:09|2021-05-06T07:08Z|\
                 2021-05-06T24:00:00Z|2021-05-06T07:08:09.Z|2021-05-06T07:08:09+14:01|2021-05-06T07:08:09Z01:00|07:08|\
                 07:08:09Z|1984-07-21-01|１９８４|2021-05-06T07:08:09+é";
    for text in never.split('|') {
        assert_eq!(parses(text), [false; 4], "{text}");
    }
}

fn parses(text: &str) -> [bool; 4] {
    [
        text.parse::<Date>().is_ok(),
        text.parse::<DateTime>().is_ok(),
        text.parse::<Instant>().is_ok(),
        text.parse::<Time>().is_ok(),
    ]
}

#[test]
fn a_partial_date_has_only_its_own_parts() {
    let date = Date::from("1984-07");
    assert_eq!((date.year(), date.month(), date.day()), (Some(1984), Some(7), None));
    assert_eq!(Date::from("1990-02-30").year(), None);
}

#[test]
fn a_decimal_is_always_a_json_number() {
    for text in ["", " 1", "1.", ".5", "01", "+1", "NaN", "1,\"a\":2", "\"1\""] {
        assert!(text.parse::<Decimal>().is_err(), "{text}");
    }
    let decimal: Decimal = "-72.50".parse().unwrap();
    assert_eq!((format!("{decimal:>8.1}"), decimal.to_f64().unwrap()), ("  -72.50".into(), -72.5));
    assert!("1e400".parse::<Decimal>().unwrap().to_f64().is_err());
    for (float, text) in [(0.1, "0.1"), (72.0, "72"), (1e300, "1e300")] {
        assert_eq!(Decimal::try_from(float).unwrap(), text);
    }
    assert!(Decimal::try_from(f64::NAN).is_err() && Decimal::try_from(f64::INFINITY).is_err());
}
