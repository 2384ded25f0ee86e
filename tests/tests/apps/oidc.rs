//! SMART against oidc-provider, which revokes a whole grant if one of its refresh tokens is used twice.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use fhir_dsl::auth::{PendingLaunch, SigningKey, SmartBackend, SmartLaunch, SmartSession};
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, Result, r4::Patient};
use fhir_dsl_tests::servers;
use serde_json::Value;
use tokio::sync::{Notify, mpsc};

use crate::assert_says;
use crate::browser::{REDIRECT_URI, log_in};

const SCOPE: &str = "openid fhirUser launch/patient offline_access patient/*.rs";

fn key() -> SigningKey {
    SigningKey::from_pem(include_str!("../../records/keys/p384.pem"), "key-1").unwrap()
}

fn app(client: &Client, client_id: &str) -> SmartLaunch {
    // The provider gives a refresh token only after asking for consent.
    SmartLaunch::new(client, client_id, REDIRECT_URI, SCOPE).param("prompt", "consent")
}

fn each_kind_of_app(client: &Client) -> [SmartLaunch; 3] {
    [app(client, "public"), app(client, "secret").secret("a b+c:d%e&f"), app(client, "signed").signing_key(key())]
}

async fn finished(app: &SmartLaunch, pending: PendingLaunch) -> Result<SmartSession> {
    let callback = log_in(&pending).await;
    app.finish(PendingLaunch::from_json(pending.to_json())?, &callback).await
}

fn refresh_token(stored: &str) -> String {
    serde_json::from_str::<Value>(stored).unwrap()["tokens"]["refreshToken"].as_str().unwrap().into()
}

/// A stored session whose access token the server does not know.
fn with_revoked_token(stored: &str) -> String {
    stored.replace(r#""accessToken":""#, r#""accessToken":"revoked-"#)
}

#[derive(Default)]
struct Refreshes {
    count: AtomicUsize,
    answered: Notify,
}

/// Counts the refreshes, and holds back each one's answer for a moment.
struct Watching(Arc<Refreshes>, reqwest::Client);

impl Transport for Watching {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let is_refresh = request.body().starts_with(b"grant_type=refresh_token");
        let response = self.1.execute(request.try_into().unwrap()).await.map_err(TransportError::other)?;
        let (status, body) = (response.status(), response.bytes().await.map_err(TransportError::other)?);
        if is_refresh {
            self.0.count.fetch_add(1, Ordering::SeqCst);
            self.0.answered.notify_one();
            tokio::time::sleep(Duration::from_millis(200)).await;
        }
        Ok(http::Response::builder().status(status).body(body.into()).unwrap())
    }
}

fn watched_client() -> (Client, Arc<Refreshes>) {
    let refreshes = Arc::<Refreshes>::default();
    (
        Client::builder(servers::oidc()).transport(Watching(refreshes.clone(), servers::http())).build().unwrap(),
        refreshes,
    )
}

fn storing(session: SmartSession) -> (SmartSession, mpsc::UnboundedReceiver<String>) {
    let (sender, stored) = mpsc::unbounded_channel();
    (session.on_refresh(move |json| std::future::ready(sender.send(json).map_err(Into::into))), stored)
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn each_kind_of_app_launches_standalone_and_from_an_ehr() -> Result<()> {
    let client = Client::new(servers::oidc())?;
    assert_eq!(client.read::<Patient>("picked").await.unwrap_err().kind(), ErrorKind::Unauthorized);
    for app in each_kind_of_app(&client) {
        let session = finished(&app, app.standalone().await?).await?;
        assert_eq!((session.patient(), session.encounter()), (Some("picked"), None));
        assert_eq!(session.context("need_patient_banner"), Some("true"));
        assert_eq!(
            session.issuer().zip(session.subject()),
            Some((client.base_url().trim_end_matches("/fhir"), "dr-lind"))
        );
        assert_eq!((session.fhir_user(), session.scopes().join(" ")), (Some("Practitioner/dr-lind"), SCOPE.into()));
        client.with_auth(session).read::<Patient>("picked").await?;

        let session = finished(&app, app.ehr(client.base_url(), "a&b=c").await?).await?;
        assert_eq!((session.patient(), session.encounter()), (Some("of-a&b=c"), Some("visit")));
        client.with_auth(session).read::<Patient>("a").await?;
    }
    Ok(())
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn a_stored_session_goes_on_through_rotations_and_a_spent_token_ends_it() -> Result<()> {
    let client = Client::new(servers::oidc())?;
    for app in each_kind_of_app(&client) {
        let first = finished(&app, app.standalone().await?).await?.to_json();
        client.with_auth(app.restore(&first)?).read::<Patient>("a").await?;
        let mut latest = first.clone();
        for _ in 0..3 {
            let (session, mut stored) = storing(app.restore(with_revoked_token(&latest))?);
            client.with_auth(session.clone()).read::<Patient>("a").await?;
            let earlier = std::mem::replace(&mut latest, stored.try_recv().unwrap());
            assert_ne!(refresh_token(&earlier), refresh_token(&latest));
            assert_eq!((session.patient(), session.fhir_user()), (Some("picked"), Some("Practitioner/dr-lind")));
        }

        let spent = app.restore(with_revoked_token(&first))?;
        let error = client.with_auth(spent.clone()).read::<Patient>("a").await.unwrap_err();
        assert_says(&error, "the refresh token was refused, so the user must log in again");
        assert!(error.kind() == ErrorKind::Credentials && spent.has_ended());
    }
    Ok(())
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs `cargo xtask server`"]
async fn fifty_tasks_at_an_expiry_cause_one_refresh() -> Result<()> {
    let (client, refreshes) = watched_client();
    let app = app(&client, "expiring");
    let session = finished(&app, app.standalone().await?).await?;
    tokio::time::sleep(Duration::from_millis(2100)).await;
    let reads = (0..50).map(|_| tokio::spawn(client.with_auth(session.clone()).read::<Patient>("a").into_future()));
    for read in reads.collect::<Vec<_>>() {
        read.await.unwrap()?;
    }
    assert_eq!(refreshes.count.load(Ordering::SeqCst), 1);
    Ok(())
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn a_caller_dropped_during_a_refresh_does_not_lose_the_new_token() -> Result<()> {
    let (client, refreshes) = watched_client();
    let app = app(&client, "public");
    let first = finished(&app, app.standalone().await?).await?.to_json();
    let (session, mut stored) = storing(app.restore(with_revoked_token(&first))?);
    // The caller, its client and the session itself all go, after the server has spent the old token.
    let read = client.with_auth(session).read::<Patient>("a").into_future();
    tokio::select! {
        _ = read => panic!("the answer is held back"),
        () = refreshes.answered.notified() => {}
    }
    let latest = stored.recv().await.expect("the new token is stored");
    client.with_auth(app.restore(with_revoked_token(&latest))?).read::<Patient>("a").await?;
    assert_eq!(refreshes.count.load(Ordering::SeqCst), 2);
    Ok(())
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn the_providers_refusals_are_clear() -> Result<()> {
    let client = Client::new(servers::oidc())?;
    let refused = app(&client, "public").param("login_hint", "refuses");
    assert_says(&finished(&refused, refused.standalone().await?).await.unwrap_err(), "`access_denied`");
    let impostor = app(&client, "secret").secret("guessed");
    assert_says(&finished(&impostor, impostor.standalone().await?).await.unwrap_err(), "`invalid_client`");

    let app = app(&client, "public");
    let pending = app.standalone().await?;
    let callback = log_in(&pending).await;
    app.finish(pending.clone(), &callback).await?;
    assert_says(&app.finish(pending, &callback).await.unwrap_err(), "the authorization code was refused");
    Ok(())
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn backend_services_get_a_token() -> Result<()> {
    let client = Client::new(servers::oidc())?;
    client.with_auth(SmartBackend::new("backend", key(), "system/*.rs")).read::<Patient>("a").await?;
    let unknown = client.with_auth(SmartBackend::new("unknown", key(), "system/*.rs"));
    assert_says(&unknown.read::<Patient>("a").await.unwrap_err(), "`invalid_client`");
    Ok(())
}
