//! A guide that has only differentials, with and without the settings that change its structs.

use fhir_dsl::r4::{
    Annotation, Bundle, CodeableConcept, Group, Observation, ObservationStatus, Organization, Patient, Practitioner,
    Reference,
};
use fhir_dsl::{FhirProfile, ProblemKind};
use serde_json::{Value, json};

use crate::registered::{json_of, model, page, paths, push};

fhir_dsl::fhir_schema! {
    mod plain {
        definitions = ["definitions/guide.json"],
        profiles = { Inpatient = "https://example.org/guide/inpatient", Lab = "https://example.org/guide/lab" },
    }
}

fhir_dsl::fhir_schema! {
    pub mod typed {
        definitions = ["definitions/guide.json"],
        profiles = {
            Inpatient = "https://example.org/guide/inpatient",
            Lab = "https://example.org/guide/lab",
            Record = "https://example.org/guide/record",
            Results = "https://example.org/guide/results",
        },
        enums = true,
        narrow_references = true,
        all_slices = true,
    }
}

pub fn inpatient() -> Value {
    json!({
        "resourceType": "Patient", "id": "ann", "meta": { "profile": ["https://example.org/guide/inpatient"] },
        "extension": [
            { "url": "https://example.org/guide/ward", "valueCode": "north-2" },
            { "url": "https://example.org/guide/sponsor", "valueReference": { "reference": "Organization/o" } },
        ],
        "identifier": [{ "system": "urn:ssn", "value": "X" }, { "use": "official", "system": "urn:mrn", "value": "100" }],
        "name": [{ "family": "Smith" }], "gender": "female", "generalPractitioner": [{ "reference": "Practitioner/p" }],
    })
}

fn lab() -> Value {
    json!({
        "resourceType": "Observation", "id": "l", "meta": { "profile": ["https://example.org/guide/lab"] },
        "status": "final", "code": { "text": "Sodium" }, "subject": { "reference": "Patient/ann" },
        "category": [
            { "coding": [{ "system": "urn:local", "code": "chem" }] },
            { "coding": [{ "system": "urn:x", "code": "x" }, { "system": "urn:area", "code": "hema" }] },
        ],
        "performer": [{ "reference": "Practitioner/p" }, { "reference": "https://example.org/Organization/o" }],
        "note": [{ "text": "Later" }, { "time": "2020", "text": "First" }],
        "component": [{ "code": { "text": "a" }, "valueString": "high" }, { "code": { "text": "b" }, "valueQuantity": { "value": 140 } }],
    })
}

fn changed(mut resource: Value, change: impl FnOnce(&mut Value)) -> Value {
    change(&mut resource);
    resource
}

#[test]
fn a_profile_on_a_profile_checks_both_and_the_slice_of_a_slice() {
    let read = plain::Inpatient::try_from(model::<Patient>(&inpatient())).unwrap();
    assert_eq!((read.mrn[0].value.as_deref(), read.ward.as_deref()), (Some("100"), Some("north-2")));
    assert_eq!(json_of(&read), inpatient());
    type Change = fn(&mut Value);
    let changes: [(Change, &str); 4] = [
        (|ann| ann["gender"] = Value::Null, "Patient.gender"),
        (|ann| ann["name"] = Value::Null, "Patient.name"),
        (|ann| ann["identifier"][1]["value"] = Value::Null, "Patient.identifier[1].value"),
        (|ann| ann["identifier"][1]["use"] = json!("old"), "Patient.identifier:mrn/current"),
    ];
    for (change, path) in changes {
        assert_eq!(
            paths(&plain::Inpatient::try_from(model::<Patient>(&changed(inpatient(), change))).unwrap_err()),
            [path]
        );
    }
}

#[test]
fn without_the_settings_fields_have_the_models_types() {
    let of_group = changed(lab(), |lab| lab["subject"]["reference"] = json!("Group/g"));
    let read = plain::Lab::try_from(model::<Observation>(&of_group)).unwrap();
    let (status, category, notes): (ObservationStatus, Vec<CodeableConcept>, Vec<Annotation>) =
        (read.status, read.category, read.note);
    assert_eq!((status, category.len(), notes.len()), (ObservationStatus::Final, 2, 2));
    assert_eq!(
        Observation { subject: Some(read.subject), ..Default::default() }.subject.unwrap().target_type(),
        Some("Group")
    );
}

#[test]
fn a_bound_code_is_an_enum_that_keeps_an_unknown_code() {
    assert_eq!(typed::Inpatient::try_from(model::<Patient>(&inpatient())).unwrap().ward, Some(typed::Ward::North2));
    assert_eq!(typed::Lab::try_from(model::<Observation>(&lab())).unwrap().status, typed::Settled::Final);

    let annex = changed(inpatient(), |ann| ann["extension"][0]["valueCode"] = json!("annex"));
    let mut read = typed::fhir_query!(search Patient as typed::Inpatient).decode(page(&annex)).unwrap().data.remove(0);
    assert!(matches!(&read.ward, Some(typed::Ward::Unrecognized(code)) if code == "annex"));
    assert_eq!(json_of(&read), annex);
    read.ward = Some(typed::Ward::South);
    assert_eq!(json_of(&read)["extension"][0]["valueCode"], "south");
}

#[test]
fn an_enum_is_a_search_value_and_a_selected_field() {
    let ward = typed::Ward::South;
    let search = typed::fhir_query!(search Patient as typed::Inpatient where ward eq ward and ward not "north" select ward or "south");
    assert_eq!(search.compile().unwrap().params()[1], ("ward".into(), "south".into()));
    let nowhere = changed(inpatient(), |ann| ann["extension"] = Value::Null);
    let wards = [inpatient(), nowhere].map(|ann| search.decode(page(&ann)).unwrap().data.remove(0).ward);
    assert_eq!(wards, [typed::Ward::North2, ward]);
}

#[test]
fn a_narrowed_reference_has_fewer_targets_and_refuses_any_other() {
    let read = typed::Inpatient::try_from(model::<Patient>(&inpatient())).unwrap();
    let (doctors, sponsor): (Vec<Reference<Practitioner>>, Option<Reference<Organization>>) =
        (read.general_practitioner, read.sponsor);
    assert_eq!((doctors[0].target_id(), sponsor.unwrap().target_id()), (Some("p"), Some("o")));
    let wrong = changed(inpatient(), |ann| {
        ann["extension"][1]["valueReference"] = json!({ "type": "Patient", "display": "Bo" });
        push(&mut ann["generalPractitioner"], json!({ "reference": "Organization/o" }));
        push(&mut ann["generalPractitioner"], json!({ "reference": "https://example.org/Staff/1" }));
    });
    let error = typed::Inpatient::try_from(model::<Patient>(&wrong)).unwrap_err();
    assert_eq!(paths(&error), ["Patient.extension[1].valueReference", "Patient.generalPractitioner[1]"]);
    assert!(error.problems().iter().all(|problem| problem.kind() == ProblemKind::Target));
}

#[test]
fn a_derived_profile_narrows_a_reference_by_its_fields_type() {
    #[derive(FhirProfile, Debug)]
    #[fhir(base = Observation, url = "urn:about-people")]
    struct AboutPeople {
        subject: Reference<(Patient, Group)>,
    }
    let search = fhir_dsl::fhir_query!(search Observation as AboutPeople select subject);
    let subject: Reference<(Patient, Group)> = search.decode(page(&lab())).unwrap().data.remove(0).subject;
    assert_eq!(subject, AboutPeople::try_from(model::<Observation>(&lab())).unwrap().subject);
    let of_device = changed(lab(), |lab| lab["subject"]["reference"] = json!("Device/d"));
    assert_eq!(paths(&search.decode(page(&of_device)).unwrap_err()), ["Observation.subject"]);
}

#[test]
fn slices_by_value_set_type_and_presence_are_fields() {
    let read = typed::Lab::try_from(model::<Observation>(&lab())).unwrap();
    let fields = json!([read.area, read.other_category, read.laboratory, read.dated, read.undated, read.measured]);
    let at = |name: &str, at: usize| lab()[name][at].clone();
    assert_eq!(
        fields,
        json!([
            at("category", 1),
            [at("category", 0)],
            at("performer", 1),
            [at("note", 1)],
            [at("note", 0)],
            [at("component", 1)]
        ])
    );
    assert_eq!(json_of(&read), lab());

    let search =
        typed::fhir_query!(search Observation as typed::Lab select area, other_category, dated, undated, measured);
    let row = search.decode(page(&lab())).unwrap().data.remove(0);
    assert_eq!((&row.area, &row.other_category, &row.measured), (&read.area, &read.other_category, &read.measured));
    assert_eq!((&row.dated, &row.undated), (&read.dated, &read.undated));

    let unplaced = changed(lab(), |lab| lab["category"][1]["coding"][1]["code"] = json!("path"));
    assert_eq!(
        paths(&typed::Lab::try_from(model::<Observation>(&unplaced)).unwrap_err()),
        ["Observation.category:area"]
    );
    let emptied = typed::Lab { area: CodeableConcept { text: Some("Blood".into()), ..Default::default() }, ..read };
    assert!(paths(&emptied.validate().unwrap_err()).contains(&"Observation.category:area"));
}

#[test]
fn entries_are_sliced_by_their_resources_type_or_profile() {
    let outpatient = changed(inpatient(), |bo| bo["identifier"] = Value::Null);
    let entries = [outpatient, lab(), inpatient()].map(|resource| json!({ "resource": resource }));
    let bundle = json!({ "resourceType": "Bundle", "id": "b", "type": "collection", "entry": entries });
    let record = typed::Record::try_from(model::<Bundle>(&bundle)).unwrap();
    assert_eq!((json_of(&record.inpatient), record.other_entry.len()), (entries[2].clone(), 2));
    let results = typed::Results::try_from(model::<Bundle>(&bundle)).unwrap();
    assert_eq!(json_of(&results.result), json!([entries[1]]));
    let search = typed::fhir_query!(search Bundle as typed::Results select result);
    assert_eq!(search.decode(page(&bundle)).unwrap().data[0].result, results.result);
}

#[test]
fn a_profiles_invariants_are_checked_on_its_elements_slices_and_datatypes() {
    let check = |ann: &Value| plain::Inpatient::try_from(model::<Patient>(ann)).unwrap().validate_invariants();
    let keys = |problems: &[fhir_dsl::Problem]| {
        Vec::from_iter(problems.iter().map(|own| format!("{} {}", own.key().unwrap(), own.path())))
    };
    assert_eq!(keys(&check(&inpatient()).unwrap()), ["dom-6 Patient", "per-a Patient"]);
    let reachable = changed(inpatient(), |ann| ann["address"] = json!([{ "city": "A" }, { "city": "B" }]));
    assert_eq!(keys(&check(&reachable).unwrap()), ["dom-6 Patient"]);
    let broken = changed(inpatient(), |ann| {
        ann["identifier"][1]["value"] = json!("A1");
        push(&mut ann["name"], json!({ "text": "Annie" }));
    });
    assert_eq!(keys(check(&broken).unwrap_err().problems()), ["mrn-1 Patient.identifier[1]", "per-b Patient.name[1]"]);
}

#[test]
fn without_profile_sends_no_filter_and_still_shapes_the_row() {
    let search = plain::fhir_query!(search Patient as plain::Inpatient without _profile where gender eq "female");
    assert_eq!(search.compile().unwrap().relative_url(), "Patient?gender=female");
    assert_eq!(search.decode(page(&inpatient())).unwrap().data[0].ward.as_deref(), Some("north-2"));
    let without = "ann";
    let read = plain::fhir_query!(read Patient as plain::Inpatient without select gender);
    assert!(read.compile().unwrap().relative_url().starts_with("Patient/ann?"));
}
