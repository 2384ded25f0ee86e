use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
    active: bool,
}

fn main() {
    let found = fhir_query!(search Patient as Registered select id, telecom).decode("").unwrap();
    let _ = found.data[0].id.len();
}
