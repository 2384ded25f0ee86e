//! The Bundle that goes out, and what is made of the one that comes back.

use fhir_dsl::r4::Patient;
use fhir_dsl::{Batch, ErrorKind, JsonPatch, Pending, Transaction};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::{Value, json};

use crate::{assert_says, patient, with_id};

fn answer(kind: &str, responses: &[Value]) -> Reply {
    let entries: Vec<Value> = responses.iter().map(|response| json!({"response": response})).collect();
    Reply::ok(json!({"resourceType": "Bundle", "type": kind, "entry": entries}))
}

fn created(location: &str) -> Value {
    json!({"status": "201 Created", "location": location})
}

#[tokio::test(start_paused = true)]
async fn conditions_are_encoded_alike_in_headers_urls_and_entries() {
    let condition =
        Patient::search().filter(Patient::NAME.eq("Acme, Inc")).filter(Patient::FAMILY.exact("Åse & Co+")).count(5);
    let query = "name=Acme%5C%2C%20Inc&family:exact=%C3%85se%20%26%20Co%2B";
    let (server, ann) = (Scripted::start(|_| Reply::status(200)).await, patient("1", "Ng"));
    server.client().create(&ann).if_none_exist(&condition).await.unwrap();
    server.client().update_where(&condition, &ann).await.unwrap();
    let sent = server.requests();
    assert_eq!((&*sent[0].line(), sent[0].header("if-none-exist")), ("POST /fhir/Patient", Some(query)));
    assert_eq!(sent[1].line(), format!("PUT /fhir/Patient?{query}"));
    assert!(sent.iter().all(|request| request.header("prefer") == Some("handling=strict")));

    let transaction = Transaction::new()
        .add(&Pending::create(&ann).if_none_exist(&condition))
        .add(&Pending::delete_where(&condition));
    let bundle: Value = transaction.to_json().unwrap().parse().unwrap();
    assert_eq!(bundle["entry"][0]["request"], json!({"method": "POST", "url": "Patient", "ifNoneExist": query}));
    assert_eq!(bundle["entry"][1], json!({"request": {"method": "DELETE", "url": format!("Patient?{query}")}}));
}

#[test]
fn json_patch_in_a_bundle_is_a_binary() {
    let patch = Pending::<Patient>::patch("a", &JsonPatch::new().remove("/active")).if_match("2");
    let bundle: Value = Batch::new().add(&patch).to_json().unwrap().parse().unwrap();
    // `[{"op":"remove","path":"/active"}]`
    let data = "W3sib3AiOiJyZW1vdmUiLCJwYXRoIjoiL2FjdGl2ZSJ9XQ==";
    let binary = json!({"resourceType": "Binary", "contentType": "application/json-patch+json", "data": data});
    let request = json!({"method": "PATCH", "url": "Patient/a", "ifMatch": "W/\"2\""});
    let entry = json!({"fullUrl": patch.full_url(), "resource": binary, "request": request});
    assert_eq!(bundle, json!({"resourceType": "Bundle", "type": "batch", "entry": [entry]}));
}

#[test]
fn full_url_is_a_version_4_uuid() {
    let entry = Pending::create(&with_id("a"));
    let groups: Vec<&str> = entry.full_url().strip_prefix("urn:uuid:").unwrap().split('-').collect();
    assert_eq!(groups.iter().map(|group| group.len()).collect::<Vec<_>>(), [8, 4, 4, 4, 12]);
    assert!(groups[2].starts_with('4') && groups[3].starts_with(['8', '9', 'a', 'b']));
}

#[test]
fn long_transaction_is_built_and_dropped_without_recursion() {
    let transaction = (0..50_000).fold(Transaction::new(), |all, id| all.delete::<Patient>(id.to_string()));
    assert_eq!(transaction.to_json().unwrap().matches("DELETE").count(), 50_000);
}

#[tokio::test(start_paused = true)]
async fn transaction_that_was_applied_in_part_is_an_error_that_shows_which_part() {
    let outcome =
        json!({"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "Slow down"}]});
    let responses = [created("Patient/9/_history/1"), json!({"status": "429", "outcome": outcome})];
    let server = Scripted::replying([answer("transaction-response", &responses)]).await;
    let (first, second) = (Pending::create(&with_id("a")), Pending::create(&with_id("b")));
    let error = Transaction::new().add(&first).add(&second).execute(&server.client()).await.unwrap_err();
    assert_eq!((error.kind(), server.lines()), (ErrorKind::EntryFailed, vec!["POST /fhir".to_owned()]));
    assert_says(&error, &["applied: 0; failed: 1", "429", "Slow down"]);
    let entries = error.entries().unwrap();
    assert_eq!(
        (entries.get(&first).unwrap().id(), entries.get(&second).unwrap_err().kind()),
        ("9", ErrorKind::RateLimited)
    );
}

#[tokio::test(start_paused = true)]
async fn answer_that_cannot_be_mapped_to_the_entries_is_no_success() {
    for (reply, words) in [
        (answer("transaction-response", &[]), "1 entries were sent"),
        (answer("searchset", &[created("Patient/9")]), "not a transaction-response"),
        (answer("transaction-response", &[created("Encounter/9")]), "not about a Patient"),
        (answer("transaction-response", &[json!({"status": "fine"})]), "HTTP status"),
        (answer("transaction-response", &[json!({"status": "202"})]), "not done yet"),
        (Reply::status(200), "empty body"),
    ] {
        let server = Scripted::replying([reply]).await;
        let error = Transaction::new().create(&with_id("a")).execute(&server.client()).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::OutcomeUnknown);
        assert_says(&error, &[words]);
    }
}

#[tokio::test(start_paused = true)]
async fn polled_batch_of_one_is_read_wrapped_or_not() {
    let own =
        json!({"resourceType": "Bundle", "type": "batch-response", "entry": [{"response": created("Patient/9")}]});
    let entry = json!({"resource": own, "response": {"status": "200"}});
    let wrapped = json!({"resourceType": "Bundle", "type": "batch-response", "entry": [entry]});
    for result in [own, wrapped] {
        let server =
            Scripted::replying([Reply::status(202).header("Content-Location", "$status"), Reply::ok(result)]).await;
        let results = Batch::new().create(&with_id("a")).execute(&server.client()).respond_async().await.unwrap();
        assert_eq!(results.entries()[0].as_ref().unwrap().id(), "9");
    }
}
