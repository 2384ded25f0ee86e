//! Runs a search on each server, on files and with the client's joins, and gathers every answer that is not the expected one.

use std::collections::HashMap;

use fhir_dsl::r4::R4;
use fhir_dsl::{JoinBy, Resource, Search};
use fhir_dsl_tests::servers::{self, CLINIC, Server};
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;
use tempfile::NamedTempFile;

use crate::medplum;

/// `case!(trial, "matches" + "included", search …)`. Ids are in alphabetical order, unless the search sorts.
macro_rules! case {
    ($trial:ident, $matches:literal $(+ $included:literal)?, $($query:tt)+) => {
        $trial.run(fhir_dsl::fhir_query!($($query)+), concat!($matches $(, " + ", $included)?)).await
    };
}
pub(crate) use case;

pub struct Trial {
    servers: Vec<Server>,
    /// The same records, as the sandbox holds them, with their `meta`.
    file: NamedTempFile,
    faults: Vec<String>,
    /// What Helios gives for the next case, and why that is not the specification's answer.
    difference: Option<(&'static str, &'static str)>,
}

impl Trial {
    pub async fn on_the_clinic() -> Self {
        let servers: Vec<_> =
            servers::clinic().await.into_iter().chain(servers::medplum_holding(CLINIC).await).collect();
        #[derive(Deserialize)]
        struct Page {
            entry: Vec<HashMap<String, Box<RawValue>>>,
        }
        let page: Page = serde_json::from_slice(servers[0].client.get("?_count=1000").await.unwrap().body()).unwrap();
        let file = NamedTempFile::new().unwrap();
        std::fs::write(&file, String::from_iter(page.entry.iter().map(|entry| format!("{}\n", entry["resource"]))))
            .unwrap();
        Self { servers, file, faults: Vec::new(), difference: None }
    }

    /// Says that Helios answers the next case with these ids, or with this status.
    pub fn helios_gives(&mut self, answer: &'static str, why: &'static str) {
        self.difference = Some((answer, why));
    }

    pub async fn run<R: Resource<Version = R4>, Inc: 'static>(&mut self, search: Search<R, R, Inc>, expected: &str) {
        let url = search.compile().unwrap().relative_url().to_string();
        let is_sorted = url.contains("_sort=");
        let of_type = format!(r#"{{"resourceType":"{}","#, R::RESOURCE_TYPE);
        let records = CLINIC.lines().filter(|line| line.starts_with(&of_type)).count();
        let matches = expected.split('+').next().unwrap().split_whitespace().count();
        assert!(0 < matches && matches < records, "{url} must match some records but not all");

        let difference = self.difference.take();
        // A server is asked for one page here, and files have no pages.
        let page_size = url.split("_count=").nth(1).map_or(usize::MAX, |size| size.parse().unwrap());
        let rows = search.read_ndjson(self.file.path()).take(page_size);
        let mut on_files: Vec<_> =
            rows.map(|row| row.map_or_else(|error| error.to_string(), |it| it.id().unwrap().into())).collect();
        if !is_sorted {
            on_files.sort_unstable();
        }
        if on_files.join(" ") != expected.split(" + ").next().unwrap() {
            self.faults.push(format!("{url} on files: got {on_files:?}, not `{expected}`"));
        }
        if url.contains("include") {
            let found = search.join_by(JoinBy::Client).all(&self.servers[0].client).await.unwrap();
            let mut ids: Vec<String> = format!("{:?}", found.included)
                .split('"')
                .filter_map(|it| Some(it.split_once('/')?.1.into()))
                .collect();
            ids.sort_unstable();
            if Some(&*ids.join(" ")) != expected.split(" + ").nth(1) || !found.warnings.is_empty() {
                self.faults.push(format!("{url} joined by the client: got {ids:?} and {:?}", found.warnings));
            }
        }
        for server in &self.servers {
            let result = search.execute(&server.client).await;
            let warnings = result.as_ref().map(|found| found.warnings.clone()).unwrap_or_default();
            let is_flagged = result.is_err() || !warnings.is_empty();
            let answer = match result {
                Ok(found) => {
                    let mut matches: Vec<&str> = found.data.iter().map(|row| row.id().unwrap()).collect();
                    if !is_sorted {
                        matches.sort_unstable();
                    }
                    format!("{} + {}", matches.join(" "), included(found.raw())).trim_end_matches(" + ").to_owned()
                }
                Err(error) => error.status().map_or(error.to_string(), |status| status.to_string()),
            };
            if server.is_medplum() {
                self.faults.extend(medplum::fault(&url, &answer, expected, is_flagged));
                continue;
            }
            let (expected, why) = difference.filter(|_| server.is_helios()).unwrap_or((expected, "the records say so"));
            if !warnings.is_empty() {
                self.faults.push(format!("{url} on {}: a sound answer has the warnings {warnings:?}", server.name));
            }
            if answer != expected {
                self.faults.push(format!("{url} on {}: got `{answer}`, not `{expected}` ({why})", server.name));
            }
        }
    }

    pub fn conclude(self) {
        assert!(self.faults.is_empty(), "\n{}", self.faults.join("\n"));
    }
}

fn included(bundle: &str) -> String {
    let bundle: Value = serde_json::from_str(bundle).unwrap();
    let entries = bundle["entry"].as_array().into_iter().flatten().filter(|entry| entry["search"]["mode"] == "include");
    let mut ids: Vec<&str> = entries.map(|entry| entry["resource"]["id"].as_str().unwrap()).collect();
    ids.sort_unstable();
    ids.join(" ")
}
