//! What real servers send that the specification does not promise.

use fhir_dsl::r4::*;
use fhir_dsl::{ErrorKind, Resource};

use crate::oracle::assert_same_json;

const ABSENT: &str = "http://hl7.org/fhir/StructureDefinition/data-absent-reason";

fn patient(members: &str) -> fhir_dsl::Result<Patient> {
    Patient::from_json(format!(r#"{{"resourceType":"Patient",{members}}}"#))
}

fn observation(members: &str) -> fhir_dsl::Result<Observation> {
    Observation::from_json(format!(r#"{{"resourceType":"Observation",{members}}}"#))
}

#[test]
fn a_required_element_may_be_absent_and_its_reason_is_reachable() {
    assert_eq!(Procedure::from_json(r#"{"resourceType":"Procedure"}"#).unwrap(), Procedure::default());

    let json = format!(
        r#"{{"resourceType":"Procedure","_status":{{"extension":[{{"url":"{ABSENT}","valueCode":"masked"}}]}}}}"#
    );
    let procedure = Procedure::from_json(&json).unwrap();
    assert_eq!(procedure.status, None);
    let reasons = procedure.extra.extensions("status").unwrap();
    assert_eq!(reasons[0].url.as_deref(), Some(ABSENT));
    assert_eq!(reasons[0].value, Some(ExtensionValue::Code("masked".into())));
    assert_eq!(procedure.to_json(), json);
}

#[test]
fn unknown_codes_and_members_are_kept_and_empty_values_are_absent() {
    let patient =
        patient(r#""gender":"F","vendorFlag":1,"extension":null,"name":[],"id":"","meta":{},"vendorNull":null"#)
            .unwrap();
    assert_eq!(patient.gender, Some(AdministrativeGender::Unrecognized("F".into())));
    assert_eq!(patient.extra.get("vendorFlag"), Some("1"));
    assert_eq!((patient.id(), &patient.meta, patient.name.len(), patient.extension.len()), (None, &None, 0, 0));
    assert_eq!(patient.to_json(), r#"{"resourceType":"Patient","gender":"F","vendorFlag":1}"#);
}

#[test]
fn decimals_keep_their_text() {
    for text in ["0.50", "1.3E+2", "1234567890123456.7890123456789012", "-0", "1e400"] {
        let members = format!(r#""valueQuantity":{{"value":{text}}},"vendor":[{text}]"#);
        assert_eq!(observation(&members).unwrap().to_json(), format!(r#"{{"resourceType":"Observation",{members}}}"#));
    }
}

#[test]
fn dates_keep_their_text_and_only_validate_judges_it() {
    let cases = [
        ("1984", true),
        ("2021-05-06T07:08:09+0100", false),
        ("2016-12-31T23:59:60Z", true),
        ("2021-05-06T07:08", false),
        ("1990-02-30", false),
    ];
    for (text, is_valid) in cases {
        let patient = patient(&format!(r#""deceasedDateTime":"{text}""#)).unwrap();
        assert_eq!(patient.deceased, Some(PatientDeceased::DateTime(text.into())));
        assert!(patient.to_json().contains(text));
        assert_eq!(patient.validate().is_ok(), is_valid, "{text}");
    }
}

#[test]
fn a_body_cut_short_anywhere_is_an_error() {
    let json = r#"{"resourceType":"Patient","name":[{"given":["B\u00f6"]}],"active":true,"multipleBirthInteger":12}"#;
    for end in 0..json.len() {
        assert_eq!(Patient::from_json(&json[..end]).unwrap_err().kind(), ErrorKind::Decode, "{end}");
    }
}

#[test]
fn deep_nesting_is_refused_and_the_deepest_allowed_fits_a_small_stack() {
    let nested = |open: &str, close: &str, depth| format!("{}{}", open.repeat(depth), close.repeat(depth));
    let work = move || {
        let extensions = |depth| format!(r#"{}"url":"u"{}"#, r#""extension":[{"#.repeat(depth), "}]".repeat(depth));
        assert_eq!(patient(&extensions(10_000)).unwrap_err().kind(), ErrorKind::Limit);
        let by_serde = format!(r#"{{"resourceType":"Patient",{}}}"#, extensions(10_000));
        assert!(serde_json::from_str::<Patient>(&by_serde).unwrap_err().to_string().contains("128"));

        let assigners = nested(r#""identifier":{"assigner":{"#, r#""display":"d"}}"#, 1);
        let assigners = (1..63).fold(assigners, |inner, _| format!(r#""identifier":{{"assigner":{{{inner}}}}}"#));
        let contained = nested(r#","contained":[{"resourceType":"Patient""#, "}]", 63);
        for members in [extensions(63), format!(r#""managingOrganization":{{{assigners}}}"#), contained[1..].into()] {
            let patient = patient(&members).unwrap();
            assert_same_json(&patient.to_json(), &format!(r#"{{"resourceType":"Patient",{members}}}"#));
            assert_eq!(serde_json::to_string(&patient).unwrap(), patient.to_json());
            assert!(patient == patient.clone() && format!("{patient:?}").starts_with("Patient {"));
            _ = patient.validate();
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn two_types_of_a_choice_are_an_error() {
    for members in [
        r#""valueString":"a","valueQuantity":{"value":1}"#,
        r#""valueQuantity":{"value":1},"_valueString":{"id":"a"}"#,
        r#""contained":[{"resourceType":"Observation","valueString":"a","valueQuantity":{"value":1}}]"#,
    ] {
        let message = observation(members).unwrap_err().to_string();
        assert!(message.contains("valueString") && message.contains("valueQuantity"), "{message}");
    }
    let one_is_null = observation(r#""valueQuantity":null,"valueString":"a""#).unwrap();
    assert_eq!(one_is_null.value, Some(ObservationValue::String("a".into())));
}

#[test]
fn a_member_given_twice_is_an_error() {
    for (members, path) in [
        (r#""gender":"male","gender":"female""#, "gender"),
        (r#""name":[{"given":["A"],"giv\u0065n":["B"]}]"#, "name[0].given"),
        (r#""vendor":1,"active":true,"vendor":2"#, "vendor"),
        (r#""resourceType":"Patient""#, "resourceType"),
        (r#""deceasedBoolean":true,"deceasedBoolean":false"#, "deceasedBoolean"),
    ] {
        let expected = format!("cannot decode the Patient: {path}: this member is given twice");
        assert_eq!(patient(members).unwrap_err().to_string(), expected);
    }
}

#[test]
fn a_wrong_shape_names_its_path_and_not_its_data() {
    let message = patient(r#""contact":[{},{"name":"Bo Secret"}]"#).unwrap_err().to_string();
    assert_eq!(message, "cannot decode the Patient: contact[1].name: expected an object, found a string");
}

#[test]
fn another_resource_type_is_an_error_wherever_its_name_stands() {
    let message = Patient::from_json(r#"{"name":"Acme","resourceType":"Organization"}"#).unwrap_err().to_string();
    assert!(message.ends_with("resourceType: expected Patient, found Organization"), "{message}");
    assert!(Patient::from_json("{}").unwrap_err().to_string().contains("no `resourceType`"));
}

#[test]
fn a_servers_own_resource_type_survives_in_a_bundle_and_as_a_contained_one() {
    let own = r#"{"resourceType":"AccessPolicy","id":"p","weight":1.10}"#;
    let json = format!(r#"{{"resourceType":"Bundle","entry":[{{"resource":{own}}}]}}"#);
    let bundle = Bundle::from_json(&json).unwrap();
    let resource = bundle.entry[0].resource.as_ref().unwrap();
    assert_eq!((resource.resource_type(), resource.id()), ("AccessPolicy", Some("p")));
    assert_eq!(bundle.to_json(), json);
    assert_eq!(patient(&format!(r#""contained":[{own}]"#)).unwrap().contained[0], *resource);
}

#[test]
fn a_byte_order_mark_and_utf_16_give_the_same_resource() {
    let json = "{\r\n\"resourceType\": \"Patient\", \"name\": [{\"family\": \"Ström\"}]\r\n}\r\n";
    let marked = format!("\u{feff}{json}");
    let utf_16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [marked.as_bytes(), &utf_16] {
        assert_eq!(Patient::from_json(bytes).unwrap().name[0].family.as_deref(), Some("Ström"));
    }
}

#[test]
fn an_included_resource_keeps_a_misshapen_member_in_extra() {
    let doctor = r#"{"resourceType":"Practitioner","id":"d","active":true,"name":[{"family":"A"},"Bo"]}"#;
    let page = format!(
        r#"{{"resourceType":"Bundle","type":"searchset","entry":[{{"resource":{doctor},"search":{{"mode":"include"}}}}]}}"#
    );
    let found = Patient::search().include(Patient::GENERAL_PRACTITIONER).decode(page.as_bytes()).unwrap();
    let mut read = found.included.of::<Practitioner>().next().unwrap();
    assert_eq!((read.active, read.name.len()), (Some(true), 0));
    assert_eq!(read.to_json(), doctor);
    read.name.push(HumanName { family: Some("B".into()), ..Default::default() });
    assert_eq!(read.to_json(), r#"{"resourceType":"Practitioner","id":"d","active":true,"name":[{"family":"B"}]}"#);
}

#[test]
fn an_integer64_is_read_quoted_or_not_and_written_quoted() {
    for json in [r#"{"size":"9007199254740993"}"#, r#"{"size":9007199254740993}"#] {
        let attachment = fhir_dsl::r5::Attachment::from_json(json).unwrap();
        assert_eq!(attachment.size, Some(9_007_199_254_740_993));
        assert_eq!(attachment.to_json(), r#"{"size":"9007199254740993"}"#);
        assert_eq!(serde_json::to_string(&attachment).unwrap(), attachment.to_json());
    }
}
