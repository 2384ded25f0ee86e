//! Operations and capabilities.

use fhir_dsl::Result;
use fhir_dsl::r4::{AnyResource, Bundle, Parameters, Patient};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use fhir_dsl_tests::servers::{self, Server};
use serde_json::{Value, json};

use crate::{assert_says, with_id};

fn parameters(list: Value) -> Parameters {
    Parameters::from_json(json!({"resourceType": "Parameters", "parameter": list}).to_string().as_bytes()).unwrap()
}

#[tokio::test]
async fn capabilities_and_everything_are_typed() -> Result<()> {
    for Server { client, name: server, .. } in &servers::holding(&with_id("a").to_json()).await {
        assert_eq!(client.capabilities().await?.fhir_version.unwrap().as_str(), "4.0.1", "{server}");
        let everything = || client.operation("$everything").on::<Patient>("a").returning::<Bundle>();
        for bundle in [everything().await?, everything().use_get().await?] {
            assert!(matches!(bundle.entry[0].resource.as_ref(), Some(AnyResource::Patient(_))), "{server}");
        }
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn operation_goes_to_each_level_by_post_or_get() -> Result<()> {
    let server = Scripted::start(|_| Reply::status(204)).await;
    let client = server.client();
    let input = parameters(json!([{"name": "q", "valueString": "a&b"}, {"name": "n", "valueInteger": 2}]));
    assert_eq!(client.operation("reindex").await?, None);
    client.operation("match").on_type::<Patient>().parameters(&input).await?;
    client.operation("find").on::<Patient>("a").param("_count", 5).parameters(&input).use_get().await?;
    let expected =
        ["POST /fhir/$reindex", "POST /fhir/Patient/$match", "GET /fhir/Patient/a/$find?_count=5&q=a%26b&n=2"];
    assert_eq!(server.lines(), expected);
    assert_eq!(server.requests()[1].json()["parameter"][0], json!({"name": "q", "valueString": "a&b"}));

    let complex = parameters(json!([{"name": "c", "valueCoding": {"code": "x"}}]));
    assert_says(&client.operation("find").parameters(&complex).use_get().await.unwrap_err(), &["`c`", "use_get"]);
    assert_says(&client.operation("Patient/$find").await.unwrap_err(), &["on_type"]);
    assert_eq!(server.requests().len(), 3);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn outcome_is_a_result_unless_another_type_was_asked_for() -> Result<()> {
    let server = Scripted::start(|_| Reply::outcome(200, "invalid", "Bad date")).await;
    let validate = || server.client().operation("validate").on_type::<Patient>().parameters(&with_id("a"));
    assert!(matches!(validate().await?, Some(AnyResource::OperationOutcome(_))));
    assert_says(&validate().returning::<Parameters>().await.unwrap_err(), &["not the Parameters", "Bad date"]);
    assert!(validate().returning_bytes().response().await?.body().starts_with(b"{"));
    Ok(())
}
