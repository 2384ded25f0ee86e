//! Histories from servers that cut them, ignore `_since`, or spell a deletion their own way.

use fhir_dsl::r4::Patient;
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::{Value, json};

use crate::assert_says;

fn version(number: u32, made: &str) -> Value {
    json!({"resource": {"resourceType": "Patient", "id": "a", "meta": {"versionId": number.to_string(), "lastUpdated": made}}})
}

async fn serving(total: usize, entries: Vec<Value>) -> Scripted {
    Scripted::start(move |_| {
        Reply::ok(json!({"resourceType": "Bundle", "type": "history", "total": total, "entry": entries}))
    })
    .await
}

#[tokio::test]
async fn history_that_ends_short_of_its_total_is_an_error() {
    let server = serving(150, (0..100).map(|number| version(number, "2024-01-01T00:00:00Z")).collect()).await;
    assert_says(&server.client().history::<Patient>("a").await.unwrap_err(), &["100 entries", "total is 150"]);
}

#[tokio::test]
async fn versions_before_since_are_left_out() {
    let times = ["2024-03-01T08:00:01Z", "2024-03-01T09:00:00.000+01:00", "2024-03-01T07:59:59.999Z"];
    let server = serving(3, (0..).zip(times).map(|(number, made)| version(number, made)).collect()).await;
    let entries = server.client().history::<Patient>("a").since("2024-03-01T08:00:00Z").await.unwrap();
    assert_eq!(entries.iter().map(|entry| entry.version.as_deref().unwrap()).collect::<Vec<_>>(), ["0", "1"]);
}

#[tokio::test]
async fn read_that_was_answered_with_gone_is_a_deletion() {
    let gone = json!({"request": {"method": "GET", "url": "Patient/a/_history/2"}, "response": {"status": "410"}});
    let server = serving(1, vec![gone]).await;
    let entry = server.client().history::<Patient>("a").await.unwrap().remove(0);
    assert_eq!((entry.is_deletion(), entry.version.as_deref()), (true, Some("2")));
}

#[tokio::test]
async fn history_with_a_repeat_a_stranger_or_a_cut_is_an_error() {
    let first = version(1, "2024-01-01T00:00:00Z");
    let stranger = json!({"resource": {"resourceType": "Patient", "id": "b"}});
    let issue = json!({"severity": "warning", "code": "incomplete"});
    let cut =
        json!({"search": {"mode": "outcome"}, "resource": {"resourceType": "OperationOutcome", "issue": [issue]}});
    for (second, words) in [(first.clone(), "total is 2"), (stranger, "another resource"), (cut, "incomplete")] {
        let server = serving(2, vec![first.clone(), second]).await;
        assert_says(&server.client().history::<Patient>("a").await.unwrap_err(), &[words]);
    }
}
