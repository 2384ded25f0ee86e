//! Writes, transactions and batches: on the sandbox and the real server, and against servers that misbehave.

mod answers;
mod bundles;
mod history;
mod operations;
mod refusals;
mod resources;
mod transactions;

use fhir_dsl::r4::{HumanName, Identifier, Patient};
use fhir_dsl::{Search, Token};

fn name(family: &str) -> HumanName {
    HumanName { family: Some(family.into()), ..Default::default() }
}

fn patient(mrn: &str, family: &str) -> Patient {
    let identifier = Identifier { system: Some("urn:mrn".into()), value: Some(mrn.into()), ..Default::default() };
    Patient { identifier: vec![identifier], name: vec![name(family)], ..Default::default() }
}

fn with_id(id: &str) -> Patient {
    Patient { id: Some(id.into()), ..patient(id, "Ng") }
}

fn by_mrn(mrn: &str) -> Search<Patient> {
    Patient::search().filter(Patient::IDENTIFIER.eq(Token::new("urn:mrn", mrn)))
}

fn families(patient: &Patient) -> Vec<&str> {
    patient.name.iter().filter_map(|name| name.family.as_deref()).collect()
}

#[track_caller]
fn assert_says(error: &impl ToString, words: &[&str]) {
    let text = error.to_string();
    for word in words {
        assert!(text.contains(word), "{word:?} is not in: {text}");
    }
}
