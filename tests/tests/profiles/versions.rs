//! Profiles and schemas on R4B and R5.

use fhir_dsl::{FhirExtension, FhirProfile, Rest, r4b, r5};
use serde_json::json;

use crate::registered::{json_of, model, page, paths};

#[derive(FhirExtension, Debug, PartialEq)]
#[fhir(version = r5, url = "urn:steps")]
struct Steps {
    total: i64,
}

#[derive(FhirProfile, Debug)]
#[fhir(version = r5, base = MedicationRequest, url = "urn:order")]
struct Order {
    medication: r5::CodeableReference,
    #[fhir(extension)]
    steps: Steps,
    #[fhir(rest)]
    rest: Rest<r5::MedicationRequest>,
}

#[derive(FhirProfile, Debug)]
#[fhir(version = r4b, base = SubscriptionTopic, url = "urn:topic")]
struct Topic {
    title: String,
}

fhir_dsl::fhir_schema! {
    mod ward {
        version = r5,
        definitions = ["definitions/r5.json"],
        profiles = { Stay = "https://example.org/StructureDefinition/stay|1.0.0" },
    }
}

fhir_dsl::fhir_schema! {
    mod clinic {
        version = r4b,
    }
}

#[test]
fn an_r5_profile_has_r5s_elements_and_types() {
    let json = json!({ "resourceType": "MedicationRequest", "id": "m", "meta": { "profile": ["urn:order"] }, "status": "active",
        "medication": { "concept": { "text": "Walk" } },
        "extension": [{ "url": "urn:steps", "extension": [{ "url": "total", "valueInteger64": "9007199254740993" }] }] });
    let search = r5::fhir_query!(search MedicationRequest as Order select steps, medication.concept.text);
    let row = search.decode(page(&json)).unwrap().data.remove(0);
    assert_eq!((row.steps, row.text.as_deref()), (Steps { total: 9_007_199_254_740_993 }, Some("Walk")));
    let order = Order::try_from(model::<r5::MedicationRequest>(&json)).unwrap();
    assert_eq!(json_of(r5::MedicationRequest::from(order)), json);
}

#[tokio::test]
async fn an_r4b_profile_is_created_and_found() {
    let sandbox = fhir_dsl::testing::r4b::Sandbox::builder().start().await.unwrap();
    sandbox.client().create(&Topic { title: "Admissions".into() }).await.unwrap();
    sandbox.client().create(&r4b::SubscriptionTopic::default()).await.unwrap();
    let found = clinic::fhir_query!(search SubscriptionTopic as Topic).all(&sandbox.client()).await.unwrap();
    assert_eq!(found.data.iter().map(|topic| topic.title.as_str()).collect::<Vec<_>>(), ["Admissions"]);
}

#[test]
fn an_r5_schema_adds_parameters_and_profiles() {
    let search = ward::fhir_query!(search Encounter as ward::Stay where bed eq "4" select actualPeriod.start);
    assert_eq!(
        search.without_profile_filter().compile().unwrap().relative_url(),
        "Encounter?bed=4&_elements=id%2CactualPeriod"
    );
    let unstarted =
        json!({ "resourceType": "Encounter", "id": "e", "status": "planned", "actualPeriod": { "end": "2020" } });
    assert_eq!(paths(&search.decode(page(&unstarted)).unwrap_err()), ["Encounter.actualPeriod.start"]);
}
