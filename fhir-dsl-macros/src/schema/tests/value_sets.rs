//! Enums for required bindings.

use serde_json::{Value, json};

use super::{Expansion, expand, profile};

fn language(strength: &str, set: Value, settings: &str) -> Expansion {
    let binding = json!({ "strength": strength, "valueSet": "urn:set|1" });
    let mut own = json!({ "resourceType": "ValueSet", "url": "urn:set", "name": "Spoken" });
    own.as_object_mut().unwrap().extend(set.as_object().unwrap().clone());
    let group = json!({ "code": "north", "property": [{ "code": "notSelectable", "valueBoolean": true }], "concept": [{ "code": "da" }, { "code": "sv" }] });
    let system = |url: &str, content: &str| json!({ "resourceType": "CodeSystem", "url": url, "content": content, "concept": [group, { "code": "de-CH" }] });
    let patient = profile("p", "Patient", json!([{ "id": "Patient.language", "binding": binding }]));
    expand(&[patient, own, system("urn:all", "complete"), system("urn:some", "fragment")], settings)
}

fn including(part: Value) -> Value {
    json!({ "compose": { "include": [part] } })
}

#[test]
fn an_enum_has_the_codes_that_its_definitions_list() {
    let odd = ["a-b", "a.b", "Unrecognized", "self", "1", "<", "ü"].map(|code| json!({ "code": code }));
    let cases: [(Value, &[&str]); 5] = [
        (including(json!({ "system": "urn:all" })), &["Da", "Sv", "DeCh"]),
        (
            json!({ "compose": { "include": [{ "system": "urn:all" }], "exclude": [{ "system": "urn:all", "concept": [{ "code": "sv" }] }] } }),
            &["Da", "DeCh"],
        ),
        (
            including(json!({ "valueSet": ["http://hl7.org/fhir/ValueSet/link-type"] })),
            &["ReplacedBy", "Replaces", "Refer", "Seealso"],
        ),
        (json!({ "expansion": { "contains": [{ "system": "urn:x", "code": "en" }] } }), &["En"]),
        (
            including(json!({ "system": "urn:x", "concept": odd })),
            &["AB", "AB2", "Unrecognized2", "Self_", "V1", "LessThan", "Code"],
        ),
    ];
    for (set, variants) in cases {
        let expansion = language("required", set, "enums = true");
        expansion.assert_fields(&["language:Option<Spoken>"]);
        assert_eq!(expansion.members("Spoken"), [variants, &["Unrecognized(String)"]].concat());
    }
}

#[test]
fn a_code_is_a_string_unless_the_setting_is_on_and_every_code_is_known() {
    let all = including(json!({ "system": "urn:all" }));
    language("required", all.clone(), "").assert_fields(&["language:Option<String>"]);
    language("extensible", all, "enums = true").assert_fields(&["language:Option<String>"]);
    let open_ended = [
        including(json!({ "system": "urn:some" })),
        including(json!({ "system": "urn:absent" })),
        including(
            json!({ "system": "urn:all", "filter": [{ "property": "concept", "op": "is-a", "value": "north" }] }),
        ),
        including(json!({ "valueSet": ["urn:set"] })),
        json!({ "expansion": { "total": 2, "contains": [{ "system": "urn:x", "code": "en" }] } }),
    ];
    for set in open_ended {
        language("required", set, "enums = true").assert_fields(&["language:Option<String>"]);
    }
}
