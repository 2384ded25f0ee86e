//! Search parameters whose expressions are more than paths.

use fhir_dsl::testing::{Sandbox, r4b, r5};
use fhir_dsl_schema::{R4, R4B, R5, Schema};
use serde_json::{Value, json};

use crate::wire::Wire;

async fn r5_holding(resources: impl IntoIterator<Item = Value>) -> r5::Sandbox {
    let builder = resources.into_iter().fold(r5::Sandbox::builder(), |builder, json| builder.json(json.to_string()));
    builder.start().await.unwrap()
}

async fn assert_every_expression_is_listed(sandbox: &impl Wire, schema: &'static Schema) {
    let statement = sandbox.get("metadata").await.json;
    let resources = statement["rest"][0]["resource"].as_array().unwrap();
    assert_eq!(resources.len(), schema.resource_names().count());
    for resource in resources {
        let kind = resource["type"].as_str().unwrap();
        let listed = resource["searchParam"].as_array().into_iter().flatten().map(|param| &param["name"]);
        // FHIR leaves the algorithm of `phonetic` to each server.
        let params = schema.resource(kind).unwrap().params.iter().filter(|param| param.name != "phonetic");
        let expected = params.filter(|param| !param.expression.is_empty()).map(|param| param.name.as_str());
        assert_eq!(Vec::from_iter(listed), Vec::from_iter(expected), "{schema:?} {kind}");
    }
}

#[tokio::test]
async fn every_parameter_that_has_an_expression_is_in_the_capability_statement() {
    assert_every_expression_is_listed(&Sandbox::builder().start().await.unwrap(), &R4).await;
    assert_every_expression_is_listed(&r4b::Sandbox::builder().start().await.unwrap(), &R4B).await;
    assert_every_expression_is_listed(&r5::Sandbox::builder().start().await.unwrap(), &R5).await;
}

async fn assert_deceased_works(sandbox: &impl Wire, kind: &str) {
    let people = [
        json!({"id": "silent"}),
        json!({"id": "alive", "deceasedBoolean": false}),
        json!({"id": "dead", "deceasedBoolean": true}),
        json!({"id": "dated", "deceasedDateTime": "2015-02-14T13:42:00+10:00"}),
    ];
    for mut person in people {
        person["resourceType"] = kind.into();
        sandbox.send(&format!("PUT {kind}/{}", person["id"].as_str().unwrap()), &[], person).await;
    }
    let [dead, alive] = [true, false].map(|value| format!("{kind}?deceased={value}"));
    sandbox.assert_matches(&[(&dead, "dead dated"), (&alive, "silent alive")]).await;
}

#[tokio::test]
async fn deceased_is_true_for_a_flag_or_a_date() {
    assert_deceased_works(&Sandbox::builder().start().await.unwrap(), "Patient").await;
    assert_deceased_works(&r4b::Sandbox::builder().start().await.unwrap(), "Patient").await;
    let sandbox = r5_holding([]).await;
    for kind in ["Patient", "Person", "Practitioner"] {
        assert_deceased_works(&sandbox, kind).await;
    }
}

#[tokio::test]
async fn r5s_parameters_that_choose_among_values_follow_their_descriptions() {
    let requested = json!([{"start": "2016-06-02"}, {"start": "2017-01-01"}]);
    let identifier = |code, value| json!({"type": {"coding": [{"code": "other"}, {"code": code}]}, "value": value});
    let is_subject = "http://hl7.org/fhir/StructureDefinition/questionnaireresponse-isSubject";
    let answer = |id| json!([{"valueReference": {"reference": format!("Patient/{id}")}}]);
    let items = json!([
        {"linkId": "1", "extension": [{"url": is_subject, "valueBoolean": true}], "answer": answer("child")},
        {"linkId": "2", "answer": answer("mother")},
    ]);
    let sandbox = r5_holding([
        json!({"resourceType": "Appointment", "id": "booked", "start": "2013-12-10T09:00:00Z", "requestedPeriod": requested}),
        json!({"resourceType": "Appointment", "id": "asked", "requestedPeriod": requested}),
        json!({"resourceType": "Device", "id": "own", "serialNumber": "AB-1"}),
        json!({"resourceType": "Device", "id": "typed", "identifier": [identifier("SNO", "AB-2"), identifier("UDI", "CD")]}),
        json!({"resourceType": "Observation", "id": "text", "valueString": "Blue"}),
        json!({"resourceType": "Observation", "id": "concept", "valueCodeableConcept": {"text": "blue eyes"}}),
        json!({"resourceType": "QuestionnaireResponse", "id": "form", "item": items}),
        json!({"resourceType": "Patient", "id": "child"}),
    ])
    .await;
    let cases = [
        ("Appointment?date=2013-12-10", "booked"),
        ("Appointment?date=2016", "asked"),
        ("Appointment?date=2017", ""),
        ("Device?serial-number=ab", "own typed"),
        ("Device?serial-number=cd", ""),
        ("Observation?value-markdown=blue", "text concept"),
        ("Observation?value-canonical:missing=true", "text concept"),
        ("Observation?component-value-canonical=urn:a", ""),
        ("QuestionnaireResponse?item-subject=Patient/child", "form"),
        ("QuestionnaireResponse?item-subject=Patient/mother", ""),
        ("Patient?_has:QuestionnaireResponse:item-subject:_id=form", "child"),
    ];
    sandbox.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_custom_parameter_of_any_type_can_compute_its_values() {
    let ann = json!({
        "resourceType": "Patient", "id": "ann", "birthDate": "1980-03-01", "gender": "female",
        "name": [{"family": "Lee", "given": ["Ann", "Bo"]}],
        "contained": [{"resourceType": "Organization", "id": "o", "name": "North"}],
        "managingOrganization": {"reference": "#o"}, "generalPractitioner": [{"reference": "Practitioner/grey"}],
    });
    let bob = json!({"resourceType": "Patient", "id": "bob", "name": [{"given": ["Bob"]}]});
    let mut builder = Sandbox::builder().json(ann.to_string()).json(bob.to_string());
    for (name, kind, expression) in [
        ("full", "string", "Patient.name.select(given.first() & ' ' & family)"),
        ("givens", "number", "name.given.count()"),
        ("adult", "date", "birthDate + 18 years"),
        ("dose", "quantity", "name.given.count() * 5 'mg'"),
        ("seen", "token", "generalPractitioner.exists(resolve() is Practitioner)"),
        ("sex", "token", "(Person.gender | Patient.gender).first()"),
        ("keeper", "string", "managingOrganization.resolve().name"),
        ("doctor", "string", "generalPractitioner.resolve().id"),
        ("single", "token", "name.given.single()"),
    ] {
        builder = builder.search_parameter("Patient", name, kind, expression);
    }
    let sandbox = builder.start().await.unwrap();
    let cases = [
        ("Patient?full:exact=Ann Lee", "ann"),
        ("Patient?givens=1", "bob"),
        ("Patient?_sort=givens", "bob ann"),
        ("Patient?adult=1998-03", "ann"),
        ("Patient?dose=10|http://unitsofmeasure.org|mg", "ann"),
        ("Patient?seen=false", "bob"),
        ("Patient?sex=http://hl7.org/fhir/administrative-gender|female", "ann"),
        ("Patient?keeper=north", "ann"),
    ];
    sandbox.assert_matches(&cases).await;
    sandbox.get("Patient?doctor=grey").await.assert_refused(400, "a resource that is not contained");
    sandbox.get("Patient?single=Bob").await.assert_refused(400, "Patient/ann: the sandbox cannot evaluate `name.given");
}

#[tokio::test]
async fn equal_quantities_in_different_units_are_each_found() {
    let amount = |value, code| json!({"value": value, "system": "http://unitsofmeasure.org", "code": code});
    let component = json!([{"valueQuantity": amount(1000, "mg")}]);
    let both =
        json!({"resourceType": "Observation", "id": "o", "valueQuantity": amount(1, "g"), "component": component});
    let cases = [("Observation?combo-value-quantity=1||g", "o"), ("Observation?combo-value-quantity=1000||mg", "o")];
    r5_holding([both]).await.assert_matches(&cases).await;
}

#[tokio::test]
async fn section_text_finds_words_within_one_section() {
    let section =
        |code, text| json!({"code": {"coding": [{"code": code}]}, "text": {"div": format!("<div>{text}</div>")}});
    let sections = [section("plan", "Rest <b>today</b>"), section("history", "Asthma")];
    let sandbox = r5_holding([json!({"resourceType": "Composition", "id": "c", "section": sections})]).await;
    let cases = [
        ("Composition?section-text=today rest", "c"),
        ("Composition?section-text=rest asthma", ""),
        ("Composition?section-code-text=history$asthma", "c"),
        ("Composition?section-code-text=plan$asthma", ""),
    ];
    sandbox.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_location_contains_the_points_within_its_boundary_and_outside_its_holes() {
    // A Polygon from 0° to 40° east and 0° to 10° north, with a hole from 4° to 6° each way.
    let data = "eyJ0eXBlIjoiUG9seWdvbiIsImNvb3JkaW5hdGVzIjpbW1swLDBdLFs0MCwwXSxbNDAsMTBdLFswLDEwXSxbMCwwXV0sW1s0LDRdLFs0LDZdLFs2LDZdLFs2LDRdLFs0LDRdXV19";
    let url = "http://hl7.org/fhir/StructureDefinition/location-boundary-geojson";
    let extension = json!([{"url": url, "valueAttachment": {"data": data}}]);
    let sandbox = r5_holding([json!({"resourceType": "Location", "id": "l", "extension": extension})]).await;
    let cases = [("Location?contains=5|30", "l"), ("Location?contains=30|5", ""), ("Location?contains=5|5", "")];
    sandbox.assert_matches(&cases).await;
    sandbox.get("Location?contains=5").await.assert_refused(400, "latitude|longitude");
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn a_boundary_that_is_not_geojson_is_refused() {
    // HL7's one example has two lines of stray text before its JSON.
    let file = fhir_dsl_tests::data::path("hl7-examples/r5/location-wash-dc-metro.json");
    let sandbox = r5::Sandbox::builder().json_file(file).start().await.unwrap();
    sandbox.get("Location?contains=38.8977|-77.0365").await.assert_refused(400, "not GeoJSON");
}
