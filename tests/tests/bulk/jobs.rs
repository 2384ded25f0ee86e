//! Starting a job, waiting for it, and ending it.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::r4::{Condition, Observation, Patient};
use fhir_dsl::{Client, ErrorKind, ExportFiles, ExportProgress, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};

use crate::stage::*;

fn finished() -> Reply {
    Reply::ok(manifest(&[], false))
}

#[tokio::test(start_paused = true)]
async fn the_kick_off_goes_to_its_level_and_asks_for_an_asynchronous_answer() {
    let server = exporting(manifest(&[], false), |_| Reply::status(404)).await;
    let export = client(&server).export();
    for export in [export.clone(), export.clone().patients(), export.group("g 1").since(TIME)] {
        export.download(Folder::new().path).await.unwrap();
    }
    let requests = server.requests();
    let kick_offs: Vec<_> = requests.iter().step_by(3).map(|request| request.line()).collect();
    let group = "GET /fhir/Group/g%201/$export?_since=2024-03-01T08:00:00%2B02:00";
    assert_eq!(kick_offs, ["GET /fhir/$export", "GET /fhir/Patient/$export", group]);
    assert_eq!(requests[0].header("prefer"), Some("respond-async"));
    assert_eq!(requests[0].header("accept"), Some("application/fhir+json"));
    assert_eq!(requests[1].header("accept"), Some("application/json"));
    assert!(requests.iter().all(|request| request.header("authorization") == Some("Bearer t0ken")));
}

#[tokio::test(start_paused = true)]
async fn types_are_joined_once_and_further_parameters_follow_the_filter() {
    let server = exporting(manifest(&[], false), |_| Reply::status(404)).await;
    let done = fhir_query!(search Observation where status eq "final" and date ge "2020" select id);
    let export = client(&server).export().resource_type::<Patient>().type_filter(&done).resource_type::<Observation>();
    let (export, folder) = (export.param("_until", TIME), Folder::new());
    export.clone().param("_container", "a&b").download(&folder.path).await.unwrap();
    let filter = "Observation%3Fstatus%3Dfinal%26date%3Dge2020";
    let further = "_until=2024-03-01T08:00:00%2B02:00&_container=a%26b";
    assert_eq!(
        server.lines()[0],
        format!("GET /fhir/$export?_type=Patient,Observation&_typeFilter={filter}&{further}")
    );
    assert_says(&export.param("_container", "c").download(&folder.path).await.unwrap_err(), "another export");
}

#[tokio::test(start_paused = true)]
async fn a_search_with_no_filter_is_an_alternative_that_matches_everything() {
    let server = exporting(manifest(&[], false), |_| Reply::status(404)).await;
    let export = client(&server).export().type_filter(&fhir_query!(search Patient where active eq true));
    export.type_filter(&Patient::search()).download(Folder::new().path).await.unwrap();
    assert_eq!(server.lines()[0], "GET /fhir/$export?_type=Patient");
}

#[tokio::test(start_paused = true)]
async fn a_bad_description_sends_and_writes_nothing() {
    let (server, folder) = (Scripted::replying([]).await, Folder::new());
    let export = || server.client().export();
    for (export, words) in [
        (export().group("../Patient"), "id"),
        (export().since("2024-03-01"), "instant"),
        (export().since([TIME, TIME]), "one instant"),
        (export().resource_types(["Patients"]), "no resource type \"Patients\""),
        (export().resource_types([""; 0]), "empty"),
        (export().param("_type", "Patient"), "`resource_types`"),
        (export().param("_until", ""), "empty"),
        (export().type_filter(&fhir_query!(search Patient sort family)), "a sort"),
        (export().type_filter(&fhir_query!(search Patient include organization)), "includes"),
        (export().type_filter(&Patient::search().limit(5)), "a limit"),
        (export().type_filter(&Condition::search().in_compartment::<Patient>("p")), "a compartment"),
        (export().type_filter(&Patient::search().filter(Patient::FAMILY.eq(""))), "family"),
    ] {
        let error = export.download(&folder.path).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidQuery);
        assert_says(&error, words);
    }
    assert!(server.lines().is_empty() && !folder.path.exists());
}

#[tokio::test(start_paused = true)]
async fn a_kick_off_that_fails_is_sent_once_and_leaves_the_folder_free() {
    for (reply, kind) in [
        (Reply::outcome(400, "not-supported", "no _typeFilter"), ErrorKind::Status),
        (Reply::status(504), ErrorKind::OutcomeUnknown),
        (Reply::page([], None), ErrorKind::UnexpectedResponse),
        (Reply::status(202), ErrorKind::UnexpectedResponse),
    ] {
        let (server, folder) = (Scripted::replying([reply]).await, Folder::new());
        assert_eq!(folder.download(&server).await.unwrap_err().kind(), kind);
        assert_eq!((server.lines().len(), folder.names().len()), (1, 0));
    }
}

#[tokio::test(start_paused = true)]
async fn a_wait_of_hours_is_capped_and_polling_outlasts_the_deadline_for_searches() {
    let busy =
        |percent| Reply::status(202).header("Retry-After", 14400).header("X-Progress", format!("{percent}% done"));
    let replies = [accepted(), busy(10), busy(20), busy(30), finished(), Reply::status(202)];
    let server = Scripted::replying(replies).await;
    let heard = Arc::new(Mutex::new(Vec::new()));
    let hear = Arc::clone(&heard);
    let client = Client::builder(server.url()).poll_deadline(Duration::from_secs(20)).build().unwrap();
    let export = client.export().max_poll_interval(Duration::from_secs(15)).on_progress(move |progress| {
        if let ExportProgress::Waiting { message, .. } = progress {
            hear.lock().unwrap().push(message.unwrap().to_owned());
        }
    });
    export.download(Folder::new().path).await.unwrap();
    let waits: Vec<u64> = server.requests()[1..5].windows(2).map(|pair| (pair[1].at - pair[0].at).as_secs()).collect();
    assert_eq!(waits, [15, 15, 15]);
    assert_eq!(*heard.lock().unwrap(), ["10% done", "20% done", "30% done"]);
}

#[tokio::test(start_paused = true)]
async fn a_429_while_polling_is_waited_out_however_often_it_comes() {
    let slow_down = |seconds| Reply::outcome(429, "throttled", "slow down").header("Retry-After", seconds);
    let replies = [accepted(), slow_down(86400)].into_iter().chain(vec![slow_down(1); 40]);
    let server = Scripted::replying(replies.chain([finished(), Reply::status(202)])).await;
    let export = server.client().export().max_poll_interval(Duration::from_secs(90));
    export.download(Folder::new().path).await.unwrap();
    let requests = server.requests();
    assert_eq!((requests.len(), (requests[2].at - requests[1].at).as_secs()), (44, 90));
    assert!(requests[2..43].windows(2).all(|pair| pair[1].at - pair[0].at >= Duration::from_secs(1)));
}

#[tokio::test(start_paused = true)]
async fn a_transient_500_is_polled_again_a_bounded_number_of_times() {
    let transient = || Reply::outcome(500, "transient", "try later");
    let server = Scripted::replying([accepted(), transient(), transient(), finished(), Reply::status(202)]).await;
    Folder::new().download(&server).await.unwrap();

    let server = Scripted::replying([accepted()].into_iter().chain(vec![transient(); 100])).await;
    let export = server.client().export().max_poll_interval(Duration::from_secs(2));
    assert_says(&export.download(Folder::new().path).await.unwrap_err(), "try later");
    assert_eq!(server.lines().len(), 9);
}

#[tokio::test(start_paused = true)]
async fn a_job_that_failed_is_an_error_until_it_is_cancelled() {
    let failed = Reply::outcome(500, "exception", "out of memory");
    let replies =
        [accepted(), failed, Reply::status(404), Reply::status(404), accepted(), finished(), Reply::status(202)];
    let (server, folder) = (Scripted::replying(replies).await, Folder::new());
    assert_says(&folder.download(&server).await.unwrap_err(), "out of memory");
    assert_says(&folder.download(&server).await.unwrap_err(), "`cancel`");
    server.client().export().cancel(&folder.path).await.unwrap();
    folder.download(&server).await.unwrap();
    assert_eq!(server.lines()[2..5], ["GET /fhir/jobs/1", "DELETE /fhir/jobs/1", "GET /fhir/$export"]);
}

#[tokio::test(start_paused = true)]
async fn a_dropped_download_resumes_its_job_and_a_404_for_the_last_delete_is_fine() {
    let busy = Reply::status(202).header("Retry-After", 60);
    let server = Scripted::replying([accepted(), busy, finished(), Reply::outcome(404, "not-found", "gone")]).await;
    let folder = Folder::new();
    tokio::time::timeout(Duration::from_secs(30), folder.download(&server)).await.unwrap_err();
    assert_says(&ExportFiles::open(&folder.path).unwrap_err(), "unfinished");

    tokio::spawn(server.client().export().download(folder.path.clone())).await.unwrap().unwrap();
    assert_eq!(server.lines(), ["GET /fhir/$export", "GET /fhir/jobs/1", "GET /fhir/jobs/1", "DELETE /fhir/jobs/1"]);
    assert_eq!(folder.names(), ["out/manifest.json"]);
}

#[tokio::test(start_paused = true)]
async fn cancelling_tells_the_server_and_removes_the_files() {
    let files = manifest(&["{origin}/a", "{origin}/b"], false);
    let server =
        exporting(files, |request| if request.path() == "/a" { ndjson(patients([1])) } else { Reply::status(500) })
            .await;
    let folder = Folder::new();
    folder.download(&server).await.unwrap_err();

    let stranger = Scripted::replying([]).await;
    assert_says(&stranger.client().export().cancel(&folder.path).await.unwrap_err(), "another server");
    client(&server).export().cancel(&folder.path).await.unwrap();
    assert_eq!(server.lines().last().unwrap(), "DELETE /fhir/jobs/1");
    assert!(folder.names().is_empty());
}
