//! What goes on the wire.

use std::time::{Duration, SystemTime};

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, ErrorKind, SearchMethod, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::{assert_says, page, patient};

async fn one_page() -> Scripted {
    Scripted::start(|_| page("a", None)).await
}

#[tokio::test(start_paused = true)]
async fn search_asks_for_strict_zipped_fhir_json() {
    let server = one_page().await;
    Patient::search().execute(&server.client()).await.unwrap();
    let sent = &server.requests()[0];
    let headers = ["accept", "accept-encoding", "prefer", "cache-control"].map(|name| sent.header(name));
    assert_eq!(headers, [Some("application/fhir+json"), Some("gzip"), Some("handling=strict"), None]);
}

#[tokio::test(start_paused = true)]
async fn default_headers_can_be_changed() {
    let server = one_page().await;
    let builder = || Client::builder(server.url());
    let lenient = builder().strict_handling(false).header("Accept", "application/json");
    for builder in [lenient, builder().respond_async(true).header("Prefer", "x=1")] {
        Patient::search().execute(&builder.build().unwrap()).await.unwrap();
    }
    let sent = server.requests();
    assert_eq!((sent[0].header("accept"), sent[0].header("prefer")), (Some("application/json"), None));
    assert_eq!(sent[1].header("prefer"), Some("x=1, handling=strict, respond-async"));
}

#[tokio::test(start_paused = true)]
async fn values_are_encoded_alike_in_urls_and_forms_and_colons_never() {
    let server = one_page().await;
    let search = fhir_query!(search Patient
        where family exact "Acme, Inc" and given eq "Åse & Co" and _lastUpdated ge "2024-03-01T08:00:00+02:00"
        include link);
    search.execute(&server.client()).await.unwrap();
    search.use_post().execute(&server.client()).await.unwrap();
    let query = "family:exact=Acme%5C%2C%20Inc&given=%C3%85se%20%26%20Co&_lastUpdated=ge2024-03-01T08:00:00%2B02:00\
                 &_include=Patient:link";
    let sent = server.requests();
    assert_eq!(sent[0].line(), format!("GET /fhir/Patient?{query}"));
    assert_eq!((&*sent[1].line(), sent[1].text()), ("POST /fhir/Patient/_search", query));
    assert_eq!(sent[1].header("content-type"), Some("application/x-www-form-urlencoded"));
}

#[tokio::test(start_paused = true)]
async fn search_goes_by_post_above_1900_bytes_or_as_set() {
    let server = one_page().await;
    let fixed = format!("{}/Patient?family=", server.url()).len();
    let of_length = |bytes: usize| Patient::search().filter(Patient::FAMILY.eq("x".repeat(bytes - fixed)));
    for (method, search, expected) in [
        (SearchMethod::default(), of_length(1900), "GET"),
        (SearchMethod::default(), of_length(1901), "POST"),
        (SearchMethod::default(), of_length(3000).url_limit(8000), "GET"),
        (SearchMethod::PostAbove(100), of_length(101), "POST"),
        (SearchMethod::Post, of_length(100), "POST"),
        (SearchMethod::Get, of_length(3000), "GET"),
    ] {
        search.execute(&Client::builder(server.url()).search_method(method).build().unwrap()).await.unwrap();
        let sent = server.requests().pop().unwrap();
        assert_eq!((&*sent.method, sent.target.contains('?')), (expected, expected == "GET"), "{method:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn slash_after_the_base_url_changes_nothing() {
    let server = one_page().await;
    for (base, expected) in
        [("/a/r4", "/a/r4/Patient"), ("/a/r4/", "/a/r4/Patient"), ("", "/Patient"), ("/", "/Patient")]
    {
        Patient::search().execute(&Client::new(server.origin() + base).unwrap()).await.unwrap();
        assert_eq!(server.requests().pop().unwrap().target, expected);
    }
}

#[tokio::test(start_paused = true)]
async fn no_cache_goes_with_every_page() {
    let server = Scripted::replying([page("a", Some("?p=2")), page("b", None)]).await;
    Patient::search().no_cache().use_post().all(&server.client()).await.unwrap();
    let sent = server.requests();
    assert_eq!([sent[0].header("cache-control"), sent[1].header("cache-control")], [Some("no-cache"); 2]);
    assert_eq!(sent[1].header("content-type"), None);
}

#[tokio::test(start_paused = true)]
async fn read_gives_its_row_and_never_goes_by_post() {
    let server = Scripted::replying([Reply::ok(json!({"resourceType": "Patient", "id": "a", "active": true}))]).await;
    let client = Client::builder(server.url()).search_method(SearchMethod::Post).build().unwrap();
    assert_eq!(fhir_query!(read Patient "a" select active).execute(&client).await.unwrap().active, Some(true));
    assert_eq!(server.lines(), ["GET /fhir/Patient/a?_elements=id%2Cactive"]);
}

#[tokio::test(start_paused = true)]
async fn urls_and_compiled_requests_run_directly() {
    let reply = Reply::ok(patient("a"))
        .header("ETag", "W/\"3\"")
        .header("Location", "Patient/a/_history/3")
        .header("Last-Modified", "Thu, 01 Jan 1970 00:01:40 GMT");
    let server = Scripted::start(move |_| reply.clone()).await;
    let client = server.client();
    let response = client.get("Patient/a").header("X-Trace", "7").await.unwrap();
    assert_eq!((response.etag(), response.location()), (Some("W/\"3\""), Some("Patient/a/_history/3")));
    assert_eq!(response.last_modified(), Some(SystemTime::UNIX_EPOCH + Duration::from_secs(100)));
    assert_eq!(Patient::from_json(response.body()).unwrap().id.unwrap(), "a");

    client.send(&Patient::search().count(1).compile().unwrap()).await.unwrap();
    client
        .request("PUT", format!("{}/Binary/b", server.url()))
        .header("Content-Type", "text/csv")
        .body("x")
        .await
        .unwrap();
    assert_eq!(server.lines(), ["GET /fhir/Patient/a", "GET /fhir/Patient?_count=1", "PUT /fhir/Binary/b"]);
    let sent = server.requests();
    assert_eq!((sent[0].header("x-trace"), sent[2].header("content-type")), (Some("7"), Some("text/csv")));
    assert!(response.headers().any(|header| header == ("etag", b"W/\"3\"")));
    assert_eq!(client.request("GET /x", "Patient").await.unwrap_err().kind(), ErrorKind::InvalidQuery);
}

#[test]
fn bad_settings_are_refused_with_their_reason() {
    let good = || Client::builder("http://127.0.0.1:1/fhir");
    for (builder, words) in [
        (Client::builder("example.test/fhir"), "https://"),
        (Client::builder("localhost:8080"), "https://"),
        (Client::builder(""), "https://"),
        (Client::builder("https://me:pw@example.test"), "basic"),
        (Client::builder("https://example.test/fhir?x=1"), "`?`"),
        (good().header("X-Key", "a\r\nX-Other: b"), "line break"),
        (good().header("X Key", "a"), "name"),
        (good().bearer(" \n"), "empty"),
        (good().basic("a:b", "c"), "colon"),
        (good().max_depth(100_000), "max_depth"),
        (good().timeout(Duration::ZERO), "timeout"),
    ] {
        let error = builder.build().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Config);
        assert_says(&error, &[words]);
    }
}
