//! The short ways to make and read models.

use fhir_dsl::r4::*;
use fhir_dsl::{DateTime, Result};
use serde_json::{Value, json};

fn value(json: String) -> Value {
    serde_json::from_str(&json).unwrap()
}

#[test]
fn a_lab_result_takes_a_line_for_each_element() -> Result<()> {
    let glucose = Observation {
        status: Some(ObservationStatus::Final),
        identifier: vec![Identifier::new("urn:lab", "A17")],
        code: Some(CodeableConcept::new("http://loinc.org", "2345-7")),
        subject: Some(Reference::to_id::<Patient>("ann")?),
        effective: Some(DateTime::from("2025-03-01T08:30:00Z").into()),
        value: Some(Quantity::ucum("5.40", "mmol/L")?.into()),
        ..Default::default()
    };
    let expected = r#"{"resourceType":"Observation","identifier":[{"system":"urn:lab","value":"A17"}],"status":"final",
        "code":{"coding":[{"system":"http://loinc.org","code":"2345-7"}]},"subject":{"reference":"Patient/ann"},
        "effectiveDateTime":"2025-03-01T08:30:00Z",
        "valueQuantity":{"value":5.40,"unit":"mmol/L","system":"http://unitsofmeasure.org","code":"mmol/L"}}"#;
    assert_eq!(glucose.to_json(), expected.split_whitespace().collect::<String>());
    glucose.validate()
}

#[test]
fn each_constructor_fills_the_elements_that_it_names() -> Result<()> {
    assert_eq!(
        value(HumanName::new("Lind", ["Ann", "Bo"]).to_json()),
        json!({"family": "Lind", "given": ["Ann", "Bo"]})
    );
    assert_eq!(value(ContactPoint::phone("1").to_json()), json!({"system": "phone", "value": "1"}));
    assert_eq!(value(ContactPoint::email("a@b").to_json()), json!({"system": "email", "value": "a@b"}));
    assert_eq!(value(Period::new("2020", "2021").to_json()), json!({"start": "2020", "end": "2021"}));
    assert_eq!(value(Annotation::new("Fasting").to_json()), json!({"text": "Fasting"}));
    assert_eq!(value(Extension::new("urn:x", true).to_json()), json!({"url": "urn:x", "valueBoolean": true}));
    let boxed = Extension::new("urn:x", Identifier::new("s", "v"));
    assert_eq!(value(boxed.to_json())["valueIdentifier"], json!({"system": "s", "value": "v"}));
    assert_eq!([Quantity::ucum(7, "g")?, Quantity::ucum(0.1, "g")?].map(|it| it.value.unwrap()), ["7", "0.1"]);
    assert!(Quantity::ucum(f64::NAN, "g").is_err() && Quantity::ucum("5,4", "g").is_err());
    Ok(())
}

#[test]
fn a_concept_has_a_coding_only_if_one_coding_has_both_parts() {
    let coding = vec![Coding::new("a", "1"), Coding::new("b", "2").with_display("Two")];
    let concept = CodeableConcept { coding, ..Default::default() };
    assert!(concept.has_coding("b", "2") && !concept.has_coding("a", "2"));
    assert_eq!((concept.display(), CodeableConcept::new("a", "1").display()), (Some("Two"), Some("1")));
    assert_eq!(
        (concept.with_text("Own").display(), CodeableConcept::from_text("Only").display()),
        (Some("Own"), Some("Only"))
    );
}

#[test]
fn resources_elements_and_extensions_find_an_extension_by_its_url() -> Result<()> {
    let patient = Patient::from_json(
        r#"{"resourceType": "Patient", "contact": [{"extension": [{"url": "c", "valueInteger": 2}]}],
        "extension": [{"url": "a", "valueBoolean": true}, {"url": "race", "extension": [{"url": "text", "valueString": "x"}]}]}"#,
    )?;
    let text = patient.extension("race").and_then(|race| race.extension("text"));
    assert_eq!(text.unwrap().value, Some(ExtensionValue::String("x".into())));
    assert_eq!((&patient.contact[0].extension("c").unwrap().value, patient.extension("c")), (&Some(2.into()), None));
    Ok(())
}

#[test]
fn parameters_and_bundles_are_built_and_read_by_name_and_type() -> Result<()> {
    let ann = Patient { id: Some("ann".into()), ..Default::default() };
    let part = |code: &str| Parameters::default().with("code", ParametersParameterValue::Code(code.into()));
    let parameters = Parameters::default().with("result", true).with_resource("who", ann.clone());
    let parameters = parameters.with_parts("match", part("a")).with_parts("match", part("b"));
    let sent = value(parameters.to_json());
    assert_eq!(sent["parameter"][0], json!({"name": "result", "valueBoolean": true}));
    assert_eq!(sent["parameter"][3], json!({"name": "match", "part": [{"name": "code", "valueCode": "b"}]}));
    assert_eq!((parameters.get_bool("result"), parameters.get_str("result")), (Some(true), None));
    assert_eq!((parameters.get_resource("who"), parameters.get_resource::<Device>("who")), (Some(&ann), None));
    assert_eq!(parameters.get_all("match").filter_map(|it| it.get_str("code")).collect::<Vec<_>>(), ["a", "b"]);

    let entries = json!([{"resource": {"resourceType": "Device"}}, {"fullUrl": "urn:x"}, {"resource": ann}]);
    let bundle = Bundle::from_json(json!({"resourceType": "Bundle", "entry": entries}).to_string())?;
    assert_eq!(bundle.of::<Patient>().collect::<Vec<_>>(), [&ann]);
    Ok(())
}
