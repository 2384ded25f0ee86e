//! A scripted export, and the folder that it goes to.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use fhir_dsl::{Client, ExportFiles, Result};
use fhir_dsl_tests::scripted::{Received, Reply, Scripted};
use serde_json::{Value, json};
use tempfile::TempDir;

pub const TIME: &str = "2024-03-01T08:00:00+02:00";

/// A folder that does not exist yet, alone in one that does.
pub struct Folder {
    pub parent: TempDir,
    pub path: PathBuf,
}

impl Folder {
    pub fn new() -> Self {
        let parent = TempDir::new().unwrap();
        Self { path: parent.path().join("out"), parent }
    }

    pub async fn download(&self, server: &Scripted) -> Result<ExportFiles> {
        client(server).export().download(&self.path).await
    }

    pub fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path.join(name)).unwrap()
    }

    /// Every file in the parent, by its path from there.
    pub fn contents(&self) -> BTreeMap<String, Vec<u8>> {
        fn walk(folder: &Path, prefix: &str, found: &mut BTreeMap<String, Vec<u8>>) {
            for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
                let name = format!("{prefix}{}", entry.file_name().to_str().unwrap());
                if entry.path().is_dir() {
                    walk(&entry.path(), &format!("{name}/"), found);
                } else {
                    found.insert(name, fs::read(entry.path()).unwrap());
                }
            }
        }
        let mut found = BTreeMap::new();
        walk(self.parent.path(), "", &mut found);
        found
    }

    pub fn names(&self) -> Vec<String> {
        self.contents().into_keys().collect()
    }
}

pub fn client(server: &Scripted) -> Client {
    Client::builder(server.url()).bearer("t0ken").header("x-tenant", "north").build().unwrap()
}

pub fn patients(ids: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    ids.into_iter().map(|id| format!("{{\"resourceType\":\"Patient\",\"id\":\"{id}\"}}\n")).collect()
}

pub fn ndjson(body: impl Into<Vec<u8>>) -> Reply {
    Reply::status(200).body("application/fhir+ndjson", body)
}

/// The file, or the part of it that the request asks for, as a static file server gives it.
pub fn ranged(request: &Received, etag: &str, body: &[u8]) -> Reply {
    let from = request.header("range").filter(|_| request.header("if-range") == Some(etag));
    let reply = match from.map(|range| range["bytes=".len()..range.len() - 1].parse::<usize>().unwrap()) {
        None => ndjson(body),
        Some(from) if from >= body.len() => Reply::status(416),
        Some(from) => Reply::status(206)
            .body("application/fhir+ndjson", &body[from..])
            .header("Content-Range", format!("bytes {from}-{}/{}", body.len() - 1, body.len())),
    };
    reply.header("ETag", etag)
}

pub fn accepted() -> Reply {
    Reply::status(202).header("Content-Location", "{base}/jobs/1")
}

/// A manifest with one file of Patients at each URL.
pub fn manifest(urls: &[&str], requires_token: bool) -> Value {
    let output: Vec<Value> = urls.iter().map(|url| json!({"type": "Patient", "url": url})).collect();
    json!({"transactionTime": TIME, "request": "x", "requiresAccessToken": requires_token, "output": output, "error": []})
}

/// A server whose job is finished at the first poll. `file` answers for every other path.
pub async fn exporting(manifest: Value, mut file: impl FnMut(&Received) -> Reply + Send + 'static) -> Scripted {
    Scripted::start(move |request| match (request.method.as_str(), request.path()) {
        (_, path) if path.ends_with("/$export") => accepted(),
        ("GET", "/fhir/jobs/1") => Reply::ok(&manifest),
        ("DELETE", "/fhir/jobs/1") => Reply::status(202),
        _ => file(request),
    })
    .await
}

/// Like [`exporting`], with one file at `/files/a`.
pub async fn one_file(file: impl FnMut(&Received) -> Reply + Send + 'static) -> Scripted {
    exporting(manifest(&["{origin}/files/a"], false), file).await
}

pub fn requests_to(server: &Scripted, path: &str) -> Vec<Received> {
    server.requests().into_iter().filter(|request| request.path() == path).collect()
}

#[track_caller]
pub fn assert_says(error: &fhir_dsl::Error, words: &str) {
    assert!(error.to_string().contains(words), "{error:?} lacks {words:?}");
}
