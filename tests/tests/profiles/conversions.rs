//! From a resource to a derived profile.

use fhir_dsl::r4::{
    AdministrativeGender, Extension, HumanName, Identifier, Observation, ObservationComponent, ObservationEffective,
    Patient, Quantity, QuestionnaireResponse,
};
use fhir_dsl::{Date, DateTime, ErrorKind, FhirExtension, FhirProfile, ProblemKind};
use serde_json::{Value, json};

use crate::registered::{BIRTH_SEX, RACE, Race, Registered, URL, ann, ann_with, json_of, model, paths, push};

fn registered(patient: &Value) -> fhir_dsl::Result<Registered> {
    Registered::try_from(model::<Patient>(patient))
}

#[test]
fn fields_take_their_elements_slices_and_extensions() {
    let ann = registered(&ann()).unwrap();
    assert_eq!((ann.id.as_str(), ann.gender), ("ann", AdministrativeGender::Female));
    assert_eq!((ann.mrn.value.as_deref(), ann.birth_sex.as_deref()), (Some("100"), Some("F")));
    let race = ann.race.unwrap();
    assert_eq!((race.text.as_str(), race.omb_category[0].code.as_deref()), ("White", Some("2106-3")));
    assert_eq!((Registered::PROFILE_URL, Race::EXTENSION_URL), (URL, RACE));
}

#[test]
fn every_violation_is_listed() {
    let error = Registered::try_from(Patient::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(paths(&error), ["Patient.id", "Patient.gender", "Patient.name", "Patient.identifier:mrn"]);
    assert!(error.problems().iter().all(|problem| problem.kind() == ProblemKind::Required));
    assert!(paths(&error).iter().all(|path| error.to_string().contains(path)), "{error}");
}

#[test]
fn a_single_slice_or_extension_that_comes_twice_is_an_error_that_quotes_no_data() {
    let error = registered(&ann_with(|ann| {
        push(&mut ann["identifier"], json!({ "system": "urn:mrn", "value": "secret" }));
        push(&mut ann["extension"], json!({ "url": BIRTH_SEX, "valueCode": "secret" }));
        push(&mut ann["extension"][1]["extension"], json!({ "url": "text", "valueString": "secret" }));
    }))
    .unwrap_err();
    let expected = ["Patient.identifier:mrn", "Patient.extension:birth_sex", "Patient.extension[1].extension:text"];
    assert_eq!(paths(&error), expected);
    assert!(!format!("{error:?}").contains("secret"));
}

#[test]
fn an_extension_with_another_type_or_no_value_is_an_error_and_not_none() {
    for (extension, path) in [
        (json!({ "url": BIRTH_SEX, "valueString": "F" }), "Patient.extension[2].valueString"),
        (json!({ "url": BIRTH_SEX }), "Patient.extension[2].value[x]"),
    ] {
        assert_eq!(paths(&registered(&ann_with(|ann| ann["extension"][2] = extension)).unwrap_err()), [path]);
    }
}

#[test]
fn a_required_primitive_with_only_extensions_needs_an_option() {
    #[derive(FhirProfile, Debug)]
    #[fhir(base = QuestionnaireResponse, url = "urn:plain")]
    struct Plain {
        questionnaire: String,
    }
    #[derive(FhirProfile, Debug)]
    #[fhir(base = QuestionnaireResponse, url = "urn:lenient")]
    struct Lenient {
        #[fhir(min = 1)]
        questionnaire: Option<String>,
    }
    let extensions = json!({ "extension": [{ "url": "urn:form", "valueUri": "urn:paper" }] });
    let response: QuestionnaireResponse =
        model(&json!({ "resourceType": "QuestionnaireResponse", "_questionnaire": extensions }));
    let error = Plain::try_from(&response).unwrap_err().to_string();
    assert!(error.contains("questionnaire: it has extensions and no value") && error.contains("`Option`"), "{error}");
    assert_eq!(Lenient::try_from(&response).unwrap().questionnaire, None);
    assert!(Lenient::try_from(QuestionnaireResponse::default()).is_err());
}

#[derive(FhirProfile, Debug)]
#[fhir(base = Observation, url = "urn:reading")]
struct Reading {
    value: Option<Quantity>,
    #[fhir(types(dateTime, Period))]
    effective: ObservationEffective,
    #[fhir(slice(component, code.coding.system = "http://loinc.org", code.coding.code = "8480-6"))]
    systolic: Option<ObservationComponent>,
}

#[test]
fn a_narrowed_choice_refuses_the_other_types() {
    let fitting = json!({ "resourceType": "Observation", "meta": { "profile": ["urn:reading"] },
        "effectivePeriod": { "start": "2020" }, "valueQuantity": { "value": 5 } });
    let reading = Reading::try_from(model::<Observation>(&fitting)).unwrap();
    assert_eq!(json_of(Observation::from(reading)), fitting);

    let other =
        json!({ "resourceType": "Observation", "effectiveInstant": "2020-01-01T00:00:00Z", "valueString": "5" });
    let error = Reading::try_from(model::<Observation>(&other)).unwrap_err();
    assert_eq!(paths(&error), ["Observation.valueString", "Observation.effectiveInstant"]);
}

#[test]
fn the_tests_of_a_slice_are_about_one_item_of_a_list() {
    let split = json!([{ "system": "http://loinc.org", "code": "1" }, { "system": "urn:other", "code": "8480-6" }]);
    let together = json!([{ "system": "urn:other", "code": "1" }, { "system": "http://loinc.org", "code": "8480-6" }]);
    for (coding, is_systolic) in [(split, false), (together, true)] {
        let json = json!({ "resourceType": "Observation", "id": "o", "effectiveDateTime": "2020", "component": [{ "code": { "coding": coding } }] });
        assert_eq!(Reading::try_from(model::<Observation>(&json)).unwrap().systolic.is_some(), is_systolic);
        let selected = fhir_dsl::fhir_query!(read Observation as Reading "o" select systolic).decode(json.to_string());
        assert_eq!(selected.unwrap().systolic.is_some(), is_systolic);
    }
}

#[test]
fn a_list_may_be_narrowed_to_one_and_a_field_renamed() {
    #[derive(FhirProfile, Debug)]
    #[fhir(base = Patient, url = "urn:one-name")]
    struct OneName {
        name: HumanName,
        #[fhir(element = birthDate)]
        born: Date,
        deceased_date_time: Option<DateTime>,
    }
    let one = OneName::try_from(model::<Patient>(&ann())).unwrap();
    assert_eq!(
        (one.name.family.as_deref(), one.born.as_str(), one.deceased_date_time),
        (Some("Smith"), "1984-07", None)
    );
    let two = ann_with(|ann| push(&mut ann["name"], json!({ "family": "Jones" })));
    assert_eq!(paths(&OneName::try_from(model::<Patient>(&two)).unwrap_err()), ["Patient.name"]);
}

#[test]
fn an_item_in_two_slices_is_an_error() {
    #[derive(FhirProfile, Debug)]
    #[fhir(base = Patient, url = "urn:overlapping")]
    struct Overlapping {
        #[fhir(slice(identifier, system = "urn:mrn"))]
        mrn: Option<Identifier>,
        #[fhir(slice(identifier, value = "100"))]
        hundred: Option<Identifier>,
    }
    assert_eq!(paths(&Overlapping::try_from(model::<Patient>(&ann())).unwrap_err()), ["Patient.identifier[1]"]);
}

#[test]
fn an_extension_converts_by_itself() {
    #[derive(FhirExtension, Debug, PartialEq)]
    #[fhir(url = "urn:recorded-gender")]
    struct Recorded(AdministrativeGender);

    let extension = Extension::from(&Recorded(AdministrativeGender::Other));
    assert_eq!(json_of(&extension), json!({ "url": "urn:recorded-gender", "valueCode": "other" }));
    assert_eq!(Recorded::try_from(&extension).unwrap(), Recorded(AdministrativeGender::Other));
    assert!(Race::try_from(&extension).unwrap_err().to_string().contains(RACE));
}
