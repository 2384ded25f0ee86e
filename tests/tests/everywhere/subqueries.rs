//! What a subquery gives, in each way to run a query.

use fhir_dsl::r4::Observation;
use fhir_dsl::testing::{Limitation, Sandbox};
use fhir_dsl::{ErrorKind, JoinBy, Result, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::{assert_says, lines, patient, reading};

fn records() -> String {
    let mut undated = reading("r0", "ann", "a", "");
    undated.as_object_mut().unwrap().remove("effectiveDateTime");
    let dated = [
        ("r3", "ann", "a", "2021"),
        ("r2", "ann", "a", "2021"),
        ("r1", "ann", "a", "2012"),
        ("r4", "ann", "b", "2024"),
        ("r5", "bob", "a", "2015"),
    ];
    lines(
        ["ann", "bob", "cai"]
            .map(patient)
            .into_iter()
            .chain(dated.map(|(id, who, code, date)| reading(id, who, code, date)))
            .chain([undated]),
    )
}

#[tokio::test]
async fn sort_and_limit_hold_for_each_parent_and_ties_go_by_id() -> Result<()> {
    let sandbox = Sandbox::builder().json(records()).page_size(2).start().await?;
    let client = sandbox.client();
    let search = fhir_query! {
        search Patient select all: Observation.patient(where code eq "a" sort -date).id, two: Observation.patient(sort date limit 2).id
    };
    let expected = json!([{"all": ["r2", "r3", "r1", "r0"], "two": ["r1", "r2"]}, {"all": ["r5"], "two": ["r5"]}, {"all": [], "two": []}]);
    assert_eq!(json!(search.all(&client).await?.data), expected);
    assert_eq!(json!(search.first(&client).await?), expected[0]);
    assert_eq!(json!(search.offset(1).stream(&client).next().await.unwrap()?), expected[1]);
    let cursor = search.execute(&client).await?.cursor().unwrap().to_string().parse()?;
    assert_eq!(json!(search.resume(&client, &cursor).await?.data), json!([expected[2]]));

    let read = fhir_query!(read Patient "ann" select latest: Observation.patient(sort -date).first().id);
    assert_eq!(read.execute(&client).await?.latest.as_deref(), Some("r4"));
    for error in [read.decode(patient("ann").to_string()).unwrap_err(), search.decode("{}").unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::InvalidQuery);
        assert_says(&error, "subquery");
    }
    Ok(())
}

#[tokio::test]
async fn only_the_rows_that_are_given_are_asked_about() -> Result<()> {
    let sandbox = Sandbox::builder().json(records()).start().await?;
    let code = "a,b&c";
    let search = fhir_query!(search Patient offset 1 limit 1 select n: Observation.patient(where code eq code).count());
    assert_eq!(search.all(&sandbox.client()).await?.data[0].n, 0);
    let [_, follow_up] = &sandbox.requests()[..] else { panic!("{:?}", sandbox.requests()) };
    assert_eq!(follow_up.params()[..2], [("patient".into(), "Patient/bob".into()), ("code".into(), r"a\,b&c".into())]);
    Ok(())
}

#[tokio::test]
async fn a_subquerys_results_are_not_among_the_included() -> Result<()> {
    let sandbox = Sandbox::builder().json(records()).start().await?;
    let search = fhir_query!(search Patient select n: Observation.patient().count()).any_included();
    let found = search.all(&sandbox.client()).await?;
    assert_eq!((found.data[0].n, found.included.of::<Observation>().len()), (5, 0));
    Ok(())
}

#[test]
fn a_bad_value_in_a_subquery_is_refused_before_anything_is_sent() {
    let since = "yesterday";
    let error =
        fhir_query!(search Patient select n: Encounter.patient(where date ge since).count()).compile().unwrap_err();
    assert_says(&error, "in the subquery on Encounter, bad value for `date`");
    let error = fhir_query!(search Patient select n: Encounter.patient(where raw("_summary", "true")).count())
        .compile()
        .unwrap_err();
    assert_says(&error, "takes no `_summary`");
}

#[tokio::test]
async fn each_doubt_about_an_include_names_the_setting_that_removes_it() -> Result<()> {
    let search = fhir_query!(search Observation include patient select born: subject.ofType(Patient).birthDate);
    for limitation in [Limitation::RefusesIncludes, Limitation::IgnoresIncludes, Limitation::CapsIncludes(1)] {
        let sandbox = Sandbox::builder().json(records()).limitation(limitation).start().await?;
        let doubts = match search.all(&sandbox.client()).await {
            Ok(found) => found.warnings.iter().map(ToString::to_string).collect(),
            Err(error) => vec![error.to_string()],
        };
        assert!(!doubts.is_empty() && doubts.iter().all(|it| it.contains("`join_by(JoinBy::Client)`")), "{doubts:?}");
        assert_eq!(search.join_by(JoinBy::Client).all(&sandbox.client()).await?.warnings, []);
    }
    let by_client = fhir_query!(search Observation where status eq "final" include patient join-by client);
    assert_eq!(by_client.compile()?.relative_url(), "Observation?status=final");
    assert_says(&by_client.elements(["status"]).compile().unwrap_err(), "could cut");
    Ok(())
}

#[tokio::test]
async fn a_cursor_of_the_clients_joins_is_not_taken_for_one_of_the_servers() -> Result<()> {
    let sandbox = Sandbox::builder().json(records()).page_size(1).start().await?;
    let search = fhir_query!(search Patient revinclude Observation.patient select n: Observation.patient.count());
    let cursor = search.join_by(JoinBy::Client).execute(&sandbox.client()).await?.cursor().unwrap();
    assert_eq!(search.join_by(JoinBy::Client).resume(&sandbox.client(), &cursor).await?.data[0].n, 1);
    assert_eq!(search.resume(&sandbox.client(), &cursor).await.unwrap_err().kind(), ErrorKind::Paging);
    Ok(())
}

#[tokio::test]
async fn the_client_follows_no_reference_to_another_server() -> Result<()> {
    let other = Scripted::replying([]).await;
    let mut foreign = reading("r1", "", "a", "2020");
    foreign["subject"]["reference"] = format!("{}/Patient/ann", other.url()).into();
    let server = Scripted::replying([Reply::page([foreign], None)]).await;
    let search =
        fhir_query!(search Observation include patient join-by client select born: subject.ofType(Patient).birthDate);
    let found = search.all(&server.client()).await?;
    assert_eq!(found.warnings[0].kind(), WarningKind::UnresolvedReference);
    assert_eq!((server.requests().len(), other.requests().len()), (1, 0));
    Ok(())
}

#[tokio::test]
async fn the_client_reads_the_version_that_a_reference_names() -> Result<()> {
    let version = |born: &str| json!({"resourceType": "Patient", "id": "ann", "birthDate": born});
    let sandbox = Sandbox::builder()
        .json(lines([version("1970"), version("1971"), reading("r1", "ann/_history/1", "a", "2020")]))
        .start()
        .await?;
    let search =
        fhir_query!(search Observation include patient join-by client select born: subject.ofType(Patient).birthDate!);
    assert_eq!(search.first(&sandbox.client()).await?.unwrap().born.as_str(), "1970");
    Ok(())
}
