//! Admits a patient in one transaction: `cargo run --example admit --features testing`.
//!
//! The patient, the encounter and its diagnosis are stored together or not at all. The second admission finds the
//! patient by her record number, and so does not register her twice.

use fhir_dsl::r4::{
    CodeableConcept, Coding, Condition, ConditionClinicalStatus, Encounter, EncounterStatus, HumanName, Identifier,
    Patient,
};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, Pending, Result, Token, Transaction, fhir_query};

const MRN: &str = "https://hospital.example.org/mrn";

#[tokio::main]
async fn main() -> Result<()> {
    let sandbox = Sandbox::builder().start().await?;
    let client = sandbox.client();

    admit(&client, "40213", "Pneumonia").await?;
    admit(&client, "40213", "Fractured wrist").await?;

    let stays = fhir_query!(search Encounter
        include patient
        revinclude Condition.encounter
        select
            status!,
            family: subject.ofType(Patient).name[0].family or "unknown",
            diagnoses: Condition.encounter { text: code.text or "" })
    .all(&client)
    .await?;
    println!();
    for stay in &stays.data {
        let diagnoses: Vec<&str> = stay.diagnoses.iter().map(|diagnosis| diagnosis.text.as_str()).collect();
        println!("{:<10} {:<12} {}", stay.family, stay.status.as_str(), diagnoses.join(", "));
    }
    Ok(())
}

async fn admit(client: &Client, mrn: &str, diagnosis: &str) -> Result<()> {
    let patient = Pending::create(&Patient {
        identifier: vec![Identifier { system: Some(MRN.into()), value: Some(mrn.into()), ..Default::default() }],
        name: vec![HumanName { family: Some("Okafor".into()), given: vec!["Ada".into()], ..Default::default() }],
        ..Default::default()
    })
    .if_none_exist(&Patient::search().filter(Patient::IDENTIFIER.eq(Token::new(MRN, mrn))));

    let inpatient = Coding {
        system: Some("http://terminology.hl7.org/CodeSystem/v3-ActCode".into()),
        code: Some("IMP".into()),
        ..Default::default()
    };
    let encounter = Pending::create(&Encounter {
        status: Some(EncounterStatus::InProgress),
        class: Some(inpatient),
        subject: Some(patient.reference()),
        ..Default::default()
    });

    let condition = Condition {
        clinical_status: Some(ConditionClinicalStatus::Active.into()),
        code: Some(CodeableConcept { text: Some(diagnosis.into()), ..Default::default() }),
        subject: Some(patient.reference()),
        encounter: Some(encounter.reference()),
        ..Default::default()
    };

    let results = Transaction::new().add(&patient).add(&encounter).create(&condition).execute(client).await?;
    let (patient, encounter) = (results.get(&patient)?, results.get(&encounter)?);
    let known = if patient.is_created() { "new" } else { "already registered" };
    println!("admitted Patient/{} ({known}) as Encounter/{}", patient.id(), encounter.id());
    Ok(())
}
