//! The profiles and the patient that most cases use.

use fhir_dsl::r4::{AdministrativeGender, Coding, HumanName, Identifier, Patient};
use fhir_dsl::{Error, FhirExtension, FhirProfile, Rest};
use serde_json::{Value, json};

pub const URL: &str = "https://example.org/StructureDefinition/registered";
pub const BIRTH_SEX: &str = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-birthsex";
pub const RACE: &str = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-race";

#[derive(FhirProfile, Debug, Clone, PartialEq)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/registered")]
#[fhir(param("home-clinic", token), param("sponsor", reference(Organization)))]
pub struct Registered {
    pub id: String,
    pub gender: AdministrativeGender,
    #[fhir(min = 1)]
    pub name: Vec<HumanName>,
    #[fhir(slice(identifier, system = "urn:mrn"))]
    pub mrn: Identifier,
    #[fhir(extension = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-birthsex", value = code)]
    pub birth_sex: Option<String>,
    #[fhir(extension)]
    pub race: Option<Race>,
}

#[derive(FhirExtension, Debug, Clone, PartialEq)]
#[fhir(url = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-race")]
pub struct Race {
    #[fhir(max = 5)]
    pub omb_category: Vec<Coding>,
    #[fhir(value = string)]
    pub text: String,
}

/// The same fields, and the rest.
#[derive(FhirProfile, Debug, Clone, PartialEq)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/registered")]
pub struct Editable {
    pub gender: AdministrativeGender,
    #[fhir(slice(identifier, system = "urn:mrn"))]
    pub mrn: Option<Identifier>,
    #[fhir(extension = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-birthsex", value = code)]
    pub birth_sex: Option<String>,
    #[fhir(extension)]
    pub race: Option<Race>,
    #[fhir(rest)]
    pub rest: Rest<Patient>,
}

/// She has something before, between and inside what the profiles read.
pub fn ann() -> Value {
    json!({
        "resourceType": "Patient",
        "id": "ann",
        "meta": { "profile": [URL] },
        "extension": [
            { "url": "https://example.org/StructureDefinition/home-clinic", "valueCode": "north" },
            { "url": RACE, "id": "r", "extension": [
                { "url": "text", "valueString": "White" },
                { "url": "detailed", "valueCoding": { "code": "2113-9" } },
                { "url": "ombCategory", "valueCoding": { "code": "2106-3" } },
            ] },
            { "url": BIRTH_SEX, "valueCode": "F", "_valueCode": { "id": "s" } },
        ],
        "identifier": [
            { "system": "urn:ssn", "value": "9" },
            { "system": "urn:mrn", "value": "100" },
            { "system": "urn:passport", "value": "X" },
        ],
        "name": [{ "family": "Smith", "given": ["Ann"] }],
        "gender": "female",
        "_gender": { "id": "g" },
        "birthDate": "1984-07",
    })
}

/// Ann, changed.
pub fn ann_with(change: impl FnOnce(&mut Value)) -> Value {
    let mut patient = ann();
    change(&mut patient);
    patient
}

pub fn push(list: &mut Value, item: Value) {
    list.as_array_mut().unwrap().push(item);
}

pub fn model<T: serde::de::DeserializeOwned>(json: &Value) -> T {
    serde_json::from_str(&json.to_string()).unwrap()
}

pub fn json_of(model: impl serde::Serialize) -> Value {
    serde_json::to_value(model).unwrap()
}

pub fn page(resource: &Value) -> String {
    json!({ "resourceType": "Bundle", "type": "searchset", "entry": [{ "resource": resource }] }).to_string()
}

pub fn paths(error: &Error) -> Vec<&str> {
    error.problems().iter().map(|problem| problem.path()).collect()
}
