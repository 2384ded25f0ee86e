//! Pages on which joins multiply, or that are all faults. `cargo xtask bench joins` times the same.

use fhir_dsl::r4::Patient;
use fhir_dsl::{ErrorKind, WarningKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{kinds, page, patient, rows};

fn about(resource_type: &str, id: usize, subject: &str) -> Value {
    json!({"resourceType": resource_type, "id": id.to_string(), "subject": {"reference": subject}})
}

/// Observations that each have all of them as members.
fn clique(size: usize) -> String {
    let members: Vec<Value> = (0..size).map(|id| json!({"reference": format!("Observation/{id}")})).collect();
    page((0..size).map(|id| json!({"resourceType": "Observation", "id": id.to_string(), "hasMember": members})), [])
}

#[test]
fn rows_that_share_a_target_each_get_its_values() {
    let mut shared = patient("a", "Ek");
    shared["identifier"] =
        (0..50).map(|value| json!({"system": format!("urn:{value}"), "value": value.to_string()})).collect();
    let subject = |id| if id % 10 == 9 { "Patient/b" } else { "Patient/a" };
    let problems = (0..40).map(|id| about("Condition", id, "Patient/a"));
    let text =
        page((0..100).map(|id| about("Observation", id, subject(id))), problems.chain([shared, patient("b", "Li")]));
    let search = fhir_query! {
        search Observation with patient{Patient{Condition.patient}}
        select has: subject.Condition.patient.where(id = "39").exists(), third: subject.Condition.patient.id[2],
            subject.resolve() { n: identifier.count(), last: identifier.value_of("urn:49"), name[0].family },
    };
    let found = search.decode(text).unwrap();
    let expected = (0..100).map(|id| match subject(id) {
        "Patient/a" => json!({"has": true, "third": "2", "subject": {"n": 50, "last": "49", "family": "Ek"}}),
        _ => json!({"has": false, "third": null, "subject": {"n": 0, "last": null, "family": "Li"}}),
    });
    assert_eq!((rows(&found), kinds(&found)), (expected.collect(), vec![]));
}

#[test]
fn values_that_joins_multiply_are_counted_and_picked_without_being_listed() {
    let search = fhir_query! {
        search Observation include recurse has-member
        select n: hasMember.hasMember.hasMember.hasMember.count(), id: hasMember.hasMember.hasMember.hasMember.id[142],
    };
    let found = search.decode(clique(100)).unwrap();
    assert_eq!(rows(&found), Value::from(vec![json!({"n": 100_000_000, "id": "42"}); 100]));
}

#[test]
fn listing_them_is_past_a_limit_that_no_row_skips() {
    let listed =
        fhir_query!(search Observation include recurse has-member select hasMember.hasMember.hasMember.hasMember.id);
    assert_eq!(listed.skip_bad_rows().decode(clique(100)).unwrap_err().kind(), ErrorKind::Limit);
    let nested = fhir_query! {
        search Observation include recurse has-member select hasMember { hasMember { hasMember { hasMember { id } } } }
    };
    assert_eq!(nested.decode(clique(100)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_page_of_faults_is_one_error_or_a_hundred_warnings() {
    for entry in ["1", r#"{"a":1}"#, r#"{"resource":{"resourceType":"Patient","name":1}}"#] {
        let text = format!(r#"{{"resourceType":"Bundle","entry":[{}]}}"#, vec![entry; 5000].join(","));
        let error = Patient::search().decode(&text).unwrap_err().to_string();
        assert!(error.starts_with("Bundle.entry[0]") || error.starts_with("Patient with no id"), "{error}");
        let found = Patient::search().skip_bad_rows().decode(&text).unwrap();
        assert_eq!(kinds(&found), [WarningKind::SkippedRow; 101]);
        assert!(found.warnings[100].to_string().contains("4900 more"));
    }
}
