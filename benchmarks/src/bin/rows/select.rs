//! `select` of two or three fields, beside hand-written structs with the same fields.

use anyhow::{Result, ensure};
use fhir_dsl::r4::{Encounter, ExplanationOfBenefit, Observation, Patient};
use fhir_dsl::{Resource, Search, fhir_query};
use fhir_dsl_benchmarks::pages;
use fhir_dsl_benchmarks::timing::{best, contender, mean, speed};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
struct Bundle<R> {
    entry: Vec<Entry<R>>,
}

#[derive(Deserialize)]
struct Entry<R> {
    resource: R,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct PatientFields {
    id: String,
    gender: Option<String>,
    birth_date: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct ObservationFields {
    id: String,
    code: Concept,
    value_quantity: Option<Quantity>,
}

#[derive(Deserialize)]
struct Concept {
    text: Option<String>,
}

#[derive(Deserialize)]
struct Quantity {
    value: Option<f64>,
}

#[derive(Deserialize)]
struct EncounterFields {
    id: String,
    status: Option<String>,
    period: Option<Period>,
}

#[derive(Deserialize)]
struct Period {
    start: Option<String>,
}

#[derive(Deserialize)]
struct ClaimFields {
    id: String,
    created: Option<String>,
}

pub fn run() -> Result<()> {
    let patients = fhir_query!(search Patient select id, gender, birthDate);
    let observations = fhir_query!(search Observation select id, code.text, valueQuantity.value);
    let encounters = fhir_query!(search Encounter select id, status, period.start);
    let claims = fhir_query!(search ExplanationOfBenefit select id, created);
    for pretty in [false, true] {
        println!("\nselect, {} pages of 200 (MB/s)", if pretty { "pretty-printed" } else { "compact" });
        println!(
            "{:22}{:>10}{:>12}{:>10}{:>8}{:>14}",
            "", "fhir-dsl", "serde_json", "sonic-rs", "ratio", "2,000 / 200"
        );
        let ratios = [
            compare::<Patient, _, PatientFields, _>(pretty, &patients, |row| (row.id, row.gender, row.birth_date))?,
            compare::<Observation, _, ObservationFields, _>(pretty, &observations, |row| {
                (row.id, row.code.text, row.value_quantity.and_then(|quantity| quantity.value))
            })?,
            compare::<Encounter, _, EncounterFields, _>(pretty, &encounters, |row| {
                (row.id, row.status, row.period.and_then(|period| period.start))
            })?,
            compare::<ExplanationOfBenefit, _, ClaimFields, _>(pretty, &claims, |row| (row.id, row.created))?,
        ];
        let (ratio, growth) = (mean(&ratios.map(|(ratio, _)| ratio)), mean(&ratios.map(|(_, growth)| growth)));
        println!("{:54}{ratio:>8.2}{growth:>14.1}", "geometric mean");
    }
    Ok(())
}

/// Prints one page's line, and gives how many times as fast as the faster peer we are, and the cost of a tenfold page.
fn compare<R: Resource, Row: Serialize, Peer: DeserializeOwned, Values: Serialize>(
    pretty: bool,
    search: &Search<R, Row>,
    values: fn(Peer) -> Values,
) -> Result<(f64, f64)> {
    let records = pages::records(R::RESOURCE_TYPE)?;
    let layout = |page: String| if pretty { pages::pretty(&page) } else { Ok(page) }.map(String::into_bytes);
    let (page, long) = (layout(pages::page(&records, 200))?, layout(pages::page(&records, 2000))?);

    let theirs = serde_json::from_slice::<Bundle<Peer>>(&page)?.entry;
    let ours = search.decode(&page)?.data;
    ensure!(ours.len() == 200 && theirs.len() == 200, "a contender lost rows");
    for (ours, theirs) in ours.iter().zip(theirs) {
        ensure!(same_values(ours, &values(theirs.resource))?, "the rows of {} differ", R::RESOURCE_TYPE);
    }

    let [ours, serde, sonic] = best([
        contender(|| search.decode(&page).unwrap()),
        contender(|| serde_json::from_slice::<Bundle<Peer>>(&page).unwrap()),
        contender(|| sonic_rs::from_slice::<Bundle<Peer>>(&page).unwrap()),
    ]);
    let [long] = best([contender(|| search.decode(&long).unwrap())]);
    let (ratio, growth) = (serde.min(sonic) / ours, long / ours);
    let [ours, serde, sonic] = [ours, serde, sonic].map(|seconds| speed(page.len(), seconds));
    println!("{:22}{ours:>10.0}{serde:>12.0}{sonic:>10.0}{ratio:>8.2}{growth:>14.1}", R::RESOURCE_TYPE);
    Ok((ratio, growth))
}

/// Whether a row's fields are a tuple's, in any order.
fn same_values(row: &impl Serialize, tuple: &impl Serialize) -> Result<bool> {
    let text =
        |value: &serde_json::Value| value.as_f64().map_or_else(|| value.to_string(), |number| format!("{number:.6}"));
    let mut row: Vec<String> =
        serde_json::to_value(row)?.as_object().into_iter().flatten().map(|(_, value)| text(value)).collect();
    let mut tuple: Vec<String> = serde_json::to_value(tuple)?.as_array().into_iter().flatten().map(text).collect();
    row.sort();
    tuple.sort();
    Ok(row == tuple)
}
