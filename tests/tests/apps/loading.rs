//! Loading many resources.

use std::collections::HashSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use fhir_dsl::r4::{Encounter, Identifier, Patient};
use fhir_dsl::request::Load;
use fhir_dsl::testing::Sandbox;
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, Loaded, Pending, Result, Retry, Transaction, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use fhir_dsl_tests::servers::{self, Server};

use crate::assert_says;

fn once(mrn: usize) -> Pending<Patient> {
    let mrn = Identifier::new("urn:mrn", mrn.to_string());
    Pending::create(&Patient { identifier: vec![mrn.clone()], ..Default::default() })
        .if_none_exist(&fhir_query!(search Patient where identifier eq mrn))
}

fn with_visit(patient: &Pending<Patient>) -> Transaction<fhir_dsl::r4::R4> {
    let visit =
        Encounter::from_json(r#"{"resourceType": "Encounter", "status": "finished", "class": {"code": "AMB"}}"#)
            .unwrap();
    Transaction::new().create(&Encounter { subject: Some(patient.reference()), ..visit }).add(patient)
}

async fn results(load: Load<'_>) -> Vec<Loaded> {
    futures_util::StreamExt::collect(load.stream()).await
}

async fn stored_mrns(client: &Client) -> Vec<usize> {
    let rows = fhir_query!(search Patient count 1000 select mrn: identifier.value.first()).all(client).await.unwrap();
    let mut mrns: Vec<usize> = rows.data.into_iter().map(|row| row.mrn.unwrap().parse().unwrap()).collect();
    mrns.sort_unstable();
    mrns
}

/// Says that every entry was created, and keeps nothing.
struct Accepting;

impl Transport for Accepting {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let entries = str::from_utf8(request.body()).unwrap().matches(r#""request":"#).count();
        assert_eq!((entries, request.headers()["prefer"].to_str().unwrap()), (100, "return=minimal"));
        let entries = vec![r#"{"response":{"status":"201"}}"#; entries].join(",");
        Ok(http::Response::new(
            format!(r#"{{"resourceType":"Bundle","type":"batch-response","entry":[{entries}]}}"#).into(),
        ))
    }
}

#[tokio::test]
async fn a_load_of_100_000_takes_only_what_the_bundles_in_flight_need() -> Result<()> {
    let client = Client::builder("https://unused.test").transport(Accepting).build()?;
    let (taken, mut reported, mut most_held) = (AtomicUsize::new(0), 0, 0);
    let items = (0..100_000).map(|_| Pending::create(&Patient::default())).inspect(|_| _ = taken.fetch_add(1, SeqCst));
    let mut results = client.load(items).stream();
    while let Some(loaded) = results.next().await {
        assert_eq!((loaded.item, loaded.result?.is_created()), (reported, true));
        most_held = most_held.max(taken.load(SeqCst) - reported);
        reported += 1;
    }
    assert_eq!((reported, results.progress().written, most_held), (100_000, 100_000, 400));
    Ok(())
}

/// Fails a third of the requests, before or after the server has carried them out.
struct Faulty(Mutex<fastrand::Rng>, reqwest::Client);

impl Transport for Faulty {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let answer = |status: u16, body: Bytes| Ok(http::Response::builder().status(status).body(body.into()).unwrap());
        let fault = self.0.lock().unwrap().u8(..27);
        match fault {
            0 => return Err(TransportError::connect("refused")),
            1 => return Err(TransportError::other("reset")),
            2 => return answer(429, Bytes::new()),
            3 => return answer(401, Bytes::new()),
            _ => {}
        }
        let response = self.1.execute(request.try_into().unwrap()).await.unwrap();
        let (status, body) = (response.status().as_u16(), response.bytes().await.unwrap());
        match fault {
            4 => Err(TransportError::other("reset")),
            5 => answer(500, Bytes::new()),
            6 => answer(504, Bytes::new()),
            7 => answer(200, body.slice(..body.len() / 2)),
            8 => answer(200, "<html>".into()),
            _ => answer(status, body),
        }
    }
}

#[tokio::test]
async fn under_random_faults_each_entry_is_reported_truly_and_a_second_run_makes_no_duplicate() -> Result<()> {
    for seed in 0..4 {
        let sandbox = Sandbox::builder().start().await?;
        let faulty = Faulty(fastrand::Rng::with_seed(seed).into(), servers::http());
        let retry = Retry::attempts(2).first_delay(Duration::from_millis(1));
        let client = Client::builder(sandbox.url()).transport(faulty).retry(retry).build()?;
        let load = |client: &Client| match seed % 2 {
            0 => client.load((0..400).map(once)),
            _ => client.load((0..400).map(|mrn| Transaction::new().add(&once(mrn)))),
        };
        let results = results(load(&client).bundle_size(5)).await;
        assert!(results.iter().map(|loaded| loaded.item).eq(0..400));

        let (stored, mut ends) = (stored_mrns(&sandbox.client()).await, HashSet::new());
        for Loaded { item, result, .. } in results {
            let is_written = result
                .map_or_else(|error| (error.kind() != ErrorKind::OutcomeUnknown).then_some(false), |_| Some(true));
            assert!(
                is_written.is_none_or(|is_written| is_written == stored.contains(&item)),
                "seed {seed}, item {item}"
            );
            ends.insert(is_written);
        }
        assert_eq!(ends.len(), 3, "seed {seed} must give entries that are written, failed and unknown");

        assert_eq!(load(&sandbox.client()).await?.written, 400);
        assert!(stored_mrns(&sandbox.client()).await.into_iter().eq(0..400));
    }
    Ok(())
}

#[tokio::test]
async fn entries_that_refer_to_each_other_stay_together_and_repeats_do_not_race() -> Result<()> {
    for Server { client, name, .. } in &servers::empty().await {
        let mut reports = Vec::new();
        let visits = (0..12).map(|visit| with_visit(&once(visit % 5)));
        client.load(visits).bundle_size(5).on_progress(|progress| reports.push(progress.written)).await?;
        // A Bundle of five has room for one pair or two.
        assert!(reports.is_sorted_by(|before, after| [2, 4].contains(&(after - before))), "{name}: {reports:?}");
        assert_eq!((reports.first(), reports.last()), (Some(&4), Some(&24)), "{name}");
        assert_eq!(stored_mrns(client).await, [0, 1, 2, 3, 4], "{name}");
        let of_first = fhir_query!(search Encounter where subject:Patient.identifier eq "urn:mrn|0" select id);
        assert_eq!(of_first.all(client).await?.data.len(), 3, "{name}");

        client.load([7, 7, 8, 7].map(once)).bundle_size(1).await?;
        assert_eq!(stored_mrns(client).await[5..], [7, 8], "{name}");
    }
    Ok(())
}

#[tokio::test]
async fn a_bad_item_fails_alone() -> Result<()> {
    let sandbox = Sandbox::builder().start().await?;
    let (client, elsewhere) = (sandbox.client(), once(99));
    let item = |number| match number {
        2 => with_visit(&Pending::update(&Patient { id: Some("stale".into()), ..Default::default() }).if_match("7")),
        5 => Transaction::new().create(&Encounter { subject: Some(elsewhere.reference()), ..Default::default() }),
        6 => Transaction::new().add(&elsewhere),
        7 => Transaction::new(),
        _ => with_visit(&once(number)),
    };
    let results = results(client.load((0..9).map(item))).await;
    let failed: Vec<_> = results.iter().filter(|it| it.result.is_err()).map(|it| (it.item, it.entry)).collect();
    assert_eq!((failed, results.len()), (vec![(2, 0), (2, 1), (5, 0)], 14));
    assert_says(results[10].result.as_ref().unwrap_err(), "go in one `Transaction`");
    assert_eq!(stored_mrns(&client).await, [0, 1, 3, 4, 8, 99]);

    let error = client.load([once(20), Pending::update(&Patient::default()), once(21)]).await.unwrap_err();
    assert_says(&error, "entries written: 2; failed: 1; unknown: 0: item 1: ");
    assert_eq!(error.kind(), ErrorKind::EntryFailed);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_load_gives_up_on_a_server_that_is_down_and_reports_the_rest() {
    let server = Scripted::start(|_| Reply::status(401)).await;
    let results = results(server.client().load((0..50).map(once)).bundle_size(1).concurrency(1)).await;
    assert!(results.iter().all(|it| it.result.as_ref().unwrap_err().kind() == ErrorKind::Unauthorized));
    assert_eq!((results.len(), server.requests().len()), (50, 10));
    assert_says(results[49].result.as_ref().unwrap_err(), "not sent");
}

#[tokio::test]
async fn a_forbidden_transaction_fails_alone() -> Result<()> {
    let server = Scripted::start(|request| match request.text().matches(r#""request":"#).count() {
        _ if request.text().contains(r#""value":"2""#) => Reply::outcome(403, "forbidden", "not yours"),
        count => {
            let entries = vec![serde_json::json!({"response": {"status": "201"}}); count];
            Reply::ok(serde_json::json!({"resourceType": "Bundle", "type": "transaction-response", "entry": entries}))
        }
    })
    .await;
    let results = results(server.client().load((0..5).map(|mrn| Transaction::new().add(&once(mrn))))).await;
    let kinds = Vec::from_iter(results.into_iter().map(|loaded| loaded.result.err().map(|error| error.kind())));
    assert_eq!(kinds, [None, None, Some(ErrorKind::Forbidden), None, None]);
    Ok(())
}

#[tokio::test]
async fn a_load_that_is_wholly_forbidden_is_not_split_to_its_last_item() {
    let server = Scripted::start(|_| Reply::outcome(403, "forbidden", "read only")).await;
    let results = results(server.client().load((0..100).map(|mrn| Transaction::new().add(&once(mrn))))).await;
    assert!(results.iter().all(|loaded| loaded.result.as_ref().is_err_and(|it| it.kind() == ErrorKind::Forbidden)));
    assert!(server.requests().len() < 25, "{} requests", server.requests().len());
}

#[tokio::test]
async fn transactions_that_share_an_entry_are_each_sent() -> Result<()> {
    let (sandbox, patient) = (Sandbox::builder().start().await?, Pending::create(&Patient::default()));
    assert_eq!(sandbox.client().load([with_visit(&patient), with_visit(&patient)]).await?.written, 4);
    Ok(())
}
