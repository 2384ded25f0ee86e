//! Which entries of a page are rows, and what the rest become.

use fhir_dsl::WarningKind::{IncludesMayBeCut, MalformedEntry, RepeatedRow, Server, UnmarkedEntries};
use fhir_dsl::r4::{Condition, Practitioner};
use fhir_dsl::{ErrorKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{bundle, entry, kinds, page, patient, rows};

fn outcome(severity: &str) -> Value {
    json!({"resourceType": "OperationOutcome", "issue": [{"severity": severity, "code": "suppressed", "diagnostics": "Some are hidden"}]})
}

#[test]
fn an_outcome_is_never_a_row() {
    let search = fhir_query!(search Patient select id);
    let forms = |resource: Value| {
        [entry("outcome", resource.clone()), entry("match", resource.clone()), json!({ "resource": resource })]
    };
    for remark in forms(outcome("warning")) {
        let found = search.decode(bundle([remark, entry("match", patient("1", "Ek"))])).unwrap();
        assert_eq!((rows(&found), kinds(&found)), (json!([{"id": "1"}]), vec![Server]));
        assert_eq!(found.warnings[0].issue().unwrap().diagnostics.as_deref(), Some("Some are hidden"));
        assert!(found.included.is_empty());
    }
    for failure in ["error", "fatal"].map(outcome).into_iter().flat_map(forms) {
        let error = search.skip_bad_rows().decode(bundle([entry("match", patient("1", "Ek")), failure])).unwrap_err();
        assert_eq!((error.kind(), error.issues().len()), (ErrorKind::Outcome, 1));
        assert!(error.to_string().contains("Some are hidden"), "{error}");
    }
}

#[test]
fn a_row_is_a_match_of_the_searched_type() {
    let problem = json!({"resourceType": "Condition", "id": "c"});
    let text = bundle([
        json!({"resource": patient("1", "Ek")}),
        entry("match", problem),
        entry("include", patient("2", "Li")),
    ]);
    let found = fhir_query!(search Patient revinclude Condition.patient select id).decode(&text).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"id": "1"}]), vec![]));
    assert_eq!((found.included.of::<Condition>().len(), found.included.len()), (1, 2));

    let found = fhir_query!(search Patient include link select id).decode(&text).unwrap();
    assert_eq!(kinds(&found), [UnmarkedEntries, fhir_dsl::WarningKind::OtherType]);
}

#[test]
fn a_match_that_is_on_the_page_twice_is_one_row() {
    let found =
        fhir_query!(search Patient select id).decode(page([patient("1", "Ek"), patient("1", "Ek")], [])).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"id": "1"}]), vec![RepeatedRow]));
}

#[test]
fn exactly_a_thousand_includes_warn() {
    let search = fhir_query!(search Patient revinclude Condition.patient select id);
    for (count, expected) in [(999, vec![]), (1000, vec![IncludesMayBeCut]), (1001, vec![])] {
        let problems = (0..count).map(|id| json!({"resourceType": "Condition", "id": id.to_string()}));
        assert_eq!(kinds(&search.decode(page([patient("1", "Ek")], problems)).unwrap()), expected);
    }
}

#[test]
fn what_is_not_a_bundle_is_named() {
    let search = fhir_query!(search Patient select id);
    for (text, named) in [
        (outcome("error").to_string(), "an OperationOutcome"),
        (outcome("information").to_string(), "an OperationOutcome"),
        (patient("1", "Ek").to_string(), "a resource of type Patient"),
        ("{}".into(), "no `resourceType`"),
        ("[]".into(), "an array"),
        (" ".into(), "empty"),
        ("<!DOCTYPE html><p>Log in".into(), "an HTML page"),
        (r#"<?xml version="1.0"?><Bundle xmlns="http://hl7.org/fhir"/>"#.into(), "XML"),
        (format!("{0}\n{0}", patient("1", "Ek")), "more text after"),
        (r#"{"resourceType":"Bundle","entry":{"resource":{}}}"#.into(), "Bundle.entry: expected an array"),
    ] {
        let error = search.decode(&text).unwrap_err().to_string();
        assert!(error.contains(named), "{text}: {error}");
    }
}

#[test]
fn an_entry_that_may_be_a_match_is_never_dropped_quietly() {
    let search = fhir_query!(search Patient select id);
    for (broken, named) in [
        (json!({"search": {"mode": "match"}}), "Bundle.entry[0]: this entry has no resource"),
        (json!({"resource": {"id": "1"}}), "Bundle.entry[0].resource: this resource has no `resourceType`"),
        (json!({"resource": patient("1", "Ek"), "search": {"mode": "MATCH"}}), "Bundle.entry[0].search.mode"),
        (json!("Patient/1"), "Bundle.entry[0]: expected an object"),
        (json!({"resource": {"resourceType": "Patient"}}), "Patient with no id: `id` has no value"),
    ] {
        let error = search.decode(bundle([broken])).unwrap_err().to_string();
        assert!(error.starts_with(named), "{error}");
    }
}

#[test]
fn a_malformed_include_warns_and_loses_nothing() {
    let doctor = json!({"resourceType": "Practitioner", "id": "d", "active": true, "name": "Dahl"});
    let found = fhir_query!(search Patient include general-practitioner)
        .decode(page([patient("1", "Ek")], [doctor.clone()]))
        .unwrap();
    assert_eq!(kinds(&found), [MalformedEntry]);
    let kept = found.included.of::<Practitioner>().next().unwrap();
    assert_eq!((kept.active, serde_json::to_value(&kept).unwrap()), (Some(true), doctor));
    let error = found.included.try_of::<Practitioner>().next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "Practitioner/d: name: expected an array, found a string");
}

#[test]
fn links_and_total_are_read_and_limit_and_offset_apply() {
    let mut text: Value = serde_json::from_str(&page(["1", "2", "3", "4"].map(|id| patient(id, "Ek")), [])).unwrap();
    text["total"] = json!(50.0);
    text["link"] = json!([{"relation": "self", "url": "a"}, {"relation": "next", "url": "b?family=Ek"}]);
    let found = fhir_query!(search Patient offset 1 limit 2 select id).decode(text.to_string()).unwrap();
    assert_eq!((rows(&found), found.total), (json!([{"id": "2"}, {"id": "3"}]), Some(50)));
    assert_eq!((found.next_url(), found.links().len(), found.raw()), (Some("b?family=Ek"), 2, &*text.to_string()));
}

#[test]
fn results_of_a_type_that_nothing_explains_warn() {
    let found = fhir_query!(search Patient select id)
        .decode(page([json!({"resourceType": "Encounter", "id": "e"})], []))
        .unwrap();
    assert_eq!((found.data.len(), kinds(&found)), (0, vec![fhir_dsl::WarningKind::OtherType]));
}

#[test]
fn contained_matches_may_share_an_id() {
    let search = fhir_query!(search Patient contained both contained-type contained select name[0].family);
    let found = search.decode(page([patient("1", "Ek"), patient("1", "Li")], [])).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"family": "Ek"}, {"family": "Li"}]), vec![]));
}
