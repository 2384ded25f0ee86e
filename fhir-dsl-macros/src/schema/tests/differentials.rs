//! Snapshots from differentials.

use serde_json::{Value, json};

use super::{FHIR, expand, profile, with};

#[test]
fn one_required_element_is_a_plain_field() {
    for gender in [json!({ "id": "Patient.gender", "min": 1 }), json!({ "path": "Patient.gender", "min": 1 })] {
        let expansion = expand(&[profile("p", "Patient", json!([gender]))], "");
        expansion.assert_fields(&["gender:AdministrativeGender", "birth_date:Option<Date>", "name:Vec<HumanName>"]);
    }
}

#[test]
fn a_profile_keeps_what_its_base_asks_and_cannot_allow_more() {
    let base = profile("base", "Patient", json!([{ "id": "Patient.name", "min": 1, "max": "1" }]));
    let own = json!([{ "id": "Patient.name", "min": 0, "max": "*" }, { "id": "Patient.active", "min": 1 }]);
    let own = with(profile("p", "Patient", own), "baseDefinition", "urn:base|2.0");
    expand(&[own, base], "").assert_fields(&["name:HumanName", "active:bool"]);
}

#[test]
fn fhirs_own_profiles_are_bases() {
    let own = with(profile("p", "Observation", json!([])), "baseDefinition", format!("{FHIR}/bodyweight"));
    expand(&[own], "").assert_fields(&["vs_cat:CodeableConcept", "effective:PEffective", "value:Option<Quantity>"]);
}

#[test]
fn elements_without_ids_are_in_the_slice_that_was_last_started() {
    let elements = json!([
        { "path": "Patient.identifier", "slicing": { "discriminator": [{ "type": "value", "path": "system" }] } },
        { "path": "Patient.identifier", "sliceName": "mrn", "min": 1, "max": "1" },
        { "path": "Patient.identifier.system", "fixedUri": "urn:mrn" },
        { "path": "Patient.identifier", "sliceName": "ssn" },
        { "path": "Patient.identifier.system", "fixedUri": "urn:ssn" },
        { "path": "Patient.birthDate.value", "maxLength": 10 },
    ]);
    let expansion = expand(&[profile("p", "Patient", elements)], "");
    expansion.assert_fields(&["mrn:Identifier", "ssn:Vec<Identifier>", "other_identifier:Vec<Identifier>"]);
}

#[test]
fn a_choice_named_by_a_type_has_only_that_type_if_it_is_required() {
    let elements = json!([{ "id": "Observation.valueQuantity", "min": 1 }, { "id": "Observation.effectivePeriod" }]);
    let expansion = expand(&[profile("p", "Observation", elements)], "");
    expansion.assert_fields(&["value:Quantity", "effective:Option<ObservationEffective>"]);
}

fn extension_slice(owner: &str, name: &str, url: &str) -> Value {
    json!({ "id": format!("{owner}.extension:{name}"), "type": [{ "code": "Extension", "profile": [url] }] })
}

#[test]
fn an_extension_is_worked_out_from_its_own_differential_even_if_it_holds_itself() {
    let elements = json!([
        { "id": "Extension", "max": "1" },
        { "id": "Extension.extension:since", "min": 1, "max": "1" },
        { "id": "Extension.extension:since.url", "fixedUri": "since" },
        { "id": "Extension.extension:since.valueDate", "min": 1 },
        extension_slice("Extension", "earlier", "urn:x/stay"),
        { "id": "Extension.value[x]", "max": "0" },
    ]);
    let own = profile("p", "Patient", json!([extension_slice("Patient", "stay", "urn:x/stay")]));
    let expansion = expand(&[own, profile("x/stay", "Extension", elements)], "");
    expansion.assert_fields(&["stay:Option<Stay>"]);
    assert_eq!(expansion.members("Stay"), ["since:Date", "earlier:Option<Extension>", "rest:Rest<Extension>"]);
}

#[test]
fn what_cannot_be_worked_out_names_its_element() {
    let cases = [
        (json!([{ "id": "Patient.name.famly" }]), "Patient.name.famly", "did you mean `family`"),
        (json!([{ "id": "Person.name" }]), "Person.name", "does not start at Patient"),
        (json!([{ "id": "Patient.gender", "min": 2 }]), "Patient.gender", "at least 2 and allows at most 1"),
        (json!([{ "id": "Patient.name", "max": "many" }]), "Patient.name", "not a number"),
        (json!([{ "id": "Patient.identifier:a/b" }]), "Patient.identifier:a/b", "no slice `a`"),
        (
            json!([{ "id": "Patient.deceased[x]", "type": [{ "code": "Age" }] }]),
            "deceased[x]",
            "only boolean, dateTime",
        ),
        (
            json!([extension_slice("Patient", "a", "urn:a"), { "id": "Patient.extension:a.value[x]" }]),
            "a.value[x]",
            "urn:a",
        ),
        (json!([{ "id": "Patient.name", "type": [{ "code": "humanName" }] }]), "Patient.name", "has no type"),
        (json!([{ "min": 1 }]), "element 0", "no `path`"),
        (json!([{ "id": "Patient.name", "min": "1" }]), "differential", "not valid"),
        (json!([{ "id": format!("Patient{}", ".extension".repeat(40)) }]), "nest", "32 deep"),
    ];
    for (elements, place, cause) in cases {
        expand(&[profile("p", "Patient", elements)], "").assert_error(&["0.json", place, cause]);
    }
}

#[test]
fn a_base_that_is_missing_circular_or_of_another_type_is_named() {
    let on = |name: &str, base: &str| with(profile(name, "Patient", json!([])), "baseDefinition", base);
    expand(&[on("p", "urn:gone")], "").assert_error(&["its base is missing", "urn:gone"]);
    expand(&[on("p", "urn:q"), on("q", "urn:p")], "").assert_error(&["1.json", "by way of itself"]);
    expand(&[on("p", &format!("{FHIR}/bp"))], "").assert_error(&["its base is Observation"]);
}

#[test]
fn slices_that_multiply_are_refused_at_a_limit() {
    let ids = (1..24).rev().map(|depth| json!({ "id": format!("Patient{}:a", ".extension".repeat(depth)) }));
    expand(&[profile("p", "Patient", ids.collect())], "").assert_error(&["more than 200000 elements"]);
}

#[test]
fn a_definition_for_another_version_is_an_error_only_if_it_is_used() {
    let later = with(profile("later", "Patient", json!([])), "fhirVersion", "4.3.0");
    let own = profile("p", "Patient", json!([]));
    expand(&[own.clone(), later.clone()], "").assert_fields(&["active:Option<bool>"]);
    expand(&[with(own, "baseDefinition", "urn:later"), later], "").assert_error(&["1.json", "is for FHIR 4.3.0"]);
}
