//! The client and paging, against servers that misbehave as deployed ones do.

mod auth;
mod bodies;
mod certainty;
mod cursors;
mod failures;
mod faults;
mod ignored;
mod large;
mod links;
mod paging;
mod parked;
mod polling;
mod proxy;
mod real;
mod requests;
mod retries;
mod secrets;
mod settings;
mod spelling;
mod stored;
mod transports;

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, Result, SearchResult, WarningKind};
use fhir_dsl_tests::scripted::Reply;
use serde_json::{Value, json};

fn patient(id: impl ToString) -> Value {
    json!({"resourceType": "Patient", "id": id.to_string()})
}

/// A page of Patients whose ids are the letters of `ids`.
fn page(ids: &str, next: Option<&str>) -> Reply {
    Reply::page(ids.chars().map(patient), next)
}

/// The ids of the rows, run together.
fn ids<Inc>(result: &SearchResult<Patient, Inc>) -> String {
    result.data.iter().map(|patient| patient.id.as_deref().unwrap()).collect()
}

async fn all_ids(client: &Client) -> Result<String> {
    Patient::search().all(client).await.map(|result| ids(&result))
}

fn warnings<Row, Inc>(result: &SearchResult<Row, Inc>) -> Vec<WarningKind> {
    result.warnings.iter().map(|warning| warning.kind()).collect()
}

#[track_caller]
fn assert_says(error: &impl ToString, words: &[&str]) {
    let text = error.to_string();
    for word in words {
        assert!(text.contains(word), "{word:?} is not in: {text}");
    }
}
