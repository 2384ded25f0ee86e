//! Bundles for the tests to decode.

use fhir_dsl::{SearchResult, WarningKind};
use serde_json::{Value, json};

pub const BASE: &str = "https://h.test/fhir";

/// An entry as most servers write it.
pub fn entry(mode: &str, resource: Value) -> Value {
    let url =
        format!("{BASE}/{}/{}", resource["resourceType"].as_str().unwrap(), resource["id"].as_str().unwrap_or("x"));
    json!({"fullUrl": url, "resource": resource, "search": {"mode": mode}})
}

pub fn bundle(entries: impl IntoIterator<Item = Value>) -> String {
    json!({"resourceType": "Bundle", "type": "searchset", "entry": entries.into_iter().collect::<Vec<_>>()}).to_string()
}

/// A searchset of these matches and includes.
pub fn page(matches: impl IntoIterator<Item = Value>, included: impl IntoIterator<Item = Value>) -> String {
    let matches = matches.into_iter().map(|resource| entry("match", resource));
    bundle(matches.chain(included.into_iter().map(|resource| entry("include", resource))))
}

/// A searchset round resources given as text, for what `Value` cannot hold.
pub fn raw_page(resources: &[&str]) -> String {
    let entries: Vec<String> = resources.iter().map(|resource| format!(r#"{{"resource":{resource}}}"#)).collect();
    format!(r#"{{"resourceType":"Bundle","type":"searchset","entry":[{}]}}"#, entries.join(","))
}

pub fn patient(id: &str, family: &str) -> Value {
    json!({"resourceType": "Patient", "id": id, "name": [{"family": family}]})
}

pub fn kinds<Row, Inc>(found: &SearchResult<Row, Inc>) -> Vec<WarningKind> {
    found.warnings.iter().map(fhir_dsl::Warning::kind).collect()
}

/// The rows as their `Serialize` writes them.
pub fn rows<Row: serde::Serialize, Inc>(found: &SearchResult<Row, Inc>) -> Value {
    serde_json::to_value(&found.data).unwrap()
}
