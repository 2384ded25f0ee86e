//! The deepest resource that a client can be set to read overflows no stack.

use fhir_dsl::Client;
use fhir_dsl::r4::Patient;
use fhir_dsl_tests::scripted::{Reply, Scripted};

#[tokio::test]
async fn the_deepest_resource_can_be_written_compared_and_validated() {
    let (open, close) = (r#""extension":[{"#.repeat(250), r#","url":"u"}]"#.repeat(249));
    let text = format!(r#"{{"resourceType":"Patient","id":"a",{open}"url":"u"}}]{close}}}"#);
    let reply = Reply::ok(&text);
    let server = Scripted::start(move |_| reply.clone()).await;
    let patient = Client::builder(server.url()).max_depth(512).build().unwrap().read::<Patient>("a").await.unwrap();
    assert_eq!(serde_json::to_string(&patient).unwrap(), text);
    assert!(serde_json::to_value(&patient).unwrap()["extension"].is_array());
    assert!(patient.clone() == patient);
    assert_eq!(format!("{patient:?}").matches("url").count(), 250);
    assert!(patient.validate().is_ok() || patient.validate().is_err_and(|error| error.to_string().contains("nest")));
}
