//! Large bodies are decoded off the threads that run async tasks.

use std::thread::{ThreadId, current};

use fhir_dsl::fhir_query;
use fhir_dsl::r4::Binary;
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

#[tokio::test]
async fn only_a_large_body_leaves_the_executor() {
    for (size, stays) in [(10, true), (2 << 20, false)] {
        let patient = json!({"resourceType": "Patient", "id": "a", "name": [{"text": "x".repeat(size)}]});
        let server = Scripted::start(move |request| match request.path().ends_with("/a") {
            true => Reply::ok(&patient),
            false => Reply::page([patient.clone()], None),
        })
        .await;
        let thread = |_: String| -> ThreadId { current().id() };
        let of_search =
            fhir_query!(search Patient select id => thread).first(&server.client()).await.unwrap().unwrap().id;
        let of_read = fhir_query!(read Patient "a" select id => thread).execute(&server.client()).await.unwrap().id;
        assert_eq!([of_search == current().id(), of_read == current().id()], [stays; 2], "{size} bytes");
    }
}

#[tokio::test]
async fn large_binary_comes_whole() {
    let server = Scripted::start(|_| Reply::status(200).body("application/pdf", vec![0xFF; 3 << 20])).await;
    let binary = server.client().read::<Binary>("b").await.unwrap();
    assert!(binary.data.unwrap() == "/".repeat(4 << 20));
}
