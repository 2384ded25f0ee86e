//! Encodings, gzip, versions, and the limits on a body.

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, ErrorKind};
use fhir_dsl_tests::scripted::{Reply, Scripted, gzip, searchset};

use crate::failures::error_of;
use crate::{all_ids, assert_says, ids, page, patient};

const FHIR: &str = "application/fhir+json";

fn bundle() -> String {
    searchset([patient("Åse")], None).to_string()
}

fn latin1() -> Vec<u8> {
    bundle().chars().map(|char| char as u8).collect()
}

#[tokio::test(start_paused = true)]
async fn every_encoding_gives_the_same_rows() {
    let marked = format!("\u{feff}{}", bundle());
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let ok = |content_type, body: Vec<u8>| Reply::status(200).body(content_type, body);
    let (start, rest) = marked.split_at(30);
    for reply in [
        ok(FHIR, marked.clone().into()),
        ok(FHIR, utf16(u16::to_le_bytes)),
        ok(FHIR, utf16(u16::to_be_bytes)),
        ok("application/fhir+json; Charset=\"ISO-8859-1\"", latin1()),
        ok("text/plain", bundle().into()),
        ok("application/fhir+json; fhirVersion=4.0", bundle().into()).without_length(),
        ok(FHIR, gzip(bundle())),
        ok(FHIR, gzip(bundle())).header("Content-Encoding", "gzip"),
        ok(FHIR, gzip(gzip(bundle()))).header("Content-Encoding", "gzip"),
        ok(FHIR, [gzip(start), gzip(rest)].concat()).header("Content-Encoding", "GZIP"),
        ok(FHIR, bundle().into()).header("Content-Encoding", "gzip"),
    ] {
        let server = Scripted::replying([reply.clone()]).await;
        assert_eq!(all_ids(&server.client()).await.unwrap(), "Åse", "{reply:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn undeclared_bad_utf8_and_unknown_compression_are_named() {
    assert_says(&error_of(Reply::status(200).body(FHIR, latin1())).await, &["UTF-8"]);
    assert_says(&error_of(page("a", None).header("Content-Encoding", "br")).await, &["`br`"]);
}

#[tokio::test(start_paused = true)]
async fn zipped_outcome_is_read() {
    let outcome = r#"{"resourceType":"OperationOutcome","issue":[{"severity":"error","diagnostics":"No such"}]}"#;
    let reply = Reply::status(400).body(FHIR, gzip(outcome)).header("Content-Encoding", "gzip");
    assert_says(&error_of(reply).await, &["No such"]);
}

#[tokio::test(start_paused = true)]
async fn body_cut_short_is_an_error_however_it_is_framed() {
    let zipped = Reply::status(200).body(FHIR, gzip(bundle())).header("Content-Encoding", "gzip");
    for (reply, kind) in [
        (page("abc", None).cut(60), ErrorKind::Transport),
        (zipped.without_length().cut(60), ErrorKind::Transport),
        (page("abc", None).without_length().cut(60), ErrorKind::Decode),
    ] {
        assert_eq!(error_of(reply).await.kind(), kind);
    }
}

#[tokio::test(start_paused = true)]
async fn body_past_the_limit_is_refused_once_and_names_the_setting() {
    let large = Reply::status(200).body(FHIR, vec![b' '; 100_001]);
    let bomb = Reply::status(200).body(FHIR, gzip(vec![b' '; 4 << 20]));
    // The first never sends its body, so only its declared length can have been refused.
    for reply in [large.clone().stall(0), large.without_length(), bomb.clone(), bomb.header("Content-Encoding", "gzip")]
    {
        let server = Scripted::replying([reply]).await;
        let error = all_ids(&Client::builder(server.url()).max_body_size(100_000).build().unwrap()).await.unwrap_err();
        assert_eq!((error.kind(), server.requests().len()), (ErrorKind::Limit, 1));
        assert_says(&error, &["max_body_size"]);
    }
}

/// A page whose one Patient has extensions nested this deep. Each takes two levels of JSON.
fn nested(extensions: usize) -> Reply {
    let (open, close) = (r#""extension":[{"url":"u","#.repeat(extensions), "}]".repeat(extensions));
    let resource = format!(r#"{{"resourceType":"Patient","id":"a",{open}"valueBoolean":true{close}}}"#);
    Reply::ok(format!(r#"{{"resourceType":"Bundle","entry":[{{"resource":{resource}}}]}}"#))
}

#[tokio::test(start_paused = true)]
async fn deep_nesting_is_refused_and_the_deepest_setting_fits_a_test_threads_stack() {
    let error = error_of(nested(10_000)).await;
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert_says(&error, &["128", "max_depth"]);

    let server = Scripted::replying([nested(254)]).await;
    let client = Client::builder(server.url()).max_depth(512).build().unwrap();
    assert_eq!(ids(&Patient::search().execute(&client).await.unwrap()), "a");
}

#[tokio::test(start_paused = true)]
async fn another_fhir_version_is_an_error_that_names_both() {
    let error = error_of(page("a", None).header("Content-Type", "application/fhir+json; fhirVersion=5.0")).await;
    assert_eq!(error.kind(), ErrorKind::WrongVersion);
    assert_says(&error, &["4.0.1", "5.0", "r5::Client"]);
}
