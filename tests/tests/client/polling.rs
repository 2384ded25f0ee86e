//! A 202 is polled to its result, and is never the result itself.

use std::time::Duration;

use fhir_dsl::{Client, ErrorKind};
use fhir_dsl_tests::scripted::{Reply, Scripted, searchset};
use serde_json::{Value, json};

use crate::auth::Counting;
use crate::failures::error_of;
use crate::retries::waits;
use crate::{all_ids, assert_says, page, patient};

fn accepted() -> Reply {
    Reply::status(202).header("Content-Location", "{base}/$status?job=1")
}

fn wrapped(entry: Value) -> Reply {
    Reply::ok(json!({"resourceType": "Bundle", "type": "batch-response", "entry": [entry]}))
}

#[tokio::test(start_paused = true)]
async fn polls_go_through_retries_and_refreshes() {
    let later = Reply::status(202).header("Retry-After", 9);
    let server = Scripted::replying([accepted(), later, Reply::status(401), Reply::status(503), page("a", None)]).await;
    assert_eq!(all_ids(&Client::builder(server.url()).auth(Counting::default()).build().unwrap()).await.unwrap(), "a");
    assert_eq!(server.lines()[1..], ["GET /fhir/$status?job=1"; 4]);
    assert_eq!(server.requests()[4].header("authorization"), Some("Bearer token-1"));
    assert!((9.0..10.0).contains(&waits(&server)[1]));
}

#[tokio::test(start_paused = true)]
async fn result_in_a_batch_response_is_unwrapped() {
    let found = wrapped(json!({"resource": searchset([patient("a")], Some("?p=2")), "response": {"status": "200 OK"}}));
    let server = Scripted::replying([accepted(), found, page("b", None)]).await;
    assert_eq!(all_ids(&server.client()).await.unwrap(), "ab");
    assert_eq!(server.lines()[2], "GET /fhir/Patient?p=2");

    let outcome =
        json!({"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "Too costly"}]});
    let server =
        Scripted::replying([accepted(), wrapped(json!({"response": {"status": "403", "outcome": outcome}}))]).await;
    let error = all_ids(&server.client()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Forbidden);
    assert_says(&error, &["Too costly"]);
}

#[tokio::test(start_paused = true)]
async fn polling_ends_at_its_deadline() {
    let server = Scripted::start(|_| accepted().header("Retry-After", 86_400)).await;
    let client = Client::builder(server.url()).poll_deadline(Duration::from_secs(5)).build().unwrap();
    let error = all_ids(&client).await.unwrap_err();
    assert_eq!((error.kind(), server.requests().len()), (ErrorKind::Timeout, 2));
    assert_says(&error, &["poll_deadline"]);
}

#[tokio::test(start_paused = true)]
async fn accepted_with_nothing_to_poll_is_never_zero_rows() {
    assert_says(&error_of(Reply::status(202).json(searchset([], None))).await, &["202", "Content-Location"]);
}
