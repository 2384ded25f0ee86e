//! What a write makes of sparse, lost and strange answers.

use fhir_dsl::r4::{Binary, Patient};
use fhir_dsl::{Client, ErrorKind, FhirPathPatch, JsonPatch, Result, Transaction, Written};
use fhir_dsl_tests::scripted::{Reply, Scripted, closed_url, gzip};
use serde_json::json;

use crate::{assert_says, by_mrn, patient, with_id};

async fn create(replies: impl IntoIterator<Item = Reply>) -> (Result<Written<Patient>>, Vec<String>) {
    let server = Scripted::replying(replies).await;
    (server.client().create(&patient("1", "Ng")).await, server.lines())
}

fn created() -> Reply {
    Reply::status(201).header("Location", "{base}/Patient/9/_history/1")
}

#[tokio::test(start_paused = true)]
async fn sparse_answers_are_successes_with_what_they_give() {
    let remark =
        json!({"resourceType": "OperationOutcome", "issue": [{"severity": "information", "code": "informational"}]});
    let malformed = json!({"resourceType": "Patient", "id": "9", "meta": {"versionId": "1"}, "name": "Bo"});
    for (reply, id, version) in [
        (created(), Some("9"), Some("1")),
        (created().body("text/plain", "Created"), Some("9"), Some("1")),
        (Reply::status(201).header("Content-Location", "Patient/9").header("ETag", "W/\"1\""), Some("9"), Some("1")),
        (Reply::ok(&remark).header("Location", "/fhir/Patient/9?_format=json"), Some("9"), None),
        (Reply::ok(malformed), Some("9"), Some("1")),
        (Reply::ok(remark), None, None),
        (Reply::status(204), None, None),
    ] {
        let written = create([reply]).await.0.unwrap();
        assert_eq!((written.is_created(), written.known_id(), written.version()), (true, id, version));
    }
    let server = Scripted::replying([Reply::status(204).header("ETag", "\"4\"")]).await;
    let written = server.client().update(&with_id("a")).await.unwrap();
    assert_eq!((written.is_created(), written.id(), written.version()), (false, "a", Some("4")));
}

#[tokio::test(start_paused = true)]
async fn success_status_with_an_error_or_a_login_page_is_no_success() {
    assert_eq!(create([Reply::outcome(200, "invalid", "No")]).await.0.unwrap_err().kind(), ErrorKind::Outcome);
    assert_eq!(create([Reply::status(304)]).await.0.unwrap_err().kind(), ErrorKind::Status);
    for reply in [Reply::status(200).body("text/html", "<html>Sign in"), Reply::ok(json!({"error": "expired"}))] {
        assert_eq!(create([reply]).await.0.unwrap_err().kind(), ErrorKind::OutcomeUnknown);
    }
}

#[tokio::test(start_paused = true)]
async fn what_may_not_happen_twice_is_sent_once_and_its_outcome_is_unknown() {
    let moved = Reply::status(302).header("Location", "{base}/Patient");
    let statuses = [502, 503, 504].map(Reply::status);
    for fault in statuses.into_iter().chain([Reply::reset(), created().json(json!({"id": "9"})).cut(3), moved]) {
        let server = Scripted::start(move |_| fault.clone()).await;
        let client = server.client();
        for error in [
            client.create(&with_id("a")).await.unwrap_err(),
            client.patch::<Patient>("a", &JsonPatch::new().remove("/name/0")).await.unwrap_err(),
            client.operation("merge").await.unwrap_err(),
            Transaction::new().create(&with_id("a")).execute(&client).await.unwrap_err(),
        ] {
            assert_eq!(error.kind(), ErrorKind::OutcomeUnknown);
            assert_says(&error, &["outcome is unknown"]);
        }
        assert_eq!(server.requests().len(), 4);
    }
}

#[tokio::test(start_paused = true)]
async fn create_that_times_out_is_unknown_and_one_that_never_left_is_not() {
    let server = Scripted::replying([Reply::hang()]).await;
    let error = server.client().create(&with_id("a")).timeout(std::time::Duration::from_secs(1)).await.unwrap_err();
    assert_eq!((error.kind(), server.requests().len()), (ErrorKind::OutcomeUnknown, 1));
    let error = Client::new(closed_url()).unwrap().create(&with_id("a")).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Connect);
    assert_says(&error, &["after 3 attempts"]);
}

#[tokio::test(start_paused = true)]
async fn create_is_sent_again_after_a_429_and_only_read_after_a_303() {
    assert_eq!(create([Reply::status(429), created()]).await.0.unwrap().id(), "9");
    let see_other = Reply::status(303).header("Location", "{base}/Patient/9");
    let (written, lines) = create([see_other, Reply::status(503), Reply::ok(with_id("9").to_json())]).await;
    assert_eq!(written.unwrap().id(), "9");
    assert_eq!(lines, ["POST /fhir/Patient", "GET /fhir/Patient/9", "GET /fhir/Patient/9"]);
}

#[tokio::test(start_paused = true)]
async fn update_is_retried_and_a_conflict_after_a_lost_answer_is_unknown() {
    for (replies, expected) in [
        ([Reply::reset(), Reply::status(200)], None),
        ([Reply::status(504), Reply::status(412)], Some(ErrorKind::OutcomeUnknown)),
        ([Reply::status(429), Reply::status(412)], Some(ErrorKind::Conflict)),
        ([Reply::status(429), Reply::status(409)], Some(ErrorKind::Conflict)),
    ] {
        let server = Scripted::replying(replies).await;
        assert_eq!(server.client().update(&with_id("a")).if_match("3").await.err().map(|error| error.kind()), expected);
        assert_eq!(server.requests()[1].header("if-match"), Some("W/\"3\""));
    }
}

#[tokio::test(start_paused = true)]
async fn conditional_write_with_a_version_tells_its_two_412s_apart() {
    let server = Scripted::replying([Reply::status(412), Reply::outcome(412, "multiple-matches", "Two")]).await;
    for expected in [ErrorKind::Conflict, ErrorKind::MultipleMatches] {
        assert_eq!(server.client().delete_where(&by_mrn("1")).if_match("3").await.unwrap_err().kind(), expected);
    }
}

#[tokio::test(start_paused = true)]
async fn accepted_write_is_polled_and_never_counts_as_finished() {
    let accepted = Reply::status(202).header("Content-Location", "{base}/$status");
    let entry = json!({"response": {"status": "201 Created", "location": "Patient/9/_history/1"}});
    let done = Reply::ok(json!({"resourceType": "Bundle", "type": "batch-response", "entry": [entry]}));
    let written = create([accepted.clone(), Reply::status(202), done]).await.0.unwrap();
    assert_eq!((written.id(), written.version(), written.status()), ("9", Some("1"), 201));

    let entry = json!({"response": {"status": "202"}});
    let put_off = Reply::ok(json!({"resourceType": "Bundle", "type": "batch-response", "entry": [entry]}));
    for replies in [vec![Reply::status(202)], vec![accepted.clone(), Reply::status(404)], vec![accepted, put_off]] {
        assert_eq!(create(replies).await.0.unwrap_err().kind(), ErrorKind::OutcomeUnknown);
    }
    let server = Scripted::replying([Reply::status(202)]).await;
    assert!(server.client().delete::<Patient>("a").respond_async().await.unwrap().is_pending());
    assert_eq!(server.requests()[0].header("prefer"), Some("respond-async"));
}

#[tokio::test(start_paused = true)]
async fn each_patch_has_its_media_type() {
    let server = Scripted::start(|_| Reply::status(204)).await;
    let saved = JsonPatch::from_json("\u{feff}[\r\n {\"op\": \"remove\", \"path\": \"/a\"}\r\n]").unwrap();
    server.client().patch::<Patient>("a", &saved.move_to("/b", "/c")).await.unwrap();
    server
        .client()
        .patch::<Patient>("a", &FhirPathPatch::new().replace("Patient.birthDate", "date", "1930-01-01"))
        .await
        .unwrap();
    let sent = server.requests();
    assert_eq!(
        (&*sent[0].line(), sent[0].header("content-type")),
        ("PATCH /fhir/Patient/a", Some("application/json-patch+json"))
    );
    assert_eq!(sent[0].json(), json!([{"op": "remove", "path": "/a"}, {"op": "move", "from": "/b", "path": "/c"}]));
    assert_eq!(sent[1].header("content-type"), Some("application/fhir+json"));
    let parts = json!([
        {"name": "type", "valueCode": "replace"},
        {"name": "path", "valueString": "Patient.birthDate"},
        {"name": "value", "valueDate": "1930-01-01"},
    ]);
    assert_eq!(
        sent[1].json(),
        json!({"resourceType": "Parameters", "parameter": [{"name": "operation", "part": parts}]})
    );
}

#[tokio::test(start_paused = true)]
async fn binary_comes_as_the_resource_even_when_the_server_sends_its_content() {
    use base64::Engine;
    let wrapped = json!({"resourceType": "Binary", "id": "b", "contentType": "application/pdf", "data": "JVBERv8="});
    let mut cases = vec![(Reply::ok(wrapped), "application/pdf", b"%PDF\xff".to_vec())];
    for (content_type, bytes) in [
        ("application/pdf", b"%PDF\xff".to_vec()),
        ("application/gzip", gzip("x")),
        ("application/json", br#"{"a": 1}"#.to_vec()),
        ("text/html", b"<html>A note".to_vec()),
    ] {
        cases.push((Reply::status(200).body(content_type, bytes.clone()), content_type, bytes));
    }
    for (reply, content_type, bytes) in cases {
        let server = Scripted::start(move |_| reply.clone()).await;
        let binary = server.client().read::<Binary>("b").await.unwrap();
        assert_eq!(Binary::read("b").execute(&server.client()).await.unwrap(), binary);
        assert_eq!((binary.id.as_deref(), binary.content_type.as_deref()), (Some("b"), Some(content_type)));
        assert_eq!(base64::prelude::BASE64_STANDARD.decode(binary.data.unwrap()).unwrap(), bytes);
    }
}

#[tokio::test(start_paused = true)]
async fn deletion_in_a_history_has_its_id_and_version() {
    let deletion = |url: &str, etag: Option<&str>| {
        let response = json!({"status": "204", "etag": etag});
        json!({"request": {"method": "DELETE", "url": url}, "response": response})
    };
    let living = json!({"resource": {"resourceType": "Patient", "id": "a", "meta": {"versionId": "1"}}});
    let history = |entries, links| {
        Reply::ok(json!({"resourceType": "Bundle", "type": "history", "link": links, "entry": entries}))
    };
    let first =
        history(json!([deletion("Patient/a", Some("W/\"2\"")), living]), json!([{"relation": "next", "url": "?p=2"}]));
    let server =
        Scripted::replying([first, history(json!([living, deletion("Patient/b/_history/5", None)]), json!([]))]).await;
    let entries = server.client().type_history::<Patient>().since("2024-03-01T08:00:00+02:00").await.unwrap();
    let found: Vec<_> =
        entries.iter().map(|entry| (&*entry.id, entry.version.as_deref().unwrap(), entry.is_deletion())).collect();
    assert_eq!(found, [("a", "2", true), ("a", "1", false), ("b", "5", true)]);
    assert_eq!(server.lines()[0], "GET /fhir/Patient/_history?_since=2024-03-01T08:00:00%2B02:00");
}
