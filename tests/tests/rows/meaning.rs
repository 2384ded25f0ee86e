//! Rows that would say something else than their resource does.

use fhir_dsl::r4::Observation;
use fhir_dsl::{WarningKind, fhir_query, testing::Sandbox};
use serde_json::{Value, json};

use crate::bundles::{bundle, entry, kinds, page, rows};

fn reading(id: &str, amount: Value) -> Value {
    json!({"resourceType": "Observation", "id": id, "status": "final", "valueQuantity": amount})
}

fn below_five() -> Value {
    reading("low", json!({"comparator": "<", "value": 5}))
}

#[test]
fn a_value_without_its_comparator_is_warned_of() {
    let page = page([reading("exact", json!({"value": 7, "comparator": ""})), below_five()], []);
    let found = fhir_query!(search Observation select valueQuantity.value).decode(&page).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"value": 7}, {"value": 5}]), vec![WarningKind::Comparator]));
    assert!(found.warnings[0].to_string().starts_with("Observation/low: valueQuantity.comparator:"));

    let nested = fhir_query!(search Observation select amount: valueQuantity { value, unit });
    let by_type = fhir_query!(search Observation select n: value.ofType(Quantity).value.first());
    let by_text = Observation::search().transform(|row| row.get::<f64>("valueQuantity.value"));
    assert_eq!(kinds(&nested.decode(&page).unwrap()), [WarningKind::Comparator]);
    assert_eq!(kinds(&by_type.decode(&page).unwrap()), [WarningKind::Comparator]);
    assert_eq!(kinds(&by_text.decode(&page).unwrap()), [WarningKind::Comparator]);
}

#[test]
fn a_row_that_has_the_comparator_or_not_the_number_is_not_warned_of() {
    let page = page([below_five()], []);
    let after = fhir_query!(search Observation select valueQuantity.value, valueQuantity.comparator);
    let before = fhir_query!(search Observation select amount: valueQuantity { comparator, value });
    let whole = fhir_query!(search Observation select valueQuantity, has: valueQuantity.value.exists());
    assert_eq!(kinds(&after.decode(&page).unwrap()), []);
    assert_eq!(kinds(&before.decode(&page).unwrap()), []);
    assert_eq!(kinds(&whole.decode(&page).unwrap()), []);
}

#[test]
fn the_comparator_of_another_quantity_does_not_end_the_warning() {
    let mut both = below_five();
    both["referenceRange"] = json!([{"age": {"low": {"value": 1}}, "high": {"comparator": "<=", "value": 9}}]);
    let search = fhir_query!(search Observation select valueQuantity.value, referenceRange.high.comparator);
    assert_eq!(kinds(&search.decode(page([both], [])).unwrap()), [WarningKind::Comparator]);
}

#[tokio::test]
async fn a_row_that_comes_without_warnings_is_an_error_instead() {
    let mut reversed = reading("reversed", json!({"value": 9}));
    reversed["modifierExtension"] = json!([{"url": "urn:not", "valueBoolean": true}]);
    let mut orphan = reading("orphan", json!({"value": 1}));
    orphan["subject"] = json!({"reference": "Patient/gone"});
    let records = json!([reading("exact", json!({"value": 7})), below_five(), reversed, orphan]);
    let sandbox = Sandbox::builder().json(records.to_string()).start().await.unwrap();
    let client = sandbox.client();

    let values = fhir_query!(search Observation include patient sort _id select valueQuantity.value, subject.gender);
    assert_eq!(values.first(&client).await.unwrap().unwrap().value.unwrap(), "7");
    for (id, cause) in [("low", "`comparator`"), ("reversed", "`modifierExtension`"), ("orphan", "Patient/gone")] {
        let error = fhir_query!(search Observation from values where _id eq id).first(&client).await.unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    let error = fhir_query!(read Observation "low" select valueQuantity.value).execute(&client).await.unwrap_err();
    assert!(error.to_string().contains("select the `comparator` too"), "{error}");
}

#[test]
fn the_id_of_one_type_is_not_taken_from_a_reference_to_another() {
    let about = |id: &str, subject: &str| {
        entry("match", json!({"resourceType": "Observation", "id": id, "subject": {"reference": subject}}))
    };
    let group = json!({"fullUrl": "urn:uuid:1", "resource": {"resourceType": "Group", "id": "g"}, "search": {"mode": "include"}});
    let page = bundle([about("a", "Patient/1/_history/2"), about("b", "Group/1"), about("c", "urn:uuid:1"), group]);
    let search = fhir_query! {
        search Observation select patient: subject.ofType(Patient).ref_id(), group: subject.ofType(Group).ref_id()
    };
    let found = search.decode(page).unwrap();
    let expected =
        json!([{"patient": "1", "group": null}, {"patient": null, "group": "1"}, {"patient": null, "group": "g"}]);
    assert_eq!((rows(&found), kinds(&found)), (expected, vec![]));
}
