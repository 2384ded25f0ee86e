//! A future that is kept and not polled, or is dropped, holds up no other request.

use std::pin::Pin;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, ClientCredentials, Credentials, SigningKey, SmartBackend};
use fhir_dsl::r4::Patient;
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, Result};
use fhir_dsl_tests::scripted::searchset;
use futures_util::future::{join_all, select_all};
use futures_util::{FutureExt, StreamExt, TryStreamExt};
use serde_json::json;
use tokio::time::{sleep, timeout};

use crate::{all_ids, assert_says, patient};

const TOKEN_URL: &str = "https://fhir.example.org/token";
const LIFETIME: Duration = Duration::from_secs(100);
/// Far longer than any answer takes, and far shorter than the client's time-outs.
const PATIENCE: Duration = Duration::from_secs(5);

/// A token endpoint, and a search of three pages. Each answer takes from 10 to 30 ms.
#[derive(Clone)]
struct Server(Arc<State>);

struct State {
    /// How many tokens have been asked for, which is also the number of the last.
    issued: AtomicU32,
    /// The tokens up to this one get a 401.
    revoked: AtomicU32,
    delays: Mutex<fastrand::Rng>,
}

impl Server {
    fn new(seed: u64) -> Self {
        Self(Arc::new(State { issued: 0.into(), revoked: 0.into(), delays: fastrand::Rng::with_seed(seed).into() }))
    }

    async fn work(&self) {
        let delay = self.0.delays.lock().unwrap().u64(10..=30);
        sleep(Duration::from_millis(delay)).await;
    }

    async fn issue(&self) -> u32 {
        let token = self.0.issued.fetch_add(1, SeqCst) + 1;
        self.work().await;
        token
    }

    fn revoke(&self) {
        self.0.revoked.store(self.0.issued.load(SeqCst), SeqCst);
    }

    fn client(&self, provider: Provider) -> Client {
        let builder = Client::builder("https://fhir.example.org/r4").transport(self.clone());
        let builder = match provider {
            Provider::ClientCredentials => builder.auth(ClientCredentials::new(TOKEN_URL, "app", "s3cret").unwrap()),
            Provider::Smart => {
                let key = SigningKey::from_pem(include_str!("../../records/keys/p384.pem"), "key-1").unwrap();
                builder.auth(SmartBackend::new("app", key, "system/*.rs"))
            }
            Provider::Locking => builder.auth(Locking { server: self.clone(), token: None.into() }),
        };
        builder.build().unwrap()
    }
}

impl Transport for Server {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let ok = |json: serde_json::Value| Ok(http::Response::new(json.to_string().into()));
        if request.uri() == TOKEN_URL {
            return ok(json!({"access_token": self.issue().await.to_string(), "expires_in": LIFETIME.as_secs()}));
        }
        self.work().await;
        let Some(token) = request.headers().get("authorization") else {
            return ok(json!({"token_endpoint": TOKEN_URL}));
        };
        if token.to_str().unwrap()["Bearer ".len()..].parse::<u32>().unwrap() <= self.0.revoked.load(SeqCst) {
            return Ok(http::Response::builder().status(401).body("".into()).unwrap());
        }
        ok(match request.uri().query() {
            Some("p=2") => searchset([patient("b")], Some("?p=3")),
            Some("p=3") => searchset([patient("c")], None),
            _ => searchset([patient("a")], Some("?p=2")),
        })
    }
}

#[derive(Clone, Copy, Debug)]
enum Provider {
    ClientCredentials,
    Smart,
    Locking,
}

const PROVIDERS: [Provider; 3] = [Provider::ClientCredentials, Provider::Smart, Provider::Locking];

/// A provider as users write them, which holds a lock of its own while it waits for a token.
struct Locking {
    server: Server,
    token: tokio::sync::Mutex<Option<u32>>,
}

impl AuthProvider for Locking {
    async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        let mut token = self.token.lock().await;
        if token.is_none() {
            *token = Some(self.server.issue().await);
        }
        Ok(Credentials::bearer(token.unwrap().to_string())?)
    }

    async fn refresh(&self, _: &Credentials) -> Result<bool, BoxError> {
        let mut token = self.token.lock().await;
        *token = Some(self.server.issue().await);
        Ok(true)
    }
}

type Search<'a> = Pin<Box<dyn Future<Output = Result<String>> + 'a>>;

async fn streamed_ids(client: &Client) -> Result<String> {
    Patient::search().stream(client).map_ok(|patient| patient.id.unwrap()).try_collect().await
}

#[tokio::test(start_paused = true)]
async fn a_request_in_the_body_of_a_buffered_loop_goes_on_when_the_token_is_renewed() {
    for (provider, wait) in PROVIDERS.into_iter().flat_map(|provider| [5, 15, 25, 35, 45].map(|wait| (provider, wait)))
    {
        let server = Server::new(1);
        let client = server.client(provider);
        assert_eq!(all_ids(&client).await.unwrap(), "abc");
        // The first item is ready at some point of the others' 401s and renewal.
        let work = [None, Some(&client), Some(&client), Some(&client)].map(async |client| match client {
            Some(client) => all_ids(client).await.unwrap(),
            None => sleep(Duration::from_millis(wait)).map(|()| "abc".to_owned()).await,
        });
        server.revoke();
        let mut searches = futures_util::stream::iter(work).buffered(4);
        while let Some(ids) = searches.next().await {
            assert_eq!(ids, "abc");
            assert_eq!(timeout(PATIENCE, all_ids(&client)).await.expect("the body stalls").unwrap(), "abc");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_renewal_is_finished_and_kept_though_its_caller_is_dropped() {
    for provider in PROVIDERS {
        let server = Server::new(1);
        let client = server.client(provider);
        for renewals in [1, 2] {
            let mut search = Box::pin(all_ids(&client));
            while server.0.issued.load(SeqCst) < renewals {
                timeout(Duration::from_millis(1), &mut search).await.unwrap_err();
            }
            drop(search);
            sleep(PATIENCE).await;
            assert_eq!(all_ids(&client).await.unwrap(), "abc");
            assert_eq!(server.0.issued.load(SeqCst), renewals, "{provider:?}");
            server.revoke();
        }
    }
}

#[test]
fn a_renewal_that_ends_with_its_runtime_is_started_again_on_the_next() {
    let runtime = || tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build().unwrap();
    for provider in PROVIDERS {
        let client = Server::new(1).client(provider);
        runtime().block_on(async { timeout(Duration::from_millis(5), all_ids(&client)).await.unwrap_err() });
        assert_eq!(runtime().block_on(all_ids(&client)).unwrap(), "abc");
    }
}

#[tokio::test(start_paused = true)]
async fn a_refresh_that_panics_is_an_error_for_each_request_that_waits() {
    struct Panicking;
    impl AuthProvider for Panicking {
        async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
            Ok(Credentials::bearer("0")?)
        }
        async fn refresh(&self, _: &Credentials) -> Result<bool, BoxError> {
            sleep(Duration::from_secs(1)).await;
            panic!("the provider has a bug")
        }
    }
    let client = Client::builder("https://fhir.example.org/r4").transport(Server::new(1)).auth(Panicking);
    let client = client.build().unwrap();
    for result in join_all((0..3).map(|_| all_ids(&client))).await {
        assert_says(&result.unwrap_err(), &["panicked"]);
    }
}

#[tokio::test(start_paused = true)]
async fn whatever_is_parked_cancelled_or_resumed_all_other_requests_finish() {
    // A request is replayed once, so one that outlives two tokens may be refused.
    let assert_sound = |result: Result<String>, case: &str| match result {
        Ok(ids) => assert_eq!(ids, "abc", "{case}"),
        Err(error) => assert_eq!(error.kind(), ErrorKind::Unauthorized, "{case}: {error}"),
    };
    for seed in 0..210 {
        let (server, mut random) = (Server::new(seed), fastrand::Rng::with_seed(seed));
        let provider = PROVIDERS[seed as usize % PROVIDERS.len()];
        let (client, case) = (server.client(provider), format!("seed {seed}, {provider:?}"));
        let (mut running, mut parked): (Vec<Search<'_>>, Vec<Search<'_>>) = Default::default();
        for _ in 0..30 {
            match random.u8(..10) {
                0 | 1 => running.push(Box::pin(all_ids(&client))),
                2 => running.push(Box::pin(streamed_ids(&client))),
                3 | 4 if !running.is_empty() => parked.push(running.swap_remove(random.usize(..running.len()))),
                5 if !running.is_empty() => drop(running.swap_remove(random.usize(..running.len()))),
                6 if !parked.is_empty() => running.push(parked.swap_remove(random.usize(..parked.len()))),
                7 => server.revoke(),
                8 if random.bool() => sleep(LIFETIME).await,
                _ => {}
            }
            let moment = Duration::from_millis(random.u64(..25));
            if !running.is_empty()
                && let Ok((result, at, _)) = timeout(moment, select_all(&mut running)).await
            {
                drop(running.swap_remove(at));
                assert_sound(result, &case);
            }
        }
        let stalled = |_| panic!("{case}: a request stalls");
        for result in timeout(PATIENCE, join_all(running)).await.unwrap_or_else(stalled) {
            assert_sound(result, &case);
        }
        sleep(PATIENCE).await;
        let fresh = timeout(PATIENCE, join_all([all_ids(&client), all_ids(&client)])).await.unwrap_or_else(stalled);
        assert!(fresh.iter().all(|ids| ids.as_ref().is_ok_and(|ids| ids == "abc")), "{case}: {fresh:?}");
        for search in parked {
            assert_sound(timeout(PATIENCE, search).await.expect(&case), &case);
        }
    }
}
