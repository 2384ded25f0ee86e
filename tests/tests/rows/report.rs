//! A report with joins over Synthea, on each server, beside a plain walk of the files.

use std::collections::{BTreeMap, HashMap};

use fhir_dsl::fhir_query;
use fhir_dsl_tests::{data, servers};
use serde_json::{Value, json};

fn read(resource_type: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(data::path(&format!("synthea/{resource_type}.ndjson"))).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn age(born: &str, this_year: i32) -> i32 {
    this_year - born[..4].parse::<i32>().unwrap()
}

/// The rows by id. The order of readings is the server's, and a server may round a long number's last digits.
fn comparable(rows: impl IntoIterator<Item = Value>) -> BTreeMap<String, Value> {
    let each = |mut row: Value| {
        let reading = |reading: &Value| format!("{} {:.9?}", reading["loinc"], reading["value"].as_f64());
        let mut readings: Vec<String> = row["readings"].as_array().unwrap().iter().map(reading).collect();
        readings.sort();
        row["readings"] = json!(readings);
        (row["id"].to_string(), row)
    };
    rows.into_iter().map(each).collect()
}

fn from_the_files() -> Vec<Value> {
    let items = |list: &Value| list.as_array().cloned().unwrap_or_default();
    let name = |resource: &Value| {
        json!(format!("{}/{}", resource["resourceType"].as_str().unwrap(), resource["id"].as_str().unwrap()))
    };
    let targets = ["Patient", "Organization", "Practitioner"].into_iter().flat_map(read);
    let targets: HashMap<String, Value> = targets.map(|resource| (name(&resource).to_string(), resource)).collect();
    let follow = |reference: &Value| &targets[&reference["reference"].to_string()];
    let of_system =
        |list: &Value, system: &str| items(list).into_iter().find(|item| item["system"] == system).unwrap_or_default();
    let mut readings = HashMap::<String, Vec<Value>>::new();
    for each in read("Observation") {
        let reading = json!({"loinc": of_system(&each["code"]["coding"], "http://loinc.org")["code"], "value": each["valueQuantity"]["value"]});
        readings.entry(each["encounter"]["reference"].to_string()).or_default().push(reading);
    }
    let row = |encounter: Value| {
        let patient = follow(&encounter["subject"]);
        let names =
            items(&encounter["participant"]).into_iter().flat_map(|each| items(&follow(&each["individual"])["name"]));
        json!({
            "id": encounter["id"],
            "status": encounter["status"],
            "patient_id": patient["id"],
            "family": patient["name"][0]["family"],
            "clinic": follow(&patient["managingOrganization"])["name"],
            "doctors": names.map(|name| name["family"].clone()).collect::<Value>(),
            "phone": of_system(&patient["telecom"], "phone")["value"],
            "age": age(patient["birthDate"].as_str().unwrap(), 2020),
            "readings": readings.get(&name(&encounter).to_string()).cloned().unwrap_or_default(),
        })
    };
    read("Encounter")
        .into_iter()
        .filter(|encounter| encounter["period"]["end"].as_str() >= Some("2019"))
        .map(row)
        .collect()
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn every_row_of_the_report_equals_a_walk_of_the_files() {
    let (since, this_year) = ("2019", 2020);
    let report = fhir_query! {
        search Encounter
        where date ge since
        with patient{Patient{organization}}, practitioner, Observation.encounter
        count 500
        select
            id,
            status!,
            patient_id: subject.ref_id(),
            family: subject.name[0].family or "unknown",
            clinic: subject.managingOrganization.name,
            doctors: participant.individual.name.family,
            phone: subject.telecom.value_of("phone"),
            age: subject.birthDate => move |d| age(d.as_str(), this_year),
            readings: Observation.encounter {
                loinc: code.coding("http://loinc.org"),
                value: valueQuantity.value,
            },
    };
    for server in servers::synthea().await {
        let found = report.execute(&server.client).await.unwrap();
        let readings: usize = found.data.iter().map(|row| row.readings.len()).sum();
        assert_eq!((found.data.len(), readings, &found.warnings[..]), (184, 1616, &[][..]), "{}", server.name);
        let rows = found.data.iter().map(|row| serde_json::to_value(row).unwrap());
        assert_eq!(comparable(rows), comparable(from_the_files()), "{}", server.name);
    }
}

#[tokio::test]
async fn the_report_runs_in_its_r5_spelling() {
    let to = |text: &str| json!({ "reference": text });
    let visit = |id, start| {
        json!({"resourceType": "Encounter", "id": id, "status": "completed", "subject": to("Patient/p"),
               "actualPeriod": {"start": start, "end": start}, "participant": [{"actor": to("Practitioner/d")}]})
    };
    let records = [
        visit("new", "2019-05-01"),
        visit("old", "2018-05-01"),
        json!({"resourceType": "Patient", "id": "p", "name": [{"family": "Ek"}], "birthDate": "1984-07-02",
               "telecom": [{"system": "phone", "value": "555"}], "managingOrganization": to("Organization/o")}),
        json!({"resourceType": "Organization", "id": "o", "name": "North"}),
        json!({"resourceType": "Practitioner", "id": "d", "name": [{"family": "Dahl"}]}),
        json!({"resourceType": "Observation", "id": "w", "encounter": to("Encounter/new"), "valueQuantity": {"value": 72.5},
               "status": "final", "code": {"coding": [{"system": "http://loinc.org", "code": "29463-7"}]}}),
    ];
    let seed = records.map(|record| record.to_string()).join("\n");
    let sandbox = fhir_dsl::testing::r5::Sandbox::builder().json(seed).start().await.unwrap();
    let report = fhir_dsl::r5::fhir_query! {
        search Encounter
        where date ge "2019"
        with patient{Patient{organization}}, practitioner, Observation.encounter
        select
            id,
            status!,
            patient_id: subject.ref_id(),
            family: subject.name[0].family or "unknown",
            clinic: subject.managingOrganization.name,
            doctors: participant.actor.name.family,
            phone: subject.telecom.value_of("phone"),
            age: subject.birthDate => |d| age(d.as_str(), 2020),
            readings: Observation.encounter { loinc: code.coding("http://loinc.org"), value: valueQuantity.value },
    };
    assert_eq!(
        crate::bundles::rows(&report.execute(&sandbox.client()).await.unwrap()),
        json!([{"id": "new", "status": "completed", "patient_id": "p", "family": "Ek", "clinic": "North", "doctors": ["Dahl"],
                "phone": "555", "age": 36, "readings": [{"loinc": "29463-7", "value": 72.5}]}])
    );
}
