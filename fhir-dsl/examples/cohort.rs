//! Each diabetic's latest HbA1c, active drugs and recent visits, by one query.
//!
//! `cargo run --example cohort --features testing [-- URL or FOLDER]`. With no argument it runs on a sandbox.

use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, fhir_query};

const RECORDS: &str = include_str!("fhir/cohort.ndjson");

/// Type 2 diabetes and prediabetes, in SNOMED CT.
const DIAGNOSES: [&str; 2] = ["44054006", "15777000"];

#[tokio::main]
async fn main() -> fhir_dsl::Result<()> {
    let table = match std::env::args().nth(1) {
        Some(source) => report(&source).await?,
        None => report(Sandbox::builder().json(RECORDS).start().await?.url()).await?,
    };
    print!("{table}");
    Ok(())
}

async fn report(source: &str) -> fhir_dsl::Result<String> {
    let (diagnoses, since) = (DIAGNOSES, "2018");
    let cohort = fhir_query! {
        search Patient
        where birthdate le "2002" and has Condition.patient(code eq diagnoses)
        sort _id
        select
            id, gender,
            a1c: Observation.patient(where code eq "http://loinc.org|4548-4" sort -date).first() {
                percent: valueQuantity.value, valueQuantity.comparator, taken: effective.start(),
            },
            drugs: MedicationRequest.patient(where status eq "active" include medication) {
                name: coalesce(medicationCodeableConcept.text, medicationReference.code.text),
            },
            visits: Encounter.patient(where date ge since).count(),
    };

    let rows = if source.starts_with("http://") || source.starts_with("https://") {
        let found = cohort.all(&Client::new(source)?).await?;
        found.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
        found.data
    } else {
        cohort.read_ndjson(source).on_warning(|warning| eprintln!("warning: {warning}")).collect::<Result<_, _>>()?
    };

    let mut table = vec![["Patient", "Gender", "HbA1c", "Taken", "Visits", "Active drugs"].map(String::from)];
    for row in rows {
        let percent = row.a1c.as_ref().and_then(|a1c| {
            let sign = a1c.comparator.as_ref().map_or("", |comparator| comparator.as_str());
            Some(format!("{sign}{:.1}%", a1c.percent.as_ref()?.to_f64().ok()?))
        });
        let day = row.a1c.and_then(|a1c| a1c.taken).map(|taken| taken.as_str().chars().take(10).collect());
        let drugs: Vec<_> = row.drugs.into_iter().map(|drug| drug.name.unwrap_or_else(|| "(unnamed)".into())).collect();
        let gender = row.gender.map(|gender| gender.as_str().to_owned());
        let [gender, percent, day] = [gender, percent, day].map(|cell| cell.unwrap_or_else(|| "-".into()));
        table.push([row.id, gender, percent, day, row.visits.to_string(), drugs.join("; ")]);
    }
    Ok(aligned(&table))
}

fn aligned<const N: usize>(table: &[[String; N]]) -> String {
    let widths: [usize; N] =
        std::array::from_fn(|at| table.iter().map(|row| row[at].chars().count()).max().unwrap_or(0));
    let line =
        |row: &[String; N]| row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect::<String>();
    table.iter().map(|row| format!("{}\n", line(row).trim_end())).collect()
}

#[tokio::test]
async fn a_server_and_a_folder_give_the_same_table() -> fhir_dsl::Result<()> {
    let expected = "\
Patient  Gender  HbA1c   Taken       Visits  Active drugs
ann      female  6.9%    2021-03-09  2       Metformin 500 mg; Insulin glargine
bob      male    >14.0%  2020-11-30  0
dan      male    -       -           1
";
    assert_eq!(report(Sandbox::builder().json(RECORDS).start().await?.url()).await?, expected);
    assert_eq!(report(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/fhir/cohort.ndjson")).await?, expected);
    Ok(())
}
