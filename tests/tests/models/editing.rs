//! Reading, changing and writing loses nothing, and adds nothing that FHIR's JSON forbids.

use fhir_dsl::ErrorKind;
use fhir_dsl::r4::*;

fn note(text: &str) -> Extension {
    Extension { url: Some("urn:note".into()), value: Some(ExtensionValue::String(text.into())), ..Default::default() }
}

#[test]
fn a_list_with_extensions_is_written_back_as_it_came() {
    for (json, given) in [
        (r#"{"given":[null,"Bo"],"_given":[{"id":"a"},null]}"#, vec!["Bo"]),
        (r#"{"_given":[{"id":"a"}]}"#, vec![]),
        (r#"{"given":[null],"_given":[{"id":"a"}]}"#, vec![]),
        (r#"{"given":["Bo","Bo",null],"_given":[null,{"id":"a"},{"id":"b"}]}"#, vec!["Bo", "Bo"]),
    ] {
        let name = HumanName::from_json(json).unwrap();
        assert_eq!(name.given, given);
        assert_eq!(name.to_json(), json);
    }
}

#[test]
fn extensions_follow_their_values_through_an_edit() {
    let json = r#"{"given":["Al",null,"Bo"],"_given":[{"id":"al"},{"id":"none"},{"id":"bo"}]}"#;
    let edited = |edit: fn(&mut Vec<String>)| {
        let mut name = HumanName::from_json(json).unwrap();
        edit(&mut name.given);
        name.to_json()
    };
    assert_eq!(
        edited(|given| given.reverse()),
        r#"{"given":["Bo",null,"Al"],"_given":[{"id":"bo"},{"id":"none"},{"id":"al"}]}"#
    );
    assert_eq!(
        edited(|given| given.insert(0, "Cy".into())),
        r#"{"given":["Cy",null,"Al","Bo"],"_given":[null,{"id":"none"},{"id":"al"},{"id":"bo"}]}"#
    );
    assert_eq!(edited(|given| drop(given.remove(0))), r#"{"given":["Bo",null],"_given":[{"id":"bo"},{"id":"none"}]}"#);
    assert_eq!(edited(Vec::clear), r#"{"given":[null],"_given":[{"id":"none"}]}"#);
}

#[test]
fn no_edit_gives_an_extension_to_another_value() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..500 {
        let values: Vec<_> = (0..random.usize(1..6)).map(|at| random.bool().then(|| format!("v{at}"))).collect();
        let ids: Vec<_> =
            values.iter().map(|value| serde_json::json!({"id": value.as_deref().unwrap_or("none")})).collect();
        let mut name = HumanName::from_json(serde_json::json!({"given": values, "_given": ids}).to_string()).unwrap();
        name.given.retain(|_| random.u8(..4) > 0);
        name.given.push("new".into());
        random.shuffle(&mut name.given);

        let written: serde_json::Value = serde_json::from_str(&name.to_json()).unwrap();
        let given = written["given"].as_array().unwrap();
        assert_eq!(given.iter().filter_map(|value| value.as_str()).collect::<Vec<_>>(), name.given);
        assert_eq!(given.len() - name.given.len(), values.iter().filter(|value| value.is_none()).count());
        for (at, value) in given.iter().enumerate() {
            let expected = Some(value.as_str().unwrap_or("none")).filter(|text| *text != "new");
            assert_eq!(written["_given"][at]["id"].as_str(), expected, "{written}");
        }
    }
}

#[test]
fn extensions_of_primitives_can_be_set_and_read() {
    let mut name = HumanName::from_json(r#"{"family":"Ek","_family":{"id":"f"},"given":["Al","Bo"]}"#).unwrap();
    name.extra.set_extensions("family", &[note("a")]);
    name.extra.set_item_extensions("given", "Bo", &[note("b")]);
    let written: serde_json::Value = serde_json::from_str(&name.to_json()).unwrap();
    let extension = |text| serde_json::json!([{"url": "urn:note", "valueString": text}]);
    assert_eq!(written["_family"], serde_json::json!({"id": "f", "extension": extension("a")}));
    assert_eq!(written["_given"], serde_json::json!([null, {"extension": extension("b")}]));
    assert_eq!(name.extra.item_extensions("given").unwrap(), [(Some("Bo".into()), vec![note("b")])]);

    name.extra.remove("_family");
    name.extra.set_item_extensions("given", "Bo", &[]);
    assert!(name.extra.is_empty());
}

#[test]
fn only_json_can_be_put_in_extra() {
    let mut period = Period::default();
    assert_eq!(period.extra.insert("a", r#"1,"start":"2020""#).unwrap_err().kind(), ErrorKind::Decode);
    assert!(period.extra.insert("a", "[1,,2]").is_err());
    period.extra.insert("a\"b", "[ 1.50 ]").unwrap();
    assert_eq!(period.to_json(), r#"{"a\"b":[1.50]}"#);
}

#[test]
fn changing_a_choices_type_drops_the_old_types_extensions() {
    let json = r#"{"resourceType":"Patient","deceasedBoolean":true,"_deceasedBoolean":{"id":"a"}}"#;
    let mut patient = Patient::from_json(json).unwrap();
    assert_eq!(patient.to_json(), json);
    patient.deceased = Some(PatientDeceased::DateTime("2020".into()));
    assert_eq!(patient.to_json(), r#"{"resourceType":"Patient","deceasedDateTime":"2020"}"#);
}

#[test]
fn empty_values_are_not_written() {
    let name = HumanName { given: vec![String::new()], period: Some(Period::default()), ..Default::default() };
    let patient = Patient { id: Some(String::new()), name: vec![name], active: Some(true), ..Default::default() };
    assert_eq!(patient.to_json(), r#"{"resourceType":"Patient","active":true}"#);
}

#[test]
fn contained_resources_can_be_read_by_type_and_changed() {
    let json = r#"{"resourceType":"MedicationRequest","contained":[{"resourceType":"Medication","id":"m","status":"active"}]}"#;
    let mut request = MedicationRequest::from_json(json).unwrap();
    assert_eq!(request.contained.of::<Medication>().next().unwrap().status, Some(MedicationStatus::Active));
    assert_eq!(request.contained.of::<Patient>().count(), 0);

    request.contained.insert(0, Patient::default().into());
    let AnyResource::Medication(medication) = &mut request.contained[1] else { panic!("not a Medication") };
    medication.status = None;
    let expected = r#"[{"resourceType":"Patient"},{"resourceType":"Medication","id":"m"}]"#;
    assert_eq!(request.clone().to_json(), format!(r#"{{"resourceType":"MedicationRequest","contained":{expected}}}"#));
    request.contained.clear();
    assert_eq!(request, MedicationRequest::default());
}

#[test]
fn models_that_differ_anywhere_are_not_equal() {
    let members = [
        r#""active":true"#,
        r#""active":false"#,
        r#""name":[{"given":["A"]}]"#,
        r#""name":[{"given":["A","B"]}]"#,
        r#""name":[{"given":["A"],"_given":[{"id":"a"}]}]"#,
        r#""extension":[{"valueString":"a"}]"#,
        r#""extension":[{"valueCode":"a"}]"#,
        r#""extension":[{"valueDecimal":1.0}]"#,
        r#""extension":[{"valueDecimal":1.00}]"#,
        r#""contained":[{"resourceType":"Basic"}]"#,
        r#""contained":[{"resourceType":"Flag"}]"#,
        r#""vendor":1"#,
        r#""vendor":2"#,
    ];
    let read = |members| Patient::from_json(format!(r#"{{"resourceType":"Patient",{members}}}"#)).unwrap();
    for left in members {
        for right in members {
            assert_eq!(read(left) == read(right), left == right, "{left} and {right}");
        }
    }
}

#[test]
fn debug_shows_only_what_is_there() {
    let json = r#"{"resourceType":"Patient","gender":"male","deceasedBoolean":true,"name":[{"use":"old"}],"x":1}"#;
    assert_eq!(
        format!("{:?}", Patient::from_json(json).unwrap()),
        r#"Patient { name: [HumanName { use: Old }], gender: Male, deceased: Boolean(true), extra: {"x": 1} }"#
    );
}
