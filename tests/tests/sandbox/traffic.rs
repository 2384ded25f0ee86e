//! The request log, failures on demand, and the sandbox's life.

use std::net::{SocketAddr, TcpStream};
use std::time::Duration;

use fhir_dsl::testing::Failure;
use fhir_dsl_tests::servers::http;

use crate::wire::{Wire, holding};

const PATIENT: &str = r#"{"resourceType":"Patient"}"#;

#[tokio::test]
async fn requests_are_logged_as_they_came() {
    let sandbox = holding([]).await;
    let headers = [("content-type", "application/x-www-form-urlencoded"), ("authorization", "Bearer secret")];
    sandbox.send("POST Patient/_search?_count=1", &headers, "family=%C3%85se+B").await;
    let [request] = &sandbox.requests()[..] else { panic!("one request was sent") };
    assert_eq!((request.path(), request.relative_url()), ("Patient/_search", "Patient/_search?_count=1"));
    assert_eq!(request.params(), [("_count".into(), "1".into()), ("family".into(), "Åse B".into())]);
    assert_eq!((request.header("Authorization"), &*request.text()), (Some("Bearer secret"), "family=%C3%85se+B"));
    assert_eq!(format!("{request:?}"), "POST Patient/_search");
    sandbox.clear_requests();
    assert!(sandbox.requests().is_empty());
}

#[tokio::test]
async fn failures_come_in_order_and_then_end() {
    let sandbox = holding([]).await;
    sandbox.fail_next(2, Failure::status(429).header("Retry-After", "3"));
    sandbox.fail_next(0, Failure::status(500));
    sandbox.fail_next(1, Failure::status(502).body("text/html", "<h1>Bad Gateway</h1>"));
    for _ in 0..2 {
        let throttled = sandbox.send("POST Patient", &[], PATIENT).await;
        throttled.assert_refused(429, "told the sandbox to fail");
        assert_eq!(throttled.header("retry-after"), "3");
    }
    let gateway = sandbox.get("Patient").await;
    assert_eq!(
        (gateway.status, gateway.header("content-type"), &*gateway.text),
        (502, "text/html", "<h1>Bad Gateway</h1>")
    );
    assert_eq!((sandbox.get("Patient").await.json["total"].as_u64(), sandbox.requests().len()), (Some(0), 4));
}

#[tokio::test]
async fn an_answer_can_be_lost_after_the_write_is_stored() {
    let sandbox = holding([]).await;
    let create = || {
        http().post(format!("{}/Patient", sandbox.url())).header("content-type", "application/fhir+json").body(PATIENT)
    };
    sandbox.fail_next(1, Failure::disconnect().after_handling());
    sandbox.fail_next(1, Failure::hang());
    assert!(!create().send().await.unwrap_err().is_timeout());
    let unanswered = tokio::spawn(create().send());
    while sandbox.requests().len() < 2 {
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
    assert_eq!(sandbox.get("Patient").await.json["total"], 1);
    assert!(!unanswered.is_finished());
}

#[tokio::test]
async fn a_failure_that_http_cannot_carry_says_so() {
    let sandbox = holding([]).await;
    for (failure, words) in [
        (Failure::status(42), "not a final HTTP status"),
        (Failure::status(503).header("a b", "c"), "not a header's name"),
        (Failure::status(503).header("a", "b\r\nc: d"), "cannot be sent"),
    ] {
        sandbox.fail_next(1, failure);
        sandbox.get("Patient").await.assert_refused(500, words);
    }
}

#[tokio::test]
async fn it_listens_on_loopback_until_it_is_dropped() {
    let sandbox = holding([]).await;
    let origin = sandbox.url().strip_suffix("/fhir").unwrap();
    let address: SocketAddr = origin.strip_prefix("http://").unwrap().parse().unwrap();
    assert!(address.ip().is_loopback());
    let mut connection = TcpStream::connect(address).unwrap();
    sandbox.get(&format!("{origin}/Patient")).await.assert_refused(404, "base URL");
    drop(sandbox);
    assert_eq!(std::io::Read::read(&mut connection, &mut [0]).unwrap_or(0), 0);
}

#[tokio::test]
async fn the_log_has_every_parameter_even_of_a_refused_request() {
    let sandbox = holding([]).await;
    sandbox.get("Patient?_format=xml&_pretty=true&family=%FF").await;
    let sent = [("_format", "xml"), ("_pretty", "true"), ("family", "\u{fffd}")];
    assert_eq!(sandbox.requests()[0].params(), sent.map(|(name, value)| (name.to_owned(), value.to_owned())));
}
