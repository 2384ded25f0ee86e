//! Views and tables: the specification's tests, each format as other programs read it, and `to_view`.

mod conformance;
mod readers;
mod searches;
mod to_view;
mod views;

use std::path::PathBuf;

use fhir_dsl::r4::R4;
use fhir_dsl::table::{Table, TableFormat};
use serde_json::Value;
use tempfile::TempDir;

/// A file with a line for each resource.
struct Records {
    folder: TempDir,
    file: PathBuf,
}

impl Records {
    fn new(resources: &[Value]) -> Self {
        Self::of_text(&resources.iter().map(|resource| format!("{resource}\n")).collect::<String>())
    }

    fn of_text(text: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("records.ndjson");
        std::fs::write(&file, text).unwrap();
        Self { folder, file }
    }

    fn text(&self, table: &Table<R4>, format: TableFormat) -> fhir_dsl::Result<String> {
        let mut bytes = Vec::new();
        table.read_ndjson(&self.file).write(format, &mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    fn rows(&self, table: &Table<R4>) -> fhir_dsl::Result<Vec<Value>> {
        self.text(table, TableFormat::Ndjson).map(|text| lines(text.as_bytes()))
    }
}

fn lines(ndjson: &[u8]) -> Vec<Value> {
    serde_json::Deserializer::from_slice(ndjson).into_iter().map(Result::unwrap).collect()
}

/// The same JSON with each number to 14 digits, so that `5` is `5.0`, and the last bit of a parser's double is no difference.
fn rounded(value: &Value) -> Value {
    match value {
        Value::Number(number) => format!("the number {:.13e}", number.as_f64().unwrap()).into(),
        Value::Array(items) => items.iter().map(rounded).collect(),
        Value::Object(members) => members.iter().map(|(name, value)| (name.clone(), rounded(value))).collect(),
        other => other.clone(),
    }
}

#[track_caller]
fn assert_says<T: std::fmt::Debug>(result: fhir_dsl::Result<T>, parts: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}\nlacks one of {parts:?}");
}
