//! Where an export's credentials go. The other origin is a second loopback server.

use fhir_dsl::{Client, ErrorKind, OtherOrigin};
use fhir_dsl_tests::scripted::{Received, Reply, Scripted};

use crate::stage::*;

fn has_secrets(request: &Received) -> bool {
    request.header("authorization").is_some() || request.header("x-tenant").is_some()
}

async fn store_and_server(requires_token: bool) -> (Scripted, Scripted) {
    let store = Scripted::start(|_| ndjson(patients([1]))).await;
    let files = manifest(&[&format!("{}/a?signature=s3cret", store.origin())], requires_token);
    (store, exporting(files, |_| Reply::status(404)).await)
}

#[tokio::test(start_paused = true)]
async fn a_file_that_needs_no_token_gets_none_on_any_origin() {
    let (store, server) = store_and_server(false).await;
    client(&server).export().trust_origin(store.origin()).download(Folder::new().path).await.unwrap();
    Folder::new().download(&server).await.unwrap();
    assert_eq!(store.lines(), ["GET /a?signature=s3cret"; 2]);
    assert!(!store.requests().iter().any(has_secrets));

    let server = one_file(|_| Reply::status(401)).await;
    assert_says(&Folder::new().download(&server).await.unwrap_err(), "requiresAccessToken");
    let asked = &requests_to(&server, "/files/a")[0];
    assert_eq!((asked.header("authorization"), asked.header("x-tenant")), (None, Some("north")));

    let server = one_file(|_| ndjson(patients([1]))).await;
    let by_header = Client::builder(server.url()).header("Authorization", "Bearer t0ken").build().unwrap();
    by_header.export().download(Folder::new().path).await.unwrap();
    assert!(!requests_to(&server, "/files/a").iter().any(has_secrets));
}

#[tokio::test(start_paused = true)]
async fn a_file_that_needs_the_token_on_another_origin_is_refused_until_that_is_named() {
    let ((store, server), folder) = (store_and_server(true).await, Folder::new());
    let error = folder.download(&server).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OtherOrigin);
    assert_says(&error, &format!("`trust_origin(\"{}\")`", store.origin()));
    assert!(store.lines().is_empty() && !format!("{error:?}").contains("s3cret"));

    client(&server).export().trust_origin(store.origin()).download(&folder.path).await.unwrap();
    assert_eq!(store.requests()[0].header("authorization"), Some("Bearer t0ken"));
    assert_eq!(requests_to(&server, "/fhir/$export").len(), 1);
}

#[tokio::test(start_paused = true)]
async fn a_redirect_to_a_presigned_url_drops_the_token_and_a_resume_starts_from_the_first_url() {
    let body = patients(0..50);
    let served = body.clone();
    let store = Scripted::start(move |request| {
        let reply = ranged(request, "\"v1\"", served.as_bytes());
        if request.header("range").is_none() { reply.cut(700) } else { reply }
    })
    .await;
    let (origin, mut signatures) = (store.origin(), 1..);
    let server = exporting(manifest(&["{base}/files/a"], true), move |_| {
        Reply::status(307).header("Location", format!("{origin}/a?sig={}", signatures.next().unwrap()))
    })
    .await;
    let folder = Folder::new();
    folder.download(&server).await.unwrap();

    assert_eq!(folder.text("Patient.000.ndjson"), body);
    let first_hops = requests_to(&server, "/fhir/files/a");
    assert!(first_hops.len() == 2 && first_hops.iter().all(|hop| hop.header("authorization") == Some("Bearer t0ken")));
    assert_eq!(store.lines(), ["GET /a?sig=1", "GET /a?sig=2"]);
    assert_eq!(store.requests()[1].header("range"), Some("bytes=700-"));
    assert!(!store.requests().iter().any(has_secrets));
}

#[tokio::test(start_paused = true)]
async fn a_status_url_on_another_origin_gets_the_token_only_if_that_is_named() {
    let jobs = Scripted::start(|_| Reply::ok(manifest(&[], false))).await;
    let status = format!("{}/jobs/1", jobs.origin());
    let server = Scripted::start(move |_| Reply::status(202).header("Content-Location", &status)).await;
    Folder::new().download(&server).await.unwrap();
    client(&server).export().trust_origin(jobs.origin()).download(Folder::new().path).await.unwrap();
    assert_eq!(jobs.requests().iter().map(has_secrets).collect::<Vec<_>>(), [false, false, true, true]);
}

#[tokio::test(start_paused = true)]
async fn rebasing_moves_the_servers_inner_address_and_leaves_a_store_alone() {
    let (inner, store) = (Scripted::replying([]).await, Scripted::start(|_| ndjson(patients([2]))).await);
    let files = manifest(&[&format!("{}/files/a", inner.url()), &format!("{}/b", store.origin())], false);
    let status = format!("{}/jobs/1", inner.url());
    let replies =
        [accepted().header("Content-Location", status), Reply::ok(files), ndjson(patients([1])), Reply::status(202)];
    let server = Scripted::replying(replies).await;
    let client = Client::builder(server.url()).other_origin(OtherOrigin::Rebase).build().unwrap();
    client.export().download(Folder::new().path).await.unwrap();
    assert_eq!(server.lines()[1..], ["GET /fhir/jobs/1", "GET /fhir/files/a", "DELETE /fhir/jobs/1"]);
    assert_eq!((inner.lines().len(), store.lines().len()), (0, 1));
}

#[tokio::test(start_paused = true)]
async fn a_client_that_refuses_other_origins_refuses_their_files() {
    let (store, server) = store_and_server(false).await;
    let client = Client::builder(server.url()).other_origin(OtherOrigin::Refuse).build().unwrap();
    assert_eq!(client.export().download(Folder::new().path).await.unwrap_err().kind(), ErrorKind::OtherOrigin);
    assert!(store.lines().is_empty());
}
