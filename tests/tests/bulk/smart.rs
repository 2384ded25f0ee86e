//! SMART Backend Services, against a token endpoint that checks what the specification says to check.

use std::collections::{HashMap, HashSet};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD, Engine};
use fhir_dsl::auth::{SigningKey, SmartBackend};
use fhir_dsl::{Client, ErrorKind};
use fhir_dsl_tests::scripted::{Received, Reply, Scripted};
use ring::signature::{ECDSA_P384_SHA384_FIXED, RSA_PKCS1_2048_8192_SHA384, RsaPublicKeyComponents, UnparsedPublicKey};
use serde_json::{Value, json};

use crate::stage::{Folder, assert_says, exporting, manifest, ndjson, patients, requests_to};

const RSA: &str = include_str!("../../records/keys/rsa.pem");
const RSA_PKCS1: &str = include_str!("../../records/keys/rsa-pkcs1.pem");
const RSA_JWK: &str = include_str!("../../records/keys/rsa.jwk.json");
const P384: &str = include_str!("../../records/keys/p384.pem");
const P384_SEC1: &str = include_str!("../../records/keys/p384-sec1.pem");
const P384_JWKS: &str = include_str!("../../records/keys/p384.jwks.json");
const CLIENT: &str = "https://app.test/\"bili\" & co";
const SCOPE: &str = "system/Patient.read  system/Observation.rs?category=http://x.test/a+b|lab&code=é";

fn pem(text: impl AsRef<[u8]>) -> SigningKey {
    SigningKey::from_pem(text, "key-1").unwrap()
}

fn decoded(text: &str) -> Vec<u8> {
    BASE64_URL_SAFE_NO_PAD.decode(text).unwrap()
}

fn form(request: &Received) -> HashMap<String, String> {
    let decode =
        |text: &str| percent_encoding::percent_decode_str(&text.replace('+', " ")).decode_utf8().unwrap().into_owned();
    request
        .text()
        .split('&')
        .map(|pair| pair.split_once('=').unwrap())
        .map(|(name, value)| (decode(name), decode(value)))
        .collect()
}

/// Checks a token request, and gives its JWT's header and its `jti`.
fn verify(request: &Received) -> (Value, String) {
    let form = form(request);
    assert_eq!(
        (request.method.as_str(), request.header("content-type")),
        ("POST", Some("application/x-www-form-urlencoded"))
    );
    assert_eq!((form.len(), &*form["grant_type"], &*form["scope"]), (4, "client_credentials", SCOPE));
    assert_eq!(form["client_assertion_type"], "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");

    let (message, signature) = form["client_assertion"].rsplit_once('.').unwrap();
    let parts: Vec<Value> = message.split('.').map(|part| serde_json::from_slice(&decoded(part)).unwrap()).collect();
    let [header, claims] = &parts[..] else { panic!("a JWT has three parts") };
    let (rsa, set): (Value, Value) = (serde_json::from_str(RSA_JWK).unwrap(), serde_json::from_str(P384_JWKS).unwrap());
    let number = |key: &Value, name: &str| decoded(key[name].as_str().unwrap());
    let (message, signature) = (message.as_bytes(), decoded(signature));
    let verdict = if header["alg"] == "RS384" {
        RsaPublicKeyComponents { n: number(&rsa, "n"), e: number(&rsa, "e") }.verify(
            &RSA_PKCS1_2048_8192_SHA384,
            message,
            &signature,
        )
    } else {
        let point = [vec![4], number(&set["keys"][0], "x"), number(&set["keys"][0], "y")].concat();
        UnparsedPublicKey::new(&ECDSA_P384_SHA384_FIXED, point).verify(message, &signature)
    };
    verdict.expect("the signature is wrong");

    assert_eq!([&header["typ"], &header["kid"], &claims["iss"], &claims["sub"]], ["JWT", "key-1", CLIENT, CLIENT]);
    assert_eq!(claims["aud"], format!("http://{}{}", request.header("host").unwrap(), request.target));
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs();
    assert!((now + 1..=now + 300).contains(&claims["exp"].as_u64().unwrap()));
    // Keycloak refuses an `exp` over a minute away unless there is an `iat`.
    assert!((now - 60..=now).contains(&claims["iat"].as_u64().expect("there is no `iat`")));
    (header.clone(), claims["jti"].as_str().unwrap().into())
}

/// Gives the `failures` first, then the tokens `t1`, `t2` and so on to the requests that it can verify.
async fn token_endpoint(failures: Vec<Reply>) -> Scripted {
    let (mut failures, mut seen, mut numbers) = (failures.into_iter(), HashSet::new(), 1..);
    Scripted::start(move |request| {
        assert!(seen.insert(verify(request).1), "the `jti` was used before");
        failures.next().unwrap_or_else(|| {
            Reply::ok(json!({"access_token": format!("t{}", numbers.next().unwrap()), "token_type": "bearer", "expires_in": 20}))
        })
    })
    .await
}

async fn fhir_server(tokens: &Scripted) -> Scripted {
    let configuration = json!({"token_endpoint": format!("{}/token?tenant=1", tokens.origin())});
    exporting(manifest(&["{base}/a"], true), move |request| match request.path() {
        "/fhir/.well-known/smart-configuration" => Reply::ok(&configuration),
        "/fhir/revoked" if request.header("authorization") == Some("Bearer t2") => Reply::status(401),
        _ => ndjson(patients([1])),
    })
    .await
}

fn client(server: &Scripted, provider: SmartBackend) -> Client {
    Client::builder(server.url()).header("x-tenant", "north").auth(provider).build().unwrap()
}

#[tokio::test(start_paused = true)]
async fn every_form_of_key_signs_an_assertion_that_the_endpoint_accepts() {
    let notepad: Vec<u8> =
        format!("\u{feff}{}", P384.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (key, algorithm) in [
        (pem(RSA), "RS384"),
        (pem(RSA_PKCS1), "RS384"),
        (pem(RSA.replace('\n', "\\n")), "RS384"),
        (SigningKey::from_jwk(RSA_JWK).unwrap(), "RS384"),
        (pem(P384), "ES384"),
        (pem(P384_SEC1), "ES384"),
        (pem(notepad), "ES384"),
        (SigningKey::from_jwk(P384_JWKS).unwrap(), "ES384"),
    ] {
        let tokens = token_endpoint(Vec::new()).await;
        let server = fhir_server(&tokens).await;
        client(&server, SmartBackend::new(CLIENT, key, SCOPE)).export().download(Folder::new().path).await.unwrap();

        let [asked] = &tokens.requests()[..] else { panic!("the token is not cached") };
        assert_eq!(verify(asked).0, json!({"typ": "JWT", "alg": algorithm, "kid": "key-1"}));
        assert_eq!((asked.header("authorization"), asked.header("x-tenant")), (None, None));
        let sent: Vec<_> =
            server.requests().iter().map(|request| request.header("authorization") == Some("Bearer t1")).collect();
        assert_eq!(sent, [false, true, true, true, true]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_token_is_renewed_before_it_expires_and_after_a_401_with_one_discovery() {
    let tokens = token_endpoint(Vec::new()).await;
    let server = fhir_server(&tokens).await;
    let client = client(&server, SmartBackend::new(CLIENT, pem(P384), SCOPE));
    client.get("a").await.unwrap();
    tokio::time::sleep(Duration::from_secs(18)).await;
    client.get("revoked").await.unwrap();
    let sent: Vec<_> =
        server.requests()[1..].iter().map(|request| request.header("authorization").unwrap().to_owned()).collect();
    assert_eq!(sent, ["Bearer t1", "Bearer t2", "Bearer t3"]);
}

#[tokio::test(start_paused = true)]
async fn each_attempt_has_an_assertion_of_its_own() {
    for failure in [Reply::status(503), Reply::status(429), Reply::reset()] {
        let tokens = token_endpoint(vec![failure; 2]).await;
        let server = fhir_server(&tokens).await;
        let provider = SmartBackend::new(CLIENT, pem(P384), SCOPE).token_url(format!("{}/t", tokens.origin()));
        client(&server, provider.jwks_url("https://app.test/jwks")).get("a").await.unwrap();
        assert_eq!(tokens.lines(), ["POST /t"; 3]);
        assert_eq!(verify(&tokens.requests()[2]).0["jku"], "https://app.test/jwks");
        assert!(requests_to(&server, "/fhir/.well-known/smart-configuration").is_empty());
    }
}

#[tokio::test(start_paused = true)]
async fn a_refusal_or_a_failed_discovery_says_what_happened() {
    let tokens = token_endpoint(vec![Reply::status(400).json(json!({"error": "invalid_client"}))]).await;
    let server = fhir_server(&tokens).await;
    let error = client(&server, SmartBackend::new(CLIENT, pem(P384), SCOPE)).get("a").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Credentials);
    assert_says(&error, "`invalid_client`");
    assert!(!format!("{error:?}").contains(&form(&tokens.requests()[0])["client_assertion"]));

    for reply in [Reply::status(404), Reply::ok("{}")] {
        let server = Scripted::replying([reply]).await;
        let error = client(&server, SmartBackend::new(CLIENT, pem(P384), SCOPE)).get("a").await.unwrap_err();
        assert_says(&error, "SMART discovery failed");
        assert_says(&error, "`token_url`");
    }
}

#[test]
fn debug_never_shows_the_key() {
    for (key, algorithm) in [(RSA, "RS384"), (P384, "ES384")] {
        let key_text = format!("SigningKey {{ id: \"key-1\", algorithm: {algorithm}, .. }}");
        let shown = format!("{:?}", SmartBackend::new("app", pem(key), "system/*.rs"));
        assert_eq!(shown, format!("SmartBackend {{ key: {key_text}, scope: \"system/*.rs\", .. }}"));
    }
}

#[test]
fn a_key_that_cannot_sign_is_refused_without_being_quoted() {
    let p256 = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    let der = BASE64_STANDARD.decode(RSA.lines().filter(|line| !line.starts_with('-')).collect::<String>()).unwrap();
    let public = json!({"keys": [serde_json::from_str::<Value>(P384_JWKS).unwrap()["keys"][0]]});
    for (key, words) in [
        (SigningKey::from_pem(p256.serialize_pem(), "k"), "P-384"),
        (SigningKey::from_pem(p256.public_key_pem(), "k"), "a public key"),
        (SigningKey::from_pem(RSA.replace("PRIVATE", "ENCRYPTED PRIVATE"), "k"), "passphrase"),
        (SigningKey::from_pem(&RSA[..500], "k"), "no sound"),
        (SigningKey::from_pem(der, "k"), "DER"),
        (SigningKey::from_pem(RSA, " "), "`kid`"),
        (SigningKey::from_pem(RSA_JWK, "k"), "`SigningKey::from_jwk`"),
        (SigningKey::from_jwk(RSA), "`SigningKey::from_pem`"),
        (SigningKey::from_jwk(public.to_string()), "has 0"),
    ] {
        let error = key.unwrap_err();
        assert_says(&error, words);
        assert!(error.kind() == ErrorKind::Config && !format!("{error:?}").contains(&RSA[40..60]));
    }
}

#[tokio::test]
async fn a_token_url_with_a_password_is_refused_and_not_shown() {
    let (server, url) = (Scripted::replying([]).await, "https://app:SECRET@login.test/token");
    let provider = SmartBackend::new(CLIENT, pem(P384), SCOPE).token_url(url);
    let error = server.client().with_auth(provider).get("Patient").await.unwrap_err();
    assert!(error.to_string().contains("holds a user or a password"), "{error}");
    assert!(!format!("{error:?}").contains("SECRET"));
}
