//! HTTPS through the reqwest hook, and a user's own transport.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use fhir_dsl::r4::Patient;
use fhir_dsl::transport::reqwest::{Certificate, Identity, Proxy};
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, ErrorKind, Retry};
use fhir_dsl_tests::scripted::{Scripted, closed_url, searchset};
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use tokio_rustls::rustls::pki_types::PrivatePkcs8KeyDer;
use tokio_rustls::rustls::server::WebPkiClientVerifier;
use tokio_rustls::rustls::{self, RootCertStore, ServerConfig};

use crate::{all_ids, assert_says, page, patient};

struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    fn new() -> Self {
        let mut params = CertificateParams::default();
        params.distinguished_name.push(DnType::CommonName, "Test CA");
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Self(CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap())
    }

    fn issue(&self) -> (rcgen::Certificate, KeyPair) {
        let key = KeyPair::generate().unwrap();
        (CertificateParams::new(["127.0.0.1".into()]).unwrap().signed_by(&key, &self.0).unwrap(), key)
    }

    fn root(&self) -> Certificate {
        Certificate::from_pem(self.0.pem().as_bytes()).unwrap()
    }

    async fn server(&self, wants_client_certificate: bool) -> Scripted {
        #[allow(deprecated)]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let mut roots = RootCertStore::empty();
        roots.add(self.0.der().clone()).unwrap();
        let clients = match wants_client_certificate {
            true => WebPkiClientVerifier::builder_with_provider(roots.into(), Arc::clone(&provider)).build().unwrap(),
            false => WebPkiClientVerifier::no_client_auth(),
        };
        let (certificate, key) = self.issue();
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .unwrap()
            .with_client_cert_verifier(clients)
            .with_single_cert(vec![certificate.into()], PrivatePkcs8KeyDer::from(key.serialize_der()).into())
            .unwrap();
        Scripted::start_tls(Arc::new(config).into(), |_| page("a", None)).await
    }
}

#[tokio::test(start_paused = true)]
async fn private_ca_works_through_the_hook_and_fails_clearly_without_it() {
    let authority = Authority::new();
    let server = authority.server(false).await;
    let error = all_ids(&server.client()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Connect);
    assert_says(&error, &["certificate", "private CA", "ClientBuilder::reqwest"]);
    assert!(server.requests().is_empty() && !error.to_string().contains("attempts"));

    let root = authority.root();
    let client = Client::builder(server.url()).reqwest(|http| http.tls_certs_merge([root])).build().unwrap();
    assert_eq!(all_ids(&client).await.unwrap(), "a");
}

#[tokio::test(start_paused = true)]
async fn client_certificate_goes_through_the_hook() {
    let authority = Authority::new();
    let server = authority.server(true).await;
    let trusting = || {
        let root = authority.root();
        Client::builder(server.url()).retry(Retry::never()).reqwest(|http| http.tls_certs_only([root]))
    };
    assert!(all_ids(&trusting().build().unwrap()).await.is_err());

    let (certificate, key) = authority.issue();
    let identity = Identity::from_pem((certificate.pem() + &key.serialize_pem()).as_bytes()).unwrap();
    assert_eq!(all_ids(&trusting().reqwest(|http| http.identity(identity)).build().unwrap()).await.unwrap(), "a");
}

#[tokio::test(start_paused = true)]
async fn a_failure_is_not_taken_for_a_refused_certificate_by_its_words() {
    struct Wordy;
    impl Transport for Wordy {
        async fn send(&self, _: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
            Err(TransportError::connect("the proxy is restarting after an invalid peer certificate"))
        }
    }
    let client = Client::builder("https://fhir.example.org/r4").transport(Wordy).build().unwrap();
    assert_says(&all_ids(&client).await.unwrap_err(), &["after 3 attempts"]);
}

#[tokio::test]
async fn a_users_own_reqwest_client_works_in_a_process_with_no_crypto_provider() {
    // Other tests install a provider, so this one runs itself in a process of its own.
    const ALONE: &str = "FHIR_TEST_ALONE";
    if std::env::var_os(ALONE).is_none() {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        let output = child.arg("a_users_own_reqwest_client_works").env(ALONE, "1").output().unwrap();
        return assert_says(&String::from_utf8_lossy(&output.stdout), &["ok. 1 passed"]);
    }
    assert!(rustls::crypto::CryptoProvider::get_default().is_none());
    let authority = Authority::new();
    let server = authority.server(false).await;
    let http = fhir_dsl::transport::reqwest_builder().no_proxy().tls_certs_merge([authority.root()]).build().unwrap();
    assert_eq!(http.get(server.url()).send().await.unwrap().status(), 200);
}

#[tokio::test(start_paused = true)]
async fn proxy_goes_through_the_hook() {
    let (proxy, base) = (Scripted::start(|_| page("a", None)).await, closed_url());
    let through = Proxy::http(proxy.origin()).unwrap();
    assert_eq!(
        all_ids(&Client::builder(&base).reqwest(|http| http.proxy(through)).build().unwrap()).await.unwrap(),
        "a"
    );
    assert_eq!(proxy.lines(), [format!("GET {base}/Patient")]);
}

type Answer = Result<http::Response<Body>, TransportError>;

/// Answers from a list, and touches no network.
#[derive(Clone)]
struct Canned {
    answers: Arc<Mutex<VecDeque<Answer>>>,
    sent: Arc<Mutex<Vec<http::Request<Bytes>>>>,
}

impl Canned {
    fn new(answers: impl IntoIterator<Item = Answer>) -> Self {
        Self { answers: Arc::new(Mutex::new(answers.into_iter().collect())), sent: Arc::default() }
    }

    fn client(&self) -> Client {
        Client::builder("https://h.test/fhir").bearer("t").transport(self.clone()).build().unwrap()
    }
}

impl Transport for Canned {
    async fn send(&self, request: http::Request<Bytes>) -> Answer {
        self.sent.lock().unwrap().push(request);
        self.answers.lock().unwrap().pop_front().unwrap()
    }
}

fn answer(status: u16, body: impl Into<Body>) -> Answer {
    Ok(http::Response::builder().status(status).body(body.into()).unwrap())
}

fn in_pieces(id: &str, next: Option<&str>) -> Answer {
    let text = searchset([patient(id)], next).to_string();
    let pieces: Vec<_> = text.as_bytes().chunks(7).map(|piece| Ok(Bytes::copy_from_slice(piece))).collect();
    answer(200, Body::from_stream(futures_util::stream::iter(pieces)))
}

#[tokio::test(start_paused = true)]
async fn own_transport_keeps_retries_paging_and_the_rule_on_origins() {
    let transport = Canned::new([
        Err(TransportError::other("reset")),
        answer(503, ""),
        in_pieces("a", Some("https://H.test:443/fhir/Patient?p=2")),
        in_pieces("b", Some("http://h.test/fhir/Patient?p=3")),
        in_pieces("c", Some("https://h.test:8443/fhir/Patient?p=4")),
        in_pieces("d", Some("https://h.test@other.test/fhir/Patient?p=5")),
        in_pieces("e", Some("//other.test/fhir/Patient?p=6")),
        in_pieces("f", None),
    ]);
    assert_eq!(all_ids(&transport.client()).await.unwrap(), "abcdef");
    let sent = transport.sent.lock().unwrap();
    let authorized: Vec<bool> = sent.iter().map(|request| request.headers().contains_key("authorization")).collect();
    assert_eq!(authorized, [true, true, true, true, false, false, false, false]);
}

#[tokio::test(start_paused = true)]
async fn create_is_retried_after_a_failed_connect_only() {
    let lost = TransportError::other("no answer from https://h.test/fhir/Patient?family=Ng in time");
    let transport = Canned::new([Err(TransportError::connect("refused")), Err(lost), answer(201, "")]);
    let error = transport.client().create(&Patient::default()).await.unwrap_err();
    assert_eq!((error.kind(), transport.sent.lock().unwrap().len()), (ErrorKind::OutcomeUnknown, 2));
    assert_says(&error, &["no answer from https://h.test/fhir/Patient in time"]);
}
