//! Answers and requests that would pass for right, and are not.

use fhir_dsl::r4::{Observation, Patient};
use fhir_dsl::testing::{Failure, Sandbox};
use fhir_dsl::{ErrorKind, fhir_query};

async fn holding_ann() -> Sandbox {
    Sandbox::builder().json(r#"{"resourceType":"Patient","id":"ann","gender":"other"}"#).start().await.unwrap()
}

fn answer(json: &str) -> Failure {
    Failure::status(200).body("application/fhir+json", json)
}

#[tokio::test]
async fn an_answer_about_another_patient_is_an_error() {
    let sandbox = holding_ann().await;
    let client = sandbox.client();
    let ann = client.read::<Patient>("ann").await.unwrap();
    sandbox.fail_next(4, answer(r#"{"resourceType":"Patient","id":"bob"}"#));
    for error in [
        client.read::<Patient>("ann").await.unwrap_err(),
        client.vread::<Patient>("ann", "1").await.unwrap_err(),
        fhir_query!(read Patient "ann" select id).execute(&client).await.unwrap_err(),
        client.update(&ann).await.unwrap_err(),
    ] {
        assert!(error.to_string().contains("another Patient"), "{error}");
    }
}

#[tokio::test]
async fn first_gives_none_only_when_nothing_matches() {
    let sandbox = holding_ann().await;
    let (client, ids) = (sandbox.client(), fhir_query!(search Patient select id));
    assert_eq!(ids.filter(Patient::GENDER.eq("male")).first(&client).await.unwrap(), None);
    assert_eq!(ids.count(0).first(&client).await.unwrap_err().kind(), ErrorKind::InvalidQuery);
    sandbox.fail_next(1, answer(r#"{"resourceType":"Bundle","type":"searchset","total":3}"#));
    assert!(ids.first(&client).await.unwrap_err().to_string().contains("total is 3"));
}

#[tokio::test]
async fn a_condition_that_lost_a_part_writes_nothing() {
    let sandbox = holding_ann().await;
    let mrn = None::<&str>;
    let condition = fhir_query!(search Patient where identifier eq? mrn and gender eq "other");
    let error = sandbox.client().delete_where(&condition).await.unwrap_err();
    assert!(error.to_string().contains("`None`"), "{error}");
    assert!(sandbox.requests().is_empty());
}

#[test]
fn a_whole_float_keeps_the_precision_of_its_literal() {
    let by_macro = fhir_query!(search Observation where value-quantity eq 105.0).compile().unwrap();
    assert_eq!(by_macro.query(), "value-quantity=105.0");
    assert_eq!(Observation::search().filter(Observation::VALUE_QUANTITY.eq(105.0)).compile().unwrap(), by_macro);
}
