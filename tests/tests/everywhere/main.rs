//! One query gives the same rows on a capable server, on a limited one and on a folder of files.

mod cohort;
mod doubtful_files;
mod folders;
mod follow_ups;
mod large_files;
mod partial_definitions;
mod recheck;
mod same_rows;
mod subqueries;
mod value_sets;

use std::fs;

use fhir_dsl::Error;
use serde_json::{Value, json};
use tempfile::TempDir;

/// A folder with these files.
fn folder<Content: AsRef<[u8]>>(files: impl IntoIterator<Item = (&'static str, Content)>) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}

/// One resource on each line, with its type and id first.
fn lines(resources: impl IntoIterator<Item = Value>) -> String {
    let line = |mut resource: Value| {
        let members = resource.as_object_mut().unwrap();
        let start = format!(
            r#"{{"resourceType":{},"id":{}"#,
            members.remove("resourceType").unwrap(),
            members.remove("id").unwrap()
        );
        format!("{start}{}{}\n", if members.is_empty() { "" } else { "," }, &resource.to_string()[1..])
    };
    resources.into_iter().map(line).collect()
}

fn patient(id: &str) -> Value {
    json!({"resourceType": "Patient", "id": id})
}

fn reading(id: &str, patient: &str, code: &str, date: &str) -> Value {
    json!({
        "resourceType": "Observation", "id": id, "status": "final", "code": {"coding": [{"system": "urn:test", "code": code}]},
        "subject": {"reference": format!("Patient/{patient}")}, "effectiveDateTime": date,
    })
}

#[track_caller]
fn assert_says(error: &Error, words: &str) {
    assert!(error.to_string().contains(words), "{error:?} does not say {words:?}");
}
