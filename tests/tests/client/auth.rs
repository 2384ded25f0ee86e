//! Credentials, providers and OAuth 2 client credentials.

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, ClientCredentials, Credentials};
use fhir_dsl::{Client, ErrorKind};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use futures_util::future::join_all;
use serde_json::{Value, json};

use crate::{all_ids, assert_says, page};

/// Gives `token-N` after N refreshes, and notes what it is asked about.
#[derive(Clone, Default)]
pub struct Counting {
    refreshes: Arc<AtomicU32>,
    asked: Arc<Mutex<Vec<String>>>,
}

impl AuthProvider for Counting {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        self.asked.lock().unwrap().push(format!("{} {}", request.method(), request.url()));
        Ok(Credentials::bearer(format!("token-{}", self.refreshes.load(SeqCst)))?)
    }

    async fn refresh(&self, _: &Credentials) -> Result<bool, BoxError> {
        tokio::time::sleep(Duration::from_millis(20)).await;
        self.refreshes.fetch_add(1, SeqCst);
        Ok(true)
    }
}

/// Serves two pages, the second only to `token-1`.
async fn expiring() -> Scripted {
    Scripted::start(|request| match (request.param("p"), request.header("authorization")) {
        (None, _) => page("a", Some("?p=2")),
        (_, Some("Bearer token-1")) => page("b", None),
        _ => Reply::status(401),
    })
    .await
}

async fn token_endpoint(expires_in: Value) -> Scripted {
    let mut issued = 0..;
    Scripted::start(move |_| {
        let token = format!("token-{}", issued.next().unwrap());
        Reply::ok(json!({"access_token": token, "token_type": "Bearer", "expires_in": expires_in}))
    })
    .await
}

fn oauth(server: &Scripted, provider: ClientCredentials) -> Client {
    Client::builder(server.url()).header("X-Api-Key", "k3y").auth(provider).build().unwrap()
}

fn app(tokens: &Scripted) -> ClientCredentials {
    ClientCredentials::new(tokens.url(), "app", "s3cret").unwrap()
}

#[tokio::test(start_paused = true)]
async fn basic_and_bearer_follow_their_rfcs() {
    let server = Scripted::start(|_| page("a", None)).await;
    let builder = || Client::builder(server.url());
    for (builder, expected) in [
        (builder().basic("Aladdin", "open sesame"), "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="),
        (builder().bearer("\u{feff}mF_9.B5f-4.1JqM\r\n"), "Bearer mF_9.B5f-4.1JqM"),
    ] {
        all_ids(&builder.build().unwrap()).await.unwrap();
        assert_eq!(server.requests().pop().unwrap().header("authorization"), Some(expected));
    }
}

#[tokio::test(start_paused = true)]
async fn provider_sees_each_attempt_and_a_401_is_replayed_once() {
    let server = Scripted::replying([503, 401, 401, 401].map(Reply::status)).await;
    let provider = Counting::default();
    let error = all_ids(&Client::builder(server.url()).auth(provider.clone()).build().unwrap()).await.unwrap_err();
    assert_eq!((error.kind(), provider.refreshes.load(SeqCst)), (ErrorKind::Unauthorized, 1));
    assert_eq!(*provider.asked.lock().unwrap(), vec![format!("GET {}/Patient", server.url()); 3]);
}

#[tokio::test(start_paused = true)]
async fn fifty_tasks_that_meet_a_401_share_one_refresh() {
    let (server, provider) = (expiring().await, Counting::default());
    let client = Client::builder(server.url()).auth(provider.clone()).build().unwrap();
    for rows in join_all((0..50).map(|_| all_ids(&client))).await {
        assert_eq!(rows.unwrap(), "ab");
    }
    assert_eq!(provider.refreshes.load(SeqCst), 1);
}

#[tokio::test(start_paused = true)]
async fn fifty_tasks_fetch_one_token_and_one_more_when_it_is_rejected() {
    let (server, tokens) = (expiring().await, token_endpoint(json!(3600)).await);
    let client = oauth(&server, app(&tokens));
    for rows in join_all((0..50).map(|_| all_ids(&client))).await {
        assert_eq!(rows.unwrap(), "ab");
    }
    assert_eq!(tokens.requests().len(), 2);
}

#[tokio::test(start_paused = true)]
async fn token_is_renewed_shortly_before_it_expires() {
    let (server, tokens) = (Scripted::start(|_| page("a", None)).await, token_endpoint(json!("20")).await);
    let client = oauth(&server, app(&tokens));
    for (seconds, fetched) in [(0, 1), (10, 1), (8, 2)] {
        tokio::time::advance(Duration::from_secs(seconds)).await;
        all_ids(&client).await.unwrap();
        assert_eq!(tokens.requests().len(), fetched);
    }
}

#[tokio::test(start_paused = true)]
async fn token_request_follows_rfc_6749() {
    let (server, tokens) = (Scripted::start(|_| page("a", None)).await, token_endpoint(json!(60)).await);
    let provider = || ClientCredentials::new(tokens.url(), "a:b", "c&d").unwrap().scope("system/*.rs").scope("x");
    all_ids(&oauth(&server, provider())).await.unwrap();
    all_ids(&oauth(&server, provider().param("audience", "ehr").secret_in_body())).await.unwrap();
    let sent = tokens.requests();
    assert_eq!(sent[0].text(), "grant_type=client_credentials&scope=system%2F*.rs+x");
    // `a%3Ab:c%26d`
    assert_eq!((sent[0].header("authorization"), sent[0].header("x-api-key")), (Some("Basic YSUzQWI6YyUyNmQ="), None));
    assert!(sent[1].text().ends_with("&audience=ehr&client_id=a%3Ab&client_secret=c%26d"));
    assert_eq!(sent[1].header("authorization"), None);
}

#[tokio::test(start_paused = true)]
async fn token_endpoint_that_fails_is_named_and_the_secret_follows_no_redirect() {
    let (server, other) = (Scripted::replying([]).await, Scripted::replying([]).await);
    for (reply, words) in [
        (Reply::status(400).json(json!({"error": "invalid_scope"})), "invalid_scope"),
        (Reply::ok("{}"), "access_token"),
        (Reply::ok("<html>"), "not JSON"),
        (Reply::ok(json!({"access_token": "t", "token_type": "mac"})), "token_type"),
        (Reply::status(307).header("Location", other.url()), "another origin"),
    ] {
        let tokens = Scripted::replying([reply]).await;
        let error = all_ids(&oauth(&server, app(&tokens))).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Credentials);
        assert_says(&error, &[words, &tokens.url()]);
    }
    assert!(server.requests().is_empty() && other.requests().is_empty());
}
