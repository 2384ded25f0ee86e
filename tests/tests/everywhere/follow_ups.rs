//! The requests of a subquery: how many there are, what becomes of a failure, and that they stop.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use fhir_dsl::testing::{Limitation, Sandbox};
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, JoinBy, Result, Retry, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use fhir_dsl_tests::servers;
use serde_json::{Value, json};

use crate::{assert_says, lines, patient, reading};

/// `count` patients, of whom those at `with_readings` have one.
fn records(count: usize, with_readings: impl IntoIterator<Item = usize>) -> String {
    let readings = with_readings.into_iter().map(|at| reading(&format!("r{at}"), &format!("p{at}"), "a", "2020"));
    lines((0..count).map(|at| patient(&format!("p{at}"))).chain(readings))
}

#[tokio::test]
async fn a_thousand_parents_take_at_most_forty_requests() -> Result<()> {
    for with_readings in [Vec::from_iter(0..1000), vec![], vec![0], vec![999], vec![525]] {
        let sandbox = Sandbox::builder().json(records(1000, with_readings.clone())).start().await?;
        for page_size in [100, 1000] {
            sandbox.clear_requests();
            let search = fhir_query!(search Patient count page_size select any: Observation.patient().exists());
            let rows = search.all(&Client::new(sandbox.url())?).await?.data;
            assert_eq!(Vec::from_iter((0..1000).filter(|at| rows[*at].any)), with_readings);
            let follow_ups = sandbox.requests().len() - 1000 / page_size;
            assert!(follow_ups <= 30, "{follow_ups} requests for {} readings", with_readings.len());
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_server_that_misreads_lists_is_found_out_once() -> Result<()> {
    for limitation in [Limitation::RefusesIdLists, Limitation::MatchesNoIdList, Limitation::ReadsFirstIdOnly] {
        for with_readings in [vec![0], vec![7], vec![11], vec![0, 1], vec![12], vec![]] {
            let sandbox =
                Sandbox::builder().json(records(13, with_readings.clone())).limitation(limitation).start().await?;
            let search = fhir_query!(search Patient limit 12 select any: Observation.patient().exists());
            for run in 0..2 {
                sandbox.clear_requests();
                let rows = search.all(&sandbox.client()).await?.data;
                assert!(
                    (0..12).all(|at| rows[at].any == with_readings.contains(&at)),
                    "{limitation:?} {with_readings:?}"
                );
                // The search itself, one request for each parent, and three to find out.
                assert!(sandbox.requests().len() <= if run == 0 { 16 } else { 13 }, "{limitation:?} {with_readings:?}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn subqueries_that_run_together_each_find_out_that_lists_are_misread() -> Result<()> {
    let sandbox = Sandbox::builder().json(records(4, 0..4)).limitation(Limitation::ReadsFirstIdOnly).start().await?;
    let search = fhir_query!(search Patient limit 4 select a: Observation.patient(where code eq "a").count());
    let client = sandbox.client();
    // The second search's list is answered only after the first has learnt how this server reads lists.
    let mut later = std::pin::pin!(search.all(&client));
    while !sandbox.requests().iter().any(|request| request.path().contains("Observation")) {
        assert!(futures_util::poll!(&mut later).is_pending());
        tokio::task::yield_now().await;
    }
    for rows in [search.all(&client).await?.data, later.await?.data] {
        assert_eq!(Vec::from_iter(rows.iter().map(|row| row.a)), [1; 4]);
    }
    Ok(())
}

#[tokio::test]
async fn a_subquery_that_found_nothing_vouches_for_no_other() -> Result<()> {
    let server = Scripted::start(|request| match (request.path(), request.param("patient"), request.param("code")) {
        ("/fhir/Patient", ..) => Reply::page(["ann", "bob"].map(patient), None),
        (_, Some("Patient%2Fbob"), Some("a")) => Reply::page([reading("r1", "bob", "a", "2020")], None),
        _ => Reply::page([], None),
    })
    .await;
    let client = server.client();
    for (code, counts) in [("rare", [0, 0]), ("a", [0, 1])] {
        let found =
            fhir_query!(search Patient select n: Observation.patient(where code eq code).count()).all(&client).await?;
        assert_eq!(Vec::from_iter(found.data.iter().map(|row| row.n)), counts);
    }
    Ok(())
}

#[tokio::test]
async fn a_server_that_searches_only_within_one_patient_gives_no_empty_rows() -> Result<()> {
    for without_patient in [Reply::outcome(403, "forbidden", "name a patient"), Reply::page([], None)] {
        let server = Scripted::start(move |request| match (request.path(), request.param("patient")) {
            ("/fhir/Patient", _) => Reply::page(["ann", "bob"].map(patient), None),
            (_, Some("Patient%2Fbob")) => Reply::page([reading("r1", "bob", "a", "2020")], None),
            (_, Some(_)) => Reply::page([], None),
            (_, None) => without_patient.clone(),
        })
        .await;
        let found = fhir_query!(search Patient select n: Observation.patient().count()).all(&server.client()).await?;
        assert_eq!(json!(found.data), json!([{"n": 0}, {"n": 1}]));
    }
    Ok(())
}

#[tokio::test]
async fn a_server_that_ignores_the_parents_is_an_error() {
    let server = Scripted::start(|request| match request.path() {
        "/fhir/Patient" => Reply::page(["ann", "bob"].map(patient), None),
        _ => Reply::page([reading("r1", "cai", "a", "2020")], None),
    })
    .await;
    let error =
        fhir_query!(search Patient select n: Observation.patient().count()).all(&server.client()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::IgnoredFilter);
    assert_says(&error, "the subquery on Observation: the server ignored `patient`");
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    Status(u16),
    NotJson,
    CutShort,
    /// An OperationOutcome among the results, with this severity and code.
    Remark(&'static str, &'static str),
    /// Loses the matches, and leaves the total.
    NoEntries,
}

/// Spoils the answer to one request, and to every repeat of it or of a part of it.
struct Faulty {
    fault: Fault,
    from: usize,
    count: Arc<AtomicUsize>,
    http: reqwest::Client,
}

impl Transport for Faulty {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let is_main = request.uri().path() == "/fhir/Patient";
        let is_spoilt = !is_main && self.count.fetch_add(1, SeqCst) >= self.from;
        let text = self.http.get(request.uri().to_string()).send().await.unwrap().text().await.unwrap();
        let mut json: Value = serde_json::from_str(&text).unwrap();
        let (status, body) = match self.fault {
            _ if !is_spoilt => (200, text),
            Fault::Status(status) => (status, String::new()),
            Fault::NotJson => (200, "<html>".into()),
            Fault::CutShort => (200, text[..text.len() / 2].into()),
            Fault::Remark(severity, code) => {
                let outcome =
                    json!({"resourceType": "OperationOutcome", "issue": [{"severity": severity, "code": code}]});
                (
                    200,
                    json!({"resourceType": "Bundle", "type": "searchset", "entry": [{"resource": outcome}]})
                        .to_string(),
                )
            }
            Fault::NoEntries => {
                json = json!({"resourceType": "Bundle", "type": "searchset", "total": json["total"].as_u64().unwrap_or(0) + 1});
                (200, json.to_string())
            }
        };
        Ok(http::Response::builder().status(status).body(body.into()).unwrap())
    }
}

#[tokio::test]
async fn a_failure_in_any_follow_up_is_an_error() -> Result<()> {
    use Fault::*;
    let visits = (0..8).map(|at| json!({"resourceType": "Encounter", "id": format!("e{at}"), "subject": {"reference": format!("Patient/p{at}")}, "partOf": {"reference": format!("Encounter/e{}", 7 - at)}}));
    let sandbox = Sandbox::builder().json(records(8, 0..8)).json(lines(visits)).start().await?;
    let search = fhir_query! {
        search Patient revinclude Observation.patient count 4
        select n: Observation.patient.count(), visits: Encounter.patient(include part-of) { partOf.status, m: Observation.encounter().count() }
    };
    let (search, http) = (search.join_by(JoinBy::Client).ids_per_request(2), servers::http());
    let run = async |fault, from| {
        let count = Arc::new(AtomicUsize::new(0));
        let transport = Faulty { fault, from, count: Arc::clone(&count), http: http.clone() };
        let client = Client::builder(sandbox.url()).retry(Retry::never()).transport(transport).build().unwrap();
        (search.all(&client).await, count.load(SeqCst))
    };
    let (sound, follow_ups) = run(NotJson, usize::MAX).await;
    assert!(sound?.data.iter().all(|row| row.n == 1 && row.visits.len() == 1) && follow_ups > 10);
    let faults = [400, 401, 403, 404, 410, 429, 500, 503].map(Status).into_iter();
    let faults = Vec::from_iter(faults.chain([
        NotJson,
        CutShort,
        Remark("error", "exception"),
        Remark("warning", "incomplete"),
        NoEntries,
    ]));
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (fault, from) = (faults[rng.usize(..faults.len())], rng.usize(..follow_ups));
        assert!(run(fault, from).await.0.is_err(), "{fault:?} from request {from} on gave rows");
    }
    Ok(())
}

/// Answers the search for patients, and counts the other requests while they wait for ever.
struct Stalling(Arc<()>, Arc<AtomicUsize>);

impl Transport for Stalling {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        if request.uri().path() == "/fhir/Patient" {
            let page = fhir_dsl_tests::scripted::searchset((0..20).map(|at| patient(&format!("p{at}"))), None);
            return Ok(http::Response::new(page.to_string().into()));
        }
        let _under_way = Arc::clone(&self.0);
        self.1.fetch_add(1, SeqCst);
        std::future::pending().await
    }
}

#[tokio::test(start_paused = true)]
async fn a_few_run_at_a_time_and_dropping_the_future_stops_them() -> Result<()> {
    let (under_way, started) = (Arc::new(()), Arc::new(AtomicUsize::new(0)));
    let client = Client::builder("http://127.0.0.1/fhir")
        .ids_per_request(1)
        .transport(Stalling(under_way.clone(), started.clone()))
        .build()?;
    let search = fhir_query!(search Patient select a: Observation.patient().count(), b: Encounter.patient().count());
    let mut all = Box::pin(search.all(&client));
    assert!(tokio::time::timeout(Duration::from_secs(1), &mut all).await.is_err());
    assert_eq!(Arc::strong_count(&under_way) - 2, 4);
    drop(all);
    tokio::time::sleep(Duration::from_secs(600)).await;
    assert_eq!((Arc::strong_count(&under_way) - 2, started.load(SeqCst)), (0, 4));
    Ok(())
}
