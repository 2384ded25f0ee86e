//! An attachment's bytes, from each place where they can be.

use std::time::Duration;

use fhir_dsl::r4::{Attachment, Binary, DocumentReference};
use fhir_dsl::{Client, ErrorKind, OtherOrigin, Result};
use fhir_dsl_tests::scripted::{Reply, Scripted, gzip};
use fhir_dsl_tests::servers::{self, Server};
use serde_json::json;

use crate::assert_says;

const BYTES: &[u8] = b"%PDF\xff\x00";
const RECORDS: &str = r#"{"resourceType":"Binary","id":"pdf","contentType":"application/pdf","data":"JVBERv8A"}
{"resourceType":"Binary","id":"doc","contentType":"application/fhir+json","data":"eyJyZXNvdXJjZVR5cGUiOiJCdW5kbGUifQ=="}"#;

fn at(url: impl Into<String>) -> Attachment {
    Attachment { url: Some(url.into()), content_type: Some("application/pdf".into()), ..Default::default() }
}

#[tokio::test]
async fn each_form_gives_the_bytes() -> Result<()> {
    for Server { name, url, .. } in &servers::holding(RECORDS).await {
        let client = Client::builder(url).base_alias("https://public.test/fhir").build()?;
        for attachment in [
            Attachment { data: Some("JVBE\r\nRv8A".into()), ..at("Binary/unused") },
            Attachment { size: Some(6), ..at("Binary/pdf") },
            at("/Binary/pdf"),
            at("Binary/pdf/_history/1"),
            at(format!("{url}/Binary/pdf")),
            at("https://public.test/fhir/Binary/pdf"),
        ] {
            let bytes =
                client.attachment(&attachment).await.unwrap_or_else(|error| panic!("{name}: {attachment:?}: {error}"));
            assert_eq!(bytes, BYTES, "{name}: {attachment:?}");
        }
        let document = Attachment { content_type: Some("application/fhir+json".into()), ..at("Binary/doc") };
        assert_eq!(client.attachment(&document).await?, br#"{"resourceType":"Bundle"}"#, "{name}");
        assert_eq!(client.attachment(&at("Binary/none")).await.unwrap_err().kind(), ErrorKind::NotFound, "{name}");

        let mut container = DocumentReference::default();
        container.contained.push(Binary::from_json(RECORDS.lines().next().unwrap())?.into());
        assert_eq!(client.attachment(&at("#pdf")).within(&container).await?, BYTES);
    }
    Ok(())
}

#[tokio::test]
async fn another_origin_gets_no_credentials() -> Result<()> {
    let storage = Scripted::start(|_| Reply::status(200).body("application/pdf", BYTES)).await;
    let signed = format!("{}/Binary/pdf?signature=a%2Bb", storage.url());
    let redirecting = Scripted::replying([Reply::status(302).header("location", &signed)]).await;
    let client = |url: &str, policy| {
        Client::builder(url).bearer("token").header("x-key", "k").other_origin(policy).build().unwrap()
    };
    for Server { url, .. } in &servers::empty().await {
        for policy in [OtherOrigin::Follow, OtherOrigin::Rebase] {
            assert_eq!(client(url, policy).attachment(&at(&signed)).header("x-own", "o").await?, BYTES);
        }
        assert_eq!(
            client(url, OtherOrigin::Refuse).attachment(&at(&signed)).await.unwrap_err().kind(),
            ErrorKind::OtherOrigin
        );
    }
    assert_eq!(client(&redirecting.url(), OtherOrigin::Follow).attachment(&at("Binary/pdf")).await?, BYTES);
    assert_eq!(redirecting.requests()[0].header("authorization"), Some("Bearer token"));
    for request in storage.requests() {
        assert_eq!(["authorization", "x-key", "x-own"].map(|name| request.header(name)), [None; 3]);
        assert_eq!(request.param("signature"), Some("a%2Bb"));
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn content_is_unwrapped_and_what_is_not_the_content_is_an_error() -> Result<()> {
    let pdf = || Reply::status(200).body("application/pdf", BYTES);
    let binary = json!({"resourceType": "Binary", "data": "JVBERv8A"});
    for reply in [
        Reply::ok(&binary),
        Reply::ok(&binary).header("content-type", "application/json"),
        pdf().body("application/pdf", gzip(BYTES)).header("content-encoding", "gzip"),
    ] {
        assert_eq!(Scripted::replying([reply]).await.client().attachment(&at("Binary/a")).await?, BYTES);
    }
    let sized = |size| Attachment { size: Some(size), ..at("Binary/a") };
    for (attachment, reply, words) in [
        (at("Binary/a"), Reply::status(200).body("text/html", "<h1>Log in"), "an HTML page"),
        (at("Binary/a"), Reply::status(200).body("application/fhir+xml", "<Binary/>"), "in XML"),
        (at("Binary/a"), Reply::outcome(200, "forbidden", "No"), "not a Binary"),
        (at("Binary/a"), Reply::ok(json!({"resourceType": "Binary"})), "with `data`"),
        (at("Binary/a"), Reply::status(202), "not with the whole content"),
        (at("Binary/a"), pdf().cut(3), "the connection broke"),
        (at("Binary/a"), pdf().stall(3), "`timeout`"),
        (sized(9), pdf().without_length(), "is 9 bytes, and 6 came"),
        (sized(2), pdf(), "`check_size(false)`"),
        (Attachment::default(), pdf(), "neither"),
        (Attachment { data: Some("a!".into()), ..Default::default() }, pdf(), "not base64"),
        (at("urn:oid:1.2"), pdf(), "not an HTTP URL"),
    ] {
        let server = Scripted::replying([reply]).await;
        assert_says(&server.client().attachment(&attachment).timeout(Duration::from_secs(1)).await.unwrap_err(), words);
    }
    assert_eq!(Scripted::replying([pdf()]).await.client().attachment(&sized(2)).check_size(false).await?, BYTES);
    Ok(())
}

#[tokio::test]
async fn a_large_one_streams_past_the_limit_on_bodies() -> Result<()> {
    let content: Vec<u8> = (0..8 << 20).map(|at: u32| (at % 251) as u8).collect();
    let reply = Reply::status(200).body("application/pdf", content.clone());
    let server = Scripted::replying([reply.clone(), reply.clone(), reply.stall(10)]).await;
    let client = Client::builder(server.url()).max_body_size(1 << 20).build()?;
    assert_says(&client.attachment(&at("Binary/a")).await.unwrap_err(), "use `stream`");

    let (mut pieces, mut received) = (client.attachment(&at("Binary/a")).stream(), Vec::new());
    while let Some(piece) = pieces.next().await {
        received.extend(piece?);
    }
    assert!(received == content);
    // The first piece comes while the server still holds back the rest.
    assert_eq!(client.attachment(&at("Binary/a")).stream().next().await.unwrap()?, content[..10]);
    Ok(())
}
