//! From a derived profile back to its resource.

use fhir_dsl::r4::{
    AdministrativeGender, AllergyIntolerance, AllergyIntoleranceCategory, Extension, Identifier, Patient,
};
use fhir_dsl::{FhirExtension, FhirProfile, Rest};
use serde_json::{Value, json};

use crate::registered::{BIRTH_SEX, Editable, RACE, Race, Registered, URL, ann, ann_with, json_of, model, push};

fn edited(patient: &Value, edit: impl FnOnce(&mut Editable)) -> Value {
    let mut editable = Editable::try_from(model::<Patient>(patient)).unwrap();
    edit(&mut editable);
    json_of(Patient::from(editable))
}

#[test]
fn a_new_value_claims_the_profile_and_gets_what_its_slices_fix() {
    let patient = Patient::from(Registered {
        id: "bo".into(),
        gender: AdministrativeGender::Male,
        name: model(&json!([{ "family": "Lind" }])),
        mrn: Identifier { value: Some("7".into()), ..Default::default() },
        birth_sex: Some("M".into()),
        race: Some(Race { omb_category: Vec::new(), text: "\"Mixed\"".into() }),
    });
    let expected = json!({
        "resourceType": "Patient", "id": "bo", "meta": { "profile": [URL] }, "gender": "male",
        "name": [{ "family": "Lind" }], "identifier": [{ "system": "urn:mrn", "value": "7" }],
        "extension": [
            { "url": BIRTH_SEX, "valueCode": "M" },
            { "url": RACE, "extension": [{ "url": "text", "valueString": "\"Mixed\"" }] },
        ],
    });
    assert_eq!(json_of(patient), expected);
}

#[test]
fn with_rest_nothing_is_lost_or_moved() {
    let patient = ann_with(|ann| {
        ann["vendorFlag"] = json!({ "on": true });
        ann["contained"] = json!([{ "resourceType": "Organization", "id": "o" }]);
    });
    assert_eq!(edited(&patient, |_| {}), patient);
}

#[test]
fn rest_holds_only_what_has_no_field() {
    let rest = Editable::try_from(model::<Patient>(&ann())).unwrap().rest;
    let systems: Vec<_> = rest.identifier.iter().filter_map(|identifier| identifier.system.as_deref()).collect();
    assert_eq!((systems, &rest.gender, rest.extension.len()), (vec!["urn:ssn", "urn:passport"], &None, 1));
}

#[test]
fn a_change_touches_only_its_own_value() {
    let written = edited(&ann(), |ann| {
        ann.gender = AdministrativeGender::Other;
        ann.mrn.as_mut().unwrap().value = Some("200".into());
        ann.birth_sex = Some("UNK".into());
        ann.race.as_mut().unwrap().text = "Irish".into();
        ann.rest.active = Some(true);
    });
    let expected = ann_with(|ann| {
        ann["gender"] = json!("other");
        ann["identifier"][1]["value"] = json!("200");
        ann["extension"][2]["valueCode"] = json!("UNK");
        ann["extension"][1]["extension"][0]["valueString"] = json!("Irish");
        ann["active"] = json!(true);
    });
    assert_eq!(written, expected);
}

#[test]
fn a_field_that_is_emptied_takes_its_items_away() {
    let written = edited(&ann(), |ann| (ann.mrn, ann.birth_sex, ann.race) = (None, None, None));
    let expected = ann_with(|ann| {
        ann["identifier"].as_array_mut().unwrap().remove(1);
        ann["extension"].as_array_mut().unwrap().truncate(1);
    });
    assert_eq!(written, expected);
}

#[test]
fn other_claims_stay_and_a_versioned_claim_is_not_repeated() {
    let (versioned, longer) = (format!("{URL}|2.0"), format!("{URL}-elsewhere"));
    for (before, after) in [(json!([versioned]), json!([versioned])), (json!([longer]), json!([longer, URL]))] {
        let patient = ann_with(|ann| ann["meta"] = json!({ "versionId": "3", "profile": before }));
        assert_eq!(edited(&patient, |_| {})["meta"], json!({ "versionId": "3", "profile": after }));
    }
}

#[test]
fn an_extension_whose_value_has_only_extensions_stays_until_it_gets_a_value() {
    let patient = ann_with(|ann| ann["extension"][2] = json!({ "url": BIRTH_SEX, "_valueCode": { "id": "s" } }));
    assert_eq!(edited(&patient, |ann| assert_eq!(ann.birth_sex, None)), patient);
    assert_eq!(edited(&patient, |ann| ann.birth_sex = Some("F".into())), ann());
}

#[test]
fn the_extensions_of_a_list_of_primitives_follow_their_values() {
    #[derive(FhirProfile)]
    #[fhir(base = AllergyIntolerance, url = "urn:allergy")]
    struct Allergy {
        category: Vec<AllergyIntoleranceCategory>,
        #[fhir(rest)]
        rest: Rest<AllergyIntolerance>,
    }
    let json = json!({ "resourceType": "AllergyIntolerance", "meta": { "profile": ["urn:allergy"] },
        "category": ["food", null, "biologic"], "_category": [{ "id": "f" }, { "id": "none" }, { "id": "b" }] });
    let mut allergy = Allergy::try_from(model::<AllergyIntolerance>(&json)).unwrap();
    assert_eq!(json_of(AllergyIntolerance::from(&allergy)), json);

    allergy.category.remove(0);
    let written = json_of(AllergyIntolerance::from(allergy));
    assert_eq!(written["category"], json!(["biologic", null]));
    assert_eq!(written["_category"], json!([{ "id": "b" }, { "id": "none" }]));
}

#[derive(FhirExtension, Clone)]
#[fhir(url = "urn:note")]
struct Note {
    #[fhir(value = string)]
    text: String,
    #[fhir(rest)]
    rest: Rest<Extension>,
}

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/registered")]
struct Noted {
    #[fhir(extension)]
    notes: Vec<Note>,
    #[fhir(extension = "urn:tag", value = code)]
    tags: Vec<String>,
    #[fhir(extension = "urn:void", modifier)]
    void: Option<bool>,
    #[fhir(slice(identifier, system = "urn:mrn"))]
    mrns: Vec<Identifier>,
    #[fhir(others(identifier))]
    other_identifiers: Vec<Identifier>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn note(text: &str, author: &str) -> Value {
    json!({ "url": "urn:note", "extension": [{ "url": "author", "valueString": author }, { "url": "text", "valueString": text }] })
}

fn tag(code: &str) -> Value {
    json!({ "url": "urn:tag", "id": code, "valueCode": code })
}

#[test]
fn an_item_of_a_list_never_gets_the_unread_parts_of_another() {
    let patient = ann_with(|ann| ann["extension"] = json!([note("a", "Ada"), note("b", "Bo"), tag("x"), tag("y")]));
    let mut noted = Noted::try_from(model::<Patient>(&patient)).unwrap();
    noted.notes.remove(0);
    noted.notes[0].text = "c".into();
    noted.tags = vec!["y".into(), "z".into()];
    let expected = json!([note("c", "Bo"), tag("y"), { "url": "urn:tag", "valueCode": "z" }]);
    assert_eq!(json_of(Patient::from(noted))["extension"], expected);
}

#[test]
fn any_mixture_of_slices_comes_back_in_its_order() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..200 {
        let mut patient =
            ann_with(|ann| ann["modifierExtension"] = json!([{ "url": "urn:void", "valueBoolean": false }]));
        for _ in 0..random.usize(..8) {
            let text = random.alphabetic().to_string();
            let system = random.choice(["urn:mrn", "urn:ssn"]).unwrap();
            push(&mut patient["identifier"], json!({ "system": system, "value": text }));
            let plain = json!({ "url": "urn:other", "valueString": text });
            push(&mut patient["extension"], random.choice([note("n", &text), tag(&text), plain]).unwrap());
        }
        let noted = Noted::try_from(model::<Patient>(&patient)).unwrap();
        assert_eq!(noted.void, Some(false));
        assert_eq!(noted.mrns.len() + noted.other_identifiers.len(), patient["identifier"].as_array().unwrap().len());
        assert_eq!(json_of(Patient::from(noted)), patient);
    }
}

#[test]
fn validate_checks_the_profile_and_the_structure_of_its_resource() {
    let registered = || Registered::try_from(model::<Patient>(&ann())).unwrap();
    let problem = |value: Registered| value.validate().unwrap_err().problems()[0].path().to_owned();
    registered().validate().unwrap();
    assert_eq!(problem(Registered { name: Vec::new(), ..registered() }), "Patient.name");
    assert_eq!(problem(Registered { gender: "F".into(), ..registered() }), "Patient.gender");
}
