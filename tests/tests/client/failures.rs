//! Failures say what happened.

use std::time::Duration;

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, Error, ErrorKind, Retry, Severity, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted, closed_url};
use serde_json::json;

use crate::{all_ids, assert_says, page, patient};

pub async fn error_of(reply: Reply) -> Error {
    let server = Scripted::start(move |_| reply.clone()).await;
    all_ids(&server.client()).await.unwrap_err()
}

#[tokio::test]
async fn refused_connection_names_the_server() {
    let url = closed_url();
    let error = all_ids(&Client::builder(&url).retry(Retry::never()).build().unwrap()).await.unwrap_err();
    assert_eq!((error.kind(), error.status()), (ErrorKind::Connect, None));
    assert_says(&error, &[&url, "could not connect", "refused"]);
}

#[tokio::test(start_paused = true)]
async fn failing_status_keeps_its_body_and_is_no_parse_error() {
    for (status, content_type, body, kind, words) in [
        (404, "text/plain", "", ErrorKind::NotFound, "answered 404 Not Found"),
        (502, "text/html", "<html><h1>Bad gateway</h1></html>", ErrorKind::Status, "502 Bad Gateway with an HTML page"),
        (401, "application/json", r#"{"error":"expired"}"#, ErrorKind::Unauthorized, "401 Unauthorized"),
        (403, "application/fhir+json", r#"{"resourceType":"Operat"#, ErrorKind::Forbidden, "403 Forbidden"),
        (406, "text/plain", "", ErrorKind::Status, "406 Not Acceptable"),
    ] {
        let error = error_of(Reply::status(status).body(content_type, body)).await;
        assert_eq!((error.kind(), error.status().unwrap(), error.body()), (kind, status, Some(body.as_bytes())));
        assert_says(&error, &[words, "GET http://127.0.0.1", "/fhir/Patient"]);
    }
}

#[tokio::test(start_paused = true)]
async fn body_of_a_failure_is_bounded_and_may_be_cut() {
    let long = Reply::status(500).body("text/plain", vec![b'x'; 1 << 20]);
    assert_eq!(error_of(long.clone()).await.body().unwrap().len(), 64 * 1024);
    assert_eq!(error_of(long.cut(10)).await.status().unwrap(), 500);
}

#[tokio::test(start_paused = true)]
async fn servers_refusal_of_a_search_comes_back_unchanged() {
    let outcome = json!({"resourceType": "OperationOutcome", "issue": [
        {"severity": "information", "code": "informational", "diagnostics": "See the manual"},
        {"severity": "error", "code": "not-supported", "diagnostics": "Only one value\nmay have a comparator",
         "details": {"coding": [{"system": "urn:vendor", "code": "4100"}]}, "expression": ["birthdate"]},
    ]});
    let server = Scripted::replying([Reply::status(400).json(outcome)]).await;
    let search = fhir_query!(search Patient where (birthdate lt "1950" or birthdate gt "2010"));
    let error = search.execute(&server.client()).await.unwrap_err();
    assert_says(&error, &["400 Bad Request: Only one value may have a comparator [not-supported] at birthdate"]);
    let issue = &error.issues()[1];
    assert_eq!((issue.severity, issue.codings[0].code.as_deref()), (Severity::Error, Some("4100")));
    assert_eq!(issue.diagnostics.as_deref(), Some("Only one value\nmay have a comparator"));
    assert_eq!(server.lines(), ["GET /fhir/Patient?birthdate=lt1950%2Cgt2010"]);
}

#[tokio::test(start_paused = true)]
async fn success_that_is_no_searchset_says_what_came() {
    for (reply, words) in [
        (Reply::outcome(200, "throttled", "Try later"), "Try later"),
        (Reply::ok(patient("a")), "type Patient"),
        (Reply::ok("{}"), "no `resourceType`"),
        (Reply::ok("[]"), "array"),
        (Reply::ok(json!({"resourceType": "Bundle", "type": "history"})), "history"),
        (Reply::status(200).body("text/html", "\n<!DOCTYPE html><title>Sign in</title>"), "HTML"),
        (Reply::status(200).body("application/fhir+xml", "<Bundle xmlns=\"http://hl7.org/fhir\"/>"), "XML"),
        (Reply::status(200), "empty body"),
        (Reply::status(204), "empty body"),
    ] {
        assert_says(&error_of(reply).await, &[words]);
    }
}

#[tokio::test(start_paused = true)]
async fn read_that_brings_another_type_says_so() {
    let server = Scripted::start(|_| page("a", None)).await;
    let error = Patient::read("a").execute(&server.client()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::UnexpectedResponse);
    assert_says(&error, &["Bundle", "not the Patient"]);
}

#[tokio::test(start_paused = true)]
async fn silent_server_times_out_before_or_within_the_body() {
    for reply in [Reply::hang(), page("abc", None).stall(20)] {
        let server = Scripted::start(move |_| reply.clone()).await;
        let client = Client::builder(server.url()).timeout(Duration::from_secs(2)).build().unwrap();
        let error = all_ids(&client).await.unwrap_err();
        assert_eq!((error.kind(), server.requests().len()), (ErrorKind::Timeout, 3));
        assert_says(&error, &["2s", "`timeout`"]);
    }
}

#[tokio::test(start_paused = true)]
async fn longest_durations_are_no_limit_and_no_panic() {
    let accepted = Reply::status(202).header("Content-Location", "status");
    let server = Scripted::replying([Reply::status(503), accepted, page("a", None)]).await;
    let retry = Retry::attempts(u32::MAX).max_delay(Duration::MAX);
    let builder = Client::builder(server.url()).bearer("t").timeout(Duration::MAX).poll_deadline(Duration::MAX);
    assert_eq!(all_ids(&builder.retry(retry).max_body_size(usize::MAX).build().unwrap()).await.unwrap(), "a");
}
