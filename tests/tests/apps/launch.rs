//! What a launch sends and what it refuses, against a scripted server and the sandbox.

use std::sync::{Arc, Mutex};
use std::time::{SystemTime, UNIX_EPOCH};

use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64_URL, Engine};
use fhir_dsl::auth::{PendingLaunch, SmartLaunch, SmartSession};
use fhir_dsl::{Client, Error, ErrorKind, Result, r4::Patient, testing::Sandbox};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as ES256, EcdsaKeyPair, KeyPair};
use serde_json::{Value, json};

use crate::assert_says;
use crate::browser::{REDIRECT_URI, log_in, param};

const ISSUER: &str = "https://login.test";

fn new_key() -> EcdsaKeyPair {
    let random = SystemRandom::new();
    EcdsaKeyPair::from_pkcs8(&ES256, EcdsaKeyPair::generate_pkcs8(&ES256, &random).unwrap().as_ref(), &random).unwrap()
}

fn jwt(algorithm: &str, claims: &Value, key: &EcdsaKeyPair) -> String {
    let header = json!({"alg": algorithm, "kid": "k"});
    let message = [&header, claims].map(|part| BASE64_URL.encode(part.to_string())).join(".");
    format!("{message}.{}", BASE64_URL.encode(key.sign(&SystemRandom::new(), message.as_bytes()).unwrap()))
}

/// A launch that is waiting for its callback.
struct Stage {
    server: Scripted,
    key: EcdsaKeyPair,
    token_reply: Arc<Mutex<Reply>>,
    app: SmartLaunch,
    pending: PendingLaunch,
}

impl Stage {
    async fn new() -> Self {
        let (key, token_reply) = (new_key(), Arc::new(Mutex::new(Reply::status(500))));
        let (x, y) = key.public_key().as_ref()[1..].split_at(32);
        let keys = json!({"keys": [{"kty": "EC", "kid": "k", "x": BASE64_URL.encode(x), "y": BASE64_URL.encode(y)}]});
        let reply = token_reply.clone();
        let server = Scripted::start(move |request| match request.path() {
            "/keys" => Reply::ok(&keys),
            "/token" => reply.lock().unwrap().clone(),
            _ => Reply::ok(json!({"issuer": ISSUER, "jwks_uri": "/keys", "token_endpoint": "/token",
                "authorization_endpoint": "{origin}/authorize?tenant=1"})),
        })
        .await;
        let client = Client::builder(server.url()).base_alias("https://public.test/fhir").build().unwrap();
        let app = SmartLaunch::new(&client, "app", REDIRECT_URI, "launch openid  patient/*.rs").secret("SECRET-app");
        Self { pending: app.standalone().await.unwrap(), server, key, token_reply, app }
    }

    fn claims(&self) -> Value {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs();
        json!({"iss": ISSUER, "sub": "u", "aud": "app", "exp": now + 60, "nonce": param(self.pending.url(), "nonce")})
    }

    async fn finish_with(&self, id_token: &str) -> Result<SmartSession> {
        *self.token_reply.lock().unwrap() = Reply::ok(
            json!({"access_token": "SECRET-a", "refresh_token": "SECRET-r", "id_token": id_token, "patient": "SECRET-p"}),
        );
        self.finish("code=SECRET-c&state={state}").await
    }

    async fn finish(&self, callback: &str) -> Result<SmartSession> {
        self.app.finish(self.pending.clone(), &callback.replace("{state}", self.pending.state())).await
    }
}

#[track_caller]
fn assert_refused(error: Error, words: &str) {
    assert_says(&error, words);
    assert_eq!(error.kind(), ErrorKind::Credentials, "{error}");
    assert!(!format!("{error:?}").contains("SECRET"), "{error}");
}

#[tokio::test]
async fn a_launch_sends_what_the_specification_requires() -> Result<()> {
    let stage = Stage::new().await;
    let ehr = stage.app.ehr("https://public.test/fhir/", "x&aud=y").await?;
    let sent = |pending: &PendingLaunch| {
        ["tenant", "response_type", "client_id", "redirect_uri", "code_challenge_method", "scope", "aud", "launch"]
            .map(|name| param(pending.url(), name).unwrap_or_default())
    };
    let own = stage.server.url();
    assert_eq!(sent(&stage.pending), ["1", "code", "app", REDIRECT_URI, "S256", "openid patient/*.rs", &own, ""]);
    assert_eq!(sent(&ehr)[5..], ["launch openid patient/*.rs", "https://public.test/fhir/", "x&aud=y"]);
    for name in ["state", "nonce", "code_challenge"] {
        assert_ne!(param(ehr.url(), name), param(stage.pending.url(), name));
    }

    let session = stage.finish_with(&jwt("ES256", &stage.claims(), &stage.key)).await?;
    assert_eq!(
        (session.issuer().zip(session.subject()), session.scopes().join(" ")),
        (Some((ISSUER, "u")), "openid patient/*.rs".into())
    );
    assert_eq!(stage.server.lines(), ["GET /fhir/.well-known/smart-configuration", "POST /token", "GET /keys"]);
    let form = format!("http://form.test/?{}", stage.server.requests()[1].text());
    let verifier = ring::digest::digest(&ring::digest::SHA256, param(&form, "code_verifier").unwrap().as_bytes());
    assert_eq!(param(stage.pending.url(), "code_challenge"), Some(BASE64_URL.encode(verifier)));
    assert_eq!((param(&form, "client_id"), param(&form, "client_secret")), (None, None));

    assert_says(&stage.app.clone().param("state", "fixed").standalone().await.unwrap_err(), "cannot set `state`");
    Ok(())
}

#[tokio::test]
async fn an_untrusted_iss_is_refused_and_never_contacted() {
    let (stage, stranger) = (Stage::new().await, Scripted::replying([]).await);
    let own = stage.server.url();
    for iss in [stranger.url(), format!("{own}-other"), format!("{own}/tenant"), format!("{own}?x"), String::new()] {
        let error = stage.app.ehr(&iss, "x").await.unwrap_err();
        assert_says(&error, "`iss` is not trusted");
        assert_eq!(error.kind(), ErrorKind::OtherOrigin);
    }
    assert!(stranger.requests().is_empty());
}

#[tokio::test]
async fn a_bad_callback_is_refused_before_its_code_is_sent() {
    let stage = Stage::new().await;
    for (callback, words) in [
        ("/cb?code=SECRET-c&state=SECRET-other", "`state` is not this launch's"),
        ("error=access_denied&state=other", "`state` is not this launch's"),
        ("code=SECRET-c", "has no `state`"),
        ("code=SECRET-c&state={state}&state=other", "`state` more than once"),
        ("code=SECRET-c&state={state}&iss=https://other.test", "`iss` is not the server's issuer"),
        ("https://app.test/cb?state={state}&error=invalid_scope&error_description=SECRET?#_", "with `invalid_scope`"),
        ("error_description=why?&state={state}&error=SECRET&code=SECRET-c", "an `error` of its own"),
        ("?state={state}&code=", "neither a `code` nor an `error`"),
    ] {
        assert_refused(stage.finish(callback).await.unwrap_err(), words);
    }
    assert_eq!(stage.finish("state={state}&error=access_denied").await.unwrap_err().kind(), ErrorKind::Forbidden);
    assert_eq!(stage.server.requests().len(), 1);
}

#[tokio::test]
async fn an_id_token_must_be_signed_by_the_server_for_this_app_and_this_launch() {
    let stage = Stage::new().await;
    let with = |name: &str, value: Value| {
        let mut claims = stage.claims();
        claims[name] = value;
        jwt("ES256", &claims, &stage.key)
    };
    let (sound, other) = (with("sub", json!("u")), with("sub", json!("admin")));
    let spliced = format!("{}.{}", other.rsplit_once('.').unwrap().0, sound.rsplit_once('.').unwrap().1);
    for (id_token, words) in [
        (with("iss", json!("https://other.test")), "has the issuer"),
        (with("aud", json!("other")), "audience"),
        (with("aud", json!(["other", "more"])), "audience"),
        (with("azp", json!("other")), "audience"),
        (with("exp", json!(1_000)), "has expired"),
        (with("nbf", json!(9e9)), "not valid yet"),
        (with("exp", Value::Null), "lacks a sound"),
        (with("nonce", json!("other")), "`nonce`"),
        (with("nonce", Value::Null), "`nonce`"),
        (jwt("ES256", &stage.claims(), &new_key()), "a signature that none of the server's keys made"),
        (jwt("RS256", &stage.claims(), &stage.key), "a signature that none of the server's keys made"),
        (spliced, "a signature that none of the server's keys made"),
        (jwt("none", &stage.claims(), &stage.key), "no signature that can be checked"),
        (jwt("HS256", &stage.claims(), &stage.key), "no signature that can be checked"),
        ("SECRET".into(), "is not a signed JWT"),
    ] {
        assert_refused(stage.finish_with(&id_token).await.unwrap_err(), words);
    }
    stage.finish_with(&with("aud", json!(["other", "app"]))).await.unwrap();
}

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<u8>>>);

impl std::io::Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[tokio::test]
async fn tokens_and_codes_stay_out_of_errors_debug_and_logs() {
    let log = Log::default();
    let writer = log.clone();
    let subscriber =
        tracing_subscriber::fmt().with_max_level(tracing::Level::TRACE).with_writer(move || writer.clone());
    // With only one subscriber, tracing lets the thread that first meets an event decide whether any thread logs it.
    let _second = tracing::Dispatch::new(tracing_subscriber::fmt().with_writer(std::io::sink).finish());
    let _guard = tracing::subscriber::set_default(subscriber.finish());

    let stage = Stage::new().await;
    let session = stage.finish_with(&jwt("ES256", &stage.claims(), &stage.key)).await.unwrap();
    for reply in [
        Reply::outcome(400, "invalid", "the code SECRET-c is spent"),
        Reply::status(400).json(json!({"error": "invalid_grant", "error_description": "SECRET-c is spent"})),
    ] {
        *stage.token_reply.lock().unwrap() = reply;
        assert_refused(
            stage.finish("code=SECRET-c&state={state}").await.unwrap_err(),
            "the authorization code was refused",
        );
    }
    let logged = String::from_utf8(log.0.lock().unwrap().clone()).unwrap();
    let shown = format!("{logged} {:?} {:?} {session:?}", stage.app, stage.pending);
    assert!(
        logged.contains("/token") && !shown.contains("SECRET") && !shown.contains(stage.pending.state()),
        "{shown}"
    );
}

#[tokio::test]
async fn a_server_that_promises_iss_must_send_it_and_one_with_no_login_says_so() {
    let promising = json!({"issuer": ISSUER, "token_endpoint": "/t", "authorization_endpoint": "/a",
        "authorization_response_iss_parameter_supported": true});
    let server = Scripted::replying([Reply::ok(promising), Reply::ok(json!({"token_endpoint": "/t"}))]).await;
    let app = || SmartLaunch::new(&server.client(), "app", REDIRECT_URI, "openid");
    let first = app();
    let pending = first.standalone().await.unwrap();
    let callback = format!("code=c&state={}", pending.state());
    assert_refused(first.finish(pending, &callback).await.unwrap_err(), "has no `iss`");
    assert_says(&app().standalone().await.unwrap_err(), "it has no `authorization_endpoint`");
}

#[tokio::test]
async fn the_sandbox_logs_a_user_in_and_then_needs_the_token() -> Result<()> {
    let sandbox =
        Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).smart_login("ann").start().await?;
    let client = Client::new(sandbox.url())?;
    assert_eq!(client.read::<Patient>("ann").await.unwrap_err().kind(), ErrorKind::Unauthorized);
    sandbox.client().read::<Patient>("ann").await?;

    let app = SmartLaunch::new(&client, "app", REDIRECT_URI, "openid fhirUser launch/patient offline_access");
    for (pending, patient) in [(app.standalone().await?, "ann"), (app.ehr(sandbox.url(), "bob").await?, "bob")] {
        let callback = log_in(&pending).await;
        let session = app.finish(pending.clone(), &callback).await?;
        assert_eq!((session.patient(), session.fhir_user()), (Some(patient), Some("Patient/ann")));
        assert_says(
            &app.finish(pending, &callback).await.unwrap_err(),
            "400 Bad Request; its OAuth error is `invalid_grant`",
        );

        let before = session.to_json();
        sandbox.fail_next(1, fhir_dsl::testing::Failure::status(401));
        client.with_auth(session.clone()).read::<Patient>("ann").await?;
        assert_ne!(session.to_json(), before);
    }
    Ok(())
}
