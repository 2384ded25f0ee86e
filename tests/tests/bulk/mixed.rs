//! Files that hold other types than the manifest lists them as.

use fhir_dsl::r4::{Observation, Patient};
use fhir_dsl::{ExportFiles, fhir_query};
use serde_json::json;

use crate::stage::*;

const OBSERVATION: &str = "{\"id\":\"o\",\"resourceType\":\"Observation\"}\n";

fn observations(files: &ExportFiles) -> Vec<String> {
    let rows = fhir_query!(search Observation select id).read_ndjson(files.of::<Observation>());
    rows.map(|row| row.unwrap().id).collect()
}

#[tokio::test(start_paused = true)]
async fn each_resource_goes_to_a_file_of_its_own_type_in_either_order() {
    let patient = r#"{"contained":[{"resourceType":"Observation","id":"inner"}],"resourceType":"Patient","id":"p"}"#;
    for body in [format!("{patient}\n{OBSERVATION}"), format!("{OBSERVATION}{patient}")] {
        let utf16: Vec<u8> = format!("\u{feff}{body}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for body in [body.into_bytes(), utf16] {
            let (server, folder) = (one_file(move |_| ndjson(body.clone())).await, Folder::new());
            folder.download(&server).await.unwrap();
            let files = ExportFiles::open(&folder.path).unwrap();
            assert_eq!(observations(&files), ["o"]);
            assert_eq!(folder.text("Patient.000.ndjson"), format!("{patient}\n"));
            assert_eq!(folder.names(), ["out/Observation.000.ndjson", "out/Patient.000.ndjson", "out/manifest.json"]);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn moved_resources_follow_the_listed_files_even_when_the_last_step_is_taken_twice() {
    let output = json!([{"type": "Patient", "url": "{origin}/p"}, {"type": "Observation", "url": "{origin}/o"}]);
    let server = exporting(json!({"transactionTime": TIME, "output": output}), |request| match request.path() {
        "/p" => ndjson(patients([1]) + OBSERVATION),
        _ => ndjson(OBSERVATION.replace("\"o\"", "\"listed\"")),
    })
    .await;
    let folder = Folder::new();
    // A folder in the place of the manifest's draft stops the download after the files have moved.
    let draft = folder.path.join("_unfinished/manifest.part");
    std::fs::create_dir_all(&draft).unwrap();
    std::fs::write(folder.path.join("_unfinished/lock"), "").unwrap();
    assert_says(&folder.download(&server).await.unwrap_err(), "manifest.part");
    std::fs::remove_dir(draft).unwrap();
    assert_eq!(observations(&folder.download(&server).await.unwrap()), ["listed", "o"]);
}

#[tokio::test(start_paused = true)]
async fn a_bad_line_or_an_outcome_among_mixed_resources_is_still_reported() {
    for bad in [&b"{\"resourceType\":\"OperationOutcome\"}\n"[..], b"{oops\n", b"\"\xff\"\n"] {
        let body = [patients([1]).as_bytes(), OBSERVATION.as_bytes(), bad].concat();
        let (server, folder) = (one_file(move |_| ndjson(body.clone())).await, Folder::new());
        let files = folder.download(&server).await.unwrap();
        assert_eq!(observations(&files), ["o"]);
        let rows: Vec<_> = Patient::search().read_ndjson(files.of::<Patient>()).collect();
        assert!(rows[0].is_ok() && rows.last().unwrap().is_err(), "{rows:?}");
    }
}
