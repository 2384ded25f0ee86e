//! The sandbox and the real servers, holding the same records.
//!
//! Each function gives the sandbox, then Helios if `FHIR_TEST_SERVER` names one (`cargo xtask server` sets it).
//! Medplum's router, which `FHIR_TEST_MEDPLUM` names, lacks most of what the suites use, so a test asks for it by name.

use std::sync::OnceLock;

use fhir_dsl::Client;
use fhir_dsl::testing::Sandbox;
use serde::Deserialize;
use serde_json::json;
use tokio_rustls::rustls::{ClientConfig, RootCertStore, crypto};

use crate::data;

/// Records that the project writes itself, with what Synthea lacks: hierarchies, panels, canonicals, accents.
pub const CLINIC: &str = include_str!("../records/clinic.ndjson");

/// What a test that is `#[ignore]`d for want of a real server says if it is run without one.
pub const NO_SERVER: &str = "this test needs `cargo xtask server`";

/// A server to run a case on. Keep it for as long as the case uses its client.
#[derive(Debug)]
pub struct Server {
    /// `sandbox`, `Helios` or `Medplum`, for the messages of assertions.
    pub name: &'static str,
    /// The base URL.
    pub url: String,
    /// A client with the default settings.
    pub client: Client,
    _sandbox: Option<Sandbox>,
}

impl Server {
    /// Whether this is Helios.
    pub fn is_helios(&self) -> bool {
        self.name == "Helios"
    }

    /// Whether this is Medplum's router.
    pub fn is_medplum(&self) -> bool {
        self.name == "Medplum"
    }

    fn new(name: &'static str, url: &str, sandbox: Option<Sandbox>) -> Self {
        Self { name, url: url.to_owned(), client: Client::new(url).unwrap(), _sandbox: sandbox }
    }
}

/// Servers with no records, which no other test sees.
pub async fn empty() -> Vec<Server> {
    holding("").await
}

/// Servers that hold [`CLINIC`], which no other test sees.
pub async fn clinic() -> Vec<Server> {
    holding(CLINIC).await
}

/// Servers that hold the resources on these lines, each with an id, and which no other test sees.
pub async fn holding(ndjson: &str) -> Vec<Server> {
    let sandbox = Sandbox::builder().json(ndjson).start().await.unwrap();
    let url = sandbox.url().to_owned();
    let mut servers = vec![Server::new("sandbox", &url, Some(sandbox))];
    if let Some(helios) = helios() {
        // Helios keeps each tenant's records apart, and makes a tenant when it is first named.
        let url = format!("{helios}/test-{:016x}", fastrand::u64(..));
        put_all(&url, ndjson).await;
        servers.push(Server::new("Helios", &url, None));
    }
    servers
}

/// Servers that hold the Synthea records, from `FHIR_TEST_DATA`. All tests share them, so never write to them.
pub async fn synthea() -> Vec<Server> {
    static SANDBOX: tokio::sync::OnceCell<Sandbox> = tokio::sync::OnceCell::const_new();
    let folder = data::path("synthea");
    let sandbox = SANDBOX.get_or_init(async || Sandbox::builder().ndjson(folder).start().await.unwrap()).await;
    let helios = helios().map(|url| Server::new("Helios", url, None));
    [Server::new("sandbox", sandbox.url(), None)].into_iter().chain(helios).collect()
}

/// Medplum's router with the resources on these lines, which no other test sees.
pub async fn medplum_holding(ndjson: &str) -> Option<Server> {
    let url = format!("{}/test-{:016x}", medplum()?, fastrand::u64(..));
    put_all(&url, ndjson).await;
    Some(Server::new("Medplum", &url, None))
}

/// Medplum's router with the Synthea records. All tests share it, so never write to it.
pub fn medplum_synthea() -> Option<Server> {
    medplum().map(|url| Server::new("Medplum", &url, None))
}

/// The FHIR base URL behind which oidc-provider stands, from `FHIR_TEST_OIDC`.
pub fn oidc() -> String {
    std::env::var("FHIR_TEST_OIDC").expect(NO_SERVER)
}

/// A plain HTTP client, for what a test must send or see without the library in between.
pub fn http() -> reqwest::Client {
    // reqwest wants TLS settings even for plain HTTP. Installing a provider instead would change the client under test.
    #[allow(deprecated)]
    let tls = ClientConfig::builder_with_provider(crypto::ring::default_provider().into());
    let tls = tls.with_safe_default_protocol_versions().unwrap().with_root_certificates(RootCertStore::empty());
    reqwest::Client::builder().no_proxy().tls_backend_preconfigured(tls.with_no_client_auth()).build().unwrap()
}

fn helios() -> Option<&'static str> {
    static URL: OnceLock<Option<String>> = OnceLock::new();
    URL.get_or_init(|| std::env::var("FHIR_TEST_SERVER").ok()).as_deref().map(|url| url.trim_end_matches('/'))
}

fn medplum() -> Option<String> {
    std::env::var("FHIR_TEST_MEDPLUM").ok().map(|url| url.trim_end_matches('/').to_owned())
}

async fn put_all(base: &str, ndjson: &str) {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Identity {
        resource_type: String,
        id: String,
    }
    let entry = |line: &str| {
        let Identity { resource_type, id } = serde_json::from_str(line).unwrap();
        let request = json!({ "method": "PUT", "url": format!("{resource_type}/{id}") });
        format!(r#"{{"resource":{line},"request":{request}}}"#)
    };
    let entries: Vec<String> = ndjson.lines().filter(|line| !line.trim().is_empty()).map(entry).collect();
    for entries in entries.chunks(200) {
        let bundle = format!(r#"{{"resourceType":"Bundle","type":"transaction","entry":[{}]}}"#, entries.join(","));
        let request = http().post(base).header("content-type", "application/fhir+json").body(bundle);
        let response = request.send().await.expect("the real server does not answer");
        assert!(response.status().is_success(), "{base} refused the records: {}", response.text().await.unwrap());
    }
}
