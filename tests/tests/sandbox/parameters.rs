//! Which parameters a sandbox knows: every version's own, and those that a user adds.

use fhir_dsl::testing::{Sandbox, r4b, r5};
use fhir_dsl_tests::servers::CLINIC;
use serde_json::{Value, json};

use crate::wire::{Wire, clinic};

const HOME_CLINIC: &str = "Patient.extension('https://clinic.example/home-clinic')";

fn definition(base: &str, code: &str, kind: &str, expression: &str) -> Value {
    json!({"resourceType": "SearchParameter", "id": code, "status": "active", "base": [base], "code": code, "type": kind, "expression": expression})
}

#[tokio::test]
async fn an_added_parameter_filters_sorts_chains_and_includes() {
    let builder = Sandbox::builder().json(CLINIC).search_parameter("Patient", "home-clinic", "token", HOME_CLINIC);
    let sandbox = builder
        .search_parameter("Patient", "first-doctor", "reference", "generalPractitioner[0]")
        .start()
        .await
        .unwrap();
    let cases = [
        ("Patient?home-clinic=north", "ann"),
        ("Patient?home-clinic:missing=false&_sort=-home-clinic", "bob ann"),
        ("Condition?patient.home-clinic=south", "hypertension"),
        ("Patient?first-doctor.family=grey", "ann chloe"),
    ];
    sandbox.assert_matches(&cases).await;
    assert_eq!(sandbox.get("Patient?_id=ann&_include=Patient:first-doctor").await.ids("include"), "grey");
}

#[tokio::test]
async fn a_parameter_that_could_never_match_fails_the_start() {
    for (resource, kind, expression, words) in [
        ("Patient", "token", "Patient.gendr", "did you mean `gender`?"),
        ("Patient", "token", "Observation.code", "does not start from Patient"),
        ("Patient", "token", "Patient.name.exists(", "but the expression ends"),
        ("Patient", "code", "Patient.gender", "its type must be"),
        ("Patiant", "token", "gender", "not a resource type"),
    ] {
        let error = Sandbox::builder().search_parameter(resource, "p", kind, expression).start().await.unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[tokio::test]
async fn a_stored_search_parameter_counts_until_it_is_deleted() {
    let sandbox = clinic().await;
    let mut composite = definition("Observation", "reading", "composite", "Observation.component");
    composite["component"] = json!([
        {"definition": "http://hl7.org/fhir/SearchParameter/clinical-code", "expression": "code"},
        {"definition": "http://hl7.org/fhir/SearchParameter/Observation-value-quantity", "expression": "value.ofType(Quantity)"},
    ]);
    let home = definition(
        "Patient",
        "home-clinic",
        "token",
        "Patient.extension.where(url = 'https://clinic.example/home-clinic').value.code",
    );
    for definition in [home, composite, definition("Patient", "named", "token", "Patient.nam.exists()")] {
        sandbox.send(&format!("PUT SearchParameter/{}", definition["id"].as_str().unwrap()), &[], &definition).await;
    }
    sandbox.assert_matches(&[("Observation?reading=8480-6$120", "pressure-ann")]).await;
    sandbox.get("Patient?named=true").await.assert_refused(400, "no element `nam`");
    assert!(sandbox.get("metadata").await.text.contains(r#"{"name":"reading","type":"composite"}"#));
    sandbox.send("DELETE SearchParameter/home-clinic", &[], "").await;
    sandbox.get("Patient?home-clinic=north").await.assert_refused(400, "no search parameter");
}

/// Sorts by every listed parameter, which reads each stored value that it indexes.
async fn assert_listed_parameters_work(sandbox: &impl Wire, version: &str, at_least: usize) {
    let statement = sandbox.get("metadata").await.json;
    assert_eq!(statement["fhirVersion"], version);
    let mut entries = Vec::new();
    for resource in statement["rest"][0]["resource"].as_array().unwrap() {
        for param in resource["searchParam"].as_array().into_iter().flatten() {
            let (kind, name) = (resource["type"].as_str().unwrap(), param["name"].as_str().unwrap());
            let sort = if param["type"] == "composite" || param["type"] == "special" { "_id" } else { name };
            entries.push(json!({"request": {"method": "GET", "url": format!("{kind}?{name}:missing=false&_sort={sort}&_count=0")}}));
        }
    }
    assert!(entries.len() > at_least, "{version} lists {}", entries.len());
    let answer = sandbox.send("POST", &[], json!({"resourceType": "Bundle", "type": "batch", "entry": entries})).await;
    let refused: Vec<_> = answer
        .entries()
        .iter()
        .filter_map(|entry| entry["response"]["outcome"]["issue"][0]["diagnostics"].as_str())
        .collect();
    assert_eq!(refused, [""; 0]);
}

fn with_examples<V: fhir_dsl::Version>(
    builder: fhir_dsl::testing::SandboxBuilder<V>,
    folder: &str,
) -> fhir_dsl::testing::SandboxBuilder<V> {
    let files = fhir_dsl_tests::data::files(folder);
    // The example Bundles depend on one another's servers.
    let is_bundle = |file: &std::path::PathBuf| {
        serde_json::from_slice::<Value>(&std::fs::read(file).unwrap())
            .is_ok_and(|json| json["resourceType"] == "Bundle")
    };
    files.into_iter().filter(|file| !is_bundle(file)).fold(builder, |builder, file| builder.json_file(file))
}

#[tokio::test]
async fn every_parameter_in_the_capability_statement_can_be_evaluated() {
    assert_listed_parameters_work(&Sandbox::builder().start().await.unwrap(), "4.0.1", 1650).await;
    assert_listed_parameters_work(&r4b::Sandbox::builder().start().await.unwrap(), "4.3.0", 1650).await;
    assert_listed_parameters_work(&r5::Sandbox::builder().start().await.unwrap(), "5.0.0", 1800).await;
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn every_parameter_can_be_evaluated_on_hl7s_examples() {
    let sandbox = with_examples(Sandbox::builder(), "hl7-examples/r4").start().await.unwrap();
    assert_listed_parameters_work(&sandbox, "4.0.1", 1650).await;
    let sandbox = with_examples(r4b::Sandbox::builder(), "hl7-examples/r4b").start().await.unwrap();
    assert_listed_parameters_work(&sandbox, "4.3.0", 1650).await;
    let sandbox = with_examples(r5::Sandbox::builder(), "hl7-examples/r5").start().await.unwrap();
    assert_listed_parameters_work(&sandbox, "5.0.0", 1800).await;
}

#[tokio::test]
async fn each_version_has_its_own_types_and_parameters() {
    let medication = json!({"concept": {"coding": [{"code": "723"}]}, "reference": {"reference": "Medication/m", "display": "Amoxicillin"}});
    let request = json!({"resourceType": "MedicationRequest", "id": "r", "medication": medication});
    let builder = r5::Sandbox::builder().json(request.to_string()).json(r#"{"resourceType":"Medication","id":"m"}"#);
    let sandbox = builder.start().await.unwrap();
    let cases = [
        ("MedicationRequest?code=723", "r"),
        ("MedicationRequest?code:code-text=72", "r"),
        ("MedicationRequest?medication:text=amox", "r"),
    ];
    sandbox.assert_matches(&cases).await;
    assert_eq!(sandbox.get("MedicationRequest?_include=MedicationRequest:medication").await.ids("include"), "m");
    sandbox.get("Media").await.assert_refused(404, "FHIR R5");
}
