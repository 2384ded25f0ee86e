//! JSON Patch and FHIRPath Patch.

use serde_json::{Value, json};

use crate::wire::{Answer, Wire, holding};

fn patient() -> Value {
    json!({
        "resourceType": "Patient", "id": "p", "deceasedBoolean": false,
        "name": [{"given": ["Ann", "Bo"], "_given": [null, {"id": "second"}]}],
        "telecom": [{"system": "phone", "value": "1"}, {"system": "email", "value": "a@b.example"}],
        "maritalStatus": {"text": "wed"}, "_active": {"extension": [{"url": "urn:absent", "valueCode": "unknown"}]},
    })
}

async fn patched(content_type: &str, patch: Value) -> Answer {
    let sandbox = holding([patient()]).await;
    let answer = sandbox.send("PATCH Patient/p", &[("content-type", content_type)], patch).await;
    let version = if answer.status == 200 { "2" } else { "1" };
    assert_eq!(sandbox.get("Patient/p").await.json["meta"]["versionId"], version);
    answer
}

async fn json_patch(operations: Value) -> Answer {
    patched("application/json-patch+json", operations).await
}

async fn path_patch(kind: &str, path: &str, more: Value) -> Answer {
    let mut parts = vec![json!({"name": "type", "valueCode": kind}), json!({"name": "path", "valueString": path})];
    parts.extend(more.as_array().unwrap().iter().cloned());
    patched(
        "application/fhir+json",
        json!({"resourceType": "Parameters", "parameter": [{"name": "operation", "part": parts}]}),
    )
    .await
}

#[tokio::test]
async fn json_patch_applies_its_operations_in_order() {
    let answer = json_patch(json!([
        {"op": "test", "path": "/telecom/0", "value": {"value": "1", "system": "phone"}},
        {"op": "move", "from": "/telecom/0", "path": "/telecom/-"},
        {"op": "copy", "from": "/telecom/1/value", "path": "/a~1b"},
        {"op": "add", "path": "/name/0", "value": {"family": "First"}},
        {"op": "replace", "path": "/deceasedBoolean", "value": true},
        {"op": "remove", "path": "/maritalStatus"},
    ]))
    .await;
    let json = &answer.json;
    let got = json!([
        json["telecom"][0]["system"],
        json["a/b"],
        json["name"][0],
        json["deceasedBoolean"],
        json["maritalStatus"]
    ]);
    assert_eq!(got, json!(["email", "1", {"family": "First"}, true, null]));
}

#[tokio::test]
async fn a_json_patch_that_fails_anywhere_changes_nothing() {
    for (second, words) in [
        (json!({"op": "test", "path": "/active", "value": false}), "operation 1: the test"),
        (json!({"op": "replace", "path": "/gender", "value": "male"}), "no /gender"),
        (json!({"op": "add", "path": "/name/2", "value": {}}), "no /name/2"),
        (json!({"op": "remove", "path": "/name/00"}), "no /name/00"),
        (json!({"op": "move", "from": "/maritalStatus", "path": "/maritalStatus/text"}), "into itself"),
        (json!({"op": "move", "from": "/telecom/0", "path": "/telecom/0/a"}), "into itself"),
        (json!({"op": "replace", "path": "/id", "value": "q"}), "type or id"),
    ] {
        json_patch(json!([{"op": "add", "path": "/active", "value": true}, second])).await.assert_refused(422, words);
    }
    let doubling = vec![json!({"op": "copy", "from": "/name", "path": "/name/-"}); 64];
    json_patch(doubling.into()).await.assert_refused(422, "may copy");
    let mut long = vec![json!({"op": "add", "path": "/a", "value": "a".repeat(1 << 20)})];
    long.extend(vec![json!({"op": "copy", "from": "/a", "path": "/name/-"}); 16]);
    json_patch(long.into()).await.assert_refused(422, "may copy");
    let many = vec![json!({"op": "add", "path": "/active", "value": true}); 1001];
    json_patch(many.into()).await.assert_refused(400, "1000 operations");
    json_patch(json!([{"op": "add", "path": "/a~2", "value": 1}])).await.assert_refused(400, "JSON Pointer");
}

#[tokio::test]
async fn fhirpath_patch_adds_and_replaces_by_element_name() {
    let contact = json!([{"name": "name", "valueString": "contact"}, {"name": "value", "part": [{"name": "telecom", "valueContactPoint": {"value": "2"}}]}]);
    assert_eq!(path_patch("add", "Patient", contact).await.json["contact"], json!([{"telecom": [{"value": "2"}]}]));

    let died =
        path_patch("replace", "Patient.deceased", json!([{"name": "value", "valueDateTime": "2020"}])).await.json;
    assert_eq!((died.get("deceasedBoolean"), &died["deceasedDateTime"]), (None, &json!("2020")));

    let phone = path_patch(
        "replace",
        "Patient.telecom.where(system = 'phone').value",
        json!([{"name": "value", "valueString": "9"}]),
    )
    .await;
    assert_eq!(
        phone.json["telecom"],
        json!([{"system": "phone", "value": "9"}, {"system": "email", "value": "a@b.example"}])
    );

    let id = json!([{"name": "name", "valueString": "id"}, {"name": "value", "valueString": "first"}]);
    assert_eq!(
        path_patch("add", "Patient.name.given[0]", id).await.json["name"][0]["_given"],
        json!([{"id": "first"}, {"id": "second"}])
    );
}

#[tokio::test]
async fn fhirpath_patch_keeps_primitives_beside_their_extensions_and_leaves_nothing_empty() {
    let name = async |kind, path, more| path_patch(kind, path, more).await.json["name"][0].take();
    let insert = json!([{"name": "index", "valueInteger": 0}, {"name": "value", "valueString": "Cy"}]);
    assert_eq!(
        name("insert", "Patient.name.given", insert).await,
        json!({"given": ["Cy", "Ann", "Bo"], "_given": [null, null, {"id": "second"}]})
    );
    let swap = json!([{"name": "source", "valueInteger": 1}, {"name": "destination", "valueInteger": 0}]);
    assert_eq!(
        name("move", "Patient.name[0].given", swap).await,
        json!({"given": ["Bo", "Ann"], "_given": [{"id": "second"}, null]})
    );
    assert_eq!(name("delete", "Patient.name.given[1]", json!([])).await, json!({"given": ["Ann"]}));
    assert_eq!(name("delete", "Patient.name.given[1].id", json!([])).await, json!({"given": ["Ann", "Bo"]}));
    let unwed = path_patch("delete", "Patient.maritalStatus.text", json!([])).await;
    assert_eq!((unwed.status, unwed.json.get("maritalStatus")), (200, None));
}

#[tokio::test]
async fn a_patchs_path_can_be_any_expression_that_gives_one_element() {
    for path in [
        "Patient.telecom.last()",
        "telecom.where(value.contains('@') and system != 'phone')",
        "(telecom | address).skip(1)",
        "descendants().ofType(ContactPoint).where(value.length() > %resource.name.count())",
    ] {
        let left = path_patch("delete", path, json!([])).await.json["telecom"].take();
        assert_eq!(left, json!([{"system": "phone", "value": "1"}]), "{path}");
    }
}

#[tokio::test]
async fn a_patch_reaches_a_contained_resource_and_no_other() {
    let sandbox = holding([json!({
        "resourceType": "Patient", "id": "p", "contained": [{"resourceType": "Organization", "id": "o", "name": "North"}],
        "managingOrganization": {"reference": "#o"}, "generalPractitioner": [{"reference": "Organization/o"}],
    })])
    .await;
    let delete = async |path: &str| {
        let parts = json!([{"name": "type", "valueCode": "delete"}, {"name": "path", "valueString": path}]);
        let patch = json!({"resourceType": "Parameters", "parameter": [{"name": "operation", "part": parts}]});
        sandbox.send("PATCH Patient/p", &[], patch).await
    };
    delete("generalPractitioner.resolve().name").await.assert_refused(400, "not contained");
    let contained = delete("managingOrganization.resolve().name").await.json["contained"].take();
    assert_eq!(contained, json!([{"resourceType": "Organization", "id": "o"}]));
}

#[tokio::test]
async fn a_fhirpath_patch_that_is_ambiguous_or_does_not_fit_is_refused() {
    let add = |name| json!([{"name": "name", "valueString": name}, {"name": "value", "valueBoolean": true}]);
    path_patch("delete", "Patient.telecom", json!([])).await.assert_refused(422, "matches 2");
    path_patch("delete", "Patient.telecom.lst()", json!([])).await.assert_refused(400, "`last");
    path_patch("delete", "Patient.telecom.count()", json!([])).await.assert_refused(422, "computes a value");
    path_patch("delete", "Device.status", json!([])).await.assert_refused(400, "in a Patient");
    path_patch("add", "Patient", add("deceased")).await.assert_refused(422, "does not repeat");
    path_patch("add", "Patient", add("active")).await.assert_refused(422, "does not repeat");
    let gender = json!({"name": "gender", "valueCode": "male"});
    let contact = json!([{"name": "name", "valueString": "contact"}, {"name": "value", "part": [gender, gender]}]);
    path_patch("add", "Patient", contact).await.assert_refused(422, "does not repeat");
    path_patch("add", "Patient", add("height")).await.assert_refused(422, "no element `height`");
    path_patch("add", "Patient", add("birthDate")).await.assert_refused(422, "type");
}
