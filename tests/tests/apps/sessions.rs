//! Stored sessions, and what a session does when its token runs out.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::auth::{PendingLaunch, SmartLaunch};
use fhir_dsl::{Client, ErrorKind, Result, Retry};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::assert_says;
use crate::browser::REDIRECT_URI;

/// Its access token expired in 2023.
const SESSION: &str = include_str!("../../fixtures/smart/v1/session.json");
const PENDING: &str = include_str!("../../fixtures/smart/v1/pending.json");

/// The fixtures' server, whose token endpoint gives these replies.
async fn stage(replies: impl IntoIterator<Item = Reply>) -> (Scripted, Client, SmartLaunch) {
    let mut replies = replies.into_iter().collect::<Vec<_>>().into_iter();
    let server = Scripted::start(move |request| match request.path() {
        "/fhir/.well-known/smart-configuration" => Reply::ok(json!({"token_endpoint": "/token"})),
        "/token" => replies.next().unwrap(),
        "/fhir/forbidden" => Reply::status(401),
        _ => Reply::ok("{}"),
    })
    .await;
    let client =
        Client::builder(server.url()).base_alias("https://ehr.test/fhir").retry(Retry::never()).build().unwrap();
    let app = SmartLaunch::new(&client, "app", REDIRECT_URI, "patient/*.rs");
    (server, client, app)
}

fn forms(server: &Scripted) -> Vec<String> {
    server.requests().iter().filter(|request| request.path() == "/token").map(|request| request.text().into()).collect()
}

fn token(name: &str, refresh_token: Option<&str>) -> Reply {
    Reply::ok(json!({"access_token": name, "expires_in": 20, "refresh_token": refresh_token}))
}

#[tokio::test(start_paused = true)]
async fn a_session_of_the_first_format_opens_whole_and_refreshes() -> Result<()> {
    let (server, client, app) = stage([token("a1", Some("r1")), token("a2", None), token("a3", None)]).await;
    let session = app.restore(SESSION)?;
    assert_eq!((session.patient(), session.encounter()), (Some("ann"), Some("visit")));
    assert_eq!(
        (session.issuer().zip(session.subject()), session.fhir_user()),
        (Some(("https://login.test", "u7")), Some("Practitioner/7"))
    );
    assert_eq!(session.scopes(), ["openid", "fhirUser", "patient/*.rs"]);
    assert_eq!((session.to_json(), session.has_ended()), (SESSION.trim().into(), false));

    for expected in ["Bearer a1", "Bearer a2", "Bearer a3"] {
        client.with_auth(session.clone()).get("a").await?;
        assert_eq!(server.requests().last().unwrap().header("authorization"), Some(expected));
        tokio::time::sleep(Duration::from_secs(17)).await;
    }
    // An answer with no refresh token leaves the earlier one good.
    let sent = ["SECRET-refresh", "r1", "r1"]
        .map(|token| format!("grant_type=refresh_token&refresh_token={token}&client_id=app"));
    assert_eq!(forms(&server), sent);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_pending_launch_of_the_first_format_finishes() -> Result<()> {
    let (server, _, app) = stage([token("a1", None)]).await;
    let pending = PendingLaunch::from_json(format!("\u{feff}{PENDING}"))?;
    assert_eq!(pending.to_json(), PENDING.trim());
    assert_eq!(app.finish(pending, "state=the-state&code=c").await?.scopes(), ["patient/*.rs"]);
    let form = "grant_type=authorization_code&code=c&redirect_uri=https%3A%2F%2Fapp.test%2Fcallback\
                &code_verifier=the-verifier&client_id=app";
    assert_eq!(forms(&server), [form]);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_session_opens_and_works_only_where_it_belongs() -> Result<()> {
    let (_server, _, app) = stage([]).await;
    for (stored, words) in [
        (SESSION.replace("ehr.test", "other.test"), "another FHIR server"),
        (SESSION.replace(r#""app""#, r#""other""#), "another client id"),
        (SESSION.replace(r#""formatVersion":1"#, r#""formatVersion":2"#), "format version 2"),
        (SESSION.replace("1700000000", r#""SECRET""#), "damaged"),
        (SESSION[..150].into(), "damaged"),
        (PENDING.into(), "not a stored session"),
    ] {
        let error = app.restore(stored).unwrap_err();
        assert_says(&error, words);
        assert!(!format!("{error:?}").contains("SECRET"));
    }
    let other = Scripted::replying([]).await;
    assert_says(&other.client().with_auth(app.restore(SESSION)?).get("a").await.unwrap_err(), "another FHIR server");
    assert!(other.requests().is_empty());
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_refused_refresh_ends_the_session_and_an_outage_does_not() -> Result<()> {
    let refusal = Reply::status(400).json(json!({"error": "invalid_grant", "error_description": "SECRET-refresh"}));
    let (server, client, app) = stage([Reply::status(503), refusal]).await;
    let session = app.restore(SESSION)?;
    let client = client.with_auth(session.clone());
    assert_says(&client.get("a").await.unwrap_err(), "could not be refreshed");
    assert!(!session.has_ended());
    for _ in 0..3 {
        let error = client.get("a").await.unwrap_err();
        assert_says(&error, "the refresh token was refused, so the user must log in again");
        assert!(
            error.kind() == ErrorKind::Credentials && session.has_ended() && !format!("{error:?}").contains("SECRET")
        );
    }
    assert_eq!(forms(&server).len(), 2);
    assert!(app.restore(session.to_json())?.has_ended());
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_session_with_no_refresh_token_lasts_as_long_as_its_access_token() -> Result<()> {
    let (server, client, app) = stage([]).await;
    let expired = SESSION.replace(r#""SECRET-refresh""#, "null");
    let unexpired = app.restore(expired.replace("1700000000", "9700000000"))?;
    let living = client.with_auth(unexpired.clone());
    assert!(!unexpired.has_ended());
    assert_eq!(living.get("forbidden").await.unwrap_err().kind(), ErrorKind::Unauthorized);
    assert!(unexpired.has_ended());
    living.get("a").await?;

    let session = app.restore(expired)?;
    assert_says(&client.with_auth(session.clone()).get("a").await.unwrap_err(), "`offline_access`");
    assert!(session.has_ended() && server.requests().len() == 2);
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_rotated_token_that_could_not_be_stored_is_offered_again() -> Result<()> {
    let (server, client, app) = stage([token("a1", Some("r1"))]).await;
    let offers = Arc::new(Mutex::new(Vec::new()));
    let seen = offers.clone();
    let client = client.with_auth(app.restore(SESSION)?.on_refresh(move |json| {
        let mut seen = seen.lock().unwrap();
        seen.push(json.contains(r#""refreshToken":"r1""#));
        std::future::ready(if seen.len() == 1 { Err("the database is down".into()) } else { Ok(()) })
    }));
    assert_says(&client.get("a").await.unwrap_err(), "`on_refresh` failed");
    client.get("a").await?;
    client.get("a").await?;
    assert_eq!((offers.lock().unwrap().clone(), forms(&server).len()), (vec![true, true], 1));
    Ok(())
}
