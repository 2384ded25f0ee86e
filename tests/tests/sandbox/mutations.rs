//! Damaged requests, made from good ones by a seeded generator: each gets an answer, and a refusal says why.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::wire::{Wire, clinic};

const SEARCHES: [&str; 8] = [
    "Patient?_has:Encounter:patient:date=ge2024-01-02T08:00:00.5-01:00&_sort=-birthdate,name&_elements=id,Patient.name",
    "Observation?code-value-quantity=http://loinc.org|29463-7$ap7.25e1||kg&subject:Patient.name:contains=é",
    "Encounter?location:below=Location/campus&_include:iterate=Location:partof:Location&_revinclude=*&_count=1",
    "Patient?_filter=not(family ew \"th\" or birthdate lt 1950) and identifier eq a|b",
    "Location?near=59.91|10.75|1|km&_contained=both",
    "Patient/ann/_history?_at=2024-01-02T08:00Z",
    "Patient/ann/Observation?_page=1-1",
    "Condition?code:below=https://clinic.example/CodeSystem/diagnoses|respiratory",
];

const PATHS: [&str; 8] = [
    "Patient",
    "Patient.name.given",
    "Patient.name.given[1]",
    "Patient.name[0].given[0].extension",
    "Patient.deceased",
    "Patient.meta",
    "Patient.birthDate",
    "Patient.extension('https://clinic.example/home-clinic').value",
];

fn damaged(rng: &mut Rng, text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..chars.len());
        match rng.u8(..3) {
            0 => _ = chars.remove(at),
            1 => chars.insert(at, rng.choice(r#"é😀\,$|:.-+%()" 9e/&="#.chars().collect::<Vec<_>>()).unwrap()),
            _ => chars.swap(at, rng.usize(..=at)),
        }
    }
    chars.into_iter().collect()
}

fn path_patch(rng: &mut Rng) -> Value {
    let value = [
        json!({"name": "value", "valueString": "x"}),
        json!({"name": "value", "part": [{"name": "url", "valueUri": "u"}]}),
    ];
    let mut parts = vec![
        json!({"name": "type", "valueCode": rng.choice(["add", "add", "insert", "delete", "replace", "move"])}),
        json!({"name": "path", "valueString": rng.choice(PATHS)}),
        json!({"name": "name", "valueString": rng.choice(["extension", "id", "name", "birthDate"])}),
        rng.choice(value).unwrap(),
    ];
    parts.extend(["index", "source", "destination"].map(|name| json!({"name": name, "valueInteger": rng.u8(..3)})));
    json!({"resourceType": "Parameters", "parameter": [{"name": "operation", "part": parts}]})
}

#[tokio::test]
async fn no_damaged_search_or_stray_patch_goes_unanswered() {
    let mut rng = Rng::with_seed(7);
    let searches = SEARCHES
        .iter()
        .cycle()
        .take(2400)
        .map(|url| json!({"request": {"method": "GET", "url": damaged(&mut rng, url)}}));
    let mut entries: Vec<Value> = searches.collect();
    entries.extend(
        (0..600)
            .map(|_| json!({"request": {"method": "PATCH", "url": "Patient/ann"}, "resource": path_patch(&mut rng)})),
    );
    let answer =
        clinic().await.send("POST", &[], json!({"resourceType": "Bundle", "type": "batch", "entry": entries})).await;
    let (accepted, refused): (Vec<_>, Vec<_>) =
        answer.entries().iter().map(|entry| &entry["response"]).partition(|response| response["status"] == "200 OK");
    assert!(accepted.len() > 100 && refused.len() > 100, "{} were accepted", accepted.len());
    for response in refused {
        assert!(
            response["status"].as_str().unwrap().starts_with('4')
                && response["outcome"]["issue"][0]["diagnostics"].is_string(),
            "{response}"
        );
    }
}
