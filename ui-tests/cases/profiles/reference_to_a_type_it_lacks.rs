use fhir_dsl::r4::{Medication, Patient, Reference};

#[derive(fhir_dsl::FhirProfile)]
#[fhir(base = Observation, url = "https://example.org/lab")]
struct Lab {
    subject: Reference<(Patient, Medication)>,
}

fn main() {}
