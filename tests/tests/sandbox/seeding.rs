//! What a sandbox starts with, and how it reports a bad source.

use std::path::{Path, PathBuf};

use fhir_dsl::ErrorKind;
use fhir_dsl::r4::Patient;
use fhir_dsl::testing::Sandbox;
use serde_json::json;

use crate::wire::{Wire, holding};

const ANN: &str = r#"{"resourceType":"Patient","id":"ann","name":[{"family":"Åse"}]}"#;
const BOB: &str = r#"{"resourceType":"Patient","id":"bob"}"#;

fn file(folder: &Path, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
    std::fs::write(folder.join(name), bytes).unwrap();
    folder.join(name)
}

#[tokio::test]
async fn files_load_however_they_were_saved() {
    let folder = tempfile::tempdir().unwrap();
    let untidy = format!("\u{feff}{ANN}\r\n\r\n  \r\n{BOB}");
    let pretty = format!(
        "\u{feff}{{\r\n\"resourceType\":\"Bundle\",\"type\":\"collection\",\r\n\"entry\":[{{\"resource\":{ANN}}},{{\"resource\":{BOB}}}]}}\r\n"
    );
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let (lines, document) =
            (file(folder.path(), "a.ndjson", encode(&untidy)), file(folder.path(), "a.json", encode(&pretty)));
        let builder = Sandbox::builder;
        for builder in [
            builder().ndjson(lines),
            builder().ndjson(folder.path()),
            builder().json_file(document),
            builder().json(&untidy),
            builder().json(&pretty),
        ] {
            builder
                .start()
                .await
                .unwrap()
                .assert_matches(&[("Patient", "ann bob"), ("Patient?family:exact=Åse", "ann")])
                .await;
        }
    }
}

#[tokio::test]
async fn a_bad_line_is_an_error_with_its_file_and_number() {
    let folder = tempfile::tempdir().unwrap();
    for (line, words) in [
        (&br#"{"resourceType":"Patient","name":[{"family":"Secret"}"#[..], "bad JSON"),
        (br#"{"resourceType":"Patient","active":nul}"#, "bad JSON"),
        (br#"{"name":[{"family":"Secret"}]}"#, "no `resourceType`"),
        (br#"{"resourceType":"Patiant"}"#, "`Patiant` is not a resource type of FHIR R4"),
        (br#"{"resourceType":"Patient","id":"a b"}"#, "an id can hold"),
        (b"{\"resourceType\":\"Patient\",\"id\":\"\xE5\"}", "UTF-8"),
        (b"{", "`json_file`"),
    ] {
        let path = file(folder.path(), "Patient.ndjson", [ANN.as_bytes(), b"\n\n", line, b"\n"].concat());
        let error = Sandbox::builder().ndjson(&path).start().await.unwrap_err();
        let text = error.to_string();
        assert_eq!(error.kind(), ErrorKind::Decode);
        assert!(
            text.contains(&format!("{}, line 3", path.display())) && text.contains(words) && !text.contains("Secret"),
            "{text}"
        );
    }
}

#[tokio::test]
async fn a_missing_file_or_a_folder_without_records_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path().join("nope.ndjson"), folder.path().to_owned()] {
        for builder in [Sandbox::builder().ndjson(&path), Sandbox::builder().json_file(&path)] {
            let error = builder.start().await.unwrap_err();
            assert!(error.kind() == ErrorKind::Io && error.to_string().contains(path.to_str().unwrap()), "{error}");
        }
    }
}

#[tokio::test]
async fn a_json_file_may_hold_an_array_but_not_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let start = |text: &str| Sandbox::builder().json_file(file(folder.path(), "a.json", text)).start();
    start(&format!("[\n{ANN},\n{BOB}\n]")).await.unwrap().assert_matches(&[("Patient", "ann bob")]).await;
    assert!(start("\r\n").await.unwrap_err().to_string().contains("a.json: the file is empty"));
}

#[tokio::test]
async fn a_seed_keeps_its_id_version_and_time() {
    let meta = json!({"versionId": "7", "lastUpdated": "2001-02-03T04:05:06+01:00"});
    let typed = Patient { id: Some("typed".into()), ..Default::default() };
    let builder = Sandbox::builder().json(json!({"resourceType": "Patient", "id": "old", "meta": meta}).to_string());
    let sandbox = builder.resource(typed).page_size(1).start().await.unwrap();
    assert_eq!(sandbox.get("Patient/old/_history/7").await.json["meta"], meta);
    sandbox
        .assert_matches(&[
            ("Patient?_lastUpdated=2001", "old"),
            ("Patient?_lastUpdated=gt2001", "typed"),
            ("Patient", "old"),
        ])
        .await;
}

#[tokio::test]
async fn a_bundle_seeds_its_entries_and_links_them() {
    for kind in ["collection", "transaction"] {
        let entry = |url: &str, resource: serde_json::Value| json!({"fullUrl": url, "request": {"method": "POST", "url": resource["resourceType"]}, "resource": resource});
        let entries = [
            entry("urn:uuid:1", json!({"resourceType": "Encounter", "subject": {"reference": "urn:uuid:2"}})),
            entry("urn:uuid:2", json!({"resourceType": "Patient", "id": "ann"})),
        ];
        let sandbox = holding([json!({"resourceType": "Bundle", "type": kind, "entry": entries})]).await;
        sandbox.assert_matches(&[("Encounter?patient=Patient/ann", "1"), ("Bundle", "")]).await;
    }
    let composition = json!({"resourceType": "Composition", "id": "c", "title": "Letter"});
    let document =
        json!({"resourceType": "Bundle", "id": "d", "type": "document", "entry": [{"resource": composition}]});
    holding([document]).await.assert_matches(&[("Bundle?composition.title=letter", "d"), ("Composition", "")]).await;
}

#[tokio::test]
async fn blank_lines_at_the_start_count_in_a_fault_s_line() {
    let error = Sandbox::builder().json("\n\n{\"resourceType\":\"Patient\"}\n{}").start().await.unwrap_err();
    assert!(error.to_string().contains("line 4"), "{error}");
}
