//! Searchset pages made of Synthea's resources.

use std::path::PathBuf;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

/// The types whose pages are measured.
pub const TYPES: [&str; 4] = ["Patient", "Observation", "Encounter", "ExplanationOfBenefit"];

/// One resource of the test data.
#[derive(Clone, Deserialize)]
pub struct Record {
    #[serde(rename = "resourceType")]
    pub resource_type: String,
    pub id: String,
    #[serde(skip)]
    pub json: String,
}

/// The folder of Synthea's NDJSON files.
pub fn synthea() -> Result<PathBuf> {
    let data = std::env::var_os("FHIR_TEST_DATA").context("set FHIR_TEST_DATA to a folder with synthea/*.ndjson")?;
    Ok(PathBuf::from(data).join("synthea"))
}

/// All the resources of one type.
pub fn records(resource_type: &str) -> Result<Vec<Record>> {
    let path = synthea()?.join(format!("{resource_type}.ndjson"));
    let text = std::fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    text.lines().map(|line| Ok(Record { json: line.to_owned(), ..serde_json::from_str(line)? })).collect()
}

impl Record {
    /// A copy in which the id, and every reference, ends in `-copy`.
    pub fn copy(&self, copy: usize) -> Self {
        let id = format!("{}-{copy}", self.id);
        let mut parts = self.json.split("\"reference\":\"");
        let mut json = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let suffix = if part.starts_with('#') { "\"".to_owned() } else { format!("-{copy}\"") };
            json = format!("{json}\"reference\":\"{}", part.replacen('"', &suffix, 1));
        }
        let json = json.replacen(&format!("\"id\":\"{}\"", self.id), &format!("\"id\":\"{id}\""), 1);
        Self { resource_type: self.resource_type.clone(), id, json }
    }
}

/// A page of `count` matches. Past the end of `records` it goes on with copies.
pub fn page(records: &[Record], count: usize) -> String {
    let matches: Vec<Record> = (0..count).map(|at| records[at % records.len()].copy(at / records.len())).collect();
    searchset(&matches, &[])
}

/// A Bundle as servers send it, with a `fullUrl` and a `search.mode` in each entry.
pub fn searchset(matches: &[Record], included: &[Record]) -> String {
    let entry = |Record { resource_type, id, json }: &Record, mode: &str| {
        let url = format!("https://fhir.example.org/r4/{resource_type}/{id}");
        format!(r#"{{"fullUrl":"{url}","resource":{json},"search":{{"mode":"{mode}"}}}}"#)
    };
    let entries = matches.iter().map(|record| entry(record, "match"));
    let entries: Vec<String> = entries.chain(included.iter().map(|record| entry(record, "include"))).collect();
    let (total, entries) = (matches.len(), entries.join(","));
    format!(r#"{{"resourceType":"Bundle","type":"searchset","total":{total},"entry":[{entries}]}}"#)
}

/// The same JSON with a line for each member and two spaces for each level.
pub fn pretty(compact: &str) -> Result<String> {
    let mut out = serde_json::Serializer::pretty(Vec::new());
    Transcoded(serde_json::from_str(compact)?).serialize(&mut out)?;
    Ok(String::from_utf8(out.into_inner())?)
}

/// Keeps the order of members, which `serde_json::Value` would sort.
struct Transcoded<'a>(&'a serde_json::value::RawValue);

impl Serialize for Transcoded<'_> {
    fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        use serde::ser::Error;
        use serde_json::value::RawValue;
        let text = self.0.get();
        if text.starts_with('[') {
            out.collect_seq(
                serde_json::from_str::<Vec<&RawValue>>(text).map_err(Error::custom)?.into_iter().map(Transcoded),
            )
        } else if text.starts_with('{') {
            let members: std::collections::HashMap<&str, &RawValue> =
                serde_json::from_str(text).map_err(Error::custom)?;
            let mut members: Vec<_> = members.into_iter().collect();
            members.sort_by_key(|(_, value)| value.get().as_ptr());
            out.collect_map(members.into_iter().map(|(name, value)| (name, Transcoded(value))))
        } else {
            self.0.serialize(out)
        }
    }
}
