//! Getting each file whole, or saying why not.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, ExportProgress};
use fhir_dsl_tests::scripted::{Reply, Scripted, gzip};
use futures_util::StreamExt;
use serde_json::json;

use crate::stage::*;

#[tokio::test(start_paused = true)]
async fn a_file_that_keeps_breaking_off_is_finished_so_long_as_it_advances() {
    let body = patients(0..100);
    for (served, encoding) in [(body.clone().into_bytes(), "identity"), (gzip(&body), "gzip")] {
        let step = served.len() / 8;
        let server =
            one_file(move |request| ranged(request, "\"v1\"", &served).header("Content-Encoding", encoding).cut(step))
                .await;
        let folder = Folder::new();
        folder.download(&server).await.unwrap();
        assert_eq!(folder.text("Patient.000.ndjson"), body);
        assert_eq!(requests_to(&server, "/files/a")[7].header("range"), Some(&*format!("bytes={}-", 7 * step)));
    }
}

#[tokio::test(start_paused = true)]
async fn bytes_of_two_versions_are_never_joined() {
    let (old, new) = (patients(100..150), patients(200..250));
    let first = |etag: &str| ndjson(old.clone()).header("ETag", etag).cut(500);
    let rest = |etag: &str, range: &str| {
        Reply::status(206)
            .body("application/fhir+ndjson", &new[500..])
            .header("ETag", etag)
            .header("Content-Range", range)
    };
    let to_end = format!("bytes 500-{}/{}", new.len() - 1, new.len());
    for replies in [
        vec![first("W/\"1\"")],
        vec![first("\"1\"")],
        vec![first("\"1\""), Reply::status(416)],
        vec![first("\"1\""), rest("\"2\"", &to_end)],
        vec![first("\"1\""), rest("\"1\"", &to_end).header("Content-Encoding", "gzip")],
        vec![first("\"1\""), rest("\"1\"", &to_end.replace("500", "400"))],
        vec![first("\"1\""), rest("\"1\"", "bytes 500-999/5000")],
    ] {
        let mut replies = replies.into_iter().chain([ndjson(new.clone())]);
        let (server, folder) = (one_file(move |_| replies.next().unwrap()).await, Folder::new());
        folder.download(&server).await.unwrap();
        assert_eq!(folder.text("Patient.000.ndjson"), new);
    }
}

#[tokio::test(start_paused = true)]
async fn a_file_that_is_never_whole_is_an_error() {
    let body = patients(0..50);
    let zipped = gzip(&body);
    for (reply, words) in [
        (ndjson(body.clone()).cut(500), "connection broke"),
        (ndjson(body.clone()).without_length().cut(500), "cut short"),
        (ndjson(&zipped[..zipped.len() - 9]), "gzip"),
        (ndjson(body.clone()).stall(500), "`timeout`"),
    ] {
        let (server, folder) = (one_file(move |_| reply.clone()).await, Folder::new());
        let client = Client::builder(server.url()).timeout(Duration::from_secs(10)).build().unwrap();
        assert_says(&client.export().download(&folder.path).await.unwrap_err(), words);
        assert_eq!(requests_to(&server, "/files/a").len(), 3);
        assert!(folder.names().iter().all(|name| name.starts_with("out/_unfinished/") && !name.ends_with(".ndjson")));
    }
}

#[tokio::test(start_paused = true)]
async fn a_file_short_of_its_count_is_an_error_unless_counts_are_not_checked() {
    let mut files = manifest(&["{origin}/a"], false);
    files["output"][0]["count"] = 3.into();
    let (server, folder) = (exporting(files, |_| ndjson(patients([1, 2]))).await, Folder::new());
    assert_says(&folder.download(&server).await.unwrap_err(), "has 2 resources, and the manifest counts 3");
    client(&server).export().check_counts(false).download(&folder.path).await.unwrap();
    assert_eq!(folder.text("Patient.000.ndjson"), patients([1, 2]));
}

#[tokio::test(start_paused = true)]
async fn a_zipped_file_is_stored_plain_whatever_its_headers_say() {
    let body = patients(0..20);
    let members = [gzip(&body[..100]), gzip(&body[100..])].concat();
    for reply in [ndjson(members), ndjson(gzip(gzip(&body))).header("Content-Encoding", "gzip")] {
        let (server, folder) = (one_file(move |_| reply.clone()).await, Folder::new());
        folder.download(&server).await.unwrap();
        assert_eq!(folder.text("Patient.000.ndjson"), body);
    }
}

#[tokio::test(start_paused = true)]
async fn files_are_asked_for_as_ndjson_and_anything_else_is_an_error() {
    let wrapper = json!({"resourceType": "Binary", "contentType": "application/fhir+ndjson", "data": "e30K"});
    for (reply, words) in [
        (Reply::ok(&wrapper), "wrapped in a Binary"),
        (Reply::ok(format!("{wrapper:#}")), "wrapped in a Binary"),
        (Reply::status(200).body("text/html", "<html>Log in</html>"), "HTML"),
        (Reply::status(200).body("text/plain", "Please wait"), "no resource"),
        (Reply::outcome(200, "exception", "lost"), "OperationOutcome"),
        (Reply::status(202), "202"),
    ] {
        let server = one_file(move |_| reply.clone()).await;
        let error = Folder::new().download(&server).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::UnexpectedResponse);
        assert_says(&error, words);
        assert_eq!(requests_to(&server, "/files/a")[0].header("accept"), Some("application/fhir+ndjson"));
    }
}

#[tokio::test(start_paused = true)]
async fn an_expired_link_is_renewed_from_the_manifest_even_in_another_order() {
    let replies = [
        accepted(),
        Reply::ok(manifest(&["{origin}/a?sig=1", "{origin}/b?sig=1"], false)),
        ndjson(patients(["a"])),
        Reply::status(403),
        Reply::ok(manifest(&["{origin}/b?sig=2", "{origin}/a?sig=2"], false)),
        ndjson(patients(["b"])),
        Reply::status(202),
    ];
    let (server, folder) = (Scripted::replying(replies).await, Folder::new());
    folder.download(&server).await.unwrap();
    assert_eq!(server.lines()[3..6], ["GET /b?sig=1", "GET /fhir/jobs/1", "GET /b?sig=2"]);
    assert_eq!(
        [folder.text("Patient.000.ndjson"), folder.text("Patient.001.ndjson")],
        [patients(["a"]), patients(["b"])]
    );
}

#[tokio::test(start_paused = true)]
async fn a_link_that_is_refused_again_is_an_error() {
    let server = exporting(manifest(&["{origin}/a?sig=s3cret"], false), |_| Reply::status(403)).await;
    let error = Folder::new().download(&server).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Forbidden);
    assert!(!format!("{error:?}").contains("s3cret"));
    assert_eq!(server.lines()[1..], ["GET /fhir/jobs/1", "GET /a?sig=s3cret"].repeat(2));
}

#[tokio::test(start_paused = true)]
async fn files_of_a_manifest_that_has_since_changed_are_not_kept() {
    let replies = [
        accepted(),
        Reply::ok(manifest(&["{origin}/a", "{origin}/b"], false)),
        ndjson(patients(["a"])),
        Reply::status(500),
        Reply::ok(manifest(&["{origin}/all"], false)),
        ndjson(patients(["a", "b"])),
        Reply::status(202),
    ];
    let (server, folder) = (Scripted::replying(replies).await, Folder::new());
    folder.download(&server).await.unwrap_err();
    folder.download(&server).await.unwrap();
    assert_eq!(folder.text("Patient.000.ndjson"), patients(["a", "b"]));
}

/// Gives a file of 100 lines, one every 30 seconds.
struct Trickle;

impl Transport for Trickle {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let response = http::Response::builder();
        let slow_line = |id| async move {
            tokio::time::sleep(Duration::from_secs(30)).await;
            Ok(Bytes::from(patients([id])))
        };
        let response = match request.uri().path() {
            "/fhir/$export" => response.status(202).header("content-location", "/fhir/jobs/1").body("".into()),
            "/fhir/jobs/1" => response.body(manifest(&["/a"], false).to_string().into()),
            _ => response.body(Body::from_stream(futures_util::stream::iter(100..200).then(slow_line))),
        };
        Ok(response.unwrap())
    }
}

#[tokio::test(start_paused = true)]
async fn the_limits_for_searches_do_not_end_a_long_download() {
    let client = Client::builder("http://localhost/fhir").transport(Trickle).max_body_size(1000).build().unwrap();
    let (folder, last) = (Folder::new(), Arc::new(Mutex::new(None)));
    let heard = Arc::clone(&last);
    let export = client.export().on_progress(move |progress| {
        if let ExportProgress::Downloading { files_done, files, bytes, .. } = progress {
            *heard.lock().unwrap() = Some((files_done, files, bytes));
        }
    });
    export.download(&folder.path).await.unwrap();
    assert_eq!(folder.text("Patient.000.ndjson"), patients(100..200));
    assert_eq!(*last.lock().unwrap(), Some((1, 1, patients(100..200).len() as u64)));
}
