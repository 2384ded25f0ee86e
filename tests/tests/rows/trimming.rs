//! `select` sends `_elements` only where that cannot change the answer.

use fhir_dsl::r4::Patient;
use fhir_dsl::{CompiledRequest, Result, fhir_query};

fn elements(request: Result<CompiledRequest>) -> Option<String> {
    request.unwrap().params().iter().find(|(name, _)| name == "_elements").map(|(_, value)| value.clone())
}

#[test]
fn the_id_and_the_roots_of_the_paths_are_asked_for() {
    assert_eq!(elements(fhir_query!(search Patient select id, name).compile()).unwrap(), "id,name");
    let search =
        fhir_query!(search Patient select resourceType, name.family, name.given, birth_date, telecom { value });
    assert_eq!(elements(search.compile()).unwrap(), "id,name,birthDate,telecom");
    assert_eq!(elements(fhir_query!(read Patient "1" select gender).compile()).unwrap(), "id,gender");
}

#[test]
fn nothing_is_trimmed_where_a_server_might_trim_too_much() {
    let plain = fhir_query!(search Patient select name);
    for request in [
        fhir_query!(search Patient).compile(),
        fhir_query!(search Patient include general-practitioner select name).compile(),
        plain.include(Patient::ORGANIZATION).compile(),
        fhir_query!(search Patient from plain revinclude Condition.patient).compile(),
        fhir_query!(search Observation select valueQuantity.value).compile(),
        fhir_query!(search Observation select value).compile(),
        fhir_query!(search Patient select birthDate.extension("urn:x")).compile(),
        fhir_query!(search Patient summary true select name).compile(),
        plain.validate().compile(),
        plain.transform(|row| row.get::<String>("gender")).compile(),
    ] {
        assert_eq!(elements(request), None);
    }
}

#[test]
fn an_elements_clause_overrides_and_must_cover_the_row() {
    assert_eq!(
        elements(fhir_query!(search Patient elements name, gender select name).compile()).unwrap(),
        "name,gender"
    );
    let error = fhir_query!(search Patient select name).elements(["gender"]).compile().unwrap_err();
    assert!(error.to_string().contains("`name`"), "{error}");
    let joined = fhir_query!(search Encounter include patient select subject.gender);
    assert!(joined.elements(["subject"]).compile().unwrap_err().to_string().contains("`gender`"));
    assert!(joined.elements(["subject", "Patient.gender"]).compile().is_ok());
}

#[test]
fn a_summary_that_would_empty_a_field_is_refused() {
    let error =
        fhir_query!(search Patient select maritalStatus).summary(fhir_dsl::Summary::True).compile().unwrap_err();
    assert!(error.to_string().contains("maritalStatus"), "{error}");
}

#[test]
fn every_way_of_cutting_what_a_row_reads_is_refused() {
    let by_paths = Patient::search().transform(|row| row.get::<String>("gender"));
    let flags = fhir_query!(search Observation select component.interpretation.text);
    for (request, named) in [
        (by_paths.elements(["id"]).compile(), "use `select`"),
        (by_paths.summary(fhir_dsl::Summary::Text).compile(), "use `select`"),
        (flags.summary(fhir_dsl::Summary::True).compile(), "`interpretation`"),
        (fhir_query!(search Patient where raw("_elements", "id") select birthDate).compile(), "`birthDate`"),
        (
            fhir_query!(search Observation select valueQuantity.unit).elements(["valueString"]).compile(),
            "`valueQuantity`",
        ),
    ] {
        let error = request.unwrap_err();
        assert!(error.to_string().contains(named), "{error}");
    }
    assert!(by_paths.summary(fhir_dsl::Summary::Count).compile().is_ok());
}
