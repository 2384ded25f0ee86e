//! Transactions and batches.

use serde_json::{Value, json};

use crate::wire::{Answer, Wire, clinic};

const URN: &str = "urn:uuid:7e0c1d5c-52b1-4b0e-9d55-0c1f6d2a9a01";

fn bundle(kind: &str, entries: &[Value]) -> Value {
    json!({"resourceType": "Bundle", "type": kind, "entry": entries})
}

fn entry(method: &str, url: &str, resource: Value) -> Value {
    json!({"request": {"method": method, "url": url}, "resource": resource})
}

fn encounter_of(subject: &str) -> Value {
    entry("POST", "Encounter", json!({"resourceType": "Encounter", "subject": {"reference": subject}}))
}

fn statuses(answer: &Answer) -> Vec<&str> {
    answer.entries().iter().map(|entry| &entry["response"]["status"].as_str().unwrap()[..3]).collect()
}

#[tokio::test]
async fn a_transaction_links_its_entries_in_any_order_and_reads_last() {
    let mut patient = entry(
        "POST",
        "Patient",
        json!({
            "resourceType": "Patient", "identifier": [{"value": URN}], "name": [{"family": "New"}],
            "extension": [{"url": "u", "valueUri": URN}], "text": {"div": format!(r#"<a href="{URN}">"{URN}"</a>"#)},
        }),
    );
    patient["fullUrl"] = URN.into();
    let entries = [
        entry("GET", "Encounter?patient.family=New", Value::Null),
        encounter_of(URN),
        encounter_of("Patient?family=New"),
        patient,
    ];
    let answer = clinic().await.send("POST", &[], bundle("transaction", &entries)).await;
    assert_eq!(statuses(&answer), ["200", "201", "201", "201"]);
    let stored: Vec<&Value> = answer.entries().iter().map(|entry| &entry["resource"]).collect();
    let reference = format!("Patient/{}", stored[3]["id"].as_str().unwrap());
    assert_eq!(stored[0]["total"], 2);
    assert_eq!(answer.entries()[3]["response"]["location"], format!("{reference}/_history/1"));
    assert_eq!(stored[3]["extension"][0]["valueUri"], reference);
    assert_eq!(stored[3]["text"]["div"], format!(r#"<a href="{reference}">"{URN}"</a>"#));
    assert_eq!(stored[3]["identifier"][0]["value"], URN, "a string is not a link");
}

#[tokio::test]
async fn conditional_creates_in_a_transaction_find_stored_resources_and_each_other() {
    let create = |value: &str| {
        let mut create = entry("POST", "Patient", json!({"resourceType": "Patient", "identifier": [{"value": value}]}));
        create["request"]["ifNoneExist"] = format!("identifier={value}").into();
        create
    };
    let mut known = create("2002");
    known["fullUrl"] = URN.into();
    let answer = clinic()
        .await
        .send("POST", &[], bundle("transaction", &[known, encounter_of(URN), create("9"), create("9")]))
        .await;
    assert_eq!(statuses(&answer), ["200", "201", "201", "200"]);
    assert_eq!(answer.entries()[1]["resource"]["subject"]["reference"], "Patient/chloe");
}

#[tokio::test]
async fn a_transaction_with_a_failing_entry_leaves_nothing_behind() {
    let sandbox = clinic().await;
    let before = sandbox.get("_history?_count=1000").await.text;
    let put = |id: &str| entry("PUT", &format!("Patient/{id}"), json!({"resourceType": "Patient", "id": id}));
    let mut stale = put("eve");
    stale["request"]["ifMatch"] = r#"W/"7""#.into();
    for (last, status, words) in [
        (stale, 412, "entry[3]: If-Match"),
        (entry("GET", "Patient/nobody", Value::Null), 404, "entry[3]"),
        (put("bob"), 400, "also writes Patient/bob"),
        (encounter_of(URN), 400, "no entry has the `fullUrl`"),
        (encounter_of("Patient?family=Nobody"), 412, "matches no Patient"),
        (encounter_of("Patient?_id=ann,new"), 412, "multiple matches"),
        (json!({}), 400, "request.method"),
    ] {
        let entries = [put("new"), put("ann"), entry("DELETE", "Patient/bob", Value::Null), last];
        sandbox.send("POST", &[], bundle("transaction", &entries)).await.assert_refused(status, words);
        assert_eq!(sandbox.get("_history?_count=1000").await.text, before);
        sandbox.assert_matches(&[("Patient", "ann bob chloe dev eve"), ("Patient?family=smith", "ann bob")]).await;
    }
}

#[tokio::test]
async fn a_batch_answers_each_entry_alone() {
    // [{"op":"add","path":"/active","value":true}]
    let data = "W3sib3AiOiJhZGQiLCJwYXRoIjoiL2FjdGl2ZSIsInZhbHVlIjp0cnVlfV0=";
    let patch = json!({"resourceType": "Binary", "contentType": "application/json-patch+json", "data": data});
    let entries = [
        entry("GET", "Patient/nobody", Value::Null),
        entry("PATCH", "Patient/eve", patch),
        encounter_of(URN),
        entry("DELETE", "Patient/ann", Value::Null),
    ];
    let sandbox = clinic().await;
    let answer = sandbox.send("POST", &[], bundle("batch", &entries)).await;
    assert_eq!(statuses(&answer), ["404", "200", "400", "204"]);
    assert_eq!(answer.entries()[0]["response"]["outcome"]["issue"][0]["code"], "not-found");
    sandbox.assert_matches(&[("Patient?active=true", "bob eve")]).await;
    sandbox.send("POST", &[], bundle("collection", &[])).await.assert_refused(400, "`transaction` or `batch`");
}

#[tokio::test]
async fn a_relative_reference_is_read_against_the_base_of_its_entry() {
    let at = |url: &str, mut entry: Value| {
        entry["fullUrl"] = url.into();
        entry
    };
    let entries = [
        at("https://a.example/fhir/Patient/1", entry("POST", "Patient", json!({"resourceType": "Patient"}))),
        at("https://a.example/fhir/Encounter/1", encounter_of("Patient/1")),
        at("https://b.example/fhir/Encounter/1", encounter_of("Patient/1")),
    ];
    let answer = clinic().await.send("POST", &[], bundle("transaction", &entries)).await;
    let stored: Vec<&Value> = answer.entries().iter().map(|entry| &entry["resource"]).collect();
    assert_eq!(stored[1]["subject"]["reference"], format!("Patient/{}", stored[0]["id"].as_str().unwrap()));
    assert_eq!(stored[2]["subject"]["reference"], "Patient/1");
}

#[tokio::test]
async fn if_none_exist_is_a_condition_of_creates_alone() {
    let entries = ["a", "b"].map(|id| {
        let mut put = entry("PUT", &format!("Patient/{id}"), json!({"resourceType": "Patient", "id": id}));
        put["request"]["ifNoneExist"] = "identifier=9".into();
        put
    });
    assert_eq!(statuses(&clinic().await.send("POST", &[], bundle("transaction", &entries)).await), ["201", "201"]);
}
