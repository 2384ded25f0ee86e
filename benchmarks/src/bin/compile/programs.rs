//! The programs that are built: each with fhir-dsl, and by hand.

use std::fmt::Write;

use crate::project::workspace;

pub fn our_dependencies() -> String {
    let path = workspace().join("fhir-dsl");
    format!(
        "fhir-dsl = {{ path = {path:?} }}\ntokio = {{ version = \"1\", features = [\"macros\", \"rt-multi-thread\"] }}"
    )
}

/// The features and the TLS provider are those that fhir-dsl turns on.
pub const PLAIN_DEPENDENCIES: &str = r#"
reqwest = { version = "0.13", default-features = false, features = ["http2", "rustls-no-provider", "system-proxy"] }
rustls = { version = "0.23", default-features = false, features = ["ring", "std", "tls12"] }
serde = { version = "1", features = ["derive"] }
serde_json = "1"
tokio = { version = "1", features = ["macros", "rt-multi-thread"] }
"#;

pub const HEADLINE: &str = r#"
#[tokio::main]
async fn main() -> fhir_dsl::Result<()> {
    let client = fhir_dsl::Client::new(&std::env::args().nth(1).unwrap())?;
    let query = fhir_dsl::fhir_query!(search Patient where family eq "Smith" include general-practitioner select id, name);
    for patient in query.execute(&client).await?.data {
        println!("{} {:?}", patient.id, patient.name);
    }
    Ok(())
}"#;

pub const PLAIN_HEADLINE: &str = r#"
#[derive(serde::Deserialize)] struct Bundle { entry: Vec<Entry> }
#[derive(serde::Deserialize)] struct Entry { resource: Patient }
#[derive(serde::Deserialize)] struct Patient { id: String, name: Vec<Name> }
#[derive(serde::Deserialize, Debug)] struct Name { family: Option<String>, given: Vec<String> }

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let _ = rustls::crypto::ring::default_provider().install_default();
    let url = std::env::args().nth(1).unwrap() + "/Patient?family=Smith&_include=Patient:general-practitioner";
    for Entry { resource } in serde_json::from_slice::<Bundle>(&reqwest::get(url).await?.bytes().await?)?.entry {
        println!("{} {:?}", resource.id, resource.name);
    }
    Ok(())
}"#;

/// Twenty types that have a `status`, a `subject` and a `patient` parameter.
const TYPES: &str = "CarePlan CareTeam ClinicalImpression Communication CommunicationRequest Composition DeviceRequest \
    DiagnosticReport DocumentReference Encounter Flag ImagingStudy Invoice List Media MedicationDispense \
    MedicationRequest Observation Procedure ServiceRequest";

/// For each type, what is selected beside `id` and `status`: as paths, and as the fields of a struct. The last one joins.
const SELECTIONS: [(&str, &str); 5] = [
    ("language", "language: Option<String>"),
    ("meta.lastUpdated", "meta: Option<Meta>"),
    ("subject.display, implicitRules", "subject: Option<Reference>, implicit_rules: Option<String>"),
    ("patient: subject.ref_id(), language", "subject: Option<Reference>, language: Option<String>"),
    (
        "subject.name[0].family, subject.birthDate",
        "subject: Option<Reference>, name: Vec<Name>, birth_date: Option<String>",
    ),
];

fn hundred(start: &str, function: impl Fn(&str, usize, &str) -> String) -> String {
    let mut main = format!("#![allow(dead_code)]\nfn main() {{}}\n{start}\n");
    for (number, (resource, selection)) in
        TYPES.split_whitespace().flat_map(|name| (0..5).map(move |at| (name, at))).enumerate()
    {
        let tag = if number == 0 { "edit-me".to_owned() } else { format!("tag-{number}") };
        writeln!(main, "async fn query_{number}{}", function(resource, selection, &tag)).unwrap();
    }
    main
}

pub fn queries() -> String {
    hundred("use fhir_dsl::{Client, Result, fhir_query};", |resource, selection, tag| {
        let (include, paths) = (if selection == 4 { "include patient" } else { "" }, SELECTIONS[selection].0);
        format!(
            r#"(client: &Client, patient: &str) -> Result<usize> {{
                let query = fhir_query!(search {resource} where patient eq patient and _tag eq "{tag}" {include}
                    count 50 select id, status, {paths});
                Ok(query.execute(client).await?.data.len())
            }}"#
        )
    })
}

pub fn plain_queries() -> String {
    let shared = r#"use serde::Deserialize;
        #[derive(Deserialize)] struct Bundle<R> { entry: Vec<Entry<R>> }
        #[derive(Deserialize)] struct Entry<R> { resource: R }
        #[derive(Deserialize)] struct Meta { last_updated: Option<String> }
        #[derive(Deserialize)] struct Name { family: Option<String> }
        #[derive(Deserialize)] struct Reference { reference: Option<String>, display: Option<String> }"#;
    hundred(shared, |resource, selection, tag| {
        let fields = SELECTIONS[selection].1;
        let include = if selection == 4 { format!("&_include={resource}:patient") } else { String::new() };
        format!(
            r#"(client: &reqwest::Client, patient: &str) -> Result<usize, Box<dyn std::error::Error>> {{
                #[derive(Deserialize)]
                #[serde(rename_all = "camelCase")]
                struct Row {{ id: String, status: Option<String>, {fields} }}
                let url = format!("https://fhir.example.org/{resource}?patient={{patient}}&_tag={tag}{include}&_count=50");
                Ok(serde_json::from_slice::<Bundle<Row>>(&client.get(url).send().await?.bytes().await?)?.entry.len())
            }}"#
        )
    })
}
