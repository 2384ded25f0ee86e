//! `fhir_schema!` on the project's own definitions.

use fhir_dsl::r4::{AdministrativeGender, CodeableConcept, Extension, Observation, ObservationStatus, Patient};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{CompiledRequest, Result};
use serde_json::{Value, json};

use crate::registered::{Registered, ann, ann_with, json_of, model, page, paths, push};

fhir_dsl::fhir_schema! {
    pub mod ehr {
        version = r4,
        definitions = ["../fhir-dsl/examples/fhir/definitions.json"],
        capabilities = "../fhir-dsl/examples/fhir/metadata.json",
        profiles = { Registered = "https://example.org/StructureDefinition/registered" },
    }
}

fhir_dsl::fhir_schema! {
    /// A second schema in the crate.
    mod lab {
        definitions = ["definitions/readings.json"],
        profiles = {
            Pressure = "https://example.org/StructureDefinition/pressure",
            Untimed = "https://example.org/StructureDefinition/pressure" { optional = [effective, vital] },
        },
    }
}

fhir_dsl::fhir_schema! {
    mod sparse {
        capabilities = "definitions/sparse-server.json",
        allow = [Basic, Patient.death_date, Patient.home-clinic, _lastUpdated, include Encounter.location, revinclude Condition.*],
    }
}

fn sent(request: Result<CompiledRequest>) -> String {
    request.unwrap().params().iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&")
}

#[tokio::test]
async fn a_generated_profile_is_found_by_an_added_parameter() {
    let parts = json!([{ "url": "language", "valueCode": "ig" }, { "url": "onSite", "valueBoolean": true }]);
    let interpreter = json!({ "url": "https://example.org/StructureDefinition/interpreter", "extension": parts });
    let north = ann_with(|ann| push(&mut ann["extension"], interpreter));
    let south = ann_with(|bo| (bo["id"], bo["extension"][0]["valueCode"]) = (json!("bo"), json!("south")));
    let sandbox = Sandbox::builder().json(include_str!("../../../fhir-dsl/examples/fhir/definitions.json"));
    let sandbox = sandbox.json(format!("{north}\n{south}")).start().await.unwrap();

    let search =
        ehr::fhir_query!(search Patient as ehr::Registered where home-clinic eq "north" select id, gender, interpreter);
    let [row] = search.all(&sandbox.client()).await.unwrap().data.try_into().unwrap();
    assert_eq!(json_of(&row)["interpreter"]["extension"], parts);
    let interpreter: ehr::Interpreter = row.interpreter.unwrap();
    assert_eq!((row.id.as_str(), row.gender), ("ann", AdministrativeGender::Female));
    assert_eq!((interpreter.language.as_str(), interpreter.on_site), ("ig", Some(true)));

    let built = Patient::search().filter(ehr::patient::HOME_CLINIC.eq("south")).with_profile::<ehr::Registered>();
    assert_eq!(built.first(&sandbox.client()).await.unwrap().unwrap().id.as_deref(), Some("bo"));
    assert_eq!(json_of(ehr::Registered::try_from(model::<Patient>(&north)).unwrap()), north);
}

#[test]
fn added_parameters_of_every_kind_are_checked_and_sent() {
    let search = lab::fhir_query! {
        search Observation
        where device-name contains "cuff" and recorder.family eq "Rao" and status-code(code eq "x", status eq "final")
            and subject:Patient.ward eq "4"
        include recorder
    };
    let expected = "device-name:contains=cuff&recorder:Practitioner.family=Rao&status-code=final$x&subject:Patient.ward=4&_include=Observation:recorder";
    assert_eq!(sent(search.compile()), expected);
    assert_eq!(sent(Patient::search().filter(lab::patient::WARD.eq("4")).compile()), "ward=4");
}

#[test]
fn a_statement_is_read_as_servers_write_it_and_allow_adds_to_it() {
    let listed = sparse::fhir_query!(search Patient where vip eq "y" and _tag eq "t" include organization sort family);
    assert_eq!(sent(listed.compile()), "vip=y&_tag=t&_include=Patient:organization&_sort=family");
    let includes = sparse::fhir_query!(search Encounter include patient, participant:Practitioner, location);
    assert_eq!(includes.compile().unwrap().params().len(), 3);
    let any = sparse::fhir_query!(search Observation include subject revinclude Provenance.target);
    assert_eq!(any.compile().unwrap().params().len(), 2);
    let by_client = sparse::fhir_query!(search Patient include general-practitioner join-by client);
    assert_eq!(sent(by_client.compile()), "");
    let allowed = sparse::fhir_query!(search Patient where death-date missing true revinclude Condition.patient);
    assert_eq!(sent(allowed.compile()), "death-date:missing=true&_revinclude=Condition:patient:Patient");
    assert_eq!(sent(sparse::fhir_query!(search Basic where _lastUpdated ge "2020").compile()), "_lastUpdated=ge2020");
}

#[test]
fn as_only_shapes_the_row_where_the_server_does_not_list_profile() {
    let search = sparse::fhir_query!(search Patient as Registered where home-clinic eq "north");
    assert_eq!(sent(search.compile()), "home-clinic=north");
    assert_eq!(search.decode(page(&ann())).unwrap().data[0].mrn.value.as_deref(), Some("100"));
}

fn component(code: &str, value: u32) -> Value {
    json!({ "code": { "coding": [{ "system": "http://loinc.org", "code": code }] }, "valueQuantity": { "value": value, "code": "mm[Hg]" } })
}

fn pressure() -> Value {
    json!({
        "resourceType": "Observation", "id": "bp", "status": "final", "effectivePeriod": { "start": "2020" },
        "meta": { "profile": ["https://example.org/StructureDefinition/pressure"] },
        "extension": [{ "url": "https://example.org/StructureDefinition/from-an-absent-package", "valueCode": "cuff" }],
        "category": [{ "text": "Other" }, { "coding": [{ "system": "urn:category", "code": "vital" }] }],
        "code": { "coding": [{ "system": "http://loinc.org", "code": "85354-9" }], "text": "Blood pressure" },
        "component": [component("8462-4", 80), component("8480-6", 120)],
    })
}

#[test]
fn a_snapshot_gives_slices_narrowed_choices_and_plain_extensions_where_a_dependency_is_absent() {
    let read = lab::Pressure::try_from(model::<Observation>(&pressure())).unwrap();
    assert_eq!(json_of(&read), pressure());
    let (absent, _chain): (Option<Extension>, Option<lab::Chain>) = (read.r#type, read.chain);
    assert!(absent.is_some() && read.other_category.len() == 1);

    let search = lab::fhir_query! {
        search Observation as lab::Pressure select effective, effectivePeriod.start, top: systolic.valueQuantity.value!
    };
    let row = search.decode(page(&pressure())).unwrap().data.remove(0);
    match row.effective {
        lab::PressureEffective::Period(period) => assert_eq!(period.start, row.start),
        lab::PressureEffective::DateTime(_) => panic!("it is a period"),
    }
    assert_eq!(row.top.as_str(), "120");
}

#[test]
fn a_new_value_needs_only_the_required_fields() {
    let read = lab::Pressure::try_from(model::<Observation>(&pressure())).unwrap();
    let time = lab::PressureEffective::DateTime("2021".into());
    let new = lab::Pressure::new(
        ObservationStatus::Final,
        CodeableConcept::default(),
        read.code,
        time,
        read.systolic,
        read.diastolic,
    );
    let written = json_of(&new);
    assert_eq!((&written["category"][0], &written["effectiveDateTime"]), (&pressure()["category"][1], &json!("2021")));
    assert!(lab::Pressure::try_from(Observation::from(new)).is_ok());
}

#[test]
fn what_a_snapshot_fixes_prohibits_or_requires_at_any_depth_is_checked() {
    type Change = fn(&mut Value);
    let changes: [(Change, &str); 6] = [
        (|bp| bp["code"]["coding"][0]["code"] = json!("8867-4"), "Observation.code"),
        (|bp| bp["valueString"] = json!("120/80"), "Observation.value[x]"),
        (
            |bp| bp["component"][1]["valueQuantity"]["code"] = json!("kPa"),
            "Observation.component[1].valueQuantity.code",
        ),
        (
            |bp| bp["component"][1]["valueQuantity"] = json!({ "value": 1 }),
            "Observation.component[1].valueQuantity.code",
        ),
        (|bp| push(&mut bp["component"], component("8867-4", 60)), "Observation.component"),
        (|bp| bp["category"] = json!([{ "text": "Other" }]), "Observation.category:vital"),
    ];
    for (change, path) in changes {
        let mut broken = pressure();
        change(&mut broken);
        assert_eq!(paths(&lab::Pressure::try_from(model::<Observation>(&broken)).unwrap_err()), [path]);
    }
    let mut in_words = pressure();
    in_words["component"][1] = json!({ "code": in_words["component"][1]["code"], "valueString": "high" });
    let error =
        lab::fhir_query!(search Observation as lab::Pressure select systolic.valueQuantity).decode(page(&in_words));
    assert_eq!(paths(&error.unwrap_err()), ["Observation.component[1].valueString"]);
}

#[test]
fn optional_keeps_a_required_field_optional() {
    let mut bare = pressure();
    bare.as_object_mut().unwrap().retain(|name, _| !["effectivePeriod", "category"].contains(&name.as_str()));
    let untimed = lab::Untimed::try_from(model::<Observation>(&bare)).unwrap();
    assert_eq!((untimed.effective, untimed.vital), (None, None));
    assert!(lab::Pressure::try_from(model::<Observation>(&bare)).is_err());
}

#[test]
fn a_select_refuses_a_resource_of_another_kind() {
    let search = lab::fhir_query!(search Observation as lab::Pressure select id, status).without_profile_filter();
    assert_eq!(sent(search.compile()), "_elements=id,status,category,code,component");
    assert_eq!(search.decode(page(&pressure())).unwrap().data.len(), 1);
    for code in [json!({ "coding": [{ "system": "http://loinc.org", "code": "8302-2" }] }), Value::Null] {
        let mut height = pressure();
        height["code"] = code;
        assert_eq!(paths(&search.decode(page(&height)).unwrap_err()), ["Observation.code"]);
    }
}
