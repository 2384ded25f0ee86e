//! `validate` on resources, searches and reads.

use fhir_dsl::ProblemKind::{self, *};
use fhir_dsl::r4::{AnyResource, Observation, Patient};
use fhir_dsl::{Error, ErrorKind, Problem, fhir_query};

fn page(resources: &[&str]) -> Vec<u8> {
    let entries: Vec<_> = resources.iter().map(|resource| format!(r#"{{"resource":{resource}}}"#)).collect();
    format!(r#"{{"resourceType":"Bundle","type":"searchset","entry":[{}]}}"#, entries.join(",")).into_bytes()
}

fn places(error: &Error) -> Vec<(&str, ProblemKind)> {
    error.problems().iter().map(|problem| (problem.path(), problem.kind())).collect()
}

/// The problems of a Patient as a server sent it.
#[track_caller]
fn assert_problems(members: &str, expected: &[(&str, ProblemKind)]) {
    let json = format!(r#"{{"resourceType":"Patient","id":"1",{members}}}"#);
    match Patient::read("1").validate().decode(json.as_bytes()) {
        Ok(_) => assert_eq!(expected, []),
        Err(error) => assert_eq!(places(&error), expected, "{error}"),
    }
}

#[test]
fn all_problems_come_back_with_their_paths_and_without_data() {
    let json = r#"{"resourceType":"Observation","status":"secret","subject":{"reference":"Practitioner/secret"},
        "effectiveDateTime":"1990-02-30","component":[{"valueString":"secret"}],"vendor":"secret"}"#;
    let error = Observation::from_json(json).unwrap().validate().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(
        places(&error),
        [
            ("Observation.vendor", Unknown),
            ("Observation.status", Binding),
            ("Observation.subject.reference", Target),
            ("Observation.effectiveDateTime", Format),
            ("Observation.component[0].code", Required),
            ("Observation.code", Required),
        ]
    );
    let all = format!("{error} {error:?} {:?}", error.problems());
    assert!(!all.contains("secret") && !all.contains("1990"), "{all}");
    assert!(error.to_string().ends_with("; and 1 more"), "{error}");
    assert!(error.problems()[2].message().ends_with("its targets are Device, Group, Location, Patient"));
}

#[test]
fn shapes_that_fhirs_json_forbids_are_problems() {
    assert_problems(r#""name":{"family":"A"},"active":[true]"#, &[("Patient.name", Shape), ("Patient.active", Shape)]);
    assert_problems(r#""name":[],"gender":null"#, &[("Patient.name", Shape), ("Patient.gender", Shape)]);
    assert_problems(r#""active":true,"active":true"#, &[("Patient.active", Shape)]);
    assert_problems(r#""name":[{"given":[null,"Bo"]}]"#, &[("Patient.name[0].given[0]", Shape)]);
    assert_problems(r#""name":[{"given":["Al","Bo"],"_given":[{"id":"a"}]}]"#, &[("Patient.name[0]._given", Shape)]);
    assert_problems(r#""name":[{"given":[null,"Bo"],"_given":[{"id":"a"},null]}]"#, &[]);
    assert_problems(r#""_name":[{"id":"a"}]"#, &[("Patient._name", Unknown)]);
    assert_problems(
        r#""_gender":{"extension":[{"valueCode":"a"}]}"#,
        &[("Patient._gender.extension[0].url", Required)],
    );
}

#[test]
fn extensions_alone_meet_a_required_primitive() {
    let link = |members| format!(r#""link":[{{"other":{{"reference":"Patient/2"}}{members}}}]"#);
    assert_problems(&link(""), &[("Patient.link[0].type", Required)]);
    assert_problems(&link(r#","_type":{"extension":[{"url":"urn:absent","valueCode":"unknown"}]}"#), &[]);
}

#[test]
fn each_primitive_has_its_format() {
    for (member, good, bad) in [
        ("valueInteger", "-2147483648", "2147483648"),
        ("valuePositiveInt", "1", "0"),
        ("valueUnsignedInt", "0", "1.0"),
        ("valueId", r#""a-B.1""#, r#""a_b""#),
        ("valueCode", r#""a b""#, r#""a  b""#),
        ("valueUri", r#""urn:a""#, r#""urn:a b""#),
        ("valueOid", r#""urn:oid:2.0.16""#, r#""urn:oid:2.016""#),
        (
            "valueUuid",
            r#""urn:uuid:c757873d-ec9a-4326-a141-556f43239520""#,
            r#""c757873d-ec9a-4326-a141-556f43239520""#,
        ),
        ("valueBase64Binary", r#""QUJD QQ==""#, r#""QQ=A""#),
        ("valueInstant", r#""2020-01-01T00:00:00Z""#, r#""2020-01-01""#),
        ("valueTime", r#""07:08:09""#, r#""07:08""#),
    ] {
        let extension = |value| format!(r#""extension":[{{"url":"urn:x","{member}":{value}}}]"#);
        assert_problems(&extension(good), &[]);
        assert_problems(&extension(bad), &[(&format!("Patient.extension[0].{member}"), Format)]);
    }
}

#[test]
fn a_references_target_is_checked_however_it_is_named() {
    let contained = r#""contained":[{"resourceType":"Organization","id":"o"},{"resourceType":"Device","id":"d"}]"#;
    for (member, good, bad) in [
        ("reference", "Organization/1", "Organisation/1"),
        ("reference", "https://example.org/Organization/1/_history/2", "https://example.org/Device/1"),
        ("reference", "https://example.org/Staff/1", "Device?identifier=a"),
        ("reference", "#o", "#d"),
        ("reference", "urn:uuid:c757873d-ec9a-4326-a141-556f43239520", "#absent"),
        ("type", "Organization", "Device"),
    ] {
        let members = |text| format!(r#"{contained},"managingOrganization":{{"{member}":"{text}"}}"#);
        assert_problems(&members(good), &[]);
        assert_problems(&members(bad), &[(&format!("Patient.managingOrganization.{member}"), Target)]);
    }
}

#[test]
fn a_bound_concept_needs_one_coding_of_its_value_set() {
    let check = |concept: &str| {
        let json = format!(r#"{{"resourceType":"Condition","subject":{{"display":"A"}},"clinicalStatus":{concept}}}"#);
        AnyResource::from_json(json).unwrap().validate()
    };
    let own = r#"{"system":"http://terminology.hl7.org/CodeSystem/condition-clinical","code":"active"}"#;
    check(&format!(r#"{{"coding":[{{"system":"urn:local","code":"on"}},{own}]}}"#)).unwrap();
    for concept in [r#"{"text":"active"}"#, r#"{"coding":[{"system":"urn:local","code":"active"}]}"#] {
        assert_eq!(places(&check(concept).unwrap_err()), [("Condition.clinicalStatus", Binding)]);
    }
}

#[test]
fn r5_checks_the_targets_of_a_codeable_reference() {
    let json = r#"{"resourceType":"MedicationStatement","status":"recorded","subject":{"reference":"Patient/1"},
        "medication":{"reference":{"reference":"Device/1"}}}"#;
    let error = fhir_dsl::r5::MedicationStatement::from_json(json).unwrap().validate().unwrap_err();
    assert_eq!(places(&error), [("MedicationStatement.medication.reference.reference", Target)]);
}

const GOOD: &str = r#"{"resourceType":"Patient","id":"good","gender":"male"}"#;
const BAD: &str = r#"{"resourceType":"Patient","id":"bad","gender":"F"}"#;

#[test]
fn a_search_checks_what_its_select_does_not_read() {
    let search = fhir_query!(search Patient select id);
    assert_eq!(search.decode(page(&[GOOD, BAD])).unwrap().data.len(), 2);
    assert_eq!(search.validate().compile().unwrap().relative_url(), "Patient");

    let error = search.validate().decode(page(&[GOOD, BAD])).unwrap_err();
    assert_eq!(places(&error), [("Patient.gender", Binding)]);
    assert!(error.to_string().contains("Patient/bad"), "{error}");

    let found = search.validate().skip_bad_rows().decode(page(&[GOOD, BAD])).unwrap();
    assert_eq!((found.data.len(), found.data[0].id.as_str(), found.warnings.len()), (1, "good", 1));
}

#[test]
fn validation_comes_before_transform_in_either_order() {
    let first = Patient::search().validate().transform(|_| -> fhir_dsl::Result<()> { panic!("transformed") });
    let last = Patient::search().transform(|_| -> fhir_dsl::Result<()> { panic!("transformed") }).validate();
    for search in [first, last] {
        assert_eq!(places(&search.decode(page(&[BAD])).unwrap_err()), [("Patient.gender", Binding)]);
    }
}

#[test]
fn a_users_own_check_adds_to_the_problems() {
    fn has_name(patient: &Patient) -> Option<Problem> {
        patient.name.is_empty().then(|| Problem::new("Patient.name", "we need a name"))
    }
    let errors = [
        Patient::from_json(BAD).unwrap().validate_with(has_name).unwrap_err(),
        Patient::search().validate_with(has_name).decode(page(&[BAD])).unwrap_err(),
        Patient::read("bad").validate_with(has_name).decode(BAD.as_bytes()).unwrap_err(),
    ];
    for error in errors {
        assert_eq!(places(&error), [("Patient.gender", Binding), ("Patient.name", Custom)]);
    }
}
