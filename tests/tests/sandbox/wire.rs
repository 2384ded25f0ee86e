//! Talks to a sandbox without the library's client, so that a fault in one cannot hide a fault in the other.

use fhir_dsl::Version;
use fhir_dsl::testing::{Sandbox, SandboxFor};
use fhir_dsl_tests::servers::{CLINIC, http};
use reqwest::header::HeaderMap;
use serde_json::Value;

pub async fn clinic() -> Sandbox {
    Sandbox::builder().json(CLINIC).start().await.unwrap()
}

/// A sandbox that holds these resources.
pub async fn holding(resources: impl IntoIterator<Item = Value>) -> Sandbox {
    resources
        .into_iter()
        .fold(Sandbox::builder(), |builder, json| builder.json(json.to_string()))
        .start()
        .await
        .unwrap()
}

pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
    pub json: Value,
}

impl Answer {
    pub fn header(&self, name: &str) -> &str {
        self.headers[name].to_str().unwrap()
    }

    pub fn entries(&self) -> &[Value] {
        assert_eq!(self.status, 200, "{}", self.text);
        self.json["entry"].as_array().map_or(&[], Vec::as_slice)
    }

    /// The ids of the entries with this search mode, in order and joined by spaces.
    pub fn ids(&self, mode: &str) -> String {
        let entries = self.entries().iter().filter(|entry| entry["search"]["mode"] == mode);
        entries.map(|entry| entry["resource"]["id"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
    }

    pub fn link(&self, relation: &str) -> Option<&str> {
        self.json["link"].as_array()?.iter().find(|link| link["relation"] == relation)?["url"].as_str()
    }

    #[track_caller]
    pub fn assert_refused(&self, status: u16, words: &str) {
        assert_eq!(
            (self.status, self.json["resourceType"].as_str()),
            (status, Some("OperationOutcome")),
            "{words}: {}",
            self.text
        );
        assert!(
            self.json["issue"][0]["diagnostics"].as_str().unwrap().contains(words),
            "no {words:?} in {}",
            self.text
        );
    }
}

pub trait Wire {
    fn base(&self) -> &str;

    /// `line` is a method and a URL. A body is FHIR's JSON unless `headers` say otherwise.
    async fn send(&self, line: &str, headers: &[(&str, &str)], body: impl ToString) -> Answer {
        let (method, url) = line.split_once(' ').unwrap_or((line, ""));
        let url = if url.starts_with("http") { url.to_owned() } else { format!("{}/{url}", self.base()) };
        let mut request = http().request(method.parse().unwrap(), url).body(body.to_string());
        for (name, value) in headers {
            request = request.header(*name, *value);
        }
        if !headers.iter().any(|(name, _)| *name == "content-type") {
            request = request.header("content-type", "application/fhir+json");
        }
        let response = request.send().await.unwrap();
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let text = response.text().await.unwrap();
        Answer { status, headers, json: serde_json::from_str(&text).unwrap_or_default(), text }
    }

    async fn get(&self, url: &str) -> Answer {
        self.send(&format!("GET {url}"), &[], "").await
    }

    /// Asserts each search's matches, in order.
    async fn assert_matches(&self, cases: &[(&str, &str)]) {
        for (url, ids) in cases {
            assert_eq!(self.get(url).await.ids("match"), *ids, "{url}");
        }
    }
}

impl<V: Version> Wire for SandboxFor<V> {
    fn base(&self) -> &str {
        self.url()
    }
}
