//! A report of encounters, each with its patient, clinic, doctors and readings, from one search.
//!
//! It runs on a sandbox in this process. Give it a base URL to run on a real server.

use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, Result, fhir_query};

const RECORDS: &str = include_str!("records/visits.ndjson");

#[tokio::main]
async fn main() -> Result<()> {
    match std::env::args().nth(1) {
        Some(base_url) => report(&Client::new(base_url)?, "2019").await,
        None => report(&Sandbox::builder().json(RECORDS).start().await?.client(), "2019").await,
    }
}

async fn report(client: &Client, since: &str) -> Result<()> {
    let visits = fhir_query! {
        search Encounter
        where date ge since
        with patient{Patient{organization}}, practitioner, Observation.encounter
        sort date
        select
            day: period.start => |start| start.as_str().chars().take(10).collect::<String>() or "undated",
            status!,
            family: subject.name[0].family or "unknown",
            phone: subject.telecom.value_of("phone") or "no phone",
            clinic: subject.managingOrganization.name or "no clinic",
            doctors: participant.individual.name.family.join(", ") or "nobody",
            readings: Observation.encounter {
                what: code.text or "unnamed",
                loinc: code.coding("http://loinc.org") or "-",
                comparator: valueQuantity.comparator => |sign| sign.to_string() or "",
                value: valueQuantity.value => |value| value.to_string() or "-",
                unit: valueQuantity.unit or "",
            },
    };
    let found = visits.all(client).await?;
    for visit in &found.data {
        println!("{} {} ({}), {}", visit.day, visit.family, visit.phone, visit.clinic);
        println!("  {}, seen by {}", visit.status, visit.doctors);
        for reading in &visit.readings {
            println!(
                "  {:8} {:24} {}{} {}",
                reading.loinc, reading.what, reading.comparator, reading.value, reading.unit
            );
        }
    }
    for warning in &found.warnings {
        eprintln!("warning: {warning}");
    }
    Ok(())
}
