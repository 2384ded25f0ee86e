//! A search's own headers and time-out, and a sort that is chosen at run time.

use std::time::Duration;

use fhir_dsl::r4::{Observation, Patient};
use fhir_dsl::testing::{Failure, Sandbox};
use fhir_dsl::{Client, ErrorKind, Result, Retry, Search, Sort, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::assert_says;

const RECORDS: &str = r#"{"resourceType":"Patient","id":"a","birthDate":"1990"}
{"resourceType":"Patient","id":"b","birthDate":"1980"}"#;

#[tokio::test]
async fn a_header_goes_with_every_page_and_subquery_of_its_own_search() -> Result<()> {
    let sandbox = Sandbox::builder().json(RECORDS).start().await?;
    let client = Client::builder(sandbox.url()).bearer("service").header("x-why", "client").build()?;
    let plain =
        fhir_query!(search Patient count 1 select id, visits: Encounter.patient(where status eq "finished").count());
    let search = plain.header("x-why", "earlier").header("X-Why", "audit").header("authorization", "Bearer ann");
    let cursor = search.execute(&client).await?.cursor().unwrap();
    search.resume(&client, &cursor).await?;
    client.send(&search.compile()?).await?;
    assert!(sandbox.requests().iter().any(|request| request.path() == "Encounter"));
    for request in sandbox.requests() {
        assert_eq!((request.header("x-why"), request.header("authorization")), (Some("audit"), Some("Bearer ann")));
    }
    assert!(!format!("{search:?} {:?}", search.compile()?).contains("ann"));

    // The cursor does not depend on the headers, and the client keeps none of them.
    sandbox.clear_requests();
    plain.resume(&client, &cursor).await?;
    assert_eq!(sandbox.requests()[0].header("authorization"), Some("Bearer service"));
    assert_eq!(plain.header("x-why", "a\nb").all(&client).await.unwrap_err().kind(), ErrorKind::InvalidQuery);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_header_stays_at_its_origin_and_a_timeout_holds_for_later_pages() -> Result<()> {
    let slow = Scripted::start(|_| Reply::page([], None).after(Duration::from_secs(100))).await;
    let first = Reply::page([json!({"resourceType": "Patient", "id": "a"})], Some(&slow.url()));
    let server = Scripted::start(move |_| first.clone()).await;
    let search = Patient::search().header("x-key", "k");
    assert_eq!(search.all(&server.client()).await.unwrap_err().kind(), ErrorKind::Timeout);
    assert_eq!(search.timeout(Duration::from_secs(200)).all(&server.client()).await?.data.len(), 1);
    assert!(slow.requests().iter().all(|request| request.header("x-key").is_none()));
    Ok(())
}

#[tokio::test]
async fn a_timeout_can_be_shorter_than_the_clients() -> Result<()> {
    let sandbox = Sandbox::builder().start().await?;
    let client = Client::builder(sandbox.url()).retry(Retry::never()).build()?;
    sandbox.fail_next(1, Failure::hang());
    assert_says(&Patient::search().timeout(Duration::from_millis(30)).all(&client).await.unwrap_err(), "within 30ms");
    Ok(())
}

#[tokio::test]
async fn a_sort_from_text_replaces_that_of_the_base_search() -> Result<()> {
    let base = fhir_query!(search Patient where active eq true sort birthdate, family);
    let url = |search: Search<Patient>| search.compile().unwrap().relative_url();
    assert_eq!(
        url(base.replace_sort(Sort::parse_list(" -birthdate, _id")?)),
        "Patient?active=true&_sort=-birthdate%2C_id"
    );
    assert_eq!(url(base.replace_sort(Sort::parse_list("")?)), "Patient?active=true");
    assert_eq!(
        url(base.replace_sort([Patient::GENDER]).sort("-_score".parse::<Sort<_>>()?)),
        "Patient?active=true&_sort=gender%2C-_score"
    );
    assert_eq!(url(base), "Patient?active=true&_sort=birthdate%2Cfamily");

    let sandbox = Sandbox::builder().json(RECORDS).start().await?;
    let oldest = fhir_query!(search Patient sort -birthdate select id).replace_sort(Sort::parse_list("birthdate")?);
    assert_eq!(oldest.first(&sandbox.client()).await?.unwrap().id, "b");

    for text in ["birthDate", "date,", "--date", "code-value-quantity", "_text", "date&_count=1", "subject.name"] {
        let error = Sort::<Observation>::parse_list(text).unwrap_err();
        assert_says(&error, "Observation cannot be sorted by");
        assert_says(&error, " date, ");
    }
    Ok(())
}
