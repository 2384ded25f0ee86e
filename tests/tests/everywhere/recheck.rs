//! A server that echoes a search and does not run it.

use fhir_dsl::{ErrorKind, Result, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};

use crate::{assert_says, patient, reading};

async fn server() -> Scripted {
    Scripted::start(|request| match request.path() {
        "/fhir/Patient" => Reply::page([patient("ann")], None),
        _ => Reply::page([reading("r1", "ann", "a", "2020"), reading("r2", "ann", "b", "2021")], None),
    })
    .await
}

#[tokio::test]
async fn a_match_that_fails_a_condition_or_the_sort_is_an_error() {
    let server = server().await;
    let errors = [
        (
            fhir_query!(search Observation where code eq "a" select id).recheck().all(&server.client()).await.map(drop),
            "Observation/r2, which does not meet the condition on `code`",
        ),
        (
            fhir_query!(search Observation sort -date).recheck().all(&server.client()).await.map(drop),
            "Observation/r2, which is out of the order",
        ),
        (
            fhir_query!(search Patient select n: Observation.patient(where date lt "2021").count())
                .recheck()
                .all(&server.client())
                .await
                .map(drop),
            "`date`",
        ),
    ];
    for (result, words) in errors {
        let error = result.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::IgnoredFilter);
        assert_says(&error, words);
    }
    assert!(server.requests().iter().all(|request| request.param("_elements").is_none()));
}

#[tokio::test]
async fn what_needs_other_resources_is_left_to_the_server() -> Result<()> {
    let server = server().await;
    let search = fhir_query!(search Observation where code eq ["a", "b"] and patient:Patient.family eq "x" and code in "urn:vs" sort date);
    assert_eq!(search.recheck().all(&server.client()).await?.data.len(), 2);
    assert_says(
        &fhir_query!(search Observation summary true).recheck().compile().unwrap_err(),
        "`recheck` needs whole resources",
    );
    Ok(())
}

#[tokio::test]
async fn what_is_approximate_is_left_to_the_server() -> Result<()> {
    let search = fhir_query!(search Observation where value-quantity ap -5 and date ap "1990");
    assert_eq!(search.recheck().all(&server().await.client()).await?.data.len(), 2);
    Ok(())
}
