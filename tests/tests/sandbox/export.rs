//! `$export`: the kick-off, the polls and the files.

use fhir_dsl::testing::Sandbox;
use serde_json::{Value, json};

use crate::wire::{Answer, Wire, clinic, holding};

async fn kick_off(sandbox: &Sandbox, url: &str) -> Answer {
    sandbox.send(&format!("GET {url}"), &[("prefer", "respond-async")], "").await
}

async fn manifest(sandbox: &Sandbox, url: &str) -> Value {
    let accepted = kick_off(sandbox, url).await;
    assert_eq!(accepted.status, 202, "{}", accepted.text);
    let running = sandbox.get(accepted.header("content-location")).await;
    assert_eq!((running.status, running.header("x-progress")), (202, "in progress"));
    sandbox.get(accepted.header("content-location")).await.json
}

async fn lines(sandbox: &Sandbox, files: &Value) -> Vec<Value> {
    let mut all = Vec::new();
    for file in files.as_array().unwrap() {
        let answer = sandbox.get(file["url"].as_str().unwrap()).await;
        let lines: Vec<Value> = answer.text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!(
            (answer.header("content-type"), json!(lines.len())),
            ("application/fhir+ndjson", file["count"].clone())
        );
        assert!(lines.iter().all(|line| line["resourceType"] == file["type"]));
        all.extend(lines);
    }
    all
}

async fn ids(sandbox: &Sandbox, manifest: &Value) -> String {
    lines(sandbox, &manifest["output"])
        .await
        .iter()
        .map(|line| line["id"].as_str().unwrap())
        .collect::<Vec<_>>()
        .join(" ")
}

#[tokio::test]
async fn each_level_exports_its_own_records() {
    let sandbox = clinic().await;
    for (url, exported) in [
        ("$export?_type=Practitioner,Medication", "amoxicillin grey okafor"),
        ("Patient/$export?_type=Practitioner,Encounter", "stay round ongoing checkup"),
        ("Group/cohort/$export?_type=Patient&_type=Condition", "hypertension asthma bob chloe"),
        ("Group/cohort/$export?_type=Condition&patient=Patient/bob", "hypertension"),
        ("$export?_type=Patient&_typeFilter=Patient%3Fgender%3Dmale%252Cother", "bob dev"),
        (
            "$export?_type=Patient,Medication&_typeFilter=Patient%3F_id%3Dann,bob,Patient%3Ffamily%3DZhang",
            "amoxicillin ann bob eve",
        ),
        ("$export?_type=Device", ""),
    ] {
        assert_eq!(ids(&sandbox, &manifest(&sandbox, url).await).await, exported, "{url}");
    }
}

#[tokio::test]
async fn since_the_last_export_gives_what_changed_and_what_was_deleted() {
    let sandbox = clinic().await;
    let first = manifest(&sandbox, "Patient/$export?_type=Patient").await;
    sandbox.send("PUT Patient/eve", &[], json!({"resourceType": "Patient", "id": "eve"})).await;
    sandbox.send("DELETE Patient/dev", &[], "").await;
    assert_eq!(ids(&sandbox, &first).await, "ann bob chloe dev eve");
    let second =
        manifest(&sandbox, &format!("Patient/$export?_since={}", first["transactionTime"].as_str().unwrap())).await;
    assert_eq!((ids(&sandbox, &second).await, &second["error"]), ("eve".into(), &json!([])));
    assert_eq!(
        lines(&sandbox, &second["deleted"]).await[0]["entry"][0]["request"],
        json!({"method": "DELETE", "url": "Patient/dev"})
    );
}

#[tokio::test]
async fn a_large_type_has_several_files_which_go_when_the_export_is_deleted() {
    let sandbox = holding(vec![json!({"resourceType": "Patient"}); 1001]).await;
    let files = manifest(&sandbox, "$export").await["output"].take();
    assert_eq!((files.as_array().unwrap().len(), lines(&sandbox, &files).await.len()), (2, 1001));
    let file = files[0]["url"].as_str().unwrap();
    let status = file.rsplit_once('/').unwrap().0;
    assert_eq!(sandbox.send(&format!("DELETE {status}"), &[], "").await.status, 202);
    for url in [status, file] {
        sandbox.get(url).await.assert_refused(404, "no such export");
    }
}

#[tokio::test]
async fn a_bad_kick_off_is_refused() {
    let sandbox = clinic().await;
    sandbox.get("$export").await.assert_refused(400, "respond-async");
    for (url, status, words) in [
        ("Group/nobody/$export", 404, "Group/nobody"),
        ("Device/$export", 400, "runs on"),
        ("$export?_type=Patiant", 400, "not a resource type"),
        ("$export?_since=yesterday", 400, "instant"),
        ("$export?_since=2020-01-01T00:00:00Z&_since=2021-01-01T00:00:00Z", 400, "twice"),
        ("$export?_outputFormat=csv", 400, "_outputFormat"),
        ("$export?_typeFilter=Patient%3F_sort%3Dfamily", 400, "only filters"),
    ] {
        kick_off(&sandbox, url).await.assert_refused(status, words);
    }
}
