//! Folders that earlier releases stored, which every later one must open and resume. Never rewrite the fixtures.

use std::fs;
use std::path::Path;
use std::sync::{Arc, Mutex};

use fhir_dsl::r4::{Observation, Patient, R4};
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, Export, ExportFiles, fhir_query};
use serde_json::json;

use crate::stage::{Folder, TIME, assert_says, patients};

const BASE: &str = "https://fhir.example.org/r4";
/// How many bytes of the second file an unfinished folder has.
const RECEIVED: usize = 50;
const NAMES: [&str; 3] = ["list", "two-filters", "instants"];

/// The server that the folders came from. It notes each request, and starts no further job.
#[derive(Clone, Default)]
struct Origin(Arc<Mutex<Vec<String>>>);

impl Transport for Origin {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let range = request.headers().get("range").map_or("", |range| range.to_str().unwrap());
        let line = format!("{} {} {range}", request.method(), request.uri().path()).trim_end().to_owned();
        self.0.lock().unwrap().push(line.clone());
        let (response, second) = (http::Response::builder(), observations(["o1", "o2"]));
        let response = match line.as_str() {
            "GET /r4/jobs/1" => response.body(manifest().into()),
            "DELETE /r4/jobs/1" => response.status(202).body("".into()),
            "GET /files/second bytes=50-" => response
                .status(206)
                .header("etag", "\"v1\"")
                .header("content-range", format!("bytes {RECEIVED}-{}/{}", second.len() - 1, second.len()))
                .body(second[RECEIVED..].to_owned().into()),
            _ => response.status(404).body("".into()),
        };
        Ok(response.unwrap())
    }
}

fn manifest() -> String {
    let file = |name, url| json!({"type": name, "url": format!("https://fhir.example.org/files/{url}?sig=1")});
    json!({"transactionTime": TIME, "output": [file("Patient", "first"), file("Observation", "second")]}).to_string()
}

fn observations<const N: usize>(ids: [&str; N]) -> String {
    patients(ids).replace("Patient", "Observation")
}

/// The export that the folders of this name hold.
fn export(client: &Client, name: &str) -> Export<R4> {
    let export = client.export().patients().resource_type::<Patient>();
    let instant = |text: &str| text.parse::<jiff::Timestamp>().unwrap();
    match name {
        "list" => export.type_filter(&fhir_query!(search Observation where status eq ["final", "amended"])),
        "two-filters" => export
            .type_filter(&fhir_query!(search Patient where family exact "Åse & Co, 100%" and gender not ["male", "other"]))
            .type_filter(&fhir_query!(search Observation
                where code eq ["http://loinc.org|29463-7", "http://loinc.org|8302-2"] and status eq ["final", "amended"])),
        "instants" => {
            let (from, to) = (instant("2024-01-01T10:00:00Z"), instant("2024-02-01T10:00:00.4Z"));
            let zoned = chrono::DateTime::parse_from_rfc3339("2024-01-01T10:00:00+02:00").unwrap();
            export
                .since(from)
                .type_filter(&fhir_query!(search Observation where _lastUpdated gt from and _lastUpdated le to and date ge zoned))
        }
        _ => export.resource_type::<Observation>(),
    }
}

fn copy_of(fixture: &str) -> Folder {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            match entry.path().is_dir() {
                true => copy(&entry.path(), &to.join(entry.file_name())),
                false => _ = fs::copy(entry.path(), to.join(entry.file_name())).unwrap(),
            }
        }
    }
    let folder = Folder::new();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/exports/v1").join(fixture), &folder.path);
    folder
}

fn connect() -> (Client, Origin) {
    let origin = Origin::default();
    (Client::builder(BASE).transport(origin.clone()).build().unwrap(), origin)
}

fn ids(files: &ExportFiles) -> Vec<String> {
    let patients = Patient::search().read_ndjson(files.of::<Patient>()).map(|row| row.unwrap().id);
    let observations = fhir_query!(search Observation select id).read_ndjson(files.of::<Observation>());
    patients.flatten().chain(observations.map(|row| row.unwrap().id)).collect()
}

#[tokio::test]
async fn a_complete_folder_opens_and_is_taken_for_the_same_export() {
    for name in NAMES {
        let ((client, origin), folder) = (connect(), copy_of(&format!("{name}-complete")));
        let before = folder.contents();
        for files in [ExportFiles::open(&folder.path), export(&client, name).download(&folder.path).await] {
            let files = files.unwrap();
            assert_eq!(ids(&files), ["p1", "p2", "o1", "o2"], "{name}");
            assert_eq!(files.transaction_time().as_str(), TIME);
        }
        assert!(origin.0.lock().unwrap().is_empty() && folder.contents() == before, "{name}");
    }
}

#[tokio::test]
async fn an_unfinished_folder_resumes_its_job_in_the_middle_of_a_file() {
    for name in NAMES {
        let ((client, origin), folder) = (connect(), copy_of(&format!("{name}-unfinished")));
        let files = export(&client, name).download(&folder.path).await.unwrap();
        assert_eq!(ids(&files), ["p1", "p2", "o1", "o2"], "{name}");
        assert_eq!(*origin.0.lock().unwrap(), ["GET /r4/jobs/1", "GET /files/second bytes=50-", "DELETE /r4/jobs/1"]);
        export(&client, name).download(&folder.path).await.unwrap();
    }
}

#[tokio::test]
async fn a_stored_folder_is_not_taken_for_an_export_that_asks_for_something_else() {
    let (client, _) = connect();
    let finals = fhir_query!(search Observation where status eq "final");
    for state in ["complete", "unfinished"] {
        for (name, other) in [
            ("list", export(&client, "two-filters")),
            ("list", client.export().patients().resource_type::<Patient>().type_filter(&finals)),
            ("instants", export(&client, "instants").since("2024-01-01T10:00:00.001Z")),
            ("instants", export(&client, "instants").type_filter(&finals)),
        ] {
            let error = other.download(&copy_of(&format!("{name}-{state}")).path).await.unwrap_err();
            assert_says(&error, "another export");
        }
    }
}

#[tokio::test]
async fn a_resource_that_was_stored_in_the_file_of_another_type_is_read_or_reported() {
    let ((client, _), folder) = (connect(), copy_of("mixed-unfinished"));
    let files = export(&client, "mixed").download(&folder.path).await.unwrap();
    assert_eq!(ids(&files), ["p1", "p2", "o1", "o2", "stray"]);

    let folder = copy_of("mixed-complete");
    let rows: Vec<_> = fhir_query!(search Observation select id).read_ndjson(&folder.path).collect();
    let [Ok(_), Ok(_), Err(error)] = &rows[..] else { panic!("{rows:?}") };
    assert_says(error, "Patient.000.ndjson, line 2");
}
