use fhir_dsl::Pending;
use fhir_dsl::r4::{Encounter, Practitioner};

fn main() {
    let doctor = Pending::create(&Practitioner::default());
    let visit = Encounter { subject: Some(doctor.reference()), ..Default::default() };
    println!("{}", visit.to_json());
}
