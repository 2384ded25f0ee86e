//! Loads a CSV of lab results as Observations, with a progress bar. A second run makes no duplicate.
//!
//! It runs twice on a sandbox in this process. Give it a base URL and a file like `records/labs.csv` to run on a real
//! server: `cargo run --example ingest --features testing -- https://fhir.example.org/r4 labs.csv`

use std::error::Error;
use std::process::ExitCode;

use fhir_dsl::r4::{CodeableConcept, Identifier, Observation, ObservationStatus, Patient, Quantity, R4, Reference};
use fhir_dsl::{Client, DateTime, ErrorKind, Pending, Transaction, fhir_query, testing::Sandbox};
use indicatif::{ProgressBar, ProgressStyle};
use serde::Deserialize;

const ACCESSION: &str = "https://lab.example.org/accession";
const MRN: &str = "https://hospital.example.org/mrn";
const CATEGORY: &str = "http://terminology.hl7.org/CodeSystem/observation-category";
const SAMPLE: &str = include_str!("records/labs.csv");

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

#[derive(Deserialize)]
struct LabResult {
    accession: String,
    mrn: String,
    loinc: String,
    taken: String,
    value: String,
    unit: String,
}

impl LabResult {
    /// A transaction, since only there does a server resolve the reference by record number.
    fn to_transaction(&self) -> fhir_dsl::Result<Transaction<R4>> {
        let (accession, mrn) = (Identifier::new(ACCESSION, &self.accession), Identifier::new(MRN, &self.mrn));
        let patient = fhir_query!(search Patient where identifier eq mrn).compile()?.relative_url();
        // A lab writes `<5` for a value below what it can measure.
        let number = self.value.trim_start_matches(['<', '>', '=']);
        let comparator = self.value.strip_suffix(number).filter(|sign| !sign.is_empty()).map(Into::into);
        let code = CodeableConcept::new("http://loinc.org", &self.loinc);
        let observation = Observation {
            status: Some(ObservationStatus::Final),
            identifier: vec![accession.clone()],
            category: vec![CodeableConcept::new(CATEGORY, "laboratory")],
            code: Some(code.clone()),
            subject: Some(Reference::new(patient)),
            effective: Some(self.taken.parse::<DateTime>()?.into()),
            value: Some(Quantity { comparator, ..Quantity::ucum(number.trim(), &self.unit)? }.into()),
            ..Default::default()
        };
        observation.validate()?;
        // An update by condition creates the result the first time, and takes in a correction later.
        let same_result = fhir_query!(search Observation where identifier eq accession and code eq code);
        Ok(Transaction::new().add(&Pending::update_where(&same_result, &observation)))
    }
}

#[derive(Debug, Default, PartialEq)]
struct Totals {
    created: usize,
    updated: usize,
    failed: usize,
    unknown: usize,
}

async fn ingest(client: &Client, csv: &str) -> Outcome<Totals> {
    let reader = || csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(csv.as_bytes());
    let bar = ProgressBar::new(reader().records().count() as u64);
    bar.set_style(ProgressStyle::with_template("{bar:30} {pos} of {len} results, {eta} left")?);
    let report = |index: usize, error: &dyn Error| bar.suspend(|| eprintln!("result {}: {error}", index + 1));

    // A bad row becomes an empty item, so that each item's number is its row's.
    let mut bad_rows = 0;
    let items = reader().into_deserialize::<LabResult>().enumerate().map(|(index, row)| {
        let item = row.map_err(Box::<dyn Error>::from).and_then(|row| Ok(row.to_transaction()?));
        item.unwrap_or_else(|error| {
            report(index, &*error);
            bad_rows += 1;
            Transaction::new()
        })
    });
    let (mut results, mut totals) = (client.load(items).stream(), Totals::default());
    while let Some(loaded) = results.next().await {
        bar.set_position(loaded.item as u64 + 1);
        *match loaded.result.inspect_err(|error| report(loaded.item, error)) {
            Ok(written) if written.is_created() => &mut totals.created,
            Ok(_) => &mut totals.updated,
            Err(error) if error.kind() == ErrorKind::OutcomeUnknown => &mut totals.unknown,
            Err(_) => &mut totals.failed,
        } += 1;
    }
    drop(results);
    bar.finish();
    Ok(Totals { failed: totals.failed + bad_rows, ..totals })
}

/// Spreadsheets save text as UTF-8 or, after a byte-order mark, as UTF-16.
fn text(file: Vec<u8>) -> Outcome<String> {
    let unit = match file[..] {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return Ok(String::from_utf8(file)?),
    };
    Ok(String::from_utf16(&file[2..].as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())?)
}

async fn sandbox() -> fhir_dsl::Result<Sandbox> {
    let patient = |mrn| Patient { identifier: vec![Identifier::new(MRN, mrn)], ..Default::default() };
    Sandbox::builder().resource(patient("40211")).resource(patient("77105")).start().await
}

fn conclude(Totals { created, updated, failed, unknown }: Totals) -> Outcome {
    println!("{created} created, {updated} updated, {failed} failed, {unknown} unknown");
    if failed + unknown == 0 { Ok(()) } else { Err("some results are missing; it is safe to run this again".into()) }
}

async fn run() -> Outcome {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => {
            let sandbox = sandbox().await?;
            conclude(ingest(&sandbox.client(), SAMPLE).await?)?;
            conclude(ingest(&sandbox.client(), SAMPLE).await?)
        }
        [base_url, path] => {
            let file = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
            conclude(ingest(&Client::new(base_url)?, &text(file)?).await?)
        }
        _ => Err("give a base URL and a CSV file, or neither".into()),
    }
}

#[tokio::main]
async fn main() -> ExitCode {
    run().await.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[tokio::test]
async fn a_second_run_makes_no_duplicate_and_bad_rows_fail_alone() -> Outcome {
    let sandbox = sandbox().await?;
    let client = sandbox.client();
    assert_eq!(ingest(&client, SAMPLE).await?, Totals { created: 5, ..Totals::default() });

    let bad_rows = "\nB-1,nobody,2345-7,2025-03-01,1,g\nB-2,40211,2345-7,yesterday,1,g\nB-3,40211\n";
    let saved =
        format!("\u{feff}{SAMPLE}{bad_rows}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(ingest(&client, &text(saved)?).await?, Totals { updated: 5, failed: 3, ..Totals::default() });

    let stored = fhir_query!(search Observation select sign: valueQuantity.comparator, value: valueQuantity.value!);
    let shown = |sign: Option<_>, value| format!("{}{value}", sign.as_ref().map_or(String::new(), ToString::to_string));
    let values: Vec<_> = stored.all(&client).await?.data.into_iter().map(|row| shown(row.sign, row.value)).collect();
    assert_eq!(values, ["5.40", "6.1", "<5", "7.9", "88"]);
    Ok(())
}
