//! A report with joins, beside the same report from `serde_json::Value` and a HashMap.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, ensure};
use fhir_dsl::fhir_query;
use fhir_dsl_benchmarks::pages::{self, Record};
use fhir_dsl_benchmarks::timing::{best, contender, speed};
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
struct Visit {
    id: String,
    status: String,
    patient_id: Option<String>,
    family: String,
    clinic: Option<String>,
    doctors: Vec<String>,
    phone: Option<String>,
    age: Option<i32>,
    readings: Vec<Reading>,
}

#[derive(Serialize)]
struct Reading {
    loinc: Option<String>,
    value: Option<f64>,
}

fn age(born: &str) -> i32 {
    2020 - born[..4].parse::<i32>().unwrap()
}

pub fn run() -> Result<()> {
    let report = fhir_query! {
        search Encounter
        with patient{Patient{organization}}, practitioner, Observation.encounter
        select
            id,
            status!,
            patient_id: subject.ref_id(),
            family: subject.name[0].family or "unknown",
            clinic: subject.managingOrganization.name,
            doctors: participant.individual.name.family,
            phone: subject.telecom.value_of("phone"),
            age: subject.birthDate => |born| age(born.as_str()),
            readings: Observation.encounter { loinc: code.coding("http://loinc.org"), value: valueQuantity.value },
    };
    let (matches, included) = encounters_since_2019()?;
    let copies = |records: &[Record]| -> Vec<Record> {
        (0..10).flat_map(|copy| records.iter().map(move |record| record.copy(copy))).collect()
    };
    let (compact, long) =
        (pages::searchset(&matches, &included), pages::searchset(&copies(&matches), &copies(&included)));
    println!("\nreport of {} encounters and {} included resources (MB/s)", matches.len(), included.len());
    println!("{:22}{:>10}{:>10}{:>8}{:>14}", "", "fhir-dsl", "Value", "ratio", "tenfold page");
    let pretty = (pages::pretty(&compact)?, pages::pretty(&long)?);
    for (layout, (page, long)) in [("compact", (compact, long)), ("pretty-printed", pretty)] {
        let ours = rounded(serde_json::to_value(report.decode(&page)?.data)?);
        ensure!(ours == rounded(serde_json::to_value(by_hand(page.as_bytes()))?), "the reports differ");
        ensure!(report.decode(&long)?.warnings.is_empty(), "the long page has broken references");
        let [ours, theirs] =
            best([contender(|| report.decode(&page).unwrap()), contender(|| by_hand(page.as_bytes()))]);
        let [long] = best([contender(|| report.decode(&long).unwrap())]);
        let (ratio, growth, bytes) = (theirs / ours, long / ours, page.len());
        println!("{layout:22}{:>10.0}{:>10.0}{ratio:>8.2}{growth:>14.1}", speed(bytes, ours), speed(bytes, theirs));
    }
    Ok(())
}

/// The peer holds numbers as `f64`, so only their values can be compared.
fn rounded(value: Value) -> Value {
    match value {
        Value::Number(number) => format!("{:.6}", number.as_f64().unwrap()).into(),
        Value::Array(items) => items.into_iter().map(rounded).collect(),
        Value::Object(members) => members.into_iter().map(|(name, value)| (name, rounded(value))).collect(),
        other => other,
    }
}

/// The matches and includes that a server sends for the report.
fn encounters_since_2019() -> Result<(Vec<Record>, Vec<Record>)> {
    let json = |record: &Record| serde_json::from_str::<Value>(&record.json).unwrap();
    let mut matches = pages::records("Encounter")?;
    matches.retain(|record| json(record)["period"]["end"].as_str() >= Some("2019"));
    let ids: HashSet<String> = matches.iter().map(|record| format!("Encounter/{}", record.id)).collect();
    let mut included = pages::records("Observation")?;
    included.retain(|record| json(record)["encounter"]["reference"].as_str().is_some_and(|id| ids.contains(id)));
    for resource_type in ["Patient", "Practitioner", "Organization"] {
        let mut records = pages::records(resource_type)?;
        let referrers = || matches.iter().chain(included.iter().filter(|record| record.resource_type == "Patient"));
        records.retain(|record| referrers().any(|referrer| referrer.json.contains(&record.id)));
        included.extend(records);
    }
    Ok((matches, included))
}

fn by_hand(page: &[u8]) -> Vec<Visit> {
    fn items(list: &Value) -> &[Value] {
        list.as_array().map_or(&[], Vec::as_slice)
    }
    let text = |value: &Value| value.as_str().map(str::to_owned);
    let bundle: Value = serde_json::from_slice(page).unwrap();
    let resources = || items(&bundle["entry"]).iter().map(|entry| &entry["resource"]);
    let (mut by_id, mut readings) = (HashMap::new(), HashMap::<_, Vec<&Value>>::new());
    for resource in resources() {
        by_id.insert((resource["resourceType"].as_str().unwrap(), resource["id"].as_str().unwrap()), resource);
        if let Some(encounter) = key(&resource["encounter"]) {
            readings.entry(encounter.1).or_default().push(resource);
        }
    }
    let follow = |reference: &Value| key(reference).and_then(|key| by_id.get(&key).copied()).unwrap_or(&Value::Null);
    let of_system = |list: &Value, system: &str, member: &str| {
        items(list).iter().find(|item| item["system"] == system).and_then(|item| text(&item[member]))
    };
    let visit = |encounter: &Value| {
        let (id, patient) = (encounter["id"].as_str().unwrap(), follow(&encounter["subject"]));
        let names =
            items(&encounter["participant"]).iter().flat_map(|each| items(&follow(&each["individual"])["name"]));
        let reading = |observation: &&Value| Reading {
            loinc: of_system(&observation["code"]["coding"], "http://loinc.org", "code"),
            value: observation["valueQuantity"]["value"].as_f64(),
        };
        Visit {
            id: id.to_owned(),
            status: text(&encounter["status"]).unwrap(),
            patient_id: key(&encounter["subject"]).map(|key| key.1.to_owned()),
            family: text(&patient["name"][0]["family"]).unwrap_or_else(|| "unknown".to_owned()),
            clinic: text(&follow(&patient["managingOrganization"])["name"]),
            doctors: names.filter_map(|name| text(&name["family"])).collect(),
            phone: of_system(&patient["telecom"], "phone", "value"),
            age: patient["birthDate"].as_str().map(age),
            readings: readings.get(id).into_iter().flatten().map(reading).collect(),
        }
    };
    resources().filter(|resource| resource["resourceType"] == "Encounter").map(visit).collect()
}

fn key(reference: &Value) -> Option<(&str, &str)> {
    reference["reference"].as_str()?.split_once('/')
}
