//! Creates, updates, deletes, their conditions, and the versions that they leave.

use serde_json::json;

use crate::wire::{Wire, clinic, holding};

const PATIENT: &str = r#"{"resourceType":"Patient"}"#;

#[tokio::test]
async fn a_create_gets_a_new_id_and_keeps_the_text_of_numbers() {
    let sandbox = holding([]).await;
    let created = sandbox
        .send(
            "POST Observation",
            &[],
            r#"{"resourceType":"Observation","id":"mine","z":1,"valueQuantity":{"value":72.50}}"#,
        )
        .await;
    let id = created.json["id"].as_str().unwrap();
    assert_ne!(id, "mine");
    assert_eq!((created.status, created.header("etag")), (201, r#"W/"1""#));
    assert_eq!(created.header("location"), format!("{}/Observation/{id}/_history/1", sandbox.url()));
    assert!(sandbox.get(created.header("location")).await.text.contains(r#""z":1,"valueQuantity":{"value":72.50}"#));
}

#[tokio::test]
async fn every_version_stays_readable_and_a_deletion_is_one() {
    let sandbox = holding([]).await;
    let patient = |active| json!({"resourceType": "Patient", "id": "p", "active": active});
    assert_eq!(sandbox.send("PUT Patient/p", &[], patient(true)).await.status, 201);
    let second = sandbox.send("PUT Patient/p", &[], patient(false)).await;
    assert_eq!(second.status, 200);
    for _ in 0..2 {
        assert_eq!(sandbox.send("DELETE Patient/p", &[], "").await.status, 204);
    }
    sandbox.get("Patient/p").await.assert_refused(410, "deleted");
    sandbox.get("Patient/p/_history/4").await.assert_refused(404, "no version 4");
    assert_eq!(sandbox.get("Patient/p/_history/1").await.json["active"], true);
    sandbox.assert_matches(&[("Patient", "")]).await;

    let since = second.json["meta"]["lastUpdated"].as_str().unwrap();
    for (url, versions) in [
        ("Patient/p/_history".to_owned(), "321"),
        (format!("_history?_since={since}"), "32"),
        (format!("Patient/_history?_at={since}"), "2"),
    ] {
        let history = sandbox.get(&url).await;
        let tags = history
            .entries()
            .iter()
            .map(|entry| entry["response"]["etag"].as_str().unwrap().trim_matches(['W', '/', '"']));
        assert_eq!(tags.collect::<String>(), versions, "{url}");
    }
    let history = sandbox.get("Patient/p/_history").await;
    assert_eq!(
        (history.entries()[0].get("resource"), &history.entries()[0]["request"]["method"]),
        (None, &json!("DELETE"))
    );
    let again = sandbox.send("PUT Patient/p", &[], patient(true)).await;
    assert_eq!((again.status, again.header("etag")), (201, r#"W/"4""#));
}

#[tokio::test]
async fn version_checks_guard_reads_and_writes() {
    let sandbox = clinic().await;
    let eve = r#"{"resourceType":"Patient","id":"eve"}"#;
    let (first, stale) = ([("if-none-match", r#"W/"1""#)], [("if-match", r#"W/"1""#)]);
    assert_eq!(sandbox.send("GET Patient/eve", &first, "").await.status, 304);
    let updated = sandbox.send("PUT Patient/eve", &stale, eve).await;
    assert_eq!(sandbox.send("GET Patient/eve", &first, "").await.status, 200);
    assert_eq!(
        sandbox.send("GET Patient/eve", &[("if-modified-since", updated.header("last-modified"))], "").await.status,
        304
    );
    assert_eq!(
        sandbox.send("GET Patient/eve", &[("if-modified-since", "Sun, 06 Nov 1994 08:49:37 GMT")], "").await.status,
        200
    );
    sandbox.send("PUT Patient/eve", &stale, eve).await.assert_refused(412, "current version is 2");
    sandbox.send("DELETE Patient/eve", &stale, "").await.assert_refused(412, "current version is 2");
    sandbox.send("PUT Patient/eve", &[("if-none-match", "*")], eve).await.assert_refused(412, "If-None-Match");
}

#[tokio::test]
async fn a_conditional_write_acts_on_one_match_at_most() {
    let sandbox = clinic().await;
    let create = async |condition| sandbox.send("POST Patient", &[("if-none-exist", condition)], PATIENT).await;
    let existing = create("identifier=2002").await;
    assert_eq!((existing.status, &existing.json["id"], existing.header("etag")), (200, &json!("chloe"), r#"W/"1""#));
    assert_eq!(create("identifier=3003").await.status, 201);
    create("identifier=1001").await.assert_refused(412, "multiple matches");
    create("").await.assert_refused(400, "without a filter");
    create("_count=1").await.assert_refused(400, "only filters");

    assert_eq!(sandbox.send("PUT Patient?family=Zhang", &[], PATIENT).await.json["id"], "eve");
    assert_eq!(sandbox.send("PUT Patient?family=Nobody", &[], PATIENT).await.status, 201);
    let ann = r#"{"resourceType":"Patient","id":"ann"}"#;
    sandbox.send("PUT Patient?family=Nobody", &[], ann).await.assert_refused(409, "does not match");
    sandbox.send("PUT Patient?identifier=2002", &[], ann).await.assert_refused(400, "must be `chloe`");

    sandbox.send("DELETE Patient?family=Smith", &[], "").await.assert_refused(412, "multiple matches");
    sandbox.send("DELETE Patient", &[], "").await.assert_refused(400, "without a filter");
    assert_eq!(sandbox.send("DELETE Patient?family:exact=Smith", &[], "").await.status, 204);
    sandbox.assert_matches(&[("Patient?family=Smith", "bob")]).await;
}

#[tokio::test]
async fn an_identifier_finds_only_the_resource_that_has_it_now() {
    let sandbox = clinic().await;
    let identified = |id, value| json!({"resourceType": "Patient", "id": id, "identifier": [{"value": value}]});
    sandbox.send("PUT Patient/chloe", &[], identified("chloe", "ann")).await;
    sandbox.send("PUT Patient/eve", &[], identified("eve", "2002")).await;
    sandbox.send("DELETE Patient/bob", &[], "").await;
    sandbox
        .assert_matches(&[
            ("Patient?identifier=2002,1001", "ann eve"),
            ("Patient?identifier=ann", "chloe"),
            ("Patient?_id=ann,2002", "ann"),
        ])
        .await;
}

#[tokio::test]
async fn prefer_chooses_the_body() {
    let sandbox = holding([]).await;
    let minimal = sandbox.send("POST Patient", &[("prefer", "handling=strict, return=minimal")], PATIENT).await;
    assert_eq!((minimal.status, minimal.text.as_str()), (201, ""));
    let outcome = sandbox.send("POST Patient", &[("prefer", "return=OperationOutcome")], PATIENT).await;
    assert_eq!(outcome.json["issue"][0]["severity"], "information");
}

#[tokio::test]
async fn a_bad_write_stores_nothing() {
    let sandbox = holding([]).await;
    let deep = format!(r#"{{"resourceType":"Patient","a":{}{}}}"#, "[".repeat(10_000), "]".repeat(10_000));
    for (line, body, status, words) in [
        ("POST Patient", "", 400, "needs a body"),
        ("POST Patient", r#"{"resourceType":"Patient""#, 400, "bad JSON"),
        ("POST Patient", r#"{"resourceType":"Patient","active":true,"active":false}"#, 400, "twice"),
        ("POST Patient", r#"{"resourceType":"Patient","meta":[1]}"#, 400, "`meta`"),
        ("POST Patient", &deep, 400, "bad JSON"),
        ("POST Patient", "[]", 400, "resourceType"),
        ("POST Device", PATIENT, 400, "the body is a Patient"),
        ("POST Patient?active=true", PATIENT, 400, "`active`"),
        ("PUT Patient/p", PATIENT, 400, "must be `p`"),
        ("PUT Patient/a%2Fb", PATIENT, 400, "an id can hold"),
        ("POST Patient/p", PATIENT, 405, "FHIR has no"),
    ] {
        sandbox.send(line, &[], body).await.assert_refused(status, words);
    }
    sandbox
        .send("POST Patient", &[("content-type", "application/fhir+xml")], "<Patient/>")
        .await
        .assert_refused(415, "must be");
    assert_eq!(sandbox.get("_history").await.json["total"], 0);
}

#[tokio::test]
async fn a_binary_is_its_bytes_unless_fhir_is_asked_for() {
    let sandbox = holding([]).await;
    sandbox.send("PUT Binary/b", &[("content-type", "text/plain")], "hello").await;
    let bytes = sandbox.send("GET Binary/b", &[("accept", "text/plain")], "").await;
    assert_eq!((bytes.header("content-type"), bytes.text.as_str()), ("text/plain", "hello"));
    assert_eq!(sandbox.send("GET Binary/b", &[("accept", "application/fhir+json")], "").await.json["data"], "aGVsbG8=");
}
