//! Finds the patients called Smith, with their doctors, and prints them.
//!
//! It runs on a sandbox in this process. Give it a base URL to run on a real server:
//! `cargo run --example quickstart --features testing -- https://fhir.example.org/r4`

use std::process::ExitCode;

use fhir_dsl::r4::{HumanName, Patient, Practitioner, Reference};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, Result, fhir_query};

#[tokio::main]
async fn main() -> ExitCode {
    let outcome = match std::env::args().nth(1) {
        Some(base_url) => on_server(&base_url).await,
        None => on_sandbox().await,
    };
    outcome.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

async fn show_smiths(client: &Client) -> Result<()> {
    let smiths = fhir_query!(search Patient where family eq "Smith" include general-practitioner select id, name);
    println!("GET {}\n", smiths.compile()?.relative_url());

    let found = smiths.execute(client).await?;
    let patients = found.data.iter().map(|patient| ["Patient".into(), patient.id.clone(), spoken(&patient.name)]);
    let doctors = found.included.of::<Practitioner>();
    let doctors = doctors.map(|doctor| ["Practitioner".into(), doctor.id.unwrap_or_default(), spoken(&doctor.name)]);
    print_table([["Type", "Id", "Name"].map(String::from)].into_iter().chain(patients).chain(doctors).collect());

    if found.has_next() {
        println!("\nThis is the first page; `all` and `stream` fetch the rest.");
    }
    for warning in &found.warnings {
        eprintln!("warning: {warning}");
    }
    Ok(())
}

async fn on_server(base_url: &str) -> Result<()> {
    show_smiths(&Client::new(base_url)?).await
}

async fn on_sandbox() -> Result<()> {
    let mut sandbox = Sandbox::builder();
    for (number, given, family, doctor) in
        [(1, "Ada", "Smith", "Okafor"), (2, "Bo", "Smitham", "Lind"), (3, "Cy", "Jones", "Rao")]
    {
        let doctor = Practitioner { id: Some(format!("d{number}")), name: name("Dr.", doctor), ..Default::default() };
        let patient = Patient {
            id: Some(format!("p{number}")),
            name: name(given, family),
            general_practitioner: vec![Reference::to(&doctor)?],
            ..Default::default()
        };
        sandbox = sandbox.resource(doctor).resource(patient);
    }
    let sandbox = sandbox.start().await?;
    show_smiths(&sandbox.client()).await
}

fn name(given: &str, family: &str) -> Vec<HumanName> {
    vec![HumanName { given: vec![given.into()], family: Some(family.into()), ..Default::default() }]
}

/// The first of someone's names, as it is said.
fn spoken(names: &[HumanName]) -> String {
    let words = names.first().into_iter().flat_map(|name| name.prefix.iter().chain(&name.given).chain(&name.family));
    words.cloned().collect::<Vec<_>>().join(" ")
}

fn print_table(rows: Vec<[String; 3]>) {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let (first, second) = (width(0), width(1));
    for [resource_type, id, name] in &rows {
        println!("{resource_type:first$}  {id:second$}  {name}");
    }
}
